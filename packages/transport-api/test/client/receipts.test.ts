import { createMessage, createTransport, MailError } from '@mailwright/core';
import { withRecipients } from '@mailwright/core/toolkit';
import { providers } from '@mailwright/transport-api';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BUYER, connect, failureOf, GONE, loginOf, MAIL, SCHEMES } from '../support/provider.js';

test.each(SCHEMES)("%s gives the provider's id and its own name", async (scheme) => {
  const { send, url } = await connect(scheme);
  expect(await send()).toMatchObject({ providerId: 'id-1', transport: url.replace('http', scheme) });
});

test('Mandrill gives an id for each recipient, and its reason for a refusal', async () => {
  const { send } = await connect('mandrill+api');
  const receipt = await send({ to: [GONE, 'Ada@example.org', BUYER] });
  expect(receipt.providerId).toBe('id-2');
  expect(receipt.providerIds).toEqual({ 'Ada@example.org': 'id-2', [BUYER]: 'id-3' });
  expect(receipt.rejected).toMatchObject([{ address: GONE, code: 'hard-bounce', retryable: false }]);
});

test.each([
  [
    { email: BUYER, status: 'invalid' },
    { code: 'recipients_rejected', fault: 'recipient' },
  ],
  [{ email: 'respelt@example.org', status: 'rejected' }, { code: 'recipients_rejected' }],
  [
    { email: BUYER, status: 'rejected', reject_reason: 'unsigned' },
    { code: 'server_refused', fault: 'transport' },
  ],
  [
    { email: BUYER, status: 'pondering' },
    { code: 'invalid_response', delivery: 'unknown' },
  ],
])("Mandrill's 200 with %j is a failure", async (result, expected) => {
  const { send } = await connect('mandrill+api', { answer: { body: [result] } });
  expect(await failureOf(send())).toMatchObject(expected);
});

test('Postmark names inactive recipients in lower case, and in prose', async () => {
  const Message =
    'Message OK, but will not deliver to these inactive addresses: ada@example.org, b@example.org.';
  const { send } = await connect('postmark+api', {
    answer: { body: { ErrorCode: 0, Message, MessageID: '1' } },
  });
  const { accepted, rejected } = await send({ to: ['Ada@example.org', 'b@example.org', 'da@example.org'] });
  expect(accepted).toEqual(['da@example.org']);
  expect(rejected.map(({ address }) => address)).toEqual(['Ada@example.org', 'b@example.org']);
});

test("Mailjet's ids keep every digit", async () => {
  const body = `{"Messages":[{"Status":"success","To":[{"Email":"${BUYER}","MessageID": 1152921504606846977}]}]}`;
  const { send } = await connect('mailjet+api', { answer: { body } });
  expect((await send()).providerId).toBe('1152921504606846977');
});

test('a sandbox that gives no id still gives a Receipt', async () => {
  const body = { Messages: [{ Status: 'success', To: [{ Email: BUYER, MessageID: 0, MessageUUID: '' }] }] };
  for (const [scheme, answer] of [
    ['mailjet+api', { body }],
    ['sendgrid+api', { status: 200 }],
  ]) {
    const receipt = await (await connect(scheme, { answer, query: 'sandbox=true' })).send();
    expect([receipt.accepted, receipt.providerId]).toEqual([[BUYER], undefined]);
  }
});

describe('idempotency', () => {
  test.each([
    ['resend+api', ({ headers }) => headers['idempotency-key']],
    ['brevo+api', ({ body }) => body.headers.idempotencyKey],
  ])(
    '%s repeats the very request, and changes the key with the mail or its recipients',
    async (scheme, keyOf) => {
      const { transport, requests } = await connect(scheme);
      const mail = { ...MAIL, cc: 'desk@example.org' };
      const message = await createMessage(mail);
      for (const attempt of [message, message, withRecipients(message, [BUYER]), mail])
        await transport.send(attempt);
      const keys = requests.map(keyOf);
      expect(keys[0]).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-8[\da-f]{3}-[\da-f]{12}$/);
      expect([keys[1], requests[1].bytes]).toEqual([keys[0], requests[0].bytes]);
      expect(new Set(keys).size).toBe(3);
    },
  );

  test("Brevo's answer to a repeat means that the mail was taken", async () => {
    const { send } = await connect('brevo+api', {
      answer: { status: 400, body: { code: 'duplicate_parameter' } },
    });
    expect(await send()).toMatchObject({ status: 'sent', accepted: [BUYER] });
  });
});

test.each(SCHEMES)('%s turns any reply into a Receipt or a MailError', async (scheme) => {
  const keys =
    'id _id email status reject_reason name code message Message ErrorCode MessageID Messages Status To Errors errors __type';
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, 0, 406, '', 'sent', 'rejected', 'success', 'error', BUYER, { toString: 1 }),
      fc.array(tie('json'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom(...keys.split(' ')), tie('json'), { maxKeys: 6 }),
    ),
  }));
  const hostile = ['<title>', '"MessageID": ', 'inactive addresses: .', ' ', '['].map((piece) =>
    piece.repeat(40_000),
  );
  const message = await createMessage(MAIL);
  const body = fc.oneof(json.map(JSON.stringify), fc.string());
  const survives = fc.asyncProperty(fc.constantFrom(200, 202, 400, 500), body, async (status, text) => {
    const fetch = async () => new Response(text, { status });
    const transport = createTransport(`${scheme}://${loginOf(scheme)}@default`, [providers({ fetch })]);
    const result = await transport.send(message).catch((error) => error);
    if (result instanceof MailError) expect(result.message.length).toBeLessThan(1000);
    else expect(result.accepted).toEqual([BUYER]);
  });
  await fc.assert(survives, { numRuns: 100, examples: hostile.map((text) => [200, text]) });
});
