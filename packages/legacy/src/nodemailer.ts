import { createTransport } from './shim/create-transport.js';

export type { SendMailOptions, SentMessageInfo, Transporter, TransportOptions } from './shim/types.js';
export { createTransport };

/** For `import nodemailer from '@mailwright/legacy/nodemailer'`. */
export default { createTransport };
