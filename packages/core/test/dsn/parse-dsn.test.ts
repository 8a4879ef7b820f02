import { inspect } from 'node:util';
import { createTransport, parseDsn } from '@mailwright/core';
import { readDsnOptions } from '@mailwright/core/toolkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attempt, errorOf } from '../support';

describe('the grammar', () => {
  test.each([
    [' SMTP://mail.test:587/\n', { scheme: 'smtp', host: 'mail.test', port: 587, user: undefined }],
    ['smtp://[::1]:25', { host: '::1', port: 25 }],
    ['smtp://a+b:c+d%@h?x=a+b%26&y=1=2', { user: 'a+b', password: 'c+d%', options: { x: 'a b&', y: '1=2' } }],
    ['smtp://shop@example.com:p:w@h', { user: 'shop@example.com', password: 'p:w', host: 'h' }],
    ['smtp://u:p@mail.test?x=a@example.com', { options: { x: 'a@example.com' } }],
    ['smtp://:@h', { user: undefined, password: undefined }],
    ['null://', { scheme: 'null' }],
    ['smtp://null', { scheme: 'null' }],
    ['smtp://u:p@gmail', { scheme: 'gmail+smtp', host: 'default', password: 'p' }],
    ['api://KEY@mailgun', { scheme: 'mailgun+api', host: 'default', user: 'KEY' }],
    ['a://x || b://y', { scheme: 'failover', members: [{ host: 'x' }, { host: 'y' }] }],
    ['a://x && b://y', { scheme: 'roundrobin', members: [{ host: 'x' }, { host: 'y' }] }],
    ['any(\n  a://x\n  b://y\n)', { kind: 'group', scheme: 'any', members: [{ host: 'x' }, { host: 'y' }] }],
  ])('reads %j', (dsn, expected) => {
    expect(parseDsn(dsn)).toMatchObject(expected);
  });

  test('R16: reserved characters arrive decoded', () => {
    const { user, password } = parseDsn('smtp://shop%40example.com:why%3Fnot%23a%2Fb%3Ac@127.0.0.1:2525');
    expect([user, password]).toEqual(['shop@example.com', 'why?not#a/b:c']);
  });

  test('T9: the options of an inner group end at the next member', () => {
    expect(parseDsn('failover(roundrobin(a://x b://y)?retry_period=5 c://z)?retry_period=0')).toMatchObject({
      options: { retry_period: '0' },
      members: [{ options: { retry_period: '5' } }, { host: 'z' }],
    });
  });

  test.each([
    ['mail.test:25', 'start with a scheme'],
    ['"smtp://mail.test"', 'Remove the quotes'],
    ['smtp://', 'no host'],
    ['smtp://h:65536', '1 to 65535'],
    ['smtp://[:::]', 'malformed'],
    ['smtp://h/path', 'stray'],
    ['smtp://u:%FF@h', 'not UTF-8'],
    ['smtp://h?a=1&a=2', 'twice'],
    ['smtp://gmail:587', 'gmail+smtp'],
    ['a://x b://y', 'left over'],
    ['failover()', 'empty'],
    ['failover(a://x', 'not closed'],
    ['a://x || b://y && c://z', 'cannot be mixed'],
    [new URL('smtp://mail.test'), 'must be a string'],
  ])('refuses %s', async (dsn, why) => {
    const error = await errorOf(() => createTransport(dsn));
    expect(error).toMatchObject({ code: 'invalid_dsn', fault: 'config' });
    expect(error.message).toContain(why);
  });

  test.each([undefined, null, '', ' '])('%j is a missing DSN', async (dsn) => {
    expect((await errorOf(() => createTransport(dsn))).code).toBe('missing_dsn');
  });

  test('groups nest 8 deep, or as deep as the limit is raised', () => {
    const nested = (depth) => `${'g('.repeat(depth)}a://x${')'.repeat(depth)}`;
    expect(parseDsn(nested(8)).kind).toBe('group');
    for (const depth of [9, 1_000_000]) expect(() => parseDsn(nested(depth))).toThrow('limits.dsnDepth');
    expect(parseDsn(nested(9), { limits: { dsnDepth: 9 } }).kind).toBe('group');
  });
});

