import type { ReactNode } from 'react';

interface StreamOptions {
  progressiveChunkSize: number;
  onError(error: unknown): void;
}

/** The `react-dom/server` module, in any of its builds. */
export interface ReactServer {
  renderToString?(node: ReactNode): string;
  renderToPipeableStream?(
    node: ReactNode,
    options: StreamOptions & { onAllReady(): void },
  ): { pipe(destination: never): unknown; abort(reason?: unknown): void };
  renderToReadableStream?(
    node: ReactNode,
    options: StreamOptions & { signal: AbortSignal },
  ): Promise<ReadableStream<Uint8Array> & { allReady: Promise<void> }>;
}

async function importServer(): Promise<ReactServer> {
  // Whole modules, imported late: builds differ in their exports, and Next.js forbids a static import.
  let module: ReactServer & { default?: ReactServer };
  try {
    module = await import(/* webpackMode: "eager" */ 'react-dom/server');
  } catch (error) {
    // In an ESM bundle, React's Node build cannot `require` Node's modules. Its edge build needs none.
    try {
      module = await import(/* webpackIgnore: true */ 'react-dom/server.edge');
    } catch {
      throw error;
    }
  }
  return module.default ?? module;
}

let loaded: Promise<ReactServer> | undefined;

export function loadServer(): Promise<ReactServer> {
  loaded ??= importServer();
  return loaded;
}
