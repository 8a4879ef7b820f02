export type { AuthMechanism, Credentials } from './auth/mechanisms.js';
export type { SmtpOptions, SmtpTlsOptions } from './config/options.js';
export { smtp } from './plugin.js';
export { smtpTransport } from './transport.js';
