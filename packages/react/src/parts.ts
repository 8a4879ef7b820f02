import { fieldError } from '@mailwright/core/toolkit';
import { currentCollector } from './collector.js';

type Text = string | number | boolean | null | undefined | readonly Text[];

function join(children: Text): string {
  if (Array.isArray(children)) return children.map(join).join('');
  if (typeof children === 'string' || typeof children === 'number') return String(children);
  if (typeof children === 'object' && children !== null) {
    throw fieldError('invalid_field', 'body', '<PlainText> takes text alone, not elements.');
  }
  return '';
}

/** Gives the mail's whole text part, in place of the one derived from the HTML. It adds no markup. */
export function PlainText({ children }: { readonly children: Text }): null {
  const text = join(children);
  const collector = currentCollector();
  if (collector) collector.text = text;
  return null;
}

/**
 * Has the finished HTML passed through `transform`, as a layout does to inline its styles. One function
 * runs once, however often it is given. Under another renderer it never runs, and the result is false.
 */
export function useHtmlTransform(transform: (html: string) => string): boolean {
  return currentCollector()?.transforms.add(transform) !== undefined;
}
