import { MailError } from '@mailwright/core';
import { abortError, allRejectedError, defineTransport, fieldError, sleep } from '@mailwright/core/toolkit';
import { conformanceCases } from '@mailwright/testing/conformance';
import { describe, expect, test } from 'vitest';

const KEY = 'key-3f9a';
const text = (part) => part && new TextDecoder().decode(part.content ?? part);
const down = (options = {}) => new MailError('Down.', { code: 'down', fault: 'transport', ...options });

/** A sound transport in the manner of a JSON API, with its peer in memory. */
function soundTransport(behaviour, mails) {
  return defineTransport({
    name: 'memory://default',
    async send(message, { signal, seal }) {
      if (seal || behaviour === 'unavailable' || behaviour === 'refuse-login') throw down();
      if (message.icalEvent) throw fieldError('unsupported_field', 'icalEvent', 'cannot be carried.');
      if (behaviour === 'hang') await sleep(60_000, signal);
      const rejected = message.envelope.to
        .filter((address) => behaviour.endsWith('recipient') && address.startsWith('gone@'))
        .map((address) => ({ address, reason: 'No', code: 'no', retryable: behaviour.startsWith('defer') }));
      const accepted = message.envelope.to.filter((to) => !rejected.some(({ address }) => address === to));
      if (accepted.length === 0) throw allRejectedError(rejected);
      const { from, to, cc, replyTo, subject, html, attachments, envelope: _, ...extra } = message;
      const headers = Object.fromEntries(message.headers.map(({ name, value }) => [name, value]));
      mails.push({
        recipients: accepted,
        fields: { from: from[0], to, cc, replyTo, subject, text: message.text, html, headers, attachments },
        extra: [extra, text(message.raw), message.alternatives.map(text), message.priority && 'X-Priority'],
      });
      if (behaviour === 'drop') throw down({ delivery: 'unknown' });
      return { status: 'sent', messageId: message.messageId, accepted, rejected };
    },
  });
}

const harnessOf = (spoil = (send) => ({ send })) => ({
  behaviours: ['refuse-recipient', 'defer-recipient', 'unavailable', 'refuse-login', 'drop', 'hang'],
  refuses: ['seal', 'icalEvent'],
  secrets: [KEY],
  timeoutMs: 2000,
  start(behaviour) {
    const mails = [];
    return { transport: spoil(soundTransport(behaviour, mails).send), received: () => mails };
  },
});

const altering = (alter) => (send) => ({
  send: (message, options) => send({ ...message, ...alter(message) }, options),
});
const rethrowing = (alter) => (send) => ({
  send: (message, options) => send(message, options).catch((error) => Promise.reject(alter(error))),
});
const reporting = (alter) => (send) => ({
  send: async (message, options) => ({ ...(await send(message, options)), ...alter(message) }),
});
const sending = (spoilt) => (send) => ({ send: (message, options) => spoilt(send, message, options) });

const faults = [
  ['sends twice', sending((send, mail) => send(mail).then(() => send(mail))), 'a mail once', 'who got'],
  ['invents a Message-ID', reporting(() => ({ messageId: '<x@example.com>' })), 'a mail once', 'messageId'],
  ['shows Bcc', altering(({ bcc }) => ({ text: bcc[0].address })), 'Bcc hidden', 'can see the Bcc'],
  ['ignores a redirect', altering(() => ({ envelope: undefined })), 'redirected', 'who got'],
  ['ignores narrowing', altering(() => ({ envelope: undefined })), 'narrowed', 'who got'],
  ['mixes mails up', altering(() => ({ text: 'buyer0@example.org' })), 'concurrent', 'buyer0'],
  ['ignores the seal', sending((send, mail) => send(mail)), 'sealed', 'must fail'],
  ['loses a dot', altering(({ text }) => ({ text: text.replace('.hidden', 'hidden') })), 'HTML', 'hidden'],
  ['loses names', altering(({ to }) => ({ to: to[0].address })), 'names', 'Einkauf'],
  ['drops replyTo', altering(() => ({ replyTo: [] })), 'replyTo', 'help@'],
  ['drops headers', altering(() => ({ headers: [] })), 'headers', '42'],
  ['drops attachments', altering(() => ({ attachments: [] })), 'binary', 'one attachment'],
  ['breaks a cid', altering(() => ({ html: '<img src="cid:x">' })), 'inline', 'must refer'],
  ...['sender', 'messageId', 'inReplyTo', 'references', 'date', 'priority', 'tags', 'metadata']
    .concat('alternatives', 'icalEvent')
    .map((field) => [`drops ${field}`, altering(() => ({ [field]: null })), `carries ${field}`, 'silence']),
  ['drops raw', altering(() => ({ raw: null, text: 'Hello' })), 'carries raw', 'silence'],
  ['refuses what it should carry', altering(() => ({ icalEvent: 'x' })), 'tags', 'cannot be carried'],
  ['hides a refusal', reporting(({ envelope }) => ({ accepted: envelope.to })), 'a refused rec', 'accepted'],
  ['blames itself for a mailbox', rethrowing(() => down()), 'every recipient is refused', 'error.fault'],
  ['throws a plain error', rethrowing(() => new Error('Down')), 'unavailable', 'must be a MailError'],
  ['is sure after a drop', rethrowing(() => down()), 'line drops', 'error.delivery'],
  [
    'resends after a drop',
    sending((send, mail) => send(mail).catch(() => send(mail))),
    'line drops',
    'again',
  ],
  ['leaks its key in a cause', rethrowing(() => down({ cause: { key: KEY } })), 'login', 'secret'],
  ['leaks its key in its name', (send) => ({ send, name: `api://${KEY}` }), 'no secret', 'secret'],
  ['ignores a fired signal', sending((send, mail) => send(mail)), 'already fired', 'must fail'],
  ['ignores the signal', sending(() => new Promise(() => {})), 'stops waiting', 'did not end'],
  [
    'drops a send when closed',
    () => ({ send: () => Promise.reject(abortError(AbortSignal.abort())) }),
    'closed',
    'aborted',
  ],
];

describe('a sound transport', () => {
  for (const { name, run } of conformanceCases(harnessOf())) test(name, run);
});

test.each(faults)('the suite catches a transport that %s', async (_, spoil, rule, complaint) => {
  const { run } = conformanceCases(harnessOf(spoil)).find(({ name }) => name.includes(rule));
  await expect(run()).rejects.toThrow(complaint);
});

test('a misspelt behaviour is an error, not a case left out', () => {
  expect(() => conformanceCases({ ...harnessOf(), behaviours: ['hangs'] })).toThrow('Did you mean "hang"?');
});
