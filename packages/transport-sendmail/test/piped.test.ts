import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { inspect } from 'node:util';
import { createTransport } from '@mailwright/core';
import { sendmail, sendmailTransport } from '@mailwright/transport-sendmail';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { failureOf, KEEP, largeMail, mail, standIn } from './support/stand-in.js';

const through = ({ program }, flags = '-t', options = {}) =>
  sendmailTransport({ command: `${program} ${flags}`, ...options });
const until = (condition) => vi.waitUntil(condition, { timeout: 20_000 });

describe('what the program gets', () => {
  test.each([
    ['-t', ['-i', '-fshop@example.com']],
    ['-t -i', ['-i', '-fshop@example.com']],
    ['-oi -t', ['-oi', '-fshop@example.com']],
    ['-ti', ['-i', '-fshop@example.com']],
    ['-i --', ['-i', '-fshop@example.com']],
    ['-t -f bounces@example.com', ['-f', 'bounces@example.com', '-i']],
    ['-F "The Shop"', ['-F', 'The Shop', '-i', '-fshop@example.com']],
  ])('for the flags %s', async (flags, expected) => {
    const fake = standIn(KEEP);
    await createTransport(`sendmail://default?command=${encodeURIComponent(`${fake.program} ${flags}`)}`, [
      sendmail(),
    ]).send(mail);
    expect(fake.runs()[0].args).toEqual([...expected, '--', mail.to]);
  });

  test('the envelope as arguments; the mail with LF, its dots, and no Bcc', async () => {
    const fake = standIn(KEEP);
    const envelope = { from: '', to: ['developer@example.com'] };
    const receipt = await through(fake).send({
      ...mail,
      bcc: 'audit@example.com',
      text: 'a\n.\n.b\n',
      envelope,
    });
    const [{ args, input }] = fake.runs();
    expect([receipt.accepted, args]).toEqual([envelope.to, ['-i', '-f<>', '--', ...envelope.to]]);
    expect(input).toContain('\n\na\n.\n.b\n');
    expect(input).not.toMatch(/\r|audit/);
  });

  test('an address is never a flag, and never meets a shell', async () => {
    const fake = standIn(KEEP);
    const to = ['-oQ/x@example.org', '`id`$HOME@example.org'];
    await through(fake).send({ ...mail, from: '-X@example.com', to });
    expect(fake.runs()[0].args).toEqual(['-i', '-f-X@example.com', '--', ...to]);
  });

  test('no more than maxProcesses run at once, and close() waits for them all', async () => {
    const fake = standIn(`mkdir lock || exit 70; ${KEEP}; rmdir lock`);
    const transport = through(fake, '-t', { maxProcesses: 1 });
    await transport.send(mail);
    const sends = Promise.all(Array.from({ length: 10 }, () => transport.send(mail)));
    await until(() => fake.runs().length > 1);
    await transport.close();
    expect(fake.runs()).toHaveLength(11);
    await sends;
  });
});

