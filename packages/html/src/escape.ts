import { fieldError } from '@mailwright/core/toolkit';

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export function checkString(value: unknown, field: string): void {
  if (typeof value === 'string') return;
  throw fieldError('invalid_field', field, `must be a string, but is of type ${typeof value}.`);
}

/** Makes text safe between tags and inside a quoted attribute. */
export function escapeHtml(text: string): string {
  checkString(text, 'text');
  return text.replace(/[&<>"']/g, (character) => ESCAPES[character] as string);
}
