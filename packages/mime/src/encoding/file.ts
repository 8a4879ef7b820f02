import type { Content } from '@mailwright/core';
import { describeError, fieldError, nodeModule, readContent } from '@mailwright/core/toolkit';
import type { Encoded } from '../output.js';
import { base64, base64Size, LINE_BYTES, writeBase64 } from './base64.js';

type Files = typeof import('node:fs/promises');

/** Whole lines, so that each chunk can be encoded on its own. */
const CHUNK_BYTES = LINE_BYTES * 8192;

async function writeFile(files: Files, path: string, size: number, output: Uint8Array, offset: number) {
  const file = await files.open(path);
  try {
    const chunk = new Uint8Array(CHUNK_BYTES);
    let at = offset;
    let left = size;
    let filled = 0;
    for (;;) {
      const { bytesRead } = await file.read(chunk, filled, CHUNK_BYTES - filled);
      filled += bytesRead;
      left -= bytesRead;
      if (left < 0 || (left > 0 && bytesRead === 0)) throw new Error('it changed while it was being read');
      if (bytesRead === 0) return writeBase64(chunk.subarray(0, filled), output, at);
      if (filled === CHUNK_BYTES) {
        at = writeBase64(chunk, output, at);
        filled = 0;
      }
    }
  } finally {
    await file.close();
  }
}

/** A part as base64. A large file is read in chunks, and is never in memory as a whole. */
export async function base64Content(part: Content, field: string): Promise<Encoded> {
  const { path } = part;
  const files = path === undefined ? undefined : nodeModule('node:fs/promises');
  // Where there is no size, readContent says why.
  const size = (path && (await files?.stat(path).catch(() => undefined))?.size) || 0;
  if (!files || !path || size <= CHUNK_BYTES) return base64(await readContent(part, field));
  return {
    capacity: base64Size(size),
    write: (output, offset) =>
      writeFile(files, path, size, output, offset).catch((cause: unknown) => {
        const problem = `cannot read ${JSON.stringify(path)}: ${describeError(cause)}. Leave the file as it is until the mail is sent.`;
        throw fieldError('unreadable_content', field, problem, cause);
      }),
  };
}
