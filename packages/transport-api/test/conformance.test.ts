import { createTransport } from '@mailwright/core';
import { conformanceCases } from '@mailwright/testing/conformance';
import { providers } from '@mailwright/transport-api';
import { smtp } from '@mailwright/transport-smtp';
import { describe, test } from 'vitest';
import { startInbox } from '#support/smtp-inbox';
import { GONE, KEY, providerOf, SCHEMES, startProvider } from './support/provider.js';

const FIELDS_ONLY = ['seal', 'raw'];
const REFUSES = {
  'mandrill+api': [...FIELDS_ONLY, 'alternatives'],
  'mailgun+api': FIELDS_ONLY,
  'sendgrid+api': FIELDS_ONLY,
  'postmark+api': [...FIELDS_ONLY, 'alternatives'],
  'ses+api': [...FIELDS_ONLY, 'alternatives', 'date'],
  'resend+api': [...FIELDS_ONLY, 'alternatives'],
  'brevo+api': [...FIELDS_ONLY, 'alternatives', 'attachments', 'date', 'sender', 'inReplyTo', 'references'],
  'mailjet+api': [...FIELDS_ONLY, 'alternatives', 'date'],
};

const ANSWERS = {
  unavailable: { status: 503 },
  'refuse-login': { status: 401, body: { message: `Bad key ${KEY}` } },
  drop: (_request, response) => void response.destroy(),
  hang: () => {},
};

/** SES and Resend carry the Message-ID as a token, which their events give back. */
const tokensIn = (extra) => JSON.stringify(extra).match(/(?<=b64--)[\w-]+/g) ?? [];

describe.each(SCHEMES)('%s', (scheme) => {
  const refusesOne = ['mandrill', 'postmark'].includes(providerOf(scheme));
  const cases = conformanceCases({
    behaviours: [...Object.keys(ANSWERS), ...(refusesOne ? ['refuse-recipient'] : [])],
    refuses: REFUSES[scheme],
    secrets: [KEY],
    async start(behaviour) {
      const { dsn, mails, close } = await startProvider(scheme, ANSWERS[behaviour]);
      const received = () =>
        mails.map(({ extra, ...mail }) => ({
          ...mail,
          extra: [extra, tokensIn(extra).map((token) => Buffer.from(token, 'base64url').toString())],
        }));
      return { transport: createTransport(dsn, [providers()]), received, stop: close };
    },
  });
  for (const { name, run } of cases) test(name, run);
});

const refusal = (responseCode, text) => Object.assign(new Error(text), { responseCode });
const SERVERS = {
  'refuse-recipient': {
    onRcptTo: ({ address }, _, done) => done(address === GONE && refusal(550, '5.1.1 unknown')),
  },
  'refuse-login': { onAuth: (_login, _, done) => done(refusal(535, '5.7.8 no')) },
};

describe.each([...new Set(SCHEMES.map(providerOf)), 'gmail', 'microsoft365'])('%s+smtp', (provider) => {
  const cases = conformanceCases({
    behaviours: Object.keys(SERVERS),
    secrets: [KEY],
    async start(behaviour) {
      const inbox = await startInbox({
        authMethods: ['PLAIN', 'XOAUTH2'],
        onAuth: ({ username }, _, done) => done(null, { user: username }),
        ...SERVERS[behaviour],
      });
      const key = encodeURIComponent(KEY);
      const login = ['sendgrid', 'postmark'].includes(provider) ? key : `shop:${key}`;
      return {
        transport: createTransport(`${provider}+smtp://${login}@127.0.0.1:${inbox.port}`, [
          providers(),
          smtp(),
        ]),
        received: () => inbox.mails.map(({ to, raw }) => ({ recipients: to, mime: raw })),
        stop: inbox.close,
      };
    },
  });
  for (const { name, run } of cases) test.concurrent(name, run);
});
