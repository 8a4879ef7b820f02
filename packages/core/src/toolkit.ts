// For people who write a transport or a plugin. An app needs none of this.
export { addressKey } from './address/address.js';
export { describeDsn } from './dsn/dsn.js';
export { type DsnOptionKind, readDsnOptions } from './dsn/dsn-options.js';
export {
  abortError,
  allRejectedError,
  asTransportError,
  configError,
  describeError,
  fieldError,
} from './errors.js';
export { resolveLimits } from './limits.js';
export { readContent } from './message/content.js';
export { finishMessage, isMessage, withHeaders, withRecipients } from './message/create-message.js';
export { type MessageFields, parseFields } from './message/fields.js';
export { checkPlugin } from './transport/create-transport.js';
export { nullScheme } from './transport/null.js';
export { mergeReceipts } from './transport/receipt.js';
export { resolveTransport, type SchemeSource } from './transport/resolve.js';
export { composeSeals, rejectionsFrom, sealsFor, sendSealed } from './transport/seal.js';
export { defineTransport } from './transport/transport.js';
export { fromBase64, toBase64 } from './util/bytes.js';
export { isLoopback } from './util/loopback.js';
export { nodeModule } from './util/platform.js';
export { LONGEST_TIMER_MS, sleep } from './util/sleep.js';
export { quote, refuseUnknownOptions, suggest } from './util/suggest.js';
export { decodeTextFile } from './util/text-file.js';
