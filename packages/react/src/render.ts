import { MailError } from '@mailwright/core';
import { configError, describeError, fieldError, refuseUnknownOptions } from '@mailwright/core/toolkit';
import type { Context, Rendered } from '@mailwright/mailer';
import type { ReactElement } from 'react';
import { type Collector, collectAsync, collectSync, createCollector } from './collector.js';
import { tidyMarkup, titleOf } from './markup.js';
import { loadServer, type ReactServer } from './server.js';
import { renderByStream } from './stream.js';

/** Options of `react()`. */
export interface ReactOptions {
  /** The `react-dom/server` module to render with, for templates that bring their own copy of React. */
  readonly server?: ReactServer;
  /** How long to wait for async components. Default: 30 seconds. */
  readonly timeoutMs?: number;
}

/** Options of {@link renderElement}. */
export interface RenderElementOptions extends ReactOptions {
  /** What `useMail()` gives. Default: the context of the mail that is being written, if any. */
  readonly context?: Context;
}

const MAX_TIMEOUT_MS = 2 ** 31 - 1;
const ELEMENT_TAGS: readonly unknown[] = [
  Symbol.for('react.transitional.element'),
  Symbol.for('react.element'),
];
/** Templates that have suspended before, and so skip the synchronous attempt. */
const suspending = new WeakSet<object>();

/** True for an element of any copy or version of React. */
export function isElement(value: unknown): value is ReactElement {
  return ELEMENT_TAGS.includes((value as { $$typeof?: unknown } | null | undefined)?.$$typeof);
}

export function checkOptions(owner: string, options: ReactOptions): void {
  refuseUnknownOptions(owner, options, ['server', 'timeoutMs']);
  const { server, timeoutMs } = options;
  if (timeoutMs !== undefined && !(typeof timeoutMs === 'number' && timeoutMs > 0)) {
    throw configError('invalid_option', `${owner}: timeoutMs must be a number above zero.`);
  }
  if (server !== undefined && !server?.renderToPipeableStream && !server?.renderToReadableStream) {
    throw configError('invalid_option', `${owner}: server must be the "react-dom/server" module.`);
  }
}

function nameOf({ type }: ReactElement): string {
  const name =
    typeof type === 'string' ? type : ((type as { displayName?: string })?.displayName ?? type?.name);
  return name ? `<${name}>` : 'the template';
}

function finish(markup: string, { text, images, transforms }: Collector): Rendered {
  let html = tidyMarkup(markup);
  const subject = titleOf(html);
  for (const transform of transforms) html = transform(html);
  // An image may have been asked for by a Suspense fallback alone.
  const attachments = [...images.values()].filter(({ cid }) => html.includes(cid));
  return {
    html,
    ...(text !== undefined && { text }),
    ...(subject !== undefined && { subject }),
    ...(attachments.length > 0 && { attachments }),
  };
}

/** Several times faster than a stream. Gives nothing if a component suspends or throws. */
function renderAtOnce(server: ReactServer, element: ReactElement, context?: Context): Rendered | undefined {
  const collector = createCollector(context);
  let markup: string | undefined;
  try {
    markup = collectSync(collector, () => server.renderToString?.(element));
  } catch {
    // A real error happens again in the stream, which tells it from a suspension.
  }
  // Unlike renderToStaticMarkup, renderToString marks a fallback that stands in for its content.
  return markup === undefined || markup.includes('<!--$!-->') ? undefined : finish(markup, collector);
}

async function renderPatiently(
  server: ReactServer,
  element: ReactElement,
  { context, timeoutMs = 30_000 }: RenderElementOptions,
) {
  const collector = createCollector(context);
  const stop = new AbortController();
  const giveUp = () => {
    const problem = `${nameOf(element)} was still waiting after ${timeoutMs} ms. Look for a promise that never settles, or raise timeoutMs.`;
    stop.abort(fieldError('render_timeout', 'body', problem));
  };
  const timer = setTimeout(giveUp, Math.min(timeoutMs, MAX_TIMEOUT_MS));
  try {
    return finish(await collectAsync(collector, () => renderByStream(server, element, stop)), collector);
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Renders an element with no mailer. It waits for async components and Suspense, and rejects if any
 * component throws: a fallback is never returned.
 */
export async function renderElement(
  element: ReactElement,
  { context, ...rest }: RenderElementOptions = {},
): Promise<Rendered> {
  checkOptions('renderElement', rest);
  if (!isElement(element))
    throw fieldError('invalid_field', 'body', 'must be a React element, such as <Welcome />.');
  const component = typeof element.type === 'function' ? element.type : undefined;
  const waits = component && (suspending.has(component) || component.constructor.name === 'AsyncFunction');
  try {
    const server = rest.server ?? (await loadServer());
    const quick = waits ? undefined : renderAtOnce(server, element, context);
    if (quick) return quick;
    const rendered = await renderPatiently(server, element, { ...rest, context });
    if (component) suspending.add(component);
    return rendered;
  } catch (error) {
    if (error instanceof MailError) throw error;
    throw fieldError('render_failed', 'body', `${nameOf(element)} failed: ${describeError(error)}`, error);
  }
}
