import type { ReactNode } from 'react';
import type { ReactServer } from './server.js';

// With a smaller size, React sends a large Suspense boundary as its fallback plus a script.
const progressiveChunkSize = Number.POSITIVE_INFINITY;

function viaNodeStream(
  server: Required<ReactServer>,
  node: ReactNode,
  stop: AbortController,
): Promise<string> {
  return new Promise((resolve) => {
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    let html = '';
    // All that React asks of a Writable, so that no `node:stream` import reaches an edge bundle.
    const destination = {
      write(chunk: string | Uint8Array) {
        html += typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true });
        return true;
      },
      end: () => resolve(html),
      destroy: (error: unknown) => stop.abort(error),
      on() {},
    };
    const stream = server.renderToPipeableStream(node, {
      progressiveChunkSize,
      onError: (error) => stop.abort(error),
      onAllReady: () => queueMicrotask(() => stop.signal.aborted || stream.pipe(destination as never)),
    });
    // React must not be aborted from inside its own callback.
    stop.signal.addEventListener('abort', () => queueMicrotask(() => stream.abort(stop.signal.reason)));
  });
}

async function viaWebStream(
  server: Required<ReactServer>,
  node: ReactNode,
  stop: AbortController,
): Promise<string> {
  const later = new AbortController();
  stop.signal.addEventListener('abort', () => queueMicrotask(() => later.abort(stop.signal.reason)));
  const stream = await server.renderToReadableStream(node, {
    progressiveChunkSize,
    onError: (error) => stop.abort(error),
    signal: later.signal,
  });
  await stream.allReady;
  return new Response(stream).text();
}

/** Renders once everything has resolved. Any error, even one that Suspense would hide, aborts `stop` and rejects. */
export function renderByStream(server: ReactServer, node: ReactNode, stop: AbortController): Promise<string> {
  const via = server.renderToPipeableStream ? viaNodeStream : viaWebStream;
  return new Promise((resolve, reject) => {
    stop.signal.addEventListener('abort', () => reject(stop.signal.reason));
    via(server as Required<ReactServer>, node, stop).then(resolve, reject);
  });
}
