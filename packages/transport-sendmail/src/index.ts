export type { SendmailOptions } from './options.js';
export { sendmail } from './plugin.js';
export { sendmailTransport } from './transport.js';
