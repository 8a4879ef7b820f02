import { configError, refuseUnknownOptions } from '@mailwright/core/toolkit';
import { type Host, jobsService, type MailerPlugin } from '@mailwright/mailer';
import { Dispatcher } from './events/dispatcher.js';
import { fromStored } from './events/stored-event.js';
import { createHandler } from './http/handler.js';
import { providerRoute } from './http/provider-route.js';
import { readOptions, type WebhooksOptions } from './options.js';
import { readCount } from './read-options.js';
import { reportEvents } from './reports/report-events.js';
import { type Webhooks, webhooksService } from './service.js';
import { createSuppressions } from './suppressions/list.js';
import { sentRecorder, suppressionCheck } from './suppressions/processors.js';
import { Categories } from './unsubscribe/categories.js';
import { unsubscribeHeaders } from './unsubscribe/headers.js';
import { Links } from './unsubscribe/links.js';
import { unsubscribeRoute } from './unsubscribe/route.js';

/** The plugin for delivery events, suppression and unsubscribe links. It is also its own service. */
export function webhooks(options: WebhooksOptions): MailerPlugin & Webhooks {
  const { store, providers, queue, maxBodyBytes, keepSentMs, ...keep } = readOptions(options);
  const { unsubscribe } = options;
  const links = unsubscribe === undefined ? undefined : new Links(unsubscribe);
  const categories = links?.categories ?? new Categories({});
  const dispatcher = new Dispatcher(store, keep);
  let host: Host | undefined;

  function requireHost(): Host {
    if (host) return host;
    throw configError(
      'invalid_option',
      'This webhooks() belongs to no mailer, so nothing would be suppressed. Add it to createMailer({ plugins }).',
    );
  }

  const routes = providers.map((provider) => providerRoute(provider, dispatcher, maxBodyBytes));
  if (links) routes.push(unsubscribeRoute(links, dispatcher, requireHost, unsubscribe?.page));

  const service: Webhooks = {
    handle: createHandler(routes, requireHost),
    on: (type, handler) => dispatcher.on(type, handler as () => unknown),
    async receiveReport(mail) {
      requireHost();
      return dispatcher.dispatch(await reportEvents(mail, store));
    },
    async recentEvents(filter = {}) {
      refuseUnknownOptions('recentEvents', filter, ['limit', 'messageId']);
      const limit = readCount('limit', filter.limit, 100);
      const { messageId } = filter;
      const entries = await store.recentEvents(messageId === undefined ? limit : keep.keepEvents);
      return entries
        .map((entry) => fromStored(JSON.parse(entry)))
        .filter((event) => messageId === undefined || event.messageId === messageId)
        .slice(0, limit);
    },
    unsubscribeUrl(address, category) {
      if (links) return links.create(address, category);
      throw configError('invalid_option', 'Unsubscribe links need the "unsubscribe" option of webhooks().');
    },
    suppressions: createSuppressions(store, categories),
  };

  function connectQueue({ mailer }: Host): void {
    const jobs = mailer.service(jobsService);
    if (jobs) dispatcher.useQueue(jobs, queue);
    else if (queue) {
      throw configError(
        'invalid_option',
        'webhooks({ queue: true }) needs the queue() plugin of @mailwright/queue.',
      );
    }
  }

  return {
    ...service,
    name: '@mailwright/webhooks',
    setup(given) {
      host = given;
      given.provide(webhooksService, service);
      given.addProcessor(suppressionCheck(store, categories));
      if (keepSentMs > 0) given.addProcessor(sentRecorder(store, keepSentMs));
      if (links) given.addProcessor(unsubscribeHeaders(links));
      given.onReady(() => connectQueue(given));
    },
    close: () => store.close(),
  };
}
