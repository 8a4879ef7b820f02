import type { Processor } from '@mailwright/mailer';
import type { WebhookStore } from '../store/store.js';
import type { Categories } from '../unsubscribe/categories.js';
import { listKey } from './address.js';
import type { Suppression } from './suppression.js';

const LAST = Number.MAX_SAFE_INTEGER;

function explain({ cause, category }: Suppression): string {
  if (cause === 'bounced') return 'Suppressed after a hard bounce';
  if (cause === 'complained') return 'Suppressed after a complaint';
  if (cause === 'unsubscribed') return `Unsubscribed from "${category}"`;
  return category === undefined ? 'Suppressed by hand' : `Suppressed by hand for "${category}"`;
}

/** Leaves suppressed recipients out of each attempt. */
export function suppressionCheck(store: WebhookStore, categories: Categories): Processor {
  return {
    id: 'suppression',
    // After the app's processors, which may bring in a recipient, and before the developer redirect.
    weight: LAST - 1,
    async beforeDeliver(delivery) {
      const { to } = delivery.message.envelope;
      const found = await store.findSuppressions([...new Set(to.map(listKey))]);
      if (found.length === 0) return;
      const category = categories.of(delivery.type);
      const applying = found.filter((entry) => entry.category === undefined || entry.category === category);
      // Reversed, so that an address's entry for all mail wins.
      const byAddress = new Map(applying.toReversed().map((entry) => [entry.address, entry]));
      for (const address of to) {
        const entry = byAddress.get(listKey(address));
        if (entry) delivery.exclude(address, { code: 'suppressed', reason: explain(entry) });
      }
    },
  };
}

/** Notes whom a mail goes to. It does so before the attempt, since a bounce can outrun `postSend`. */
export function sentRecorder(store: WebhookStore, keepSentMs: number): Processor {
  return {
    id: 'sent-record',
    weight: LAST,
    beforeDeliver: ({ message: { messageId, envelope, tags, metadata } }) =>
      store.recordSent(messageId, { recipients: envelope.to.map(listKey), tags, metadata }, keepSentMs),
  };
}
