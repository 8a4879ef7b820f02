import type { Dsn, GroupDsn, SingleDsn } from '../dsn/dsn.js';
import type { Seal } from './seal.js';
import type { Transport } from './transport.js';

/** What a scheme may ask for while it makes its transport. */
export interface SchemeContext {
  /** Makes the transport of another DSN, as a provider's `+smtp` scheme does. */
  createTransport(dsn: Dsn | string): Transport;
}

/** A member of a group, with the `weight=` of its DSN. */
export interface GroupMember {
  readonly transport: Transport;
  readonly weight?: number;
}

/** Makes a transport of `id://…`. It opens no connection yet. */
export interface SingleScheme {
  readonly id: string;
  readonly aliases?: readonly string[];
  readonly kind?: 'single';
  create(dsn: SingleDsn, context: SchemeContext): Transport;
}

/** Makes a transport of `id(dsn dsn)`. */
export interface GroupScheme {
  readonly id: string;
  readonly aliases?: readonly string[];
  readonly kind: 'group';
  create(dsn: GroupDsn, members: readonly GroupMember[]): Transport;
}

/** What a DSN's scheme stands for. */
export type Scheme = SingleScheme | GroupScheme;

/** What a plugin can add even where there is no mailer. */
export interface TransportHost {
  addScheme(scheme: Scheme): void;
  addSeal(seal: Seal): void;
}

/** Adds something to Mailwright. One that needs a mailer asks for that package's wider `Host`. */
export interface Plugin<Host = TransportHost> {
  /** Named as the owner of all that the plugin adds. */
  readonly name: string;
  /** Only registers things: it opens no socket and starts no worker. */
  setup(host: Host): void;
  close?(): Promise<void> | void;
}
