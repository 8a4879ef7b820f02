import type { Transport } from '@mailwright/core';

/**
 * How the peer (the server, program or API behind a transport) acts during one case.
 *
 * - `accept`: takes every mail.
 * - `refuse-recipient`: refuses `gone@example.org` for good, and takes the other recipients.
 * - `defer-recipient`: refuses `gone@example.org` for now, and takes the other recipients.
 * - `unavailable`: takes nothing, as with a closed port, a 421 or a 503.
 * - `refuse-login`: refuses the credentials.
 * - `drop`: reads the whole mail, then ends the connection with no answer.
 * - `hang`: never answers.
 */
export type PeerBehaviour =
  'accept' | 'refuse-recipient' | 'defer-recipient' | 'unavailable' | 'refuse-login' | 'drop' | 'hang';

interface Mailbox {
  readonly address: string;
  readonly name?: string;
}

/** A mail as its reader would see it, decoded. */
export interface ReceivedFields {
  readonly from?: Mailbox;
  readonly to?: readonly Mailbox[];
  readonly cc?: readonly Mailbox[];
  readonly replyTo?: readonly Mailbox[];
  readonly subject?: string;
  readonly text?: string;
  readonly html?: string;
  /** By name, in any letter case. */
  readonly headers?: Readonly<Record<string, string>>;
  readonly attachments?: readonly {
    readonly filename?: string;
    readonly contentType?: string;
    readonly cid?: string;
    readonly content: Uint8Array;
  }[];
}

/** One mail that the peer took: MIME bytes, or the `fields` of an API request. */
export type ReceivedMail = {
  /** Everyone who gets it: the envelope's recipients, or an API's To, Cc and Bcc together. */
  readonly recipients: readonly string[];
  /** Whatever else the peer was told, such as the whole request. Tags and the like are looked for here too. */
  readonly extra?: unknown;
} & ({ readonly mime: Uint8Array | string } | { readonly fields: ReceivedFields });

/** A new transport, and the new peer that it points at. */
export interface ConformanceSetup {
  readonly transport: Transport;
  /** Every mail that the peer has taken so far. It is asked again until the expected mail is there. */
  received(): readonly ReceivedMail[] | Promise<readonly ReceivedMail[]>;
  /** Stops the peer. The suite closes the transport. */
  stop?(): unknown;
}

/** What the suite needs to know about a transport. */
export interface ConformanceHarness {
  /** Called once for each case. */
  start(behaviour: PeerBehaviour): ConformanceSetup | Promise<ConformanceSetup>;
  /** What the peer can act out beside `accept`. Each adds its cases. */
  readonly behaviours?: readonly PeerBehaviour[];
  /** The fields that the transport may refuse, by name. `seal` stands for signing and encryption. */
  readonly refuses?: readonly string[];
  /** Passwords and keys, which must show in no error, Receipt or printout. */
  readonly secrets?: readonly string[];
  /** How long to wait for a mail to arrive or a call to end. Default: 20,000. */
  readonly timeoutMs?: number;
}
