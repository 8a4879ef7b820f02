import { fieldError } from '@mailwright/core/toolkit';
import { MAX_LINE } from '../encoding/lines.js';

/** RFC 2047's limit for a line with encoded words, two less than RFC 5322's advice for any line. */
export const WIDTH = 76;

/** Whether folding at spaces keeps every line of the header within the hard limit. */
export function canFold(name: string, value: string): boolean {
  const room = MAX_LINE - name.length - 2;
  return value.length <= room || wordsOf(value).every((word) => word.length <= room);
}

/** Splits before the last space of each run, so that no folded line is blank. */
const wordsOf = (value: string): string[] => value.split(/ (?=[^ \t])/);

/** A whole header with its CRLF, folded at spaces. The value is encoded already. */
export function fold(name: string, value: string): string {
  if (name.length + 2 + value.length <= WIDTH) return `${name}: ${value}\r\n`;
  if (!canFold(name, value)) {
    const problem = `a word in it makes a line of more than ${MAX_LINE} characters, which mail servers refuse. Shorten it.`;
    throw fieldError('invalid_header', name, problem);
  }
  let folded = '';
  let line = `${name}:`;
  for (const [index, word] of wordsOf(value).entries()) {
    // Some parsers take a fold before the first word for part of the value.
    if (index > 0 && line.length + 1 + word.length > WIDTH) {
      folded += `${line}\r\n`;
      line = '';
    }
    line += ` ${word}`;
  }
  return `${folded}${line}\r\n`;
}
