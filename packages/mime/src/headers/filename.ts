import { encodeWords, needsEncoding, percentEncode } from './encoded-words.js';

/** What fits on a line beside ` filename*10*=` and a semicolon. */
const SECTION_LENGTH = 60;

const isPlain = (filename: string): boolean =>
  filename.length <= SECTION_LENGTH && !needsEncoding(filename) && !/["\\\t]|^ | $| {2}/.test(filename);

/** The `filename` of Content-Disposition on lines of its own, in RFC 2231's form if need be. */
export function filenameParameter(filename: string): string {
  if (isPlain(filename)) return `;\r\n filename="${filename}"`;
  const sections: string[] = [];
  let section = "utf-8''";
  // By character, since some readers decode each section on its own.
  for (const character of filename) {
    const encoded = /[\w.-]/.test(character) ? character : percentEncode(character);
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
