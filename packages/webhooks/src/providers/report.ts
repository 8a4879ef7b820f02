import { reportEvents } from '../reports/report-events.js';
import { type Credentials, withCredentials } from './shared/credentials.js';
import type { WebhookProvider } from './shared/provider.js';

/** Bounce mails and abuse reports that your own mail server posts, one whole mail a request, at `…/report`. */
export function reportWebhook(credentials: Credentials): WebhookProvider {
  return withCredentials('report', credentials, async ({ bytes }, store) =>
    reportEvents(await bytes(), store),
  );
}
