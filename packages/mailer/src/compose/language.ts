import type { Context } from './context.js';

const ROOT_TAG = /<(html|body)(\s[^<>]*)?>/gi;
const LANGUAGE = /\s(?:lang|dir)\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"']+)/gi;
const OWN_LANGUAGE = /\slang\s*=\s*["']?(?!en["'\s]|en$)\w/i;

/**
 * Sets `lang` and `dir`, on `<body>` too because many clients drop `<html>`. A template that names a
 * language keeps it unless `overrule`; "en" does not count, since react-email writes it by default.
 */
export function markLanguage(
  html: string,
  { locale, dir }: Pick<Context, 'locale' | 'dir'>,
  overrule: boolean,
): string {
  const marks = ` lang="${locale}" dir="${dir}"`;
  const seen = new Set<string>();
  let keep = false;
  const marked = html.replace(ROOT_TAG, (tag, name: string, attributes = '') => {
    if (seen.size === seen.add(name.toLowerCase()).size) return tag;
    keep ||= !overrule && OWN_LANGUAGE.test(attributes);
    return keep ? tag : `<${name}${marks}${attributes.replace(LANGUAGE, '')}>`;
  });
  return seen.size > 0 ? marked : `<html${marks}><body${marks}>${html}</body></html>`;
}
