import { configError } from '@mailwright/core/toolkit';
import { jobsService, type MailerPlugin, outboxService } from '@mailwright/mailer';
import { type QueuePluginOptions, readSettings } from './options.js';
import { createQueue } from './service/create-queue.js';
import { createJobs } from './service/jobs.js';
import { createOutbox } from './service/outbox.js';
import { queueService } from './service/queue.js';
import type { Runtime } from './worker/runtime.js';

/** Stores mail durably in place of sending it, for a worker to deliver. */
export function queue(options: QueuePluginOptions): MailerPlugin {
  const settings = readSettings(options);
  let runtime: Runtime | undefined;
  return {
    name: 'queue',
    setup(host) {
      if (runtime)
        throw configError(
          'invalid_option',
          'A queue() serves one mailer. Make another, with a store of its own.',
        );
      runtime = { host, settings, handlers: new Map(), workers: new Set(), closing: false };
      settings.store.setup?.(host);
      host.provide(outboxService, createOutbox(settings));
      host.provide(jobsService, createJobs(runtime));
      host.provide(queueService, createQueue(runtime));
    },
    async close() {
      if (!runtime) return;
      runtime.closing = true;
      await Promise.all([...runtime.workers].map((worker) => worker.stop()));
      await settings.store.close();
    },
  };
}
