import fc from 'fast-check';
import PostalMime, { addressParser } from 'postal-mime';
import { describe, expect, test } from 'vitest';
import { asciiAddress, asciiJson } from '../../src/mapping/ascii.js';
import { bodyFor, connect } from '../support/provider.js';

const messageId = '<42@example.com>';
const LABELS = { messageId, tags: ['receipt'], metadata: { order: 7 } };
const METADATA = { order: '7', mailwright_id: messageId };
const token = (text) => `b64--${Buffer.from(text).toString('base64url')}`;

describe('tags, metadata and the Message-ID', () => {
  const pairs = [
    ['order', '7'],
    ['mailwright_tag_1', 'receipt'],
    ['mailwright_id', token(messageId)],
  ];

  test.each([
    ['mandrill+api', ({ message }) => [message.tags, message.metadata]],
    ['sendgrid+api', (body) => [body.categories, body.personalizations[0].custom_args]],
    ['postmark+api', (body) => [[body.Tag], body.Metadata]],
    ['brevo+api', (body) => [body.tags, JSON.parse(body.headers['X-Mailin-custom'])]],
    ['mailjet+api', ({ Messages: [sent] }) => [[sent.CustomCampaign], JSON.parse(sent.EventPayload)]],
    ...['mailgun+api', 'mailgun+https'].map((scheme) => [
      scheme,
      (form) => [
        form.getAll('o:tag'),
        { order: form.get('v:order'), mailwright_id: form.get('v:mailwright_id') },
      ],
    ]),
  ])('travel where %s gives them back from', async (scheme, read) => {
    expect(read(await bodyFor(scheme, LABELS))).toEqual([['receipt'], METADATA]);
  });

  test('are pairs at SES and Resend', async () => {
    expect((await bodyFor('resend+api', LABELS)).tags.map(Object.values)).toEqual(pairs);
    for (const scheme of ['ses+api', 'ses+https']) {
      expect((await bodyFor(scheme, LABELS)).EmailTags.map(Object.values)).toEqual(pairs);
    }
  });

  test("are Mandrill's headers in MIME, and not X-Tag too", async () => {
    const { headers } = await PostalMime.parse((await bodyFor('mandrill+https', LABELS)).raw_message);
    const own = headers.filter(({ key }) => key.startsWith('x-'));
    expect(own.map(({ key }) => key)).toEqual(['x-mc-tags', 'x-mc-metadata']);
    expect([own[0].value, JSON.parse(own[1].value)]).toEqual(['receipt', METADATA]);
  });

  test('are encoded where they are not tokens, or look encoded', async () => {
    const { tags } = await bodyFor('resend+api', { tags: ['größe 1'], metadata: { 'a.b': '', c: 'b64--x' } });
    expect(tags.slice(0, 3).map(Object.values)).toEqual([
      [token('a.b'), 'b64--'],
      ['c', token('b64--x')],
      ['mailwright_tag_1', token('größe 1')],
    ]);
  });

  test("a long id is split for Postmark, and gives way to the user's metadata", async () => {
    const long = `<${'a'.repeat(100)}@example.com>`;
    const { Metadata } = await bodyFor('postmark+api', { messageId: long });
    expect(Metadata).toEqual({ mailwright_id: long.slice(0, 80), mailwright_id_2: long.slice(80) });
    const full = Object.fromEntries(Array.from('abcdefghij', (key) => [key, 'x'.repeat(15)]));
    expect((await bodyFor('postmark+api', { metadata: full })).Metadata).toEqual(full);
    expect((await bodyFor('mandrill+api', { metadata: full })).message.metadata).toEqual(full);
  });

  test("the id gives way to the user's own metadata header", async () => {
    const { headers } = await bodyFor('brevo+api', { headers: { 'X-Mailin-Custom': 'mine' } });
    expect(headers).toEqual({ 'X-Mailin-Custom': 'mine', idempotencyKey: expect.any(String) });
  });
});

test('what is encoded for a header is ASCII, and decodes to the same text', () => {
  const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.constant('=?UTF-8?B?YQ==?='));
  fc.assert(
    fc.property(text, (value) => {
      const json = asciiJson({ value });
      expect([JSON.parse(json).value, /[^ -~]|=\?/.test(json)]).toEqual([value, false]);
      const name = `é${value}é`;
      const mailbox = asciiAddress({ name, address: 'a@example.com' });
      expect(mailbox).toMatch(/^(?:=\?[!-~]{1,73} )+<a@example.com>$/);
      expect(addressParser(mailbox)).toEqual([{ name, address: 'a@example.com' }]);
    }),
  );
});

