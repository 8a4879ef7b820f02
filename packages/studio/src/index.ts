export { createStudioHandler, type StudioHandlerOptions } from './handler.js';
export type { Access } from './http/route.js';
export { createInbox, type Inbox, type InboxOptions } from './inbox/inbox.js';
export type { InboxQuery } from './inbox/search.js';
export type { SmtpListener } from './inbox/smtp.js';
export type { InboxMessage, InboxSummary } from './mail/message.js';
export { type Studio, type StudioOptions, startStudio } from './start.js';
