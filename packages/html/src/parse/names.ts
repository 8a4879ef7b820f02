// biome-ignore format: reads better as a paragraph
const COMMON = [
  'a', 'b', 'br', 'div', 'h1', 'h2', 'h3', 'hr', 'i', 'img', 'li', 'meta', 'p', 'span', 'strong', 'table', 'tbody',
  'td', 'th', 'tr', 'align', 'alt', 'bgcolor', 'border', 'class', 'colspan', 'dir', 'height', 'href', 'lang', 'name',
  'role', 'src', 'style', 'target', 'valign', 'width',
];

const keyOf = (text: string, start: number, end: number): number =>
  (text.charCodeAt(start) << 14) ^ (text.charCodeAt(end - 1) << 7) ^ (end - start);

const BY_KEY = new Map(COMMON.map((name) => [keyOf(name, 0, name.length), name]));

/**
 * A tag's or an attribute's name in lower case. One character past Latin-1 anywhere in a mail makes every
 * slice of it slow to lower, hash and compare, so the common names come from a table.
 */
export function nameAt(html: string, start: number, end: number): string {
  const common = BY_KEY.get(keyOf(html, start, end));
  const isCommon = common?.length === end - start && html.startsWith(common, start);
  return isCommon ? common : html.slice(start, end).toLowerCase();
}
