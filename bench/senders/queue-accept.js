import assert from 'node:assert/strict';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { queue, queueOf } from '@mailwright/queue';
import { sqliteStore } from '@mailwright/queue/sqlite';
import { fromCallers } from './callers.js';
import { mailerFor } from './mailwright.js';

export function queuedMailerFor(options) {
  const path = join(mkdtempSync(join(options.scratch, 'queue-')), 'queue.db');
  return mailerFor(options, { plugins: [queue({ store: sqliteStore({ path }) })] });
}

/** Times the hand-over alone. A worker then delivers the mails, for the sink to count and check. */
export function open(options) {
  const mailer = queuedMailerFor(options);
  const accept = async (mail) => assert.equal((await mailer.send(mail)).status, 'queued');
  return {
    sendAll: (mails) => fromCallers(options.callers, mails, accept),
    async after() {
      const worker = queueOf(mailer).startWorker({ concurrency: options.callers });
      await worker.idle();
      await worker.stop();
    },
    close: () => mailer.close(),
  };
}
