import type { Tag } from '../parse/scan.js';

const MAY_HIDE = /none|hidden|opacity/i;
const HIDES =
  /(?:^|;)\s*(?:display\s*:\s*none|visibility\s*:\s*hidden|opacity\s*:\s*0(?:\.0+)?)\s*(?:!important\s*)?(?:;|$)/i;
const NO_HEIGHT = /(?:^|;)\s*max-height\s*:\s*0(?:px)?\s*(?:!important\s*)?(?:;|$)/i;
const CLIPS = /overflow\s*:\s*hidden/i;

const hides = (style: string) =>
  MAY_HIDE.test(style) && (HIDES.test(style) || (NO_HEIGHT.test(style) && CLIPS.test(style)));

/** Selectors such as `.preheader` or `span#intro` that a style sheet hides outside any media query. */
export function hiddenSelectors(css: string): Set<string> {
  const selectors = new Set<string>();
  if (!MAY_HIDE.test(css)) return selectors;
  let depth = 0;
  let prelude = '';
  for (const [, text = '', brace] of css
    .replace(/\/\*[\s\S]*?(?:\*\/|$)/g, '')
    .matchAll(/([^{}]*)([{}]|$)/g)) {
    if (brace === '{' && depth++ === 0) prelude = text;
    if (brace !== '}' || depth === 0 || --depth > 0 || !hides(text)) continue;
    for (const selector of prelude.split(',')) selectors.add(selector.trim());
  }
  return selectors;
}

/** Whether an element is kept from the reader, as preview text is, or is marked as having no text form. */
export function isHidden(tag: Tag, selectors: ReadonlySet<string>): boolean {
  for (const { name, raw } of tag.attributes) {
    if (name === 'style') {
      if (hides(raw)) return true;
    } else if (name === 'hidden' || (name === 'data-skip-in-text' && raw !== 'false')) return true;
    else if (selectors.size > 0 && (name === 'class' || name === 'id')) {
      const sign = name === 'id' ? '#' : '.';
      const matches = (word: string) => selectors.has(sign + word) || selectors.has(tag.name + sign + word);
      if (raw.split(/\s+/).some(matches)) return true;
    }
  }
  return false;
}
