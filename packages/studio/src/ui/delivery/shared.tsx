import { Webhook } from 'lucide-react';
import { Empty } from '../parts/basics.js';

/** Workers and webhooks run in other processes, which cannot announce a change. */
export const LIVE = { everyMs: 2000 };

const SET_UP = `import { postmarkWebhook, webhooks } from '@mailwright/webhooks';
import { sqliteWebhookStore } from '@mailwright/webhooks/sqlite';

const store = sqliteWebhookStore({ path: '.data/webhooks.db' });
const providers = [postmarkWebhook({ token })];
createMailer({ plugins: [webhooks({ store, providers })] });`;

export function NoWebhooks() {
  return (
    <Empty icon={Webhook} title="No webhooks yet" code={SET_UP}>
      With the webhooks plugin, your provider reports deliveries and bounces, and an address that bounced gets
      no more mail.
    </Empty>
  );
}
