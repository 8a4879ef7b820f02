import { Readable } from 'node:stream';
import { createMessage } from '@mailwright/core';
import { expect, test } from 'vitest';

const mailWith = (content, to = 'ada@example.com') =>
  createMessage({ from: 'shop@example.com', to, attachments: [{ filename: 'a.txt', content }] });

test('a Web stream that has been read is refused, not sent as an empty file', async () => {
  const stream = new Blob(['Hello']).stream();
  for await (const _chunk of stream);
  await expect(mailWith(stream)).rejects.toMatchObject({ code: 'unreadable_content' });
});

test('the stream of a refused mail may fail without ending the process', async () => {
  const stream = new Readable();
  await expect(mailWith(stream, 'nobody')).rejects.toMatchObject({ code: 'invalid_address' });
  expect(() => stream.emit('error', new Error('No such file.'))).not.toThrow();
});
