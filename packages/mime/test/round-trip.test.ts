import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeWith } from '#support/requires';
import { longestLine, mails, withLf, write } from './support.js';

const numRuns = Number(process.env.TEST_RUNS ?? 300);

test('any mail is 7-bit, in CRLF lines of legal length', async () => {
  const property = fc.asyncProperty(mails, async (mail) => {
    const { wire } = await write(mail);
    expect(wire).not.toMatch(/[^\t\r\n -~]|\r(?!\n)|(?<!\r)\n|^[ \t]+\r/m);
    expect(wire.endsWith('\r\n')).toBe(true);
    expect(longestLine(wire)).toBeLessThanOrEqual(998);
    expect(longestLine(wire.slice(wire.indexOf('\r\n\r\n')))).toBeLessThanOrEqual(78);
  });
  await fc.assert(property, { numRuns });
});

test('postal-mime reads back what was written', async () => {
  const property = fc.asyncProperty(mails, async (mail) => {
    const { parsed } = await write(mail);
    expect(parsed.subject).toBe(mail.subject);
    expect([parsed.from, ...parsed.to]).toEqual([mail.from, ...mail.to]);
    expect(withLf(parsed.text)).toBe(withLf(mail.text));
    expect(withLf(parsed.html)).toBe(withLf(mail.html));
    expect(
      parsed.attachments.map(({ filename, content }) => ({ filename, content: new Uint8Array(content) })),
    ).toEqual(mail.attachments);
  });
  await fc.assert(property, { numRuns });
});

const READ_WITH_PYTHON = `
import email, email.policy, json, sys
def read(wire):
    mail = email.message_from_bytes(wire.encode(), policy=email.policy.default)
    return {
        'subject': str(mail['subject']),
        'text': mail.get_body(['plain']).get_content(),
        'html': mail.get_body(['html']).get_content(),
        'files': [part.get_payload(decode=True).hex() for part in mail.walk() if part.is_attachment()],
        'defects': [repr(defect) for part in mail.walk() for defect in part.defects],
    }
json.dump([read(wire) for wire in json.load(sys.stdin)], sys.stdout)
`;

describeWith('python3', "Python's email package", () => {
  test('reads back what was written, and finds no defect', async () => {
    const samples = fc.sample(mails, numRuns / 3);
    const wires = await Promise.all(samples.map(async (mail) => (await write(mail)).wire));
    const options = { input: JSON.stringify(wires), maxBuffer: 2 ** 28 };
    const read = JSON.parse(execFileSync('python3', ['-c', READ_WITH_PYTHON], options).toString());
    for (const [index, { subject, text, html, attachments }] of samples.entries()) {
      expect(read[index]).toEqual({
        subject,
        text: withLf(text).replaceAll('\n', '\r\n'),
        html: withLf(html).replaceAll('\n', '\r\n'),
        files: attachments.map(({ content }) => Buffer.from(content).toString('hex')),
        defects: [],
      });
    }
  });
});
