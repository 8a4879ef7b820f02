// For transports that reach an SMTP server by other means than a socket, as `sendmail -bs` does.
export { onAbort } from './abort.js';
export { createGate, type Gate } from './pool/gate.js';
export { openSession, type StreamSession, type StreamSessionOptions } from './protocol/stream-session.js';
