import fc from 'fast-check';
import { decodeWords } from 'postal-mime';
import { expect, test } from 'vitest';
import { headerValues, lines, longestLine, write } from './support.js';

test.each(['Einkauf, Büro Süd', 'Orders, North'])('R01: the comma in %j splits nothing', async (name) => {
  const to = { name, address: 'buyer@example.org' };
  const { wire, parsed } = await write({ to });
  expect(parsed.to).toEqual([to]);
  expect(headerValues(wire, 'To')[0]).toMatch(/^(?:"Orders, North"|=\?[^,"]+\?=) <buyer@example.org>$/);
});

test('R02: quotes and backslashes in a name are escaped', async () => {
  const { wire } = await write({ from: { name: 'The "Best" Shop \\', address: 'shop@example.com' } });
  expect(headerValues(wire, 'From')).toEqual(['"The \\"Best\\" Shop \\\\" <shop@example.com>']);
});

test('R03: a domain is in punycode, and a local part never is', async () => {
  const { wire } = await write({ to: 'buyer@bücher.example.org', cc: 'jörg@example.org' });
  expect(headerValues(wire, 'To')).toEqual(['buyer@xn--bcher-kva.example.org']);
  expect(headerValues(wire, 'Cc')).toEqual(['jörg@example.org']);
});

test('R04: no encoded word cuts a character in two', async () => {
  for (let n = 0; n <= 12; n++) {
    const subject = 'é'.repeat(n) + '🚚\u{20BB7}'.repeat(15);
    const { wire, parsed } = await write({ subject });
    const words = headerValues(wire, 'Subject')[0].split(' ');
    expect(words.map(decodeWords).join('')).toBe(subject);
    expect(parsed.subject).toBe(subject);
    expect(longestLine(wire)).toBeLessThanOrEqual(76);
  }
});

test('R05: a long unsubscribe link is neither encoded nor broken', async () => {
  const links = `<https://example.com/stop?k=${'x7'.repeat(120)}>, <mailto:stop@example.com>`;
  const { wire } = await write({ headers: { 'List-Unsubscribe': links } });
  expect(headerValues(wire, 'List-Unsubscribe')).toEqual([links]);
});

test('R11: blind copies occur nowhere', async () => {
  const { wire } = await write({ bcc: ['audit@example.com', 'archive@example.com'] });
  expect(wire).not.toMatch(/bcc:|audit@|archive@/i);
});

test('R33: only the name of a ready-made From header is encoded', async () => {
  const { wire, parsed } = await write({
    from: undefined,
    headers: { From: 'Café Nørd <cafe@example.com>' },
  });
  expect(headerValues(wire, 'From')).toEqual([expect.stringMatching(/^=\?\S+\?= <cafe@example.com>$/)]);
  expect(parsed.from.name).toBe('Café Nørd');
});

test('groups are written as groups', async () => {
  const { parsed } = await write({ to: 'Büro: a@example.org, b@example.org;, c@example.org' });
  const member = (address) => ({ address, name: '' });
  expect(parsed.to).toEqual([
    { name: 'Büro', group: ['a@example.org', 'b@example.org'].map(member) },
    member('c@example.org'),
  ]);
  const { wire } = await write({ to: 'undisclosed-recipients:;', bcc: 'a@example.org' });
  expect(headerValues(wire, 'To')).toEqual(['undisclosed-recipients:;']);
});

test('each field becomes its header', async () => {
  const { wire } = await write({
    sender: 'robot@example.com',
    cc: 'desk@example.org',
    replyTo: 'Help <help@example.com>',
    date: '2030-01-02T03:04:05Z',
    messageId: 'c@example.com',
    inReplyTo: 'b@example.com',
    references: ['a@example.com', 'b@example.com'],
    priority: 'high',
    headers: { 'x-priority': '5', 'X-Shop': ['one', 'two'] },
    tags: ['order', 'first'],
    metadata: { orderId: 7 },
  });
  expect(wire.split('\r\n')).toEqual([
    'From: shop@example.com',
    'Sender: robot@example.com',
    'To: buyer@example.org',
    'Cc: desk@example.org',
    'Reply-To: Help <help@example.com>',
    'Subject: Test',
    'Date: Wed, 02 Jan 2030 03:04:05 +0000',
    'Message-ID: <c@example.com>',
    'In-Reply-To: <b@example.com>',
    'References: <a@example.com> <b@example.com>',
    'X-Priority: 1 (Highest)',
    'Importance: high',
    'X-Shop: one',
    'X-Shop: two',
    'X-Tag: order',
    'X-Tag: first',
    'X-Metadata-orderId: 7',
    'MIME-Version: 1.0',
    'Content-Type: text/plain; charset=utf-8',
    'Content-Transfer-Encoding: 7bit',
    '',
    'Hello',
    '',
  ]);
});

test.each([
  'one\r\nBcc: other@example.org',
  'x'.repeat(3000),
  `a${' '.repeat(2000)}b`,
  '=?UTF-8?Q?a?=',
  '\0',
])('a value that cannot stand in a header is encoded (%#)', async (note) => {
  const { wire } = await write({ metadata: { note } });
  const words = headerValues(wire, 'X-Metadata-note')[0].matchAll(/=\?UTF-8\?B\?(.*?)\?=/g);
  expect(Array.from(words, ([, base64]) => atob(base64)).join('')).toBe(note);
  expect(longestLine(wire)).toBeLessThanOrEqual(76);
});

test('in structured headers only the words for people are encoded', async () => {
  const { wire } = await write({
    list: {
      id: { url: 'news.example.com', comment: 'Bücher' },
      help: { url: 'https://example.com/?a=?b', comment: 'Hilfe (für alle)' },
    },
    headers: {
      'Disposition-Notification-To': 'Jörg <j@example.com>',
      'List-Archive': '<https://example.com/ü>',
    },
  });
  expect(headerValues(wire, 'List-ID')).toEqual(['=?UTF-8?B?QsO8Y2hlcg==?= <news.example.com>']);
  expect(headerValues(wire, 'List-Help')).toEqual([
    '<https://example.com/?a=?b> (=?UTF-8?B?SGlsZmUgKGbDvHIgYWxsZSk=?=)',
  ]);
  expect(headerValues(wire, 'List-Archive')).toEqual(['<https://example.com/%C3%BC>']);
  expect(headerValues(wire, 'Disposition-Notification-To')).toEqual(['=?UTF-8?B?SsO2cmc=?= <j@example.com>']);
});

test.each([959, 960, 961, 1919, 1920, 3000])(
  'a link of %i characters stays within legal lines',
  async (length) => {
    const link = `${'<https://example.com/'.padEnd(length, 'k')}>`;
    const { wire } = await write({ headers: { 'List-Unsubscribe': `${link},${link}` } });
    expect(headerValues(wire, 'List-Unsubscribe')[0].replaceAll(' ', '')).toBe(`${link},${link}`);
    expect(longestLine(wire)).toBeLessThanOrEqual(998);
  },
);

test('any List-* value gives legal lines', async () => {
  const property = fc.asyncProperty(lines, async (value) => {
    const { wire } = await write({ headers: { 'List-Help': value } });
    expect(wire).not.toMatch(/[^\t\r\n -~]/);
    expect(longestLine(wire)).toBeLessThanOrEqual(998);
  });
  await fc.assert(property, { numRuns: 300 });
});

test.each(['<', '(', '"', '(\\', '<a', ' ', 'ü,'])(
  'a huge List-* value of %j ends, at worst in a typed error',
  async (piece) => {
    const outcome = await write({ headers: { 'List-Help': `a${piece.repeat(100_000)}a` } }).then(
      ({ wire }) => longestLine(wire) <= 998,
      ({ code }) => code === 'invalid_header',
    );
    expect(outcome).toBe(true);
  },
);

test('a header that can be neither folded nor encoded is refused', async () => {
  const headers = { 'List-Help': `(${'x'.repeat(1000)})` };
  await expect(write({ headers })).rejects.toMatchObject({ code: 'invalid_header', field: 'List-Help' });
});
