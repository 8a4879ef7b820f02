import { createReadStream, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { createMessage } from '@mailwright/core';
import { readContent } from '@mailwright/core/toolkit';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '#support/temporary';
import { errorOf, messageOf, textOf } from '../support';

const attach = async (attachment) => (await messageOf({ attachments: [attachment] })).attachments[0];
const bytes = new TextEncoder().encode('né%');

test.each([
  ['a string', { content: 'né%' }],
  ['base64', { content: 'bsOp\r\nJQ==', encoding: 'base64' }],
  ['hex', { content: '6eC3a925', encoding: 'hex' }],
  ['an ArrayBuffer', { content: bytes.buffer }],
  ['a view', { content: new DataView(Uint8Array.of(0, ...bytes).buffer, 1) }],
  ['a Blob', { content: new Blob([bytes]) }],
  ['a Web stream', { content: new Blob([bytes]).stream() }],
  ['a Node stream', { content: Readable.from(['n', bytes.subarray(1)]) }],
  ['a data: URL', { path: 'data:text/plain,n%C3%a9%' }],
  ['a base64 data: URL', { path: 'data:text/plain;base64,bsOpJQ==' }],
])('content can be %s', async (_, attachment) => {
  expect(textOf((await attach(attachment)).content)).toBe('né%');
});

test('a file stays a reference, named after its path', async () => {
  const path = join(temporaryFolder(), 'März 1.txt');
  writeFileSync(path, bytes);
  for (const given of [path, pathToFileURL(path)]) {
    expect(await attach({ path: given })).toEqual({
      path,
      filename: 'März 1.txt',
      contentDisposition: 'attachment',
    });
  }
  expect(textOf(await readContent({ path }))).toBe('né%');
});

test('a cid makes it inline', async () => {
  expect(await attach({ content: bytes, cid: '<logo>' })).toMatchObject({
    cid: 'logo',
    contentDisposition: 'inline',
  });
});

test('mails that share a stream each get all of it', async () => {
  const content = Readable.from(['a', 'b']);
  const parts = [await attach({ content }), await attach({ content })];
  expect(parts.map((part) => textOf(part.content))).toEqual(['ab', 'ab']);
});

test.each([
  [{}, 'either "content" or "path"'],
  [{ content: 7 }, 'string, bytes or a stream'],
  [{ content: 'not base64!', encoding: 'base64' }, '"encoding"'],
  [{ content: 'YWJjZ', encoding: 'base64' }, '"encoding"'],
  [{ content: 'abc', encoding: 'hex' }, '"encoding"'],
  [{ path: 'https://example.com/a.pdf' }, 'nothing is fetched'],
  [{ path: 'file:///a%2Fb' }, 'local file'],
  [{ content: '', contentType: 'text/plain\r\nX: y' }, 'text/csv'],
  [{ content: '', fileName: 'a' }, 'Did you mean "filename"?'],
])('refuses %j', async (attachment, why) => {
  expect((await errorOf(() => attach(attachment))).message).toContain(why);
});

test('content that cannot be read is an error, never an empty file', async () => {
  const folder = temporaryFolder();
  const spent = Readable.from(['a']);
  await spent.toArray();
  const missing = join(folder, 'missing');
  for (const make of [
    () => ({ path: missing }),
    () => ({ path: folder }),
    () => ({ content: createReadStream(missing) }),
    () => ({ content: spent }),
  ]) {
    expect(await errorOf(() => attach(make()))).toMatchObject({
      code: 'unreadable_content',
      field: 'attachments[0]',
    });
  }
});

describe('raw', () => {
  const raw = 'Message-ID:\r\n <r@example.com>\r\nSubject: Raw\r\n\r\nHello\r\n';
  const envelope = { from: 'shop@example.com', to: 'buyer@example.org' };

  test('keeps its own Message-ID, and loses a byte-order mark', async () => {
    const message = await createMessage({ raw: `\uFEFF${raw}`, envelope });
    expect([message.messageId, Buffer.from(message.raw).toString()]).toEqual(['<r@example.com>', raw]);
  });

  test.each([
    [{ subject: 'Other' }, 'subject'],
    [{ messageId: 'other@example.com' }, 'messageId'],
    [{ raw: 'Hello there' }, 'raw'],
    [{ envelope: null }, 'envelope.from'],
  ])('is refused with %j', async (fields, field) => {
    expect((await errorOf(() => createMessage({ raw, envelope, ...fields }))).field).toBe(field);
  });
});
