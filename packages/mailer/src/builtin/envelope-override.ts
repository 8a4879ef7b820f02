import { type AddressInput, formatAddress, parseAddresses } from '@mailwright/core';
import { configError, refuseUnknownOptions } from '@mailwright/core/toolkit';
import type { Processor } from '../plugins/processor.js';

/** Overrides who really sends and gets every mail. */
export interface EnvelopeOverride {
  /** Where all bounces go. It is the Sender too of a mail that has no From. */
  readonly from?: AddressInput;
  /** Gets every mail in place of its recipients. Undefined, as an unset variable is, turns this off. */
  readonly redirectTo?: AddressInput;
  /** Recipients who still get their mail too: an address, `@domain`, or a pattern for the whole address. */
  readonly allow?: readonly (string | RegExp)[];
}

function matcherFor(rule: string | RegExp): (address: string) => boolean {
  if (rule instanceof RegExp) {
    // Unanchored, /@example\.com/ would let ada@example.com.test through.
    const whole = new RegExp(`^(?:${rule.source})$`, rule.flags.replace(/[gym]/g, ''));
    return (address) => whole.test(address);
  }
  const isDomain = typeof rule === 'string' && rule.startsWith('@');
  const [parsed] = parseAddresses(isDomain ? `a${rule}` : rule, 'envelope.allow');
  const wanted = parsed?.address.slice(isDomain ? 1 : 0).toLowerCase();
  return (address) => address.slice(isDomain ? address.lastIndexOf('@') : 0).toLowerCase() === wanted;
}

function fixedSender(from: AddressInput): Processor {
  const [sender, another] = parseAddresses(from, 'envelope.from');
  if (!sender || another) throw configError('invalid_option', 'envelope.from takes one address.');
  return {
    id: 'fixed-sender',
    weight: 1000,
    postRender(mail) {
      const { from: authors, sender: own, raw } = mail.fields;
      mail.set({ envelope: { from: sender }, ...(!authors?.length && !own && !raw && { sender }) });
    },
  };
}

function redirect(to: AddressInput, allow: readonly (string | RegExp)[]): Processor {
  const targets = parseAddresses(to, 'envelope.redirectTo').map(({ address }) => address);
  if (targets.length === 0) {
    throw configError(
      'invalid_option',
      'envelope.redirectTo is empty. Name an address, or leave it undefined to send to everyone.',
    );
  }
  const matchers = allow.map(matcherFor);
  return {
    id: 'redirect',
    // Last, so that no other processor can bring a real customer back.
    weight: Number.MAX_SAFE_INTEGER,
    beforeDeliver(delivery) {
      const { to, cc, envelope } = delivery.message;
      const allowed = envelope.to.filter((address) => matchers.some((matches) => matches(address)));
      const notes = Object.entries({ 'X-Original-To': to, 'X-Original-Cc': cc })
        .filter(([, addresses]) => addresses.length > 0)
        .map(([name, addresses]) => ({
          name,
          value: addresses.map(formatAddress).join(', '),
          generated: true,
        }));
      delivery.redirect([...targets, ...allowed], notes);
    },
  };
}

export function envelopeOverride(override: EnvelopeOverride): Processor[] {
  refuseUnknownOptions('envelope', override, ['from', 'redirectTo', 'allow']);
  const { from, redirectTo, allow = [] } = override;
  if (!Array.isArray(allow))
    throw configError('invalid_option', "envelope.allow must be a list, such as ['@example.com'].");
  return [
    ...(from === undefined ? [] : [fixedSender(from)]),
    ...(redirectTo === undefined ? [] : [redirect(redirectTo, allow)]),
  ];
}
