import { readFileSync } from 'node:fs';
import { configError, decodeTextFile, describeError } from '@mailwright/core/toolkit';

/** A file that a person has saved, in whichever Unicode form their editor chose. */
export function readTextFile(file: string): string {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(file);
  } catch (cause) {
    const why =
      (cause as { code?: string }).code === 'ENOENT' ? 'there is no such file' : describeError(cause);
    throw configError('unreadable_file', `Cannot read ${file}: ${why}. Check the path.`, cause);
  }
  return decodeTextFile(bytes, file);
}
