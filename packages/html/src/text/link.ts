import type { Writer } from './writer.js';

const LEADS_NOWHERE = /^(?:#|javascript:|vbscript:|data:|cid:|$)/i;

const bare = (url: string) => url.replace(/^(?:https?:\/\/|mailto:|tel:)|\/$/gi, '').toLowerCase();
const digits = (text: string) => text.replace(/\D/g, '');

/** Where a link leads, as a reader would type it; nothing if that is of no use in plain text. */
export function targetOf(href = ''): string | undefined {
  const url = href.replace(/[\t\r\n]/g, '').trim();
  if (LEADS_NOWHERE.test(url)) return undefined;
  if (/^(?:mailto|tel):[^?]*$/i.test(url)) return url.slice(url.indexOf(':') + 1);
  return url.replaceAll(' ', '%20');
}

/** Writes `label (url)` in a sentence and `Label: url` on a line of its own, and never says a URL twice. */
export function writeLink(lines: readonly string[], target: string, out: Writer): void {
  const label = lines[0] ?? '';
  if (lines.length > 1) out.writeLines([...lines, target]);
  else if (label === '' || bare(label) === bare(target)) out.writeLink(target);
  else if (/^\+[\d.-]+$/.test(target) && digits(label) === digits(target)) out.writeLink(label);
  else out.writeLink(`${label} (${target})`, `${label}${/[.:!?…]$/.test(label) ? '' : ':'} ${target}`);
}
