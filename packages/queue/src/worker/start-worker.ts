import { describeError, sleep } from '@mailwright/core/toolkit';
import { COUNT, checkOptions, FUNCTION } from '../checks.js';
import type { Job } from '../jobs/job.js';
import type { Settings } from '../options.js';
import { toEntry } from '../service/entry.js';
import type { Worker, WorkerOptions } from '../service/queue.js';
import { closedError, guarded, storeError } from '../stores/errors.js';
import type { Verdict } from '../stores/store.js';
import { attempt } from './attempt.js';
import { createReporter } from './reporter.js';
import type { Runtime } from './runtime.js';

const IDLE_CHECK_MS = 50;

const pause = (milliseconds: number, signal: AbortSignal): Promise<void> =>
  sleep(milliseconds, signal).catch(() => {});

async function keepPruning(
  settings: Settings,
  signal: AbortSignal,
  onError: (error: unknown) => void,
): Promise<void> {
  const { store, keepBodiesMs, keepDoneMs, keepDeadMs } = settings;
  const everyMs = Math.max(1000, Math.min(60_000, keepBodiesMs, keepDoneMs, keepDeadMs));
  const ago = (milliseconds: number): number => Math.max(0, Math.floor(Date.now() - milliseconds));
  while (!signal.aborted) {
    await store
      .prune({ bodies: ago(keepBodiesMs), done: ago(keepDoneMs), dead: ago(keepDeadMs) })
      .catch(onError);
    await pause(everyMs, signal);
  }
}

export function startWorker(runtime: Runtime, options: WorkerOptions): Worker {
  checkOptions('startWorker', options, { concurrency: COUNT, onAttempt: FUNCTION });
  if (runtime.closing) throw closedError();
  const { settings, host, workers } = runtime;
  const { store, leaseMs, rateLimit, keepDeadMs } = settings;
  const { concurrency = settings.concurrency, onAttempt } = options;
  const report = createReporter(host.logger);
  const onError = (error: unknown): void => report('error', 'store', storeError(store, error).message);
  const stopping = new AbortController();
  let underWay = 0;
  let steps = 0;

  async function during<Result>(work: () => Promise<Result>): Promise<Result> {
    underWay++;
    try {
      return await work();
    } finally {
      underWay--;
      steps++;
    }
  }

  async function announce(job: Job, { state, status, afterwards }: Verdict): Promise<void> {
    if (state !== 'done') {
      const fate = state === 'dead' ? 'is a dead letter' : 'will be tried again';
      report(
        'warn',
        `${state} ${status.reason?.code}`,
        `The queued ${job.kind} ${job.id} ${fate}: ${status.reason?.message}`,
      );
    }
    await afterwards?.();
    try {
      await onAttempt?.(toEntry({ ...job, state, status }));
    } catch (error) {
      report('error', 'onAttempt', `onAttempt failed: ${describeError(error)}`);
    }
  }

  const stopWork = store.work({
    concurrency,
    leaseMs,
    rateLimit,
    keepDeadMs,
    onError,
    async attempt(job, interrupted) {
      const verdict = await during(() => attempt(runtime, job, interrupted));
      return { ...verdict, afterwards: () => during(() => announce(job, verdict)) };
    },
  });
  const pruning = keepPruning(settings, stopping.signal, onError);
  let stopped: Promise<void> | undefined;

  const worker: Worker = {
    async idle() {
      // Twice in a row with nothing in between, since a job may be on its way from the broker.
      let quietAt: number | undefined;
      while (!stopped) {
        const before = steps;
        const { waiting = 0, active = 0 } =
          underWay > 0 ? { active: underWay } : await guarded(store, () => store.counts());
        const isQuiet = waiting + active + underWay === 0;
        if (isQuiet && quietAt === steps) return;
        quietAt = isQuiet ? before : undefined;
        await pause(IDLE_CHECK_MS, stopping.signal);
      }
      await stopped;
    },
    stop() {
      stopping.abort();
      stopped ??= Promise.all([stopWork(), pruning]).then(() => void workers.delete(worker));
      return stopped;
    },
  };
  workers.add(worker);
  return worker;
}
