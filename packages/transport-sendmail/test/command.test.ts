import { createTransport, MailError, parseDsn } from '@mailwright/core';
import { sendmail, sendmailTransport } from '@mailwright/transport-sendmail';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCommand } from '../src/command.js';
import { resolveSettings } from '../src/options.js';
import { optionsFromDsn } from '../src/plugin.js';

// Nothing here runs a program.
const settingsOf = (dsn, defaults = {}) => resolveSettings(optionsFromDsn(parseDsn(dsn), defaults));

test.each(['sendmail://default', 'sendmail+smtp://default', 'smtp://sendmail'])(
  '%s is Symfony’s default',
  (dsn) => {
    expect(settingsOf(dsn).command).toEqual({
      program: '/usr/sbin/sendmail',
      args: ['-bs'],
      interactive: true,
    });
    expect(createTransport(dsn, [sendmail()]).name).toBe('sendmail://default');
  },
);

test('a DSN’s options win over the plugin’s', () => {
  const defaults = { command: 'msmtp', timeoutMs: 9, maxProcesses: 2 };
  expect(settingsOf('native://default?timeout=1.5', defaults)).toMatchObject({
    command: { program: 'msmtp' },
    timeoutMs: 1500,
    maxProcesses: 2,
  });
});

test.each([
  [` "/opt/my mail/sendmail"\t-t \r\n`, ['/opt/my mail/sendmail', '-t']],
  [`/opt/my\\ mail/x -F'a "b" $c' ""`, ['/opt/my mail/x', '-Fa "b" $c', '']],
  ['C:\\mail\\sendmail.exe -t', ['C:\\mail\\sendmail.exe', '-t']],
])('%j is split into words', (line, [program, ...args]) => {
  expect(parseCommand(line)).toMatchObject({ program, args });
});

test.each([
  [{ command: 'sendmail -t | tee log' }, /no shell/],
  [{ command: 'A=b sendmail' }, /"env" first/],
  [{ command: 'sendmail "-t' }, /does not close/],
  [{ command: '-t -i' }, /start with a program/],
  [{ command: '' }, /start with a program/],
  [{ command: 'sendmail -bp' }, /sends no mail/],
  [{ command: ['sendmail', 1] }, /list of strings/],
  [{ timeoutMs: 0 }, /timeoutMs/],
  [{ maxProcesses: 1.5 }, /maxProcesses/],
  [{ comand: 'x' }, /Did you mean "command"/],
])('%j is refused', (options, message) => {
  expect(() => sendmailTransport(options)).toThrow(message);
});

test.each([
  ['sendmail://default?path=x', /no option "path"/],
  ['sendmail://shop:secret@default', /no user, password or port/],
])('%s is refused', (dsn, message) => {
  expect(() => createTransport(dsn, [sendmail()])).toThrow(message);
});

const text = fc.string({ unit: fc.constantFrom(...'a -"\'\\$;\n\0é') });

test('any line gives a command or a MailError', () => {
  const property = fc.property(text, (line) => {
    try {
      return parseCommand(line).program !== '';
    } catch (error) {
      return error instanceof MailError;
    }
  });
  fc.assert(property, { numRuns: 2000 });
});

test('words quoted for a shell come back as they were', () => {
  const property = fc.property(fc.array(text.filter((word) => !word.includes('\0'))), (words) => {
    const line = words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ');
    expect(parseCommand(`sendmail ${line}`).args).toEqual(words);
  });
  fc.assert(property);
});
