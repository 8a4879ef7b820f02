import { createMailer } from '@mailwright/mailer';
import { providers } from '@mailwright/transport-api';
import { describe, expect, test } from 'vitest';
import { API_SCHEMES, BUYER, bodyFor, connect, failureOf, MAIL, SCHEMES } from '../support/provider.js';

const DESK = 'desk@example.com';
const HIDDEN = ['a@example.org', 'b@example.org', 'c@example.org'];
const addressesOf = (list) => list.map(({ address }) => address);
const reached = (mails) => mails.flatMap(({ recipients }) => recipients).sort();

test.each(SCHEMES)('%s delivers to the developers alone when all mail is redirected', async (scheme) => {
  for (const redirectTo of [['dev@example.com'], ['dev@example.com', 'qa@example.com']]) {
    const { dsn, mails } = await connect(scheme);
    const mailer = createMailer({ transport: dsn, plugins: [providers()], envelope: { redirectTo } });
    const to = Array.from({ length: 60 }, (_, index) => ({
      name: 'Büro',
      address: `buyer${index}@example.org`,
    }));
    const receipt = await mailer.send({ ...MAIL, to, cc: `Süd <${DESK}>`, bcc: HIDDEN });
    await mailer.close();
    expect([receipt.accepted, reached(mails)]).toEqual([redirectTo, redirectTo]);
  }
});

describe.each(API_SCHEMES)('%s', (scheme) => {
  test.each([
    ['Bcc alone', { to: null, bcc: HIDDEN }],
    ['an envelope of its own', { envelope: { to: HIDDEN } }],
  ])('shows no recipient to another in a mail with %s', async (_, fields) => {
    const { send, mails } = await connect(scheme);
    expect((await send(fields)).accepted).toEqual(HIDDEN);
    expect(reached(mails)).toEqual(HIDDEN);
    for (const {
      recipients,
      fields: { to, cc },
    } of mails) {
      expect(addressesOf([...to, ...cc])).toEqual(recipients.length > 1 ? [] : recipients);
    }
  });

  test('moves Cc up, and not Bcc, when To is suppressed', async () => {
    const { send, mails } = await connect(scheme);
    await send({ cc: DESK, bcc: HIDDEN, envelope: { to: [DESK, ...HIDDEN] } });
    expect(mails.map(({ fields }) => [addressesOf(fields.to), fields.cc])).toEqual([[[DESK], []]]);
    expect(reached(mails)).toEqual([...HIDDEN, DESK]);
  });
});

test('a copy that fails after another went out is a rejection, so that none is sent twice', async () => {
  const answer = ({ body }) => (body.to[0] === HIDDEN[1] ? { status: 500 } : { body: { id: body.to[0] } });
  const { send, requests } = await connect('resend+api', { answer });
  const { accepted, rejected } = await send({ to: null, bcc: HIDDEN });
  expect(accepted).toEqual([HIDDEN[0], HIDDEN[2]]);
  expect(rejected).toMatchObject([{ address: HIDDEN[1], retryable: true, delivery: 'unknown' }]);
  expect(new Set(requests.map(({ headers }) => headers['idempotency-key'])).size).toBe(3);
});

test('R02: a backslash or quote in a name is escaped in one string, and left alone in a field', async () => {
  const name = 'The "Best" Shop \\';
  const joined = String.raw`"The \"Best\" Shop \\" <shop@example.com>`;
  const sent = (provider) => bodyFor(`${provider}+api`, { from: { name, address: 'shop@example.com' } });
  expect((await sent('mailgun')).get('from')).toBe(joined);
  expect((await sent('postmark')).From).toBe(joined);
  expect((await sent('ses')).FromEmailAddress).toBe(joined);
  expect((await sent('resend')).from).toBe(joined);
  expect((await sent('mandrill')).message.from_name).toBe(name);
  expect((await sent('sendgrid')).from.name).toBe(name);
  expect((await sent('brevo')).sender.name).toBe(name);
  expect((await sent('mailjet')).Messages[0].From.Name).toBe(name);
});

describe('SendGrid', () => {
  function answer({ body }) {
    const [{ to, cc = [], bcc = [] }] = body.personalizations;
    const all = [...to, ...cc, ...bcc].map(({ email }) => email.toLowerCase());
    const problem =
      new Set(all).size < all.length ? 'Repeated address' : body.subject === 'Bad' && 'No such subject';
    return problem
      ? { status: 400, body: { errors: [{ field: 'subject', message: problem }] } }
      : { status: 202 };
  }

  test('R31: a repeated recipient is named once', async () => {
    const { send, requests } = await connect('sendgrid+api', { answer });
    await send({ to: [BUYER, BUYER], cc: [BUYER, DESK, 'Buyer@example.org'], bcc: DESK });
    expect(requests.map(({ body }) => body.personalizations)).toEqual([
      [{ to: [{ email: BUYER }], cc: [{ email: DESK }], custom_args: expect.any(Object) }],
    ]);
  });

  test("R31: any other 400 gives the provider's reason", async () => {
    const { send } = await connect('sendgrid+api', { answer });
    expect((await failureOf(send({ subject: 'Bad' }))).message).toContain('subject: No such subject');
  });
});