describe('options', () => {
  const kinds = { on: 'boolean', count: 'integer', rate: 'number', wait: 'duration', mode: ['a', 'b'] };
  const read = (query) => readDsnOptions(parseDsn(`x://h?${query}`), kinds);

  test('are read by kind, and an empty one is absent', () => {
    expect(read('on=YES&count=3&rate=.5&wait=1.5&mode=b')).toEqual({
      on: true,
      count: 3,
      rate: 0.5,
      wait: 1500,
      mode: 'b',
    });
    expect(read('on=off&count=&wait=99999999')).toEqual({ on: false, wait: 2 ** 31 - 1 });
  });

  test.each(['on=ture', 'count=1.5', 'rate=-1', 'wait=5s', 'wait=1,5', 'mode=c'])(
    'T1: %s is an error',
    async (query) => {
      expect((await errorOf(() => read(query))).code).toBe('invalid_option');
    },
  );

  test.each(['cuont=1', '__proto__=1', 'constructor=1'])('%s is unknown', async (query) => {
    expect((await errorOf(() => read(query))).code).toBe('unknown_option');
  });
});

describe('secrets', () => {
  test.each(['smtp://zq:zq@h?token=zq', 'failover(smtp://u:zq@h x+api://zq@default)', 'sendgrid+api://zq'])(
    'no way of printing %s shows them',
    (text) => {
      const dsn = parseDsn(text);
      expect(
        [`${dsn}`, JSON.stringify({ dsn }), inspect({ dsn }), inspect(dsn.members)].join(),
      ).not.toContain('zq');
    },
  );

  test.each(['zq?zq', 'zq#zq', 'zq/zq', '12?zq=zq', 'zq@zq?zq=zq', 'zq zq'])(
    'R16: the unescaped password %s is refused, with advice and with no part of it',
    async (password) => {
      const error = await errorOf(() => parseDsn(`smtp://shop:${password}@127.0.0.1:2525`));
      expect(error.message).toContain('Percent-encode');
      expect(inspect(error)).not.toContain('zq');
    },
  );
});

describe('fuzzing', () => {
  const textOf = (pieces, maxLength) => fc.string({ unit: fc.constantFrom(...pieces), maxLength });

  test('any text gives a DSN or a MailError', () => {
    const pieces = [...':/@?#&=%()[] +', 'smtp://h', 'smtp://h', 'g(', ' || ', '25', '%C3', 'é'];
    fc.assert(
      fc.property(textOf(pieces, 10), (text) => {
        expect([undefined, 'single', 'group']).toContain(attempt(() => parseDsn(text))?.kind);
      }),
      { numRuns: 10_000 },
    );
  });

  test('an unescaped password is read whole, or refused without being shown', () => {
    fc.assert(
      fc.property(textOf([...':/@?#&=() ', 'zq', 'zq', '12'], 6), fc.boolean(), (password, inGroup) => {
        const single = `smtp://shop:${password}@mail.test`;
        let dsn: ReturnType<typeof parseDsn>;
        try {
          dsn = parseDsn(inGroup ? `failover(${single} null://null)` : single);
        } catch (error) {
          return void expect(error.message).not.toContain('zq');
        }
        expect(dsn.members?.[0] ?? dsn).toMatchObject({ host: 'mail.test', password: password || undefined });
      }),
      { numRuns: 10_000 },
    );
  });

  test('any percent-encoded password comes back as it was', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme', minLength: 1 }), (password) => {
        const encoded = encodeURIComponent(password).replaceAll(')', '%29');
        expect(parseDsn(`g(smtp://u:${encoded}@h)`).members[0].password).toBe(password);
      }),
    );
  });

  // At this size, work that grows with the square of the input would outlast the test's time limit.
  test.each(['a', ' ', '%', '%41', '@', ':', '&', '(', ' ||'])('a long run of %j ends', (unit) => {
    const run = unit.repeat(500_000);
    for (const text of [`${run}!`, `smtp://${run}!`, `smtp://h?${run}!`, `g(smtp://h${run}!`]) {
      expect(attempt(() => parseDsn(text))).toBeUndefined();
    }
  });
});
