import { COUNT, checkOptions, DURATION, FLAG, OBJECT, TIMER } from './checks.js';
import { unsupported } from './stores/errors.js';
import type { QueueStore, RateLimit } from './stores/store.js';

const DAY_MS = 86_400_000;

/** The options of `queue`. */
export interface QueuePluginOptions {
  readonly store: QueueStore;
  /** The mails to queue: ids, where `order` covers `order.shipped`, or a test. Default: all mail. */
  readonly types?: readonly string[] | ((type: string | undefined) => boolean);
  /** How many jobs a worker has under way at once. Default: 10. */
  readonly concurrency?: number;
  readonly rateLimit?: RateLimit;
  /** The wait after a first failure. It doubles with each further one. Default: 1 s. */
  readonly retryDelayMs?: number;
  /** Where the doubling ends. A Retry-After can be longer. Default: 15 minutes. */
  readonly maxRetryDelayMs?: number;
  /** A job that still fails this long after it was due becomes a dead letter. Default: 5 days. */
  readonly retryForMs?: number;
  /** Whether a mail that may have gone out is sent again, or else becomes a dead letter. Default: true. */
  readonly resendUnknown?: boolean;
  /** How long after a worker's last sign of life its jobs pass to another. Default: 30 s. */
  readonly leaseMs?: number;
  /** A job whose worker dies in this many attempts in a row becomes a dead letter. Default: 10. */
  readonly maxInterruptions?: number;
  /** How long a job that is done keeps its body. Default: 1 day. */
  readonly keepBodiesMs?: number;
  /** How long a job that is done is listed, and holds its idempotency key. Default: 7 days. */
  readonly keepDoneMs?: number;
  /** How long a dead letter is kept, with its body. Default: 30 days. */
  readonly keepDeadMs?: number;
}

export type Settings = Required<Omit<QueuePluginOptions, 'types' | 'rateLimit'>> & QueuePluginOptions;

const DEFAULTS = {
  concurrency: 10,
  retryDelayMs: 1000,
  maxRetryDelayMs: 900_000,
  retryForMs: 5 * DAY_MS,
  resendUnknown: true,
  leaseMs: 30_000,
  maxInterruptions: 10,
  keepBodiesMs: DAY_MS,
  keepDoneMs: 7 * DAY_MS,
  keepDeadMs: 30 * DAY_MS,
};

const isTypes = (value: unknown): boolean =>
  typeof value === 'function' ||
  (Array.isArray(value) && value.every((type) => typeof type === 'string' && /^[^*]+$/.test(type)));

export function readSettings(options: QueuePluginOptions): Settings {
  checkOptions(
    'queue()',
    options,
    {
      store: [
        (value) => typeof Object(value).work === 'function',
        'a store, such as sqliteStore({ path }) from @mailwright/queue/sqlite',
      ],
      types: [isTypes, 'a function, or a list of mail ids without "*": "order" covers "order.shipped"'],
      concurrency: COUNT,
      rateLimit: OBJECT,
      retryDelayMs: TIMER,
      maxRetryDelayMs: TIMER,
      retryForMs: DURATION,
      resendUnknown: FLAG,
      leaseMs: TIMER,
      maxInterruptions: COUNT,
      keepBodiesMs: DURATION,
      keepDoneMs: DURATION,
      keepDeadMs: DURATION,
    },
    ['store'],
  );
  const { store, rateLimit } = options;
  if (rateLimit) {
    checkOptions('rateLimit', rateLimit, { max: COUNT, perMs: TIMER }, ['max', 'perMs']);
    if (!store.features.rateLimit)
      throw unsupported(
        store,
        'share a rate limit among workers',
        'Give each worker its share with throttle(…) in the DSN.',
      );
  }
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...DEFAULTS, ...Object.fromEntries(given), store };
}
