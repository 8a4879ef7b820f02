// The same mail goes through Mailwright and through the provider's own SDK, to one server on loopback.
import { SESv2Client, SendEmailCommand } from '@aws-sdk/client-sesv2';
import { MailService } from '@sendgrid/mail';
import Mailgun from 'mailgun.js';
import Mailjet from 'node-mailjet';
import { ServerClient } from 'postmark';
import { Resend } from 'resend';
import { describe, expect, test } from 'vitest';
import { connect, KEY } from '../../packages/transport-api/test/support/provider.js';
import { HTML, ID, ID_TOKEN, PDF, PNG, SAMPLE, SUBJECT, TEXT } from './sample.js';

const [pdf, png] = [PDF, PNG].map((bytes) => bytes.toString('base64'));
const METADATA = { order: '7', mailwright_id: ID };
const PAIRS = [
  ['order', '7'],
  ['mailwright_tag_1', 'receipt'],
  ['mailwright_id', ID_TOKEN],
];

async function comparable({ url, headers, body }, names) {
  const read = async ([name, value]) => [
    name,
    value instanceof File ? [value.name, await value.arrayBuffer().then(Buffer.from)] : value,
  ];
  const fields = body instanceof FormData ? (await Promise.all([...body].map(read))).sort() : body;
  return {
    url,
    type: headers['content-type'].split(';')[0],
    headers: names.map((name) => headers[name]),
    fields,
  };
}

/** Sends ours, then the SDK's, and expects the same path, body and named headers. */
async function compare(scheme, { headers = ['authorization'], mail, query, sdk }) {
  const { send, requests, url } = await connect(scheme, { query });
  await send({ ...SAMPLE, ...mail });
  await sdk(url, requests[0]);
  const [ours, theirs] = await Promise.all(requests.map((request) => comparable(request, headers)));
  expect(ours).toEqual(theirs);
  expect(ours.headers).not.toContain(undefined);
}

test('SendGrid', async () => {
  await compare('sendgrid+api', {
    query: 'sandbox=true',
    mail: { providerOptions: { sendgrid: { trackClicks: false, asmGroupId: 3, ipPool: 'shop' } } },
    sdk(url) {
      const service = new MailService();
      service.setApiKey(KEY);
      service.client.setDefaultRequest('baseUrl', url);
      return service.send({
        personalizations: [{ to: SAMPLE.to, cc: SAMPLE.cc, bcc: SAMPLE.bcc, customArgs: METADATA }],
        from: SAMPLE.from,
        replyTo: SAMPLE.replyTo,
        subject: SUBJECT,
        text: TEXT,
        html: HTML,
        headers: { 'X-Order': '42', 'Message-ID': ID },
        attachments: [
          { filename: 'terms.pdf', type: 'application/pdf', content: pdf, disposition: 'attachment' },
          {
            filename: 'logo.png',
            type: 'image/png',
            content: png,
            disposition: 'inline',
            content_id: 'logo',
          },
        ],
        categories: ['receipt'],
        asm: { groupId: 3 },
        ipPoolName: 'shop',
        trackingSettings: { clickTracking: { enable: false } },
        mailSettings: { sandboxMode: { enable: true } },
      });
    },
  });
});

describe('Mailgun', () => {
  const labels = { 'o:tag': ['receipt'], 'v:order': '7', 'v:mailwright_id': ID };
  const create = (url, fields) =>
    new Mailgun(FormData)
      .client({ username: 'api', key: KEY, url })
      .messages.create('mg.example.com', { ...labels, ...fields });

  test('fields', async () => {
    const { from, to, cc, bcc, replyTo, subject, text, html } = SAMPLE;
    await compare('mailgun+api', {
      query: 'sandbox=true',
      sdk: (url) =>
        create(url, {
          ...{ from, to, cc, bcc, subject, text, html },
          'h:Reply-To': replyTo,
          'h:X-Order': '42',
          'h:Message-ID': ID,
          'o:testmode': true,
          attachment: [{ filename: 'terms.pdf', data: PDF }],
          inline: [{ filename: 'logo', data: PNG }],
        }),
    });
  });

  test('MIME', async () => {
    await compare('mailgun+https', {
      sdk: (url, ours) =>
        create(url, { to: ['ada@example.org', SAMPLE.cc, SAMPLE.bcc], message: ours.body.get('message') }),
    });
  });
});

test('Postmark', async () => {
  await compare('postmark+api', {
    headers: ['x-postmark-server-token', 'accept'],
    query: 'message_stream=news',
    sdk: (url) =>
      new ServerClient(KEY, { useHttps: false, requestHost: new URL(url).host }).sendEmail({
        From: SAMPLE.from,
        To: SAMPLE.to,
        Cc: SAMPLE.cc,
        Bcc: SAMPLE.bcc,
        ReplyTo: SAMPLE.replyTo,
        Subject: SUBJECT,
        TextBody: TEXT,
        HtmlBody: HTML,
        Headers: [
          { Name: 'Message-ID', Value: ID },
          { Name: 'X-Order', Value: '42' },
        ],
        Attachments: [
          { Name: 'terms.pdf', Content: pdf, ContentType: 'application/pdf' },
          { Name: 'logo.png', Content: png, ContentType: 'image/png', ContentID: 'cid:logo' },
        ],
        Tag: 'receipt',
        Metadata: METADATA,
        MessageStream: 'news',
      }),
  });
});

