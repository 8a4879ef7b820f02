import { parseFields, resolveLimits } from '@mailwright/core/toolkit';

const RTL_LANGUAGES = /^(?:ar|arc|ckb|dv|fa|he|iw|ks|ps|sd|syr|ug|ur|yi)(?:-|$)/;
const RTL_SCRIPTS = /^(?:Adlm|Arab|Hebr|Nkoo|Rohg|Syrc|Thaa)$/;

/** Checks a language tag, and gives `de-AT` for `de_at`. */
export function canonicalLocale(locale: string): string {
  return parseFields({ locale }, resolveLimits()).locale as string;
}

export function directionOf(locale: string): 'ltr' | 'rtl' {
  const script = /^[a-z]+-([A-Z][a-z]{3})\b/.exec(locale)?.[1];
  return (script ? RTL_SCRIPTS.test(script) : RTL_LANGUAGES.test(locale)) ? 'rtl' : 'ltr';
}

/** `de-AT`, then `de`. */
export function fallbacksOf(locale: string): string[] {
  const parts = locale.split('-');
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
}
