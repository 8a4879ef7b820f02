import { expect, test } from 'vitest';
import { connect, failureOf } from '../support/provider.js';

const TWO = ['a@example.com', 'b@example.com'];
const MB = 1024 * 1024;
const many = (length) => Array.from({ length }, (_, index) => `buyer${index}@example.org`);
const attach = (attachment) => ({ attachments: [{ content: 'x', ...attachment }] });

async function refusalOf(scheme, fields, query) {
  const { send, requests } = await connect(scheme, { query });
  const error = await failureOf(send(fields));
  expect(error).toMatchObject({ fault: 'message', retryable: false, delivery: 'not-sent' });
  expect(error.message.startsWith(`${error.field}: `)).toBe(true);
  expect(requests).toEqual([]);
  return [error.code, error.field];
}

test.each([
  ['resend+api', 'from', { from: TWO }],
  ['mailgun+https', 'from', { from: 'büro@example.com' }],
  ['postmark+api', 'envelope.from', { envelope: { from: 'bounces@example.com' } }],
  ['mandrill+https', 'envelope.from', { envelope: { from: 'bounces@example.com' } }],
  ['ses+https', 'envelope.from', { envelope: { from: '<>' } }],
  ['brevo+api', 'replyTo', { replyTo: TWO }],
  ['mailjet+api', 'replyTo', { replyTo: TWO }],
  ['postmark+api', 'tags', { tags: ['a', 'b'] }],
  ['mailjet+api', 'tags', { tags: ['a', 'b'] }],
  ['mandrill+https', 'tags', { tags: ['a,b'] }],
  ['ses+api', 'metadata.note', { metadata: { note: 'é'.repeat(100) } }],
  ['sendgrid+api', 'subject', { subject: null }],
  ['sendgrid+api', 'headers.X-A', { headers: { 'X-A': ['1', '2'] } }],
  ['sendgrid+api', 'headers.X-SMTPAPI', { headers: { 'X-SMTPAPI': '{}' } }],
  ['mandrill+api', 'headers.X-MC-BccAddress', { headers: { 'X-MC-BccAddress': TWO[0] } }],
  ['mandrill+https', 'headers.X-MC-BccAddress', { headers: { 'x-mc-bccaddress': TWO[0] } }],
  ['mailjet+api', 'headers.List-ID', { list: { id: 'news.example.com' } }],
  ['ses+api', 'headers.List-Help', { headers: { 'List-Help': '<https://example.com> (Hülfe)' } }],
  ['sendgrid+api', 'attachments[0]', attach({ content: '' })],
  ['brevo+api', 'attachments[0]', attach({ cid: 'logo', filename: 'logo.png' })],
  ['mandrill+api', 'attachments[0]', attach({ cid: 'terms', filename: 'terms.pdf' })],
  ['resend+api', 'attachments[0]', attach({ filename: 'a.pdf', contentType: 'image/png' })],
  [
    'sendgrid+api',
    'alternatives[0]',
    { alternatives: [{ contentType: 'text/x-a', content: Uint8Array.of(255) }] },
  ],
])('%s refuses %s by name', async (scheme, field, fields) => {
  expect(await refusalOf(scheme, fields)).toEqual(['unsupported_field', field]);
});

test.each([
  ['metadata.mailwright_id', 'invalid_field', { metadata: { mailwright_id: 'x' } }],
  ['headers.X-Mailin-custom', 'invalid_header', { metadata: { a: 1 }, headers: { 'X-Mailin-Custom': 'x' } }],
  ['providerOptions.brevo.bcc', 'unknown_field', { providerOptions: { brevo: { bcc: TWO } } }],
  ['providerOptions.brevo.batchId', 'invalid_field', { providerOptions: { brevo: { batchId: 1 } } }],
  ['providerOptions.brevo', 'invalid_field', { providerOptions: { brevo: true } }],
])('%s is refused with %s', async (field, code, fields) => {
  expect(await refusalOf('brevo+api', fields)).toEqual([code, field]);
});

test.each(['postmark+api', 'ses+api', 'ses+https', 'resend+api', 'mailjet+api'])(
  '%s takes 50 recipients, and refuses 51',
  async (scheme) => {
    expect((await (await connect(scheme)).send({ to: many(50) })).accepted).toHaveLength(50);
    expect(await refusalOf(scheme, { to: many(51) })).toEqual(['too_many_recipients', 'to']);
  },
);

test("a mail above the provider's size is refused before the upload, unless the limit is raised", async () => {
  const large = attach({ content: new Uint8Array(8 * MB) });
  expect(await refusalOf('postmark+api', large)).toEqual(['message_too_large', 'attachments']);
  const { send } = await connect('postmark+api', { query: `max_message_bytes=${11 * MB}` });
  expect((await send(large)).status).toBe('sent');
  expect(await refusalOf('ses+https', {}, 'max_message_bytes=100')).toEqual(['message_too_large', 'body']);
});

test('a mail that needs a seal is refused as the fault of the transport, for good', async () => {
  const { send } = await connect('resend+api');
  const error = await failureOf(send({}, { seal: async () => [] }));
  expect(error).toMatchObject({ code: 'seal_unsupported', fault: 'transport', retryable: false });
});
