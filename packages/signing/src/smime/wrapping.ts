import { joinHeaders, latin1, splitEntity } from '../entity.js';

/** Symfony's mark on a mail that is to be encrypted. */
export const ENCRYPT_HEADER = 'x-smime-encrypt';

/** Whole lines of base64, few enough for their strings to be collected young. */
const CHUNK_BYTES = 57 * 512;

/** Parts a message into the content, which S/MIME protects, and the headers that stay outside. */
export function separateContent(bytes: Uint8Array): { outerHeaders: string; content: Buffer } {
  const { headers, body } = splitEntity(bytes);
  const inner = headers.filter(({ name }) => name.startsWith('content-'));
  const outer = headers.filter(
    ({ name }) => !/^content-|^mime-version$/.test(name) && name !== ENCRYPT_HEADER,
  );
  return {
    outerHeaders: `${joinHeaders(outer)}MIME-Version: 1.0\r\n`,
    content: Buffer.concat([latin1(`${joinHeaders(inner) || 'Content-Type: text/plain\r\n'}\r\n`), body]),
  };
}

/** A MIME part that holds a CMS structure, after any other headers. */
export function cmsPart(otherHeaders: string, type: string, filename: string, cms: Buffer): Buffer {
  const head =
    `${otherHeaders}Content-Type: ${type};\r\n name="${filename}"\r\n` +
    `Content-Disposition: attachment; filename="${filename}"\r\n` +
    'Content-Transfer-Encoding: base64\r\n\r\n';
  const chunks = [latin1(head)];
  for (let start = 0; start < cms.length; start += CHUNK_BYTES) {
    chunks.push(latin1(cms.toString('base64', start, start + CHUNK_BYTES).replace(/.{1,76}/g, '$&\r\n')));
  }
  return Buffer.concat(chunks);
}
