import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '#support/temporary';
import { errorOf, messageOf } from '../support';

const MB = 1024 * 1024;
const codeOf = async (fields, limits = undefined) => (await errorOf(() => messageOf(fields, limits))).code;

test('1,000 recipients are the most, unless raised', async () => {
  const bcc = Array.from({ length: 1000 }, (_, index) => `b${index}@example.org`);
  expect((await messageOf({ to: null, bcc })).envelope.to).toHaveLength(1000);
  expect(await codeOf({ bcc })).toBe('too_many_recipients');
  expect((await messageOf({ bcc }, { recipients: 1001 })).envelope.to).toHaveLength(1001);
});

test('a list is not read past the limit, and repeats do not count', async () => {
  const list = [...Array.from({ length: 1001 }, (_, index) => `b${index}@example.org`), 'never read'];
  for (const fields of [{ to: list }, { cc: list.join() }, { envelope: { to: list } }]) {
    expect(await codeOf(fields)).toBe('too_many_recipients');
  }
  expect((await messageOf({ to: Array(5000).fill('a@example.org') })).envelope.to).toHaveLength(1);
});

test('a content type of megabytes is refused like any other mistake', async () => {
  expect(
    await codeOf({ attachments: [{ content: '', contentType: `a/b${';a=b'.repeat(5_000_000)}` }] }),
  ).toBe('invalid_field');
});

test('a file is judged by its encoded size, without being read', async () => {
  const path = join(temporaryFolder(), 'sparse.bin');
  writeFileSync(path, '');
  truncateSync(path, 36 * MB);
  expect((await messageOf({ attachments: [{ path }] })).attachments).toHaveLength(1);
  for (const size of [37 * MB, 5000 * MB]) {
    truncateSync(path, size);
    expect(await codeOf({ attachments: [{ path }] })).toBe('message_too_large');
  }
});

test('an endless stream is given up at the limit, and closed', async () => {
  let chunks = 0;
  let closed = false;
  async function* endless() {
    try {
      for (; ; chunks++) yield new Uint8Array(MB);
    } finally {
      closed = true;
    }
  }
  expect(await codeOf({ attachments: [{ content: endless() }] })).toBe('message_too_large');
  expect([chunks, closed]).toEqual([50, true]);
});

test.each([
  ['text', { text: 'x'.repeat(1001) }],
  ['text, in bytes', { text: '語'.repeat(300) }],
  ['a header', { headers: { 'X-A': 'x'.repeat(1001) } }],
  ['parts together', { attachments: [{ content: 'x'.repeat(400) }, { content: 'x'.repeat(400) }] }],
  ['an invitation, twice', { icalEvent: 'x'.repeat(400) }],
  ['content, before it is decoded', { attachments: [{ content: '!'.repeat(4000), encoding: 'hex' }] }],
  ['raw', { subject: null, text: null, raw: `A: ${'x'.repeat(1000)}` }],
])('the size limit counts %s', async (_, fields) => {
  expect(await codeOf(fields, { messageBytes: 1000 })).toBe('message_too_large');
});

test('a limit must be known and above zero', async () => {
  expect(await codeOf({}, { recipient: 5 })).toBe('unknown_option');
  for (const limits of [{ recipients: 0 }, { recipients: '5' }, null])
    expect(await codeOf({}, limits)).toBe('invalid_option');
});