test('Brevo gets a text as HTML too, in which it stays text', async () => {
  const { htmlContent, textContent } = await bodyFor('brevo+api', { text: '<b>&\nbye' });
  expect(textContent).toBe('<b>&\nbye');
  expect(htmlContent).toContain('>&lt;b&gt;&amp;<br>bye<');
});

test('a file gets a name that fits its type, and a charset only where it needs one', async () => {
  const attachments = [
    { content: Uint8Array.of(1), contentType: 'image/png' },
    { content: 'plain' },
    { content: 'größe', filename: 'a.csv' },
    { content: Uint8Array.of(1) },
  ];
  const body = await bodyFor('resend+api', { attachments, icalEvent: 'METHOD:CANCEL' });
  expect(body.attachments.map((file) => [file.filename, file.content_type])).toEqual([
    ['attachment-1.png', 'image/png'],
    ['attachment-2.txt', 'text/plain'],
    ['a.csv', 'text/csv; charset=utf-8'],
    ['attachment-4', 'application/octet-stream'],
    ['invite.ics', 'text/calendar; charset=utf-8; method=CANCEL'],
  ]);
});

test('SES forwards bounces to the envelope sender', async () => {
  const body = await bodyFor('ses+api', { envelope: { from: 'bounces@example.com' } });
  expect(body.FeedbackForwardingEmailAddress).toBe('bounces@example.com');
});

test('Mandrill shows the Cc, and expands no merge tags', async () => {
  expect((await bodyFor('mandrill+api')).message).toMatchObject({ preserve_recipients: true, merge: false });
});

describe('options', () => {
  const providerOptions = {
    mandrill: { subaccount: 'shop', trackOpens: false },
    mailgun: { trackOpens: false, ipPool: 'pool' },
    sendgrid: { trackOpens: true, trackClicks: false, asmGroupId: 3, bypassListManagement: true },
    postmark: { messageStream: 'news', trackLinks: 'None' },
    ses: { configurationSet: 'news', tenant: 'shop' },
    resend: { topicId: 'news' },
    brevo: { batchId: 'b' },
    mailjet: { customId: 'c', trackOpens: 'disabled' },
  };
  const sendgrid = {
    asm: { group_id: 3 },
    tracking_settings: { open_tracking: { enable: true }, click_tracking: { enable: false } },
    mail_settings: { bypass_list_management: { enable: true }, sandbox_mode: { enable: true } },
  };

  test.each([
    ['mandrill+api', '', { message: { subaccount: 'shop', track_opens: false } }],
    [
      'mailgun+api',
      'sandbox=true',
      { 'o:tracking-opens': 'no', 'o:sending-ip-pool': 'pool', 'o:testmode': 'yes' },
    ],
    ['mailgun+https', 'sandbox=true', { 'o:tracking-opens': 'no', 'o:testmode': 'yes' }],
    ['sendgrid+api', 'sandbox=true', sendgrid],
    ['postmark+api', 'message_stream=other', { MessageStream: 'news', TrackLinks: 'None' }],
    ['ses+https', 'configuration_set=other', { ConfigurationSetName: 'news', TenantName: 'shop' }],
    ['resend+api', '', { topic_id: 'news' }],
    ['brevo+api', 'sandbox=true', { batchId: 'b', headers: { 'X-Sib-Sandbox': 'drop' } }],
    [
      'mailjet+api',
      'sandbox=true',
      { SandboxMode: true, Messages: [{ CustomID: 'c', TrackOpens: 'disabled' }] },
    ],
  ])("%s?%s applies its own, and no other provider's", async (scheme, query, expected) => {
    const body = await bodyFor(scheme, { providerOptions }, query);
    expect(body instanceof FormData ? Object.fromEntries(body) : body).toMatchObject(expected);
  });

  test("the DSN's stream and configuration set are the defaults", async () => {
    expect((await bodyFor('postmark+api', {}, 'message_stream=a')).MessageStream).toBe('a');
    expect((await bodyFor('ses+api', {}, 'configuration_set=a')).ConfigurationSetName).toBe('a');
    const headers = { 'X-PM-Message-Stream': 'b' };
    expect((await bodyFor('postmark+api', { headers }, 'message_stream=a')).MessageStream).toBe('b');
  });

  test("Postmark's sandbox uses the test token", async () => {
    const { send, requests } = await connect('postmark+api', { query: 'sandbox=true' });
    await send();
    expect(requests[0].headers['x-postmark-server-token']).toBe('POSTMARK_API_TEST');
  });
});
