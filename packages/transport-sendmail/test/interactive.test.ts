import { sendmailTransport } from '@mailwright/transport-sendmail';
import { expect, test } from 'vitest';
import { failureOf, mail, speakSmtp, standIn } from './support/stand-in.js';

const through = ({ program }, options) => sendmailTransport({ command: [program, '-t', '-bs'], ...options });

test('-bs wins over -t, and the Receipt has each recipient and the queue id', async () => {
  const fake = standIn(speakSmtp(`RCPT*gone*) echo '550 5.1.1 Unknown' ;;`));
  expect(await through(fake).send({ ...mail, cc: 'gone@example.org' })).toMatchObject({
    providerId: 'S1',
    accepted: [mail.to],
    rejected: [{ address: 'gone@example.org', code: '550' }],
  });
});

test.each([
  ['echo spool full >&2; exit 75', /code 75.*spool full/],
  ['echo bad option; exit 64', /code 64.*bad option/],
])('R19: the error of a program that does "%s" holds the code and the words', async (script, words) => {
  const error = await failureOf(through(standIn(script)).send(mail));
  expect(error).toMatchObject({ delivery: 'not-sent', message: expect.stringMatching(words) });
});

test('an exit code means the same as in the piped mode', async () => {
  const error = await failureOf(through(standIn('echo bad option; exit 64')).send(mail));
  expect(error).toMatchObject({ code: 'sendmail_failed', retryable: false });
});

test('a program that dies after the last byte leaves the fate unknown', async () => {
  const error = await failureOf(through(standIn(speakSmtp('', 'echo oops >&2; exit 70'))).send(mail));
  expect(error).toMatchObject({ delivery: 'unknown', message: expect.stringMatching(/code 70.*oops/) });
});

test.each(['exit 1', 'sleep 600'])('an accepted mail stays accepted when QUIT meets "%s"', async (ending) => {
  expect((await through(standIn(speakSmtp(`QUIT*) ${ending} ;;`))).send(mail)).status).toBe('sent');
});

test('a program that never greets times out', async () => {
  const error = await failureOf(through(standIn('sleep 600'), { timeoutMs: 200 }).send(mail));
  expect(error).toMatchObject({
    code: 'timeout',
    delivery: 'not-sent',
    message: expect.not.stringContaining('smtps'),
  });
});
