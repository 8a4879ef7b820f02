import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PART_BYTES, stuffedPart } from '../src/protocol/dot-stuffing.js';
import { queueIdIn } from '../src/protocol/queue-id.js';
import { MalformedReply, ReplyParser } from '../src/protocol/replies.js';
import { Secrets } from '../src/protocol/secrets.js';

function parse(chunks) {
  const parser = new ReplyParser();
  const replies = [];
  try {
    for (const chunk of chunks) parser.feed(Buffer.from(chunk, 'latin1'), (reply) => replies.push(reply) > 0);
  } catch (error) {
    expect(error).toBeInstanceOf(MalformedReply);
    replies.push('malformed');
  }
  return replies;
}

test('replies of one line, of many, and of a code alone', () => {
  expect(parse(['250-a\r\n250 b\r\n354\r\n220 c\n'])).toEqual([
    { code: 250, lines: ['a', 'b'] },
    { code: 354, lines: [''] },
    { code: 220, lines: ['c'] },
  ]);
});

test('any bytes give replies or a typed error, however they are cut up', () => {
  const piece = fc.oneof(
    fc.constantFrom('250 ', '250-', '550 ', '\r\n', '\n', '\r', '250 Ok\r\n', '\xff\0'),
    fc.string({ maxLength: 4 }),
  );
  const property = fc.property(fc.array(piece), (pieces) => {
    expect(parse([...pieces.join('')])).toEqual(parse([pieces.join('')]));
  });
  fc.assert(property, { numRuns: 2000 });
});

test('dots are doubled wherever a part ends, and the message is not copied', () => {
  const tail = fc.array(fc.constantFrom('.', '\r\n', '\n', 'a'), { maxLength: 12 });
  const property = fc.property(fc.constantFrom('.', 'a'), fc.nat(8), tail, (first, short, pieces) => {
    const text = first + 'x'.repeat(PART_BYTES - 1 - short) + pieces.join('');
    const message = Buffer.from(text);
    const wire = (text.length > PART_BYTES ? [0, PART_BYTES] : [0]).flatMap((start) =>
      stuffedPart(message, start),
    );
    const expected = `${text.replace(/(^|\n)\./g, '$1..')}${text.endsWith('\r\n') ? '' : '\r\n'}.\r\n`;
    expect(Buffer.concat(wire).toString() === expected).toBe(true);
    expect(wire.slice(0, -1).every(({ buffer }) => buffer === message.buffer)).toBe(true);
  });
  fc.assert(property, { numRuns: 300 });
});

test.each([
  ['2.0.0 Ok: queued as 4Xb7Zq1', '4Xb7Zq1'],
  ['OK id=1tAbCd-0001xY-2z', '1tAbCd-0001xY-2z'],
  ['2.0.0 4BL7a2x1 Message accepted for delivery', '4BL7a2x1'],
  ['2.0.0 OK 1700000000 a1-20020a05si12.7 - gsmtp', 'a1-20020a05si12.7'],
  ['2.6.0 <a@example.com> [InternalId=123, Hostname=mail.test] Queued mail for delivery', '123'],
  ['Ok 0100018c-aaaa-bbbb-000000', '0100018c-aaaa-bbbb-000000'],
  ['OK: message queued', undefined],
])('the queue id in %j', (text, id) => {
  expect(queueIdIn(text)).toBe(id);
});

test('a very short password is masked as a word, and garbles nothing else', () => {
  const secrets = new Secrets();
  secrets.add('1');
  expect(secrets.mask('5.1.1 Q1: bad password 1.')).toBe('5.1.1 Q1: bad password ***.');
});
