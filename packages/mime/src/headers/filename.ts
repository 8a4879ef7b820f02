import { utf8 } from '../output.js';
import { encodeWords, needsEncoding } from './encoded-words.js';

/** What fits on a line beside ` filename*10*=` and a semicolon. */
const SECTION_LENGTH = 60;

const isPlain = (filename: string): boolean =>
  filename.length <= SECTION_LENGTH && !needsEncoding(filename) && !/["\\\t]|^ | $| {2}/.test(filename);

const percentEncode = (character: string): string =>
  /[\w.-]/.test(character)
    ? character
    : Array.from(utf8(character), (byte) => `%${byte.toString(16).padStart(2, '0').toUpperCase()}`).join('');

/** The `filename` of Content-Disposition on lines of its own, in RFC 2231's form if need be. */
export function filenameParameter(filename: string): string {
  if (isPlain(filename)) return `;\r\n filename="${filename}"`;
  const sections: string[] = [];
  let section = "utf-8''";
  // By character, since some readers decode each section on its own.
  for (const character of filename) {
    const encoded = percentEncode(character);
    if (section.length + encoded.length > SECTION_LENGTH) {
      sections.push(section);
      section = '';
    }
    section += encoded;
  }
  if (sections.length === 0) return `;\r\n filename*=${section}`;
  return [...sections, section].map((text, index) => `;\r\n filename*${index}*=${text}`).join('');
}

/** The `name` of Content-Type, for mail programs that know encoded words but not RFC 2231. */
export function nameParameter(filename: string): string {
  const name = isPlain(filename)
    ? filename
    : encodeWords(filename, ' name=""'.length).replaceAll(' ', '\r\n ');
  return `;\r\n name="${name}"`;
}
