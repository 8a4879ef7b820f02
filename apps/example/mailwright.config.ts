import { fileURLToPath } from 'node:url';
import { createMailManager } from '@mailwright/legacy';
import { createMailer } from '@mailwright/mailer';
import { policy } from '@mailwright/policy';
import { queue } from '@mailwright/queue';
import { sqliteStore } from '@mailwright/queue/sqlite';
import { react } from '@mailwright/react';
import { theme } from '@mailwright/theme';
import { accountMails, contactMails } from '@mailwright/theme/mails';
import { providers } from '@mailwright/transport-api';
import { failover } from '@mailwright/transport-failover';
import { sendmail } from '@mailwright/transport-sendmail';
import { smtp } from '@mailwright/transport-smtp';
import { postmarkWebhook, webhooks } from '@mailwright/webhooks';
import { sqliteWebhookStore } from '@mailwright/webhooks/sqlite';
import { customerMails, orderMails, productMails } from './src/mails.js';
import { overrides, stock } from './src/stock.js';
import { translations } from './src/translations.js';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

// `npm start` sets these for its own servers. The defaults suit `mailwright studio`.
const {
  MAILER_DSN = 'smtp://127.0.0.1:1025',
  MAILER_FROM = 'Sample Shop <shop@example.com>',
  MAILER_REDIRECT,
  SHOP_URL = 'http://127.0.0.1:3000',
  SHOP_DATA = here('.data'),
  SHOP_WEBHOOK_TOKEN = crypto.randomUUID(),
} = process.env;

export const deliveryEvents = webhooks({
  store: sqliteWebhookStore({ path: `${SHOP_DATA}/events.db` }),
  providers: [postmarkWebhook({ token: SHOP_WEBHOOK_TOKEN })],
});

const mailer = createMailer({
  transport: MAILER_DSN,
  defaults: { from: MAILER_FROM },
  envelope: { redirectTo: MAILER_REDIRECT },
  settings: { site: { name: 'Sample Shop', url: SHOP_URL, mail: 'help@example.com' } },
  mails: [customerMails, orderMails, productMails, accountMails, contactMails],
  translations,
  plugins: [
    // With all of these, MAILER_DSN can name any transport.
    smtp(),
    sendmail(),
    providers(),
    failover(),
    react(),
    theme({
      company: 'Sample Shop',
      siteUrl: SHOP_URL,
      colors: { primary: '#1f7a5c' },
      logo: { file: here('emails/static/logo.png'), dark: { file: here('emails/static/logo-dark.png') } },
    }),
    policy({ directory: here('policies') }),
    // Retries come this soon so that you can watch them.
    queue({ store: sqliteStore({ path: `${SHOP_DATA}/queue.db` }), maxRetryDelayMs: 3000 }),
    deliveryEvents,
  ],
});

export const legacy = createMailManager({ mailer, modules: { stock }, overrides, state: SHOP_DATA });

export default mailer;
