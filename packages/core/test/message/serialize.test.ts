import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from '@mailwright/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { temporaryFolder } from '#support/temporary';
import { errorOf, messageOf } from '../support';
// Queues hold this form. Never edit it to make a test pass: add a version.
import storedV1 from './stored-v1.json';

const stored = async (message) => JSON.parse(JSON.stringify(await serialize(message)));
const ALL_BYTES = Uint8Array.from({ length: 256 }, (_, index) => index);

test('version 1 is still read, and written the same', async () => {
  const message = await deserialize(storedV1);
  expect(message).toMatchObject({
    date: new Date('2030-01-31T09:00:00Z'),
    envelope: { from: '' },
    subject: 'Grüße',
  });
  expect([...message.attachments[0].content]).toEqual([0, 255]);
  expect(await stored(message)).toEqual(storedV1);
});

test.each([Buffer.from(ALL_BYTES), ALL_BYTES])('R29: every byte survives JSON (%#)', async (content) => {
  const file = { filename: 'all.bin', contentType: 'application/x-test' };
  const [part] = (await deserialize(await stored(await messageOf({ attachments: [{ ...file, content }] }))))
    .attachments;
  expect({ ...part, content: [...part.content] }).toEqual({
    ...file,
    contentDisposition: 'attachment',
    content: [...ALL_BYTES],
  });
});

test("files are read in, and the app's user is left out", async () => {
  const path = join(temporaryFolder(), 'a.txt');
  writeFileSync(path, 'kept');
  const json = await stored(
    await messageOf({ to: { address: 'a@example.org', user: { id: 1n } }, attachments: [{ path }] }),
  );
  rmSync(path);
  const { to, attachments } = await deserialize(json);
  expect([to, attachments[0].content.toString()]).toEqual([[{ address: 'a@example.org' }], 'kept']);
});

test.each([
  { to: 'undisclosed-recipients:;', bcc: '"a, b"@[IPv6:::1]' },
  {
    from: null,
    subject: null,
    text: null,
    raw: Buffer.from('A: b\r\n\r\n'),
    envelope: { from: 'a@example.com' },
  },
  { text: '', subject: '', attachments: [{ content: Buffer.alloc(0) }] },
  { bcc: Array.from({ length: 1200 }, (_, index) => `b${index}@example.org`) },
])('an unusual message comes back equal (%#)', async (fields) => {
  const message = await messageOf(fields, { recipients: 2000 });
  expect(await deserialize(await stored(message))).toEqual(message);
});

test('any text comes back equal', async () => {
  const text = fc.string({ unit: 'binary' });
  await fc.assert(
    fc.asyncProperty(text, text, async (subject, html) => {
      const message = await messageOf({
        subject,
        html,
        headers: { 'X-A': subject },
        tags: [subject],
        metadata: { a: html },
      });
      expect(await deserialize(await stored(message))).toEqual(message);
    }),
  );
});

test('a newer format asks for an upgrade', async () => {
  expect(await errorOf(() => deserialize({ ...storedV1, version: 2 }))).toMatchObject({
    code: 'unsupported_version',
    fault: 'config',
  });
});

test.each([null, 'text', {}, { version: 1 }])('%j is not a stored message', async (value) => {
  expect((await errorOf(() => deserialize(value))).code).toBe('invalid_field');
});

test.each(['attachments', 'alternatives', 'icalEvent', 'raw'])(
  'stored %s cannot name a file',
  async (field) => {
    const part = { path: import.meta.filename };
    const message = { ...storedV1.message, [field]: field.endsWith('s') ? [part] : part };
    await expect(deserialize({ version: 1, message })).rejects.toThrow('not what serialize() gives');
  },
);
