export { accountMails } from './mails/account.js';
export { billingMails } from './mails/billing.js';
export { contactMails } from './mails/contact.js';
export { notificationMails } from './mails/notification.js';
