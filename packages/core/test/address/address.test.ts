import { formatAddress, parseAddresses } from '@mailwright/core';
import { addressKey } from '@mailwright/core/toolkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attempt, errorOf } from '../support';

const [A, B] = ['a@example.com', 'b@example.com'];

test.each([
  [` ${A}\t`, [{ address: A }]],
  [`\uFEFF${A}\u00A0`, [{ address: A }]],
  [`${A}, ${B};`, [{ address: A }, { address: B }]],
  [`${A}; Bo  Sample <${B}>`, [{ address: A }, { address: B, name: 'Bo Sample' }]],
  [`"Orders, North" <${A}>`, [{ address: A, name: 'Orders, North' }]],
  [`${A} (Ada)`, [{ address: A, name: 'Ada' }]],
  [`Shop (Sales) [EU] <${A}>`, [{ address: A, name: 'Shop (Sales) [EU]' }]],
  [`${A} <${A}>`, [{ address: A, name: A }]],
  [`"${B}" <${A}>`, [{ address: A, name: B }]],
  [`Tea @ Home <${A}>`, [{ address: A, name: 'Tea @ Home' }]],
  [`=?utf-8?B?Q2Fmw6k=?= =?iso-8859-1?Q?_N=F8rd?= <${A}>`, [{ address: A, name: 'Café Nørd' }]],
  [`Team: ${A};, ${B}`, [{ address: A, group: 'Team' }, { address: B }]],
  [
    [A, [{ address: B, locale: 'de', user: 7 }]],
    [{ address: A }, { address: B, locale: 'de', user: 7 }],
  ],
  ['', []],
])('reads %j', (input, expected) => {
  expect(parseAddresses(input)).toEqual(expected);
});

test.each([
  "o'neil+tag@example.com",
  '"a,b c"@example.com',
  'root@localhost',
  'a@[192.0.2.1]',
  'a@[IPv6:2001:db8::1]',
  'jörg@example.com',
  'Ada@Example.COM',
])('keeps %s as it is', (address) => expect(parseAddresses(address)).toEqual([{ address }]));

test('R03: a domain becomes punycode, and the part before the @ never does', () => {
  expect(parseAddresses('käufer@bücher.example.org')[0].address).toBe('käufer@xn--bcher-kva.example.org');
});

test('a domain of wide digits is not turned into an IP address', () => {
  expect(parseAddresses('a@１.２')[0].address).toBe('a@1.2');
});

test.each([
  ['ada', 'no @'],
  ['a..b@example.com', 'misplaced dot'],
  ['a\u200B@example.com', 'symbol'],
  ['a@example..com', 'not a domain'],
  ['a@bücher.example/path', 'not a domain'],
  ['a@[300.0.0.1]', 'IP address'],
  [`${'é'.repeat(33)}@example.com`, '64 bytes'],
  [`Last, First <${A}>`, '"Last, First"'],
  [`${A} ${B}`, 'before the @'],
  [`${A} Bo <${B}>`, 'comma is missing'],
  [`"a"@example.com Bo <${B}>`, 'comma is missing'],
  [`${'Long '.repeat(300)}${A} Bo <${B}>`, 'comma is missing'],
  [`<${A}> <${B}>`, 'comma is missing'],
  [`Ada <${A}`, 'never closed'],
  [`mailto:${A}`, 'colon'],
  ['Team:;', 'no members'],
  [`${A}\r\nBcc: ${B}`, 'line break'],
  [{ address: A, name: 'Ada\nBcc: x' }, 'line break'],
  [`=?utf-8?Q?a=0D=0Ab?= <${A}>`, 'line break'],
  [{ address: `${A}, ${B}` }, 'before the @'],
  [{ adress: A }, 'Did you mean "address"?'],
  [[A, undefined], 'not a string'],
])('refuses bad input (%#): $1', async (input, why) => {
  const error = await errorOf(() => parseAddresses(input, 'cc'));
  expect(error).toMatchObject({ code: 'invalid_address', field: 'cc', fault: 'message', retryable: false });
  expect(error.message).toContain(why);
});

test('R02: quotes and backslashes in a name are escaped', () => {
  expect(formatAddress({ name: 'The "Best" Shop \\', address: A })).toBe(`"The \\"Best\\" Shop \\\\" <${A}>`);
});

test('only the domain ignores letter case', () => {
  expect(addressKey('Ada@EXAMPLE.com')).toBe('Ada@example.com');
});

describe('fuzzing', () => {
  const pieces = [...'"\\()<>[],;:@. \t\né', 'a', A, A, 'example.com', '=?utf-8?q?', '?=', '=0A', '\uD800'];

  test('any text gives a MailError, or addresses that read back the same', () => {
    let accepted = 0;
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 }), (text) => {
        for (const { address } of attempt(() => parseAddresses(text)) ?? []) {
          accepted++;
          expect(address).not.toMatch(/[\p{Cc}<>]/u);
          expect(parseAddresses(address)).toEqual([{ address }]);
        }
      }),
      { numRuns: 10_000 },
    );
    expect(accepted).toBeGreaterThan(50);
  });

  test('R01: any name survives formatting and parsing, as one mailbox', () => {
    const names = fc.string({ unit: fc.constantFrom(...pieces.filter((piece) => piece !== '\n')) });
    fc.assert(
      fc.property(names, (name) => {
        const parsed = parseAddresses(formatAddress({ name, address: B }));
        expect(parsed).toEqual([{ address: B, name: name.trim() || undefined }]);
      }),
      { numRuns: 2000 },
    );
  });

  // At this size, work that grows with the square of the input would outlast the test's time limit.
  test.each(['a', 'a.', 'a@', '(', '()', '"', '\\', ' ', ',', '<>', '=?a?b?', 'é'])(
    'a long run of %j ends',
    (unit) => {
      const run = unit.repeat(300_000);
      for (const text of [run, `${run}@example.com`, `a@${run}`, `${run} <${A}>`]) {
        expect(attempt(() => parseAddresses(text))?.length ?? 0).toBeLessThan(2);
      }
    },
  );
});
