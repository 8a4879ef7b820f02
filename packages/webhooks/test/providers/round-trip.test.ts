// A mail goes out through transport-api, and its labels come back where each provider would put them.
import { providers } from '@mailwright/transport-api';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startProvider } from '../../../transport-api/test/support/provider.js';
import { createApp, READER, UNSUBSCRIBE } from '../support/app.js';
import { hardBounces } from '../support/payloads.js';
import { PROVIDERS, senders } from '../support/senders.js';

const echoes = {
  brevo: ({ tags, headers }) => ({ tags, 'X-Mailin-custom': headers['X-Mailin-custom'] }),
  mailgun: (form) => ({
    tags: form.getAll('o:tag'),
    'user-variables': Object.fromEntries(
      [...form].filter(([name]) => name.startsWith('v:')).map(([name, value]) => [name.slice(2), value]),
    ),
  }),
  mailjet: ({ Messages: [mail] }) => ({ customcampaign: mail.CustomCampaign, Payload: mail.EventPayload }),
  mandrill: ({ message: { tags, metadata } }) => ({ tags, metadata }),
  postmark: ({ Tag, Metadata }) => ({ Tag, Metadata }),
  resend: ({ tags }) => ({ tags: Object.fromEntries(tags.map(({ name, value }) => [name, value])) }),
  sendgrid: (mail) => ({
    category: mail.categories,
    ...mail.custom_args,
    ...mail.personalizations[0].custom_args,
  }),
  ses: ({ EmailTags }) => ({ tags: Object.fromEntries(EmailTags.map(({ Name, Value }) => [Name, [Value]])) }),
};

describe.each(PROVIDERS)('%s', (name) => {
  async function connect() {
    const provider = await startProvider(`${name}+api`);
    onTestFinished(provider.close);
    const app = createApp({
      unsubscribe: UNSUBSCRIBE,
      mailer: { transport: provider.dsn, plugins: [providers()] },
    });
    return { ...app, requests: provider.requests };
  }

  test.each([
    ['a generated', undefined],
    ['a long', `<${'long.'.repeat(38)}id@example.com>`],
  ])('%s Message-ID, tags and metadata come back, and the next mail is held', async (_, messageId) => {
    const { send, post, events, requests } = await connect();
    const labels = { tags: ['order shipped'], metadata: { 'order-no': 'Nº 7' } };
    const receipt = await send({ messageId, ...labels });
    await post(senders[name](hardBounces[name](READER, echoes[name](requests[0].body))));
    const [{ tags, metadata, ...event }] = events;
    expect({ tags, metadata }).toEqual(labels);
    // Mandrill's metadata is too small for a long id.
    expect(event.messageId).toBe(messageId && name === 'mandrill' ? undefined : receipt.messageId);
    expect(event.providerId.replace(/[<>]/g, '')).toBe(receipt.providerId);
    expect(await send()).toMatchObject({ status: 'skipped' });
    expect(requests).toHaveLength(1);
  });

  test('the unsubscribe link reaches the provider', async () => {
    const { send, hooks, requests } = await connect();
    await send({ type: 'news.weekly' });
    expect(`${requests[0].bytes}`).toContain(`<${hooks.unsubscribeUrl(READER, 'news')}>`);
  });
});
