import { statSync } from 'node:fs';
import { parse } from 'dotenv';
import { readTextFile } from './text-file.js';

/** Word processors and chat apps turn the quotes around a pasted value into these. */
const CURLY_QUOTED = /^([^=\n#]+=[ \t]*)[“„‘](.*)[”“’][ \t]*$/gm;
/** dotenv would end this value at the #, which is more likely part of a password than a comment. */
const HASH_INSIDE = /^([^=\n#]+=[ \t]*)([^\s"'`#]+#[^\s']*)(?=\s|$)/gm;

/** Sets the variables of the given file, or of `.env.local` and `.env`. One that is set already stays. */
export function loadDotenv(named: string | undefined): void {
  // `.env` is also a common name for a Python environment's folder.
  const usual = ['.env.local', '.env'].filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
  for (const file of named === undefined ? usual : [named]) {
    const text = readTextFile(file).replace(CURLY_QUOTED, "$1'$2'").replace(HASH_INSIDE, "$1'$2'");
    for (const [name, value] of Object.entries(parse(text))) process.env[name] ??= value;
  }
}
