import { abortError } from '@mailwright/core/toolkit';
import type { Outbox } from '@mailwright/mailer';
import { createMailJob } from '../jobs/mail.js';
import type { Settings } from '../options.js';
import { guarded, unsupported } from '../stores/errors.js';

export function createOutbox({ store, types }: Settings): Outbox {
  return {
    takes(type) {
      if (typeof types === 'function') return types(type);
      return types?.some((id) => type === id || type?.startsWith(`${id}.`)) ?? true;
    },
    async enqueue(message, options) {
      if (options.idempotencyKey !== undefined && !store.features.idempotencyKey)
        throw unsupported(store, 'hold an idempotencyKey');
      const job = await createMailJob(message, options);
      if (options.signal?.aborted) throw abortError(options.signal);
      const earlier = await guarded(store, () => store.add(job));
      const { id: providerId, mail } = earlier ?? job;
      const ids = { messageId: mail?.messageId ?? message.messageId, providerId };
      if (!earlier) return { status: 'queued', ...ids, accepted: [...message.envelope.to], rejected: [] };
      const reason = 'A mail with this idempotency key was queued before.';
      return { status: 'skipped', ...ids, accepted: [], rejected: [], reason };
    },
  };
}
