import { MailError } from '@mailwright/core';
import { describeError, fieldError } from '@mailwright/core/toolkit';
import type { Engine } from '../engine.js';
import type { Body } from '../input.js';
import type { Rendered } from '../plugins/renderer.js';
import { Content } from './content.js';
import type { Context } from './context.js';
import { loadHtmlTools } from './html-tools.js';

type Part = Partial<Rendered>;

async function renderBody(engine: Engine, body: Body, context: Context): Promise<Part> {
  if (typeof body === 'string') return { text: body };
  if (body instanceof Content) return renderContent(engine, body, context);
  const { renderers } = engine.registries;
  const renderer = renderers
    .list()
    .map(({ id }) => renderers.shared(id))
    .find((candidate) => candidate.accepts(body));
  if (!renderer) {
    const advice =
      '$$typeof' in body
        ? 'Install @mailwright/react, and add react() to plugins.'
        : 'Pass a string, or add the plugin that renders it.';
    throw new MailError(`body: no renderer takes it. ${advice}`, {
      code: 'no_renderer',
      fault: 'config',
      field: 'body',
    });
  }
  try {
    return await renderer.render(body, context);
  } catch (cause) {
    if (cause instanceof MailError) throw cause;
    throw fieldError('render_failed', 'body', `the template failed: ${describeError(cause)}`, cause);
  }
}

/** An HTML document around the inside of its body. A fragment is all inside. */
function splitDocument(html: string): { before: string; inside: string; after: string } {
  const open = /<body(?:\s[^<>]*)?>/i.exec(html);
  if (!open) return { before: '', inside: html, after: '' };
  const start = open.index + open[0].length;
  const end =
    [...html.matchAll(/<\/body\s*>/gi)].findLast(({ index }) => index >= start)?.index ?? html.length;
  return { before: html.slice(0, start), inside: html.slice(start, end), after: html.slice(end) };
}

/** The first whole document takes in the other parts, and the styles of the other documents. */
function joinHtml(pieces: readonly string[]): string {
  const split = pieces.map(splitDocument);
  const [frame, ...others] = split.filter(({ before }) => before !== '');
  const styles = others.flatMap(({ before }) =>
    before.split(/(?=<style\b)/i).flatMap((piece) => /^<style\b.*?<\/style>/is.exec(piece) ?? []),
  );
  const head = (frame?.before ?? '').replace(/<\/head>|<body\b/i, (tag) => styles.join('') + tag);
  return head + split.map(({ inside }) => inside).join('\n') + (frame?.after ?? '');
}

async function joinParts(engine: Engine, parts: readonly Part[]): Promise<Part> {
  if (parts.length <= 1) return parts[0] ?? {};
  if (parts.every(({ html }) => html === undefined))
    return { text: parts.map(({ text }) => text).join('\n\n') };
  const tools = await loadHtmlTools();
  const hasOwnText = parts.some(({ html, text }) => html !== undefined && text !== undefined);
  const textOf = ({ html = '', text }: Part): string =>
    text ?? tools.htmlToText(html, { maxDepth: engine.limits.htmlDepth });
  return {
    html: joinHtml(parts.map(({ html, text = '' }) => html ?? tools.textToHtml(text))),
    text: hasOwnText ? parts.map((part) => textOf(part).trimEnd()).join('\n\n') : undefined,
    subject: parts.find(({ subject }) => subject)?.subject,
    attachments: parts.flatMap(({ attachments = [] }) => attachments),
  };
}

/** Renders the bodies, and joins them into one. */
export async function renderContent(engine: Engine, content: Content, context: Context): Promise<Part> {
  const parts = await Promise.all(content.bodies.map((body) => renderBody(engine, body, context)));
  const joined = await joinParts(engine, parts);
  return { ...joined, html: content.html ?? joined.html, text: content.text ?? joined.text };
}
