import type { Dispatcher } from '../events/dispatcher.js';
import type { WebhookProvider } from '../providers/shared/provider.js';
import { readBody } from './body.js';
import { plain, type Route } from './handler.js';

export function providerRoute(
  provider: WebhookProvider,
  dispatcher: Dispatcher,
  maxBodyBytes: number,
): Route {
  return {
    path: provider.path,
    challenge: provider.challenge,
    async answer(request) {
      // Mandrill checks with HEAD that the URL exists.
      if (request.method !== 'POST') return plain(200, 'Ready for events.');
      let body: Promise<Uint8Array> | undefined;
      const bytes = () => (body ??= readBody(request, maxBodyBytes));
      await dispatcher.dispatch(
        await provider.receive({ headers: request.headers, bytes }, dispatcher.store),
      );
      return plain(200, 'OK');
    },
  };
}
