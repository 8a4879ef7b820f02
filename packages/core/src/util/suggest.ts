import { configError } from '../errors.js';

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const replace = (row[j] as number) + (a[i] === b[j] ? 0 : 1);
      next.push(Math.min(replace, (row[j + 1] as number) + 1, (next[j] as number) + 1));
    }
    row = next;
  }
  return row[b.length] as number;
}

/** A sentence that offers the known word nearest to a mistyped one, or else lists the known words. */
export function suggest(word: string, known: readonly string[]): string {
  let nearest: string | undefined;
  let least = Math.max(2, Math.floor(word.length / 4)) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) >= least) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  if (nearest !== undefined) return `Did you mean "${nearest}"?`;
  return known.length > 0 ? `Use one of: ${known.join(', ')}.` : 'Remove it.';
}

/** A user's value as an error shows it: quoted, on one line, and short. */
export function quote(value: string): string {
  return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
}

/** Throws for the first key of `options` that is not known. It names the key, never the value. */
export function refuseUnknownOptions(owner: string, options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) {
    throw configError('invalid_option', `${owner} takes its options as an object.`);
  }
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    throw configError('unknown_option', `${owner} has no option ${quote(key)}. ${suggest(key, known)}`);
  }
}
