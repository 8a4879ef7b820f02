import { MailError } from '@mailwright/core';
import { describeError } from '@mailwright/core/toolkit';
import type { Host } from '@mailwright/mailer';
import { createEvent } from '../events/create-event.js';
import type { Dispatcher } from '../events/dispatcher.js';
import { lastSegment, type Route } from '../http/handler.js';
import { fields, text } from '../providers/shared/payload.js';
import type { Links } from './links.js';
import type { UnsubscribeOptions, UnsubscribeView } from './options.js';
import { defaultPage } from './page.js';

const STATUSES = { ask: 200, done: 200, invalid: 400, failed: 500 };

// The URL is the reader's key, so it must reach no cache, search engine or other site.
const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'cache-control': 'no-store',
  'referrer-policy': 'no-referrer',
  'x-robots-tag': 'noindex',
  'content-security-policy': "frame-ancestors 'none'",
};

async function unsubscribe(dispatcher: Dispatcher, address: string, category: string): Promise<void> {
  const entry = await dispatcher.store.addSuppression({
    address,
    category,
    cause: 'unsubscribed',
    createdAt: new Date(),
  });
  const event = createEvent('unsubscribe', {
    happening: { type: 'unsubscribed', category },
    providerEvent: 'one-click',
    recipient: address,
    // A second click finds the same entry, and is a repeat. Leaving again after coming back is not.
    identity: [category, entry.createdAt],
    time: entry.createdAt,
    raw: null,
  });
  try {
    await dispatcher.dispatch([event]);
  } catch (error) {
    const isDoubleClick = error instanceof MailError && error.code === 'webhook_busy';
    if (!isDoubleClick) throw error;
  }
}

export function unsubscribeRoute(
  links: Links,
  dispatcher: Dispatcher,
  getHost: () => Host,
  page: UnsubscribeOptions['page'] = (view) => defaultPage(view, text(fields(getHost().settings.site).name)),
): Route {
  async function viewFor(request: Request): Promise<UnsubscribeView> {
    const link = links.read(request.url);
    if (!link) return { state: 'invalid' };
    const facts = { ...link, label: links.categories.label(link.category) };
    // Virus scanners and previews follow every link, so only a POST changes anything.
    if (request.method !== 'POST') return { state: 'ask', ...facts };
    try {
      await unsubscribe(dispatcher, link.address, link.category);
      return { state: 'done', ...facts };
    } catch (error) {
      getHost().logger.error(`An unsubscribe from "${link.category}" failed: ${describeError(error)}`, error);
      return { state: 'failed', ...facts };
    }
  }

  return {
    path: lastSegment(links.url),
    async answer(request) {
      const view = await viewFor(request);
      return new Response(await page(view, request), { status: STATUSES[view.state], headers: HEADERS });
    },
  };
}
