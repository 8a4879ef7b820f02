import { fieldError } from '@mailwright/core/toolkit';
import type { Body } from '../input.js';

/** What a mail says: bodies still to be rendered, and HTML or text that stands in place of theirs. */
export class Content {
  constructor(
    readonly bodies: readonly Body[] = [],
    readonly html?: string,
    readonly text?: string,
  ) {}

  get isEmpty(): boolean {
    return this.bodies.length === 0 && this.html === undefined && this.text === undefined;
  }

  get hasMarkup(): boolean {
    return (
      this.html !== undefined ||
      this.bodies.some((body) => (body instanceof Content ? body.hasMarkup : typeof body !== 'string'))
    );
  }
}

/** A field that is absent stays as it is; one that is present as undefined is emptied. */
export interface ContentChange {
  body?: Body;
  html?: string;
  text?: string;
}

function readBodies(body: unknown): Body[] {
  return [body].flat(Number.POSITIVE_INFINITY).filter((item): item is Body => {
    // As in JSX, `condition && <Part />` may leave these behind.
    if (item === undefined || item === null || item === false) return false;
    if (typeof item === 'string' || (typeof item === 'object' && !(item instanceof Promise))) return true;
    const advice =
      item instanceof Promise
        ? 'Await it first.'
        : typeof item === 'function'
          ? 'For a component, write <Name />.'
          : '';
    throw fieldError('invalid_field', 'body', `must be a string, or what a renderer takes. ${advice}`.trim());
  });
}

function contentOf({ body, html, text }: ContentChange): Content {
  const bodies = new Content(readBodies(body));
  const rival = bodies.hasMarkup ? html !== undefined && 'html' : text !== undefined && 'text';
  if (rival && !bodies.isEmpty) {
    throw fieldError(
      'invalid_field',
      'body',
      `gives the ${rival} part, and so does "${rival}". Give one of them.`,
    );
  }
  return new Content(bodies.bodies, html, text);
}

export function replaceContent(old: Content, change: ContentChange): Content {
  const given = contentOf(change);
  if ('body' in change) {
    // A text that was written for the earlier HTML is stale; one that stood alone is the new body's text part.
    const keepsText = !('text' in change) && !old.hasMarkup && (given.hasMarkup || given.isEmpty);
    return new Content(given.bodies, given.html, keepsText ? old.text : given.text);
  }
  const replacesBodies = 'html' in change && old.hasMarkup;
  return new Content(
    replacesBodies ? [] : old.bodies,
    'html' in change ? given.html : old.html,
    'text' in change ? given.text : old.text,
  );
}

const asBodies = (content: Content): readonly Body[] =>
  content.html === undefined && content.text === undefined ? content.bodies : [content];

export function appendContent(old: Content, change: ContentChange): Content {
  const given = contentOf(change);
  if (old.isEmpty || given.isEmpty) return old.isEmpty ? given : old;
  return new Content([...asBodies(old), ...asBodies(given)]);
}
