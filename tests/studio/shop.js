// A sample app with every plugin that the studio knows, for the tests and for the screenshot.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMailManager } from '@mailwright/legacy';
import { createMailer } from '@mailwright/mailer';
import { policy } from '@mailwright/policy';
import { queue } from '@mailwright/queue';
import { sqliteStore } from '@mailwright/queue/sqlite';
import { react } from '@mailwright/react';
import { createInbox, startStudio } from '@mailwright/studio';
import { theme } from '@mailwright/theme';
import { accountMails, billingMails, contactMails, notificationMails } from '@mailwright/theme/mails';
import { failover } from '@mailwright/transport-failover';
import { smtp } from '@mailwright/transport-smtp';
import { postmarkWebhook, webhooks } from '@mailwright/webhooks';
import { sqliteWebhookStore } from '@mailwright/webhooks/sqlite';

export const SECRET = 'planted-s3cret-0123456789';

const ALL_MAIL = 'version: 1\nfrom: Sample Tea <shop@example.com>\nreplyTo: help@example.com\n';

const overrides = {
  user: {
    label: 'User mails',
    warning: 'Old wording that holds HTML is imported as text.',
    fromArray: ({ to }) => accountMails.input('welcome', { to }),
    import: () => [{ id: 'account.welcome', adjusters: { subject: 'Your old welcome' } }],
  },
};

export async function startShop(folder, { adjusters } = {}) {
  const inbox = createInbox();
  const primary = await inbox.listen({ port: 0, name: 'primary' });
  const spare = await inbox.listen({ port: 0, name: 'spare' });
  const dsns = [primary, spare].map(({ port }) => `smtp://shop:${SECRET}@127.0.0.1:${port}`);
  const policies = join(folder, 'policies');
  mkdirSync(policies);
  writeFileSync(join(policies, '_.yml'), ALL_MAIL);

  const hooks = webhooks({
    store: sqliteWebhookStore({ path: join(folder, 'webhooks.db') }),
    providers: [postmarkWebhook({ token: SECRET })],
  });
  const mailer = createMailer({
    transport: `failover(${dsns.join(' ')})`,
    settings: { site: { name: 'Sample Tea', url: 'https://example.com' } },
    mails: [accountMails, billingMails, contactMails, notificationMails],
    plugins: [
      smtp(),
      failover(),
      react(),
      theme({
        company: 'Sample Tea',
        siteUrl: 'https://example.com',
        colors: { primary: '#0f766e' },
        themes: { winter: { company: 'Winter Tea', colors: { primary: '#1d4ed8' } } },
      }),
      policy({ directory: policies, adjusters }),
      queue({ store: sqliteStore({ path: join(folder, 'queue.db') }), types: [], retryDelayMs: 600_000 }),
      hooks,
    ],
  });
  const modules = {
    user: { mail: (_, message) => Object.assign(message, { subject: 'Old', body: ['Old'] }) },
  };
  const manager = createMailManager({ mailer, modules, overrides, state: join(folder, 'legacy') });
  const studio = await startStudio({ mailer, inbox, port: 0 });

  /** Sends a declared mail with its sample. */
  function sendSample(type, params, fields, options) {
    const { sample } = mailer.mailTypes().find(({ id }) => id === type);
    return mailer.send({ type, params: { ...sample, ...params }, ...fields }, options);
  }

  /** Hands the webhooks a hard bounce, as Postmark would post it. */
  function bounce(Email) {
    const event = {
      RecordType: 'Bounce',
      Type: 'HardBounce',
      ID: 1,
      Email,
      Details: '550 5.1.1 No such mailbox',
    };
    const headers = { authorization: `Bearer ${SECRET}`, 'content-type': 'application/json' };
    return hooks.handle(
      new Request('http://localhost/postmark', { method: 'POST', headers, body: JSON.stringify(event) }),
    );
  }

  async function close() {
    await studio.close();
    await mailer.close();
    await inbox.close();
  }
  return { url: studio.url, mailer, manager, inbox, primary, spare, policies, sendSample, bounce, close };
}

/** A morning's mail, oldest first. The primary server stops before the last three. */
export async function fillInbox({ sendSample, primary }) {
  const to = (name) => ({ to: `${name} Sample <${name.toLowerCase()}@example.com>`, name });
  const invoice = { attachments: [{ filename: 'invoice.txt', content: 'Invoice 1042' }] };
  for (const name of ['Kim', 'Lou', 'Max', 'Noor', 'Sam']) {
    await sendSample('account.verifyAddress', to(name));
    await sendSample('account.welcome', to(name));
  }
  await sendSample('notification.general', to('Kim'));
  await sendSample('account.invitation', to('Noor'));
  await sendSample('billing.receipt', { ...to('Lou'), number: '1041' }, { locale: 'de' });
  await sendSample('contact.message');
  await primary.close();
  await sendSample('billing.receipt', to('Ada'), { ...invoice, bcc: 'archive@example.com' });
  await sendSample('account.signIn', to('Max'));
  await sendSample('account.passwordReset', to('Sam'));
}
