import { join } from 'node:path';
import { createMailer } from '@mailwright/mailer';
import { webhooks } from '@mailwright/webhooks';
import { sqliteWebhookStore } from '@mailwright/webhooks/sqlite';
import { onTestFinished } from 'vitest';
import { temporaryFolder } from '#support/temporary';
import { everyProvider } from './senders.js';

export const READER = 'reader@example.org';
export const OTHER = 'other@example.org';
export const MAIL = { from: 'shop@example.com', to: READER, subject: 'Test', text: 'Hello' };
export const UNSUBSCRIBE = {
  url: 'https://example.com/mail/unsubscribe',
  secret: 'a-sample-secret-of-32-characters',
  categories: { news: { label: 'Shop news' }, offers: { types: ['promo', 'news.sale'] } },
};

export const temporaryFile = (name = 'webhooks.db') => join(temporaryFolder(), name);

/** A mailer with webhooks for every provider. `events` is what its handler got, and `errors` what it logged. */
export function createApp({ mailer: { plugins = [], ...mailerOptions } = {}, ...options } = {}) {
  const hooks = webhooks({
    store: sqliteWebhookStore({ path: ':memory:' }),
    providers: everyProvider(),
    ...options,
  });
  const events = [];
  const errors = [];
  const logger = { ...console, error: (text) => errors.push(text) };
  const mailer = createMailer({
    transport: 'null://null',
    logger,
    plugins: [...plugins, hooks],
    ...mailerOptions,
  });
  hooks.on('*', (event) => events.push(event));
  onTestFinished(() => mailer.close());
  return {
    hooks,
    mailer,
    events,
    errors,
    send: (fields, sendOptions) => mailer.send({ ...MAIL, ...fields }, sendOptions),
    /** Posts what a sender made, and gives the status. */
    post: async (signed) => (await hooks.handle(toRequest(signed))).status,
  };
}

export const toRequest = ({ path, ...init }) =>
  new Request(`https://example.com/mail/${path}`, { method: 'POST', duplex: 'half', ...init });
