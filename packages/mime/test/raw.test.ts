import { createMessage } from '@mailwright/core';
import { toMime } from '@mailwright/mime';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const envelope = { from: 'shop@example.com', to: 'buyer@example.org' };

async function writeRaw(raw, fields = {}) {
  return Buffer.from(await toMime(await createMessage({ raw, envelope, ...fields }))).toString('latin1');
}

test('a complete message passes byte for byte', async () => {
  const raw = 'Message-Id: <a@example.com>\r\nSubject: Caf\xe9\r\n\r\nBcc: is only text here \xff\r\n';
  expect(await writeRaw(Buffer.from(raw, 'latin1'))).toBe(raw);
});

test.each(['\n', '\r', '\r\n'])('Bcc goes, with its folds, from lines that end in %j', async (end) => {
  const raw = [
    'BCC: a@example.org,',
    '\tb@example.org',
    'Subject: Hi',
    'Resent-Bcc : c@example.org',
    '',
    'Hello',
  ];
  const wire = await writeRaw(raw.join(end), { messageId: 'a@example.com' });
  expect(wire).toBe('Message-ID: <a@example.com>\r\nSubject: Hi\r\n\r\nHello\r\n');
});

test('a given date, headers and tags are put in front, and a byte-order mark goes', async () => {
  const fields = { date: '2030-01-02T03:04:05Z', headers: { 'X-Shop': 'one' }, tags: ['order'] };
  expect(await writeRaw('\uFEFFMessage-ID: <a@example.com>\n\nHello\n', fields)).toBe(
    'Date: Wed, 02 Jan 2030 03:04:05 +0000\r\nX-Shop: one\r\nX-Tag: order\r\nMessage-ID: <a@example.com>\r\n\r\nHello\r\n',
  );
});

test('whatever follows the first header, lines end in CRLF and no Bcc header is left', async () => {
  const unit = fc.constantFrom('\r', '\n', '\r\n', ' ', '\t', ':', 'Bcc', 'Bcc: a', 'To: b', 'é');
  const property = fc.asyncProperty(fc.string({ unit, maxLength: 30, size: 'max' }), async (rest) => {
    const wire = await writeRaw(`Subject:${rest}`);
    expect(wire).not.toMatch(/\r(?!\n)|(?<!\r)\n|[^\n]$/);
    expect(wire.split('\r\n\r\n')[0]).not.toMatch(/^bcc[ \t]*:/im);
  });
  await fc.assert(property, { numRuns: 500 });
});