test('Resend', async () => {
  const { from, to, cc, bcc, replyTo, subject, text, html, headers } = SAMPLE;
  await compare('resend+api', {
    headers: ['authorization', 'idempotency-key'],
    mail: { providerOptions: { resend: { topicId: 'news', scheduledAt: '2030-01-01T00:00:00.000Z' } } },
    sdk: (baseUrl, ours) =>
      new Resend(KEY, { baseUrl }).emails.send(
        {
          ...{ from, to: [to], cc: [cc], bcc: [bcc], replyTo: [replyTo], subject, text, html, headers },
          attachments: [
            { filename: 'terms.pdf', content: pdf, contentType: 'application/pdf' },
            { filename: 'logo.png', content: png, contentType: 'image/png', contentId: 'logo' },
          ],
          tags: PAIRS.map(([name, value]) => ({ name, value })),
          topicId: 'news',
          scheduledAt: '2030-01-01T00:00:00.000Z',
        },
        { idempotencyKey: ours.headers['idempotency-key'] },
      ),
  });
});

test('Mailjet', async () => {
  const message = {
    From: { Email: 'shop@example.com', Name: 'Shop' },
    To: [{ Email: 'ada@example.org', Name: 'Ada' }],
    Cc: [{ Email: SAMPLE.cc }],
    Bcc: [{ Email: SAMPLE.bcc }],
    ReplyTo: { Email: SAMPLE.replyTo },
    Subject: SUBJECT,
    TextPart: TEXT,
    HTMLPart: HTML,
    Headers: SAMPLE.headers,
    Attachments: [{ Filename: 'terms.pdf', ContentType: 'application/pdf', Base64Content: pdf }],
    InlinedAttachments: [
      { Filename: 'logo.png', ContentType: 'image/png', Base64Content: png, ContentID: 'logo' },
    ],
    CustomCampaign: 'receipt',
    EventPayload: JSON.stringify(METADATA),
  };
  await compare('mailjet+api', {
    sdk(url) {
      Mailjet.Request.protocol = 'http://';
      const client = new Mailjet({ apiKey: 'public', apiSecret: KEY, config: { host: new URL(url).host } });
      return client.post('send', { version: 'v3.1' }).request({ Messages: [message] });
    },
  });
});

describe('SES', () => {
  const shared = { EmailTags: PAIRS.map(([Name, Value]) => ({ Name, Value })), ConfigurationSetName: 'shop' };
  const options = {
    headers: ['x-amz-security-token'],
    query: 'region=us-east-1&session_token=temporary&configuration_set=shop',
  };
  // Static keys, a region and a fixed defaults mode leave the SDK no reason to ask instance metadata.
  const clientFor = (endpoint) =>
    new SESv2Client({
      endpoint,
      region: 'us-east-1',
      defaultsMode: 'standard',
      maxAttempts: 1,
      credentials: { accessKeyId: 'AKIDEXAMPLE', secretAccessKey: KEY, sessionToken: 'temporary' },
    });
  const text = (Data) => ({ Data, Charset: 'UTF-8' });
  const file = (FileName, ContentType, RawContent) => ({
    FileName,
    ContentType,
    RawContent,
    ContentTransferEncoding: 'BASE64',
  });

  test('fields', async () => {
    const Simple = {
      Subject: text(SUBJECT),
      Body: { Text: text(TEXT), Html: text(HTML) },
      Headers: [{ Name: 'X-Order', Value: '42' }],
      Attachments: [
        { ...file('terms.pdf', 'application/pdf', PDF), ContentDisposition: 'ATTACHMENT' },
        { ...file('logo.png', 'image/png', PNG), ContentDisposition: 'INLINE', ContentId: 'logo' },
      ],
    };
    const command = new SendEmailCommand({
      ...shared,
      FromEmailAddress: SAMPLE.from,
      Destination: { ToAddresses: [SAMPLE.to], CcAddresses: [SAMPLE.cc], BccAddresses: [SAMPLE.bcc] },
      ReplyToAddresses: [SAMPLE.replyTo],
      Content: { Simple },
      TenantName: 'shop',
    });
    const mail = { providerOptions: { ses: { tenant: 'shop' } } };
    await compare('ses+api', { ...options, mail, sdk: (url) => clientFor(url).send(command) });
  });

  test('MIME', async () => {
    const Destination = { ToAddresses: ['ada@example.org', SAMPLE.cc, SAMPLE.bcc] };
    await compare('ses+https', {
      ...options,
      sdk(url, ours) {
        const Content = { Raw: { Data: Buffer.from(ours.body.Content.Raw.Data, 'base64') } };
        return clientFor(url).send(new SendEmailCommand({ ...shared, Destination, Content }));
      },
    });
  });

  test("the SDK's signer gives our signature for what arrived", async () => {
    const { send, requests, url } = await connect('ses+api', options);
    await send(SAMPLE);
    const [{ headers, bytes, url: path }] = requests;
    const signer = await clientFor(url).config.signer();
    const signingDate = new Date(headers['x-amz-date'].replace(/(....)(..)(..)T(..)(..)/, '$1-$2-$3T$4:$5:'));
    const unsignableHeaders = new Set(['x-amz-content-sha256']);
    const request = { method: 'POST', path, query: {}, headers: { host: headers.host }, body: bytes };
    const signed = await signer.sign(request, { signingDate, unsignableHeaders });
    expect(headers.authorization).toBe(signed.headers.authorization);
  });
});
