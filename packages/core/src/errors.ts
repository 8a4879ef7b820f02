/**
 * Whose fault a failure is. `config` is a mistake in the set-up, kept apart so that tolerating
 * delivery failures never hides one.
 */
export type Fault = 'message' | 'recipient' | 'transport' | 'config';

/** Whether a failed mail is surely `not-sent`, or may have gone out all the same. */
export type DeliveryState = 'not-sent' | 'unknown';

/** A recipient who did not get the mail. */
export interface Rejection {
  readonly address: string;
  /** The server's or provider's own words. */
  readonly reason: string;
  /** An SMTP reply code such as `550`, or a word such as `suppressed`. */
  readonly code: string;
  /** The enhanced status code (RFC 3463), such as `5.1.1`. */
  readonly enhancedCode?: string;
  readonly retryable: boolean;
  /** Set when this recipient's copy may have gone out all the same. */
  readonly delivery?: 'unknown';
}

/** What a {@link MailError} is made from. */
export interface MailErrorOptions {
  code: string;
  fault: Fault;
  /** Defaults to true for a fault of the transport, false otherwise. */
  retryable?: boolean;
  retryAfterMs?: number;
  /** Defaults to `not-sent`. */
  delivery?: DeliveryState;
  rejected?: readonly Rejection[];
  field?: string;
  transcript?: string;
  cause?: unknown;
}

const brand = Symbol.for('mailwright.MailError');

/** Every failure that Mailwright reports. `instanceof` holds across copies of this package. */
export class MailError extends Error {
  override readonly name = 'MailError';
  /** A stable word for what went wrong, such as `invalid_address`. */
  readonly code: string;
  readonly fault: Fault;
  /** Whether trying again later can help. */
  readonly retryable: boolean;
  readonly delivery: DeliveryState;
  /** The recipients who were refused, if any. */
  readonly rejected: readonly Rejection[];
  /** How long the other side asked us to wait. */
  declare readonly retryAfterMs?: number;
  /** The field or option at fault. */
  declare readonly field?: string;
  /** The dialogue with the server, credentials masked, when the transport was asked to keep it. */
  declare readonly transcript?: string;

  constructor(message: string, options: MailErrorOptions) {
    super(message, options.cause === undefined ? undefined : { cause: options.cause });
    this.code = options.code;
    this.fault = options.fault;
    this.retryable = options.retryable ?? options.fault === 'transport';
    this.delivery = options.delivery ?? 'not-sent';
    this.rejected = options.rejected ?? [];
    if (options.retryAfterMs !== undefined) this.retryAfterMs = options.retryAfterMs;
    if (options.field !== undefined) this.field = options.field;
    if (options.transcript !== undefined) this.transcript = options.transcript;
    Object.defineProperty(this, brand, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): value is MailError {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must not match every MailError
    if (this !== MailError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && brand in value;
  }
}

/** A mistake in the set-up: a DSN, an option, a missing plugin. */
export function configError(code: string, message: string, cause?: unknown): MailError {
  return new MailError(message, { code, fault: 'config', cause });
}

/** A mistake in one field of a mail. The text starts with the field's name. */
export function fieldError(code: string, field: string, problem: string, cause?: unknown): MailError {
  return new MailError(`${field}: ${problem}`, { code, fault: 'message', field, cause });
}

/** The error for a send that its caller aborted. */
export function abortError(signal: AbortSignal, delivery: DeliveryState = 'not-sent'): MailError {
  const fate = delivery === 'unknown' ? 'the mail may have been delivered' : 'the mail was not sent';
  return new MailError(`The send was aborted; ${fate}.`, {
    code: 'aborted',
    fault: 'transport',
    retryable: false,
    delivery,
    cause: signal.reason,
  });
}

/** The error for a mail that every recipient was refused. Retryable when any refusal was temporary. */
export function allRejectedError(rejected: readonly Rejection[], transcript?: string): MailError {
  const shown = rejected.slice(0, 10).map(({ address, reason }) => `${address} (${reason})`);
  if (rejected.length > shown.length) shown.push(`and ${rejected.length - shown.length} more`);
  return new MailError(`Every recipient was refused: ${shown.join(', ')}.`, {
    code: 'recipients_rejected',
    fault: 'recipient',
    retryable: rejected.some(({ retryable }) => retryable),
    delivery: rejected.some(({ delivery }) => delivery === 'unknown') ? 'unknown' : 'not-sent',
    rejected,
    transcript,
  });
}

/** The text of anything that can be thrown. */
export function describeError(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message;
  if (typeof message !== 'string')
    return typeof error === 'object' && error ? 'an object that is no Error' : String(error);
  // Node reports a host whose addresses all failed as an AggregateError with no text of its own.
  return message === '' && error instanceof AggregateError
    ? error.errors.map(describeError).join('; ')
    : message;
}

/** What a transport threw, as a MailError. A foreign error says nothing of the mail's fate. */
export function asTransportError(error: unknown): MailError {
  if (error instanceof MailError) return error;
  return new MailError(`The transport failed: ${describeError(error)}`, {
    code: 'transport_failed',
    fault: 'transport',
    delivery: 'unknown',
    cause: error,
  });
}
