import { configError, refuseUnknownOptions } from '@mailwright/core/toolkit';
import type { WebhookProvider } from './providers/shared/provider.js';
import { readCount } from './read-options.js';
import type { WebhookStore } from './store/store.js';
import type { UnsubscribeOptions } from './unsubscribe/options.js';

/** The options of `webhooks`. */
export interface WebhooksOptions {
  /** `sqliteWebhookStore()` from `@mailwright/webhooks/sqlite`, or `redisWebhookStore()` from `@mailwright/webhooks/redis`. */
  readonly store: WebhookStore;
  /** Who may post events, such as `mailgunWebhook({ signingKey })`. */
  readonly providers?: readonly WebhookProvider[];
  readonly unsubscribe?: UnsubscribeOptions;
  /** Runs handlers in the queue's workers, rather than during the request. Default: false. */
  readonly queue?: boolean;
  /** Default: 10 MB. */
  readonly maxBodyBytes?: number;
  /** How long a repeat of an event is recognised. Default: 30 days. */
  readonly keepSeenMs?: number;
  /** How long a bounce mail can be matched to the mail it quotes; 0 records no sends. Default: 30 days. */
  readonly keepSentMs?: number;
  /** How many events `recentEvents` can give. Default: 1,000. */
  readonly keepEvents?: number;
}

const THIRTY_DAYS_MS = 30 * 24 * 60 * 60_000;
const NAMES = [
  'store',
  'providers',
  'unsubscribe',
  'queue',
  'maxBodyBytes',
  'keepSeenMs',
  'keepSentMs',
  'keepEvents',
];

function checkProviders(providers: readonly WebhookProvider[]): void {
  const isProvider = (provider: WebhookProvider): boolean =>
    typeof provider?.receive === 'function' && /^[\w-]+$/.test(provider.path ?? '');
  if (!Array.isArray(providers) || !providers.every(isProvider)) {
    throw configError(
      'invalid_option',
      '"providers" must be a list such as [mailgunWebhook({ signingKey })], and each "path" one word.',
    );
  }
}

export function readOptions(options: WebhooksOptions) {
  refuseUnknownOptions('webhooks', options, NAMES);
  const { store, providers = [], queue = false } = options;
  if (typeof store?.claimEvent !== 'function') {
    throw configError(
      'invalid_option',
      'webhooks needs a "store", such as sqliteWebhookStore() from @mailwright/webhooks/sqlite.',
    );
  }
  if (typeof queue !== 'boolean') throw configError('invalid_option', '"queue" must be true or false.');
  checkProviders(providers);
  return {
    store,
    providers,
    queue,
    maxBodyBytes: readCount('maxBodyBytes', options.maxBodyBytes, 10 * 1024 * 1024),
    keepSeenMs: readCount('keepSeenMs', options.keepSeenMs, THIRTY_DAYS_MS),
    keepSentMs: readCount('keepSentMs', options.keepSentMs, THIRTY_DAYS_MS),
    keepEvents: readCount('keepEvents', options.keepEvents, 1000),
  };
}
