import assert from 'node:assert/strict';
import { queueOf } from '@mailwright/queue';
import { fromCallers } from './callers.js';
import { queuedMailerFor } from './queue-accept.js';

/** Times a worker that takes, sends and settles one mail at a time, while `waiting` others stay in the queue. */
export async function open({ waiting, ...options }, mailsFrom) {
  const mailer = queuedMailerFor(options);
  const queue = queueOf(mailer);
  const enqueue = (mails) => fromCallers(500, mails, (mail) => mailer.send(mail));
  // Far from the numbers of the rounds, so that no recipient comes twice.
  await enqueue(mailsFrom(10_000_000, waiting));
  return {
    async before(mails) {
      const all = [...mails];
      await enqueue(all.values());
      return all.length;
    },
    sendAll: (count) =>
      new Promise((resolve) => {
        let taken = 0;
        const onAttempt = () => ++taken === count && resolve(worker.stop());
        const worker = queue.startWorker({ concurrency: 1, onAttempt });
      }),
    after: async () => assert.equal((await queue.counts()).waiting, waiting),
    close: () => mailer.close(),
  };
}
