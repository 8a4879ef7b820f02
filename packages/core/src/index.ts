export { type Address, type AddressInput, formatAddress, parseAddresses } from './address/address.js';
export type { Dsn, GroupDsn, SingleDsn } from './dsn/dsn.js';
export { parseDsn } from './dsn/parse-dsn.js';
export {
  type DeliveryState,
  type Fault,
  MailError,
  type MailErrorOptions,
  type Rejection,
} from './errors.js';
export type { Limits } from './limits.js';
export { createMessage } from './message/create-message.js';
export type { AttachmentInput, ContentInput, HeadersInput, MessageInput, Sendable } from './message/input.js';
export type {
  Alternative,
  Attachment,
  Content,
  Envelope,
  Header,
  IcalEvent,
  Message,
  Priority,
  ProviderOptions,
} from './message/message.js';
export { deserialize, type SerializedMessage, serialize } from './message/serialize.js';
export { createTransport } from './transport/create-transport.js';
export { nullTransport } from './transport/null.js';
export type {
  GroupMember,
  GroupScheme,
  Plugin,
  Scheme,
  SchemeContext,
  SingleScheme,
  TransportHost,
} from './transport/plugin.js';
export type { Receipt } from './transport/receipt.js';
export type { Copy, Seal, SealFunction } from './transport/seal.js';
export type {
  StandaloneTransport,
  Transport,
  TransportHealth,
  TransportSendOptions,
} from './transport/transport.js';
