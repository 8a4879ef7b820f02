import { randomBytes } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMessage } from '@mailwright/core';
import { contentTypeOf, toMime } from '@mailwright/mime';
import { expect, test } from 'vitest';
import { temporaryFolder } from '#support/temporary';
import { longestLine, withLf, write } from './support.js';

const typesIn = (wire) => Array.from(wire.matchAll(/^Content-Type: ([^;\r]+)/gm), ([, type]) => type);
const image = { filename: 'paper.png', cid: 'paper', content: Uint8Array.of(137, 80, 78, 71) };

test('R06: a long non-ASCII file name is written in numbered sections', async () => {
  const filename = `${'請求書の控え_'.repeat(8)}März.pdf`;
  const { wire, parsed } = await write({ attachments: [{ filename, content: Uint8Array.of(1) }] });
  const sections = [...wire.matchAll(/filename\*(\d+)\*=(?:utf-8'')?([^;\r]+)/g)];
  expect(sections.map(([, number]) => Number(number))).toEqual([...sections.keys()]);
  expect(sections.map(([, , text]) => decodeURIComponent(text)).join('')).toBe(filename);
  expect(longestLine(wire)).toBeLessThanOrEqual(78);
  expect(parsed.attachments).toMatchObject([{ filename, mimeType: 'application/pdf' }]);
});

test.each([
  '<table><tr><td background="cid:paper">Hi</td></tr></table>',
  '<div style="background-image:url(cid:paper)">Hi</div>',
])('R07: an image is related to %s', async (html) => {
  const { parsed } = await write({ html, attachments: [image] });
  expect(parsed.html).toContain('cid:paper');
  expect(parsed.attachments).toMatchObject([{ contentId: '<paper>', related: true, disposition: 'inline' }]);
});

test('R08: every line end becomes CRLF', async () => {
  const { wire } = await write({ text: 'one\ntwo\r\nthree\rfour\n' });
  expect(wire.split('\r\n\r\n')[1]).toBe('one\r\ntwo\r\nthree\r\nfour\r\n');
});

test('R09: dots survive a soft line break', async () => {
  for (let n = 55; n <= 80; n++) {
    const text = `ü${'a'.repeat(n)}.\n.hidden\n.\nlast line`;
    const { wire, parsed } = await write({ text });
    expect(wire).toContain('quoted-printable');
    expect(longestLine(wire)).toBeLessThanOrEqual(76);
    expect(withLf(parsed.text).trimEnd()).toBe(text);
  }
});

test('R10: a very long line is wrapped without changing it', async () => {
  const html = `<a href="https://example.com/r/${'k'.repeat(3000)}">Open</a>`;
  const { wire, parsed } = await write({ html });
  expect(longestLine(wire)).toBeLessThanOrEqual(76);
  expect(parsed.html).toBe(html);
});

test.each(['=', '\0', '\n', ' \n'])('a text of nothing but %j fits its buffer', async (piece) => {
  const text = `=${piece.repeat(20_000)}${'='.repeat(80)}`;
  const { wire, parsed } = await write({ text, html: '<p>End</p>' });
  expect(withLf(parsed.text)).toBe(text);
  expect(wire).toMatch(/--\r\n$/);
});

test('the parts nest from mixed to related', async () => {
  const { wire } = await write({
    html: '<img src="cid:paper">',
    alternatives: [{ contentType: 'text/x-amp-html', content: '<p>Grüße</p>' }],
    icalEvent: 'BEGIN:VCALENDAR\nMETHOD:REQUEST\nEND:VCALENDAR\n',
    attachments: [{ filename: 'a.csv', content: 'ü' }, image],
  });
  expect(typesIn(wire)).toEqual([
    'multipart/mixed',
    'multipart/alternative',
    'text/plain',
    'text/x-amp-html',
    'multipart/related',
    'text/html',
    'image/png',
    'text/calendar',
    'text/csv',
    'application/ics',
  ]);
  expect(wire).toContain('text/calendar; charset=utf-8; method=REQUEST');
  expect(wire).toContain('text/csv; charset=utf-8');
  expect(wire).toContain('<p>Gr=C3=BC=C3=9Fe</p>');
});

test('an image with no HTML, and a file with no text, are still sent', async () => {
  const { wire } = await write({ text: undefined, attachments: [image] });
  expect(typesIn(wire)).toEqual(['multipart/mixed', 'image/png']);
});

test('an attached message is not encoded, unless it is not 7-bit', async () => {
  const inner = await write({ subject: 'Inner', html: '<p>Grüße</p>' });
  const plain = await write({ attachments: [{ filename: 'a.eml', content: withLf(inner.wire) }] });
  expect(typesIn(plain.wire)).toContain('message/rfc822');
  expect(plain.wire).toContain(`Content-Transfer-Encoding: 7bit\r\n\r\n${inner.wire}`);

  const content = Buffer.from('Subject: Inner\r\n\r\nGrüße\r\n');
  const { parsed } = await write({ attachments: [{ contentType: 'message/rfc822', content }] });
  expect(parsed.attachments).toMatchObject([
    { filename: 'message.eml', mimeType: 'application/octet-stream' },
  ]);
  expect(Buffer.from(parsed.attachments[0].content)).toEqual(content);
});

const CHUNK = 57 * 8192;

test.each([0, 1, CHUNK, CHUNK + 1, CHUNK * 2, CHUNK * 2 + 59])(
  'a file of %i bytes arrives whole',
  async (size) => {
    const path = join(temporaryFolder(), 'data.bin');
    const content = randomBytes(size);
    writeFileSync(path, content);
    const { wire } = await write({ attachments: [{ path }] });
    const encoded = wire.split('base64\r\n\r\n')[1].split('\r\n--')[0];
    expect(encoded === content.toString('base64').replace(/.{1,76}/g, '$&\r\n')).toBe(true);
  },
);

test('a file that has gone is an error that names it', async () => {
  const path = join(temporaryFolder(), 'data.bin');
  writeFileSync(path, 'a');
  const message = await createMessage({
    from: 'a@example.com',
    to: 'b@example.com',
    attachments: [{ path }],
  });
  rmSync(path);
  await expect(toMime(message)).rejects.toMatchObject({
    code: 'unreadable_content',
    field: 'attachments[0]',
  });
});

test.each([
  [{ filename: 'a.pdf', contentType: 'text/csv' }, 'text/csv'],
  [{ filename: 'Scan.JPG' }, 'image/jpeg'],
  [{ filename: 'Invoice', path: '/files/7.pdf' }, 'application/pdf'],
  [{ filename: 'notes', charset: 'utf-8' }, 'text/plain'],
  [{ filename: 'a.toString' }, 'application/octet-stream'],
])('the type of %j is %s', (attachment, type) => {
  expect(contentTypeOf(attachment)).toBe(type);
});
