import { refuseUnknownOptions } from '@mailwright/core/toolkit';
import { escapeHtml } from '@mailwright/html';
import { currentContext } from '@mailwright/mailer';
import { decodeHTMLStrict } from 'entities/decode';
import { isMarkup, lazyMarkup, type Markup, textOf } from './markup.js';

const SAFE_SCHEME = /^(?:https?|ftp|news|nntp|tel|telnet|mailto|irc|ssh|sftp|webcal|rtsp)$/i;

/** Strips schemes until a safe one or none is left, so that `javascript:javascript:` gains nothing. */
function stripUnsafeSchemes(url: string): string {
  let start = 0;
  for (let colon = url.indexOf(':'); colon > start; colon = url.indexOf(':', start)) {
    const scheme = url.slice(start, colon);
    if (/[/?#]/.test(scheme) || SAFE_SCHEME.test(scheme)) break;
    start = colon + 1;
  }
  return url.slice(start);
}

const escapeText = (text: string): string => escapeHtml(text).replaceAll('&#39;', '&#039;');

function toHtml(name: string, value: unknown): string {
  const text = textOf(value, name);
  if (name[0] === ':') return escapeText(stripUnsafeSchemes(isMarkup(value) ? decodeHTMLStrict(text) : text));
  const html = isMarkup(value) ? text : escapeText(text);
  return name[0] === '%' ? `<em class="placeholder">${html}</em>` : html;
}

function fill(text: string, values: Readonly<Record<string, unknown>>): string {
  const names = Object.keys(values)
    .filter((name) => /^[@%:]./.test(name))
    .sort((a, b) => b.length - a.length);
  if (names.length === 0) return text;
  const anyName = new RegExp(names.map((name) => name.replace(/[^\w]/g, '\\$&')).join('|'), 'g');
  return text.replace(anyName, (name) => toHtml(name, values[name]));
}

/**
 * Translates a text into the language of the mail, and fills in `@escaped`, `%emphasised` and `:url`
 * placeholders. The text is its own key in the mailer's `translations`; with a `context`, `context.text` is.
 */
export function t(
  text: string,
  values?: Readonly<Record<string, unknown>> | null,
  options: { readonly langcode?: string; readonly context?: string } = {},
): Markup {
  refuseUnknownOptions('t', options, ['langcode', 'context']);
  const source = textOf(text, 'text');
  const key = options.context ? `${options.context}.${source}` : source;
  const given = { ...values };
  return lazyMarkup(() => fill(currentContext()?.t(key, undefined, '') || source, given));
}
