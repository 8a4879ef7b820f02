import { addressKey, tooManyRecipients } from '../address/address.js';
import { fieldError } from '../errors.js';
import type { Limits } from '../limits.js';
import type { MessageFields } from './fields.js';
import type { Envelope } from './message.js';

/** Under this key, a finished envelope keeps the halves that were given and not derived. */
export const AS_GIVEN = Symbol.for('mailwright.Envelope.asGiven');

export function distinctAddresses(addresses: readonly string[]): string[] {
  const seen = new Set<string>();
  return addresses.filter((address) => seen.size < seen.add(addressKey(address)).size);
}

/** The envelope as given, with whatever is missing derived from the other fields. */
export function deriveEnvelope(fields: MessageFields, limits: Limits): Envelope {
  const { envelope, to = [], cc = [], bcc = [] } = fields;
  const author = fields.sender ?? fields.from?.[0];
  const from = envelope?.from ?? author?.address;
  if (from === undefined || (!author && !fields.raw)) {
    const field = fields.raw ? 'envelope.from' : 'from';
    throw fieldError(
      'missing_sender',
      field,
      `the mail has no sender. Set "${field}" on it, or in the mailer's defaults.`,
    );
  }
  const recipients = distinctAddresses(envelope?.to ?? [...to, ...cc, ...bcc].map(({ address }) => address));
  if (recipients.length === 0) {
    const [field, advice] =
      envelope?.to || fields.raw ? ['envelope.to', '"envelope.to"'] : ['to', '"to", "cc" or "bcc"'];
    throw fieldError('missing_recipient', field, `the mail has no recipient. Set ${advice}.`);
  }
  if (recipients.length > limits.recipients) throw tooManyRecipients('to', limits.recipients);
  const whole = { from, to: Object.freeze(recipients) };
  return Object.freeze(Object.defineProperty(whole, AS_GIVEN, { value: envelope ?? {} }));
}
