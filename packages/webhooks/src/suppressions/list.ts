import { configError, refuseUnknownOptions } from '@mailwright/core/toolkit';
import type { DeliveryEvent } from '../events/event.js';
import { readCount } from '../read-options.js';
import type { WebhookStore } from '../store/store.js';
import type { Categories } from '../unsubscribe/categories.js';
import { addressIn, listKey, readAddress } from './address.js';
import type { Suppression, Suppressions } from './suppression.js';

/** The entry that an event calls for, if any. */
export function suppressionFor(event: DeliveryEvent): Suppression | undefined {
  if (!event.confirmed || !(event.type === 'complained' || (event.type === 'bounced' && event.hard))) return;
  // What is no valid address cannot be mailed anyway.
  const address = addressIn(event.recipient);
  if (!address) return;
  const { type: cause, reason, messageId } = event;
  return { address: listKey(address), cause, note: reason?.slice(0, 1000), messageId, createdAt: new Date() };
}

export function createSuppressions(store: WebhookStore, categories: Categories): Suppressions {
  return {
    async list(page = {}) {
      refuseUnknownOptions('suppressions.list', page, ['limit', 'offset']);
      return store.listSuppressions(readCount('limit', page.limit, 100), readCount('offset', page.offset, 0));
    },
    count: () => store.countSuppressions(),
    find: async (address) => store.findSuppressions([readAddress(address)]),
    async add(address, options = {}) {
      refuseUnknownOptions('suppressions.add', options, ['category', 'note']);
      const { category, note } = options;
      if (category !== undefined) categories.check(category);
      if (note !== undefined && typeof note !== 'string')
        throw configError('invalid_option', '"note" must be a string.');
      return store.addSuppression({
        address: readAddress(address),
        category,
        cause: 'manual',
        note,
        createdAt: new Date(),
      });
    },
    async remove(address, options = {}) {
      refuseUnknownOptions('suppressions.remove', options, ['category']);
      const { category } = options;
      const key = readAddress(address);
      // An entry can outlive its category, so only a name that matches no entry is held to be a typo.
      const entries = await store.findSuppressions([key]);
      if (entries.some((entry) => entry.category === category)) return store.removeSuppression(key, category);
      if (category !== undefined) categories.check(category);
      return false;
    },
  };
}