describe('how it ends', () => {
  test('R19: the exit code and the words on standard output are in the error', async () => {
    const error = await failureOf(through(standIn('cat > /dev/null; echo bad option; exit 64')).send(mail));
    expect(error).toMatchObject({ retryable: false, message: expect.stringMatching(/code 64.*bad option/) });
  });

  test('R19: so are those on standard error, from a program that breaks the pipe', async () => {
    const error = await failureOf(through(standIn('echo spool full >&2; exit 75')).send(largeMail));
    expect(error).toMatchObject({
      retryable: true,
      delivery: 'not-sent',
      message: expect.stringMatching(/code 75.*spool full/),
    });
  });

  test('R19: a warning with exit code 0 is a success', async () => {
    expect((await through(standIn(`${KEEP}; echo warning >&2`)).send(largeMail)).status).toBe('sent');
  });

  test('exit code 0 with a large mail unread is not', async () => {
    expect((await failureOf(through(standIn('exit 0')).send(largeMail))).message).toContain(
      'before it had read',
    );
  });

  test.each([
    ['exit 65', 'message', false, 'not-sent'],
    ['exit 67', 'recipient', false, 'not-sent'],
    ['exit 69', 'transport', true, 'not-sent'],
    ['exit 78', 'transport', false, 'not-sent'],
    ['exit 1', 'transport', true, 'not-sent'],
    ['exit 139', 'transport', true, 'unknown'],
    ['kill -9 $$', 'transport', true, 'unknown'],
  ])('%s', async (ending, fault, retryable, delivery) => {
    const error = await failureOf(through(standIn(`${KEEP}; ${ending}`)).send(mail));
    expect(error).toMatchObject({ code: 'sendmail_failed', fault, retryable, delivery });
  });

  test('an unknown recipient among several leaves the fate of the others unknown', async () => {
    const error = await failureOf(
      through(standIn(`${KEEP}; exit 67`)).send({ ...mail, cc: 'b@example.org' }),
    );
    expect(error).toMatchObject({ delivery: 'unknown', retryable: false, rejected: [] });
  });

  test.each([
    ['unknown', mail],
    ['not-sent', largeMail],
  ])('a hung program times out, with the fate %s', async (delivery, input) => {
    const fake = standIn(`trap '' TERM; sleep 600`);
    expect(await failureOf(through(fake, '-t', { timeoutMs: 500 }).send(input))).toMatchObject({
      code: 'timeout',
      delivery,
    });
  });

  test('an abort also ends what a wrapper started, so half a mail is never sent', async () => {
    const fake = standIn('(touch started; until [ -e go ]; do sleep 0.02; done; cat > half); true');
    const controller = new AbortController();
    const failure = failureOf(through(fake).send(largeMail, { signal: controller.signal }));
    await until(() => fake.has('started'));
    controller.abort();
    expect(await failure).toMatchObject({ code: 'aborted', delivery: 'not-sent' });
    writeFileSync(join(fake.folder, 'go'), '');
    await setTimeout(200);
    expect(fake.has('half')).toBe(false);
  });

  test('a delivery in the background is neither awaited nor ended', async () => {
    const fake = standIn(
      `${KEEP}; (for n in $(seq 400); do [ -e go ] && touch done && break; sleep 0.05; done) &`,
    );
    await through(fake).send(mail);
    writeFileSync(join(fake.folder, 'go'), '');
    expect(await until(() => fake.has('done'))).toBe(true);
  });

  test('a flood of output is cut short, and a password among the arguments is masked', async () => {
    const fake = standIn(`${KEEP}; echo "$@"; yes | head -c 3000000; exit 77`);
    const error = await failureOf(
      through(fake, '-aphunter1 --smtp-password=hunter2 --token hunter3').send(mail),
    );
    expect(error.message).toContain('-ap*** --smtp-password=*** --token ***');
    expect(error.message.length).toBeLessThan(2500);
  });
});

test('a program that is missing is named, without its arguments', async () => {
  const transport = sendmailTransport({ command: [join(standIn('').folder, 'absent'), '-aphunter2'] });
  for (const error of [await failureOf(transport.send(mail)), await failureOf(transport.verify())]) {
    expect(error).toMatchObject({
      code: 'sendmail_unavailable',
      message: expect.stringContaining('absent does not exist'),
    });
    expect(inspect(error)).not.toContain('hunter2');
  }
});

test('native://default pipes to the sendmail on the PATH', async () => {
  const fake = standIn(KEEP);
  vi.stubEnv('PATH', `${fake.folder}:${process.env.PATH}`);
  onTestFinished(() => void vi.unstubAllEnvs());
  const transport = createTransport('native://default', [sendmail()]);
  // Checked first, so that this test can never reach the system's own sendmail.
  expect(await transport.verify()).toEqual([expect.stringContaining(fake.program)]);
  await transport.send(mail);
  expect(fake.runs()).toMatchObject([{ args: ['-i', '-fshop@example.com', '--', mail.to] }]);
});
