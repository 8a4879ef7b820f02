import { createEvent, digest } from '../events/create-event.js';
import type { DeliveryEvent, Happening } from '../events/event.js';
import { timeIn, vocabulary } from '../providers/shared/payload.js';
import type { WebhookStore } from '../store/store.js';
import { addressIn, listKey } from '../suppressions/address.js';
import { type Block, parseReport, type Report } from './parse-report.js';
import { isHardBounce } from './status.js';

/** As many as one mail can have. */
const MOST_RECIPIENTS = 1000;

/** What a report claims about one recipient. */
interface Claim {
  readonly happening: Happening | undefined;
  readonly providerEvent: string | undefined;
  /** The addresses that it may be about, the likeliest first. */
  readonly addresses: readonly (string | undefined)[];
  readonly reason?: string;
  readonly time?: Date;
  readonly raw: object;
}

const actionOf = vocabulary({
  delivered: 'delivered',
  delayed: 'deferred',
  relayed: 'accepted',
  expanded: 'accepted',
});
// Not `not-spam` or `auth-failure`, which no reader has complained of.
const feedbackOf = vocabulary({ abuse: 'complained', fraud: 'complained' });

const first = (block: Block, name: string): string | undefined => block.get(name)?.[0];
const keyword = (value: string | undefined): string | undefined => value?.toLowerCase().split(/[\s(]/, 1)[0];
/** `rfc822; ada@example.com` without its type. */
const untyped = (value: string | undefined): string | undefined => value?.replace(/^[\w-]+\s*;\s*/, '');
const toRaw = (block: Block): object =>
  Object.fromEntries([...block].map(([name, values]) => [name, values.join(', ')]));

/** RFC 6533 may write a non-ASCII character as `\x{F6}`. */
function addressField(value: string | undefined): string | undefined {
  const unescaped = untyped(value)?.replace(/\\x\{(10[\da-f]{4}|[\da-f]{2,5})\}/gi, (_, hex: string) =>
    String.fromCodePoint(Number.parseInt(hex, 16)),
  );
  return addressIn(unescaped);
}

function statusClaims({ blocks }: Report): Claim[] {
  return blocks
    .filter((block) => block.has('final-recipient') || block.has('original-recipient'))
    .map((block) => {
      const action = keyword(first(block, 'action'));
      const status = first(block, 'status');
      const reply = untyped(first(block, 'diagnostic-code'));
      return {
        happening:
          action === 'failed' ? { type: 'bounced', hard: isHardBounce(status, reply) } : actionOf(action),
        providerEvent: action,
        addresses: ['original-recipient', 'final-recipient'].map((name) => addressField(first(block, name))),
        reason: reply ?? status,
        time: timeIn(first(block, 'last-attempt-date')),
        raw: toRaw(block),
      };
    });
}

function feedbackClaims({ blocks: [block = new Map()], quoted }: Report, sentTo: readonly string[]): Claim[] {
  const type = keyword(first(block, 'feedback-type'));
  const claim = { happening: feedbackOf(type), providerEvent: type, reason: type, raw: toRaw(block) };
  const named: readonly string[] | undefined = block.get('original-rcpt-to');
  if (named) return named.map((value) => ({ ...claim, addresses: [addressField(value)] }));
  // Many mailbox providers leave the reader out. Of a mail to one person, it can only be that one.
  if (sentTo.length > 0) return [{ ...claim, addresses: sentTo.length === 1 ? sentTo : [] }];
  return [{ ...claim, addresses: [addressIn(first(quoted, 'to'))] }];
}

/** The events of a bounce mail or an abuse report. Each is confirmed only by a mail that we sent there. */
export async function reportEvents(mail: Uint8Array | string, store: WebhookStore): Promise<DeliveryEvent[]> {
  const report = await parseReport(mail);
  if (!report) return [];
  const messageId = /<[!-;=?-~]{1,900}>/.exec(first(report.quoted, 'message-id') ?? '')?.[0];
  const sent = messageId ? await store.findSent(messageId) : undefined;
  const sentTo = new Set(sent?.recipients);
  const claims = report.kind === 'status' ? statusClaims(report) : feedbackClaims(report, [...sentTo]);
  const source = digest([report.messageId, report.date, messageId]);
  return claims.slice(0, MOST_RECIPIENTS).map(({ addresses, time, ...claim }) => {
    const proven = addresses.find((address) => address && sentTo.has(listKey(address)));
    return createEvent('report', {
      ...claim,
      recipient: proven ?? addresses.find(Boolean),
      identity: [source, claim.reason],
      time: time ?? timeIn(report.date),
      messageId,
      confirmed: proven !== undefined,
      ...(proven && { tags: sent?.tags, metadata: sent?.metadata }),
    });
  });
}
