import { AsyncLocalStorage } from 'node:async_hooks';
import type { AttachmentInput } from '@mailwright/core';
import type { Context } from '@mailwright/mailer';

/** What components are given, and hand over besides their markup, during one attempt to render. */
export interface Collector {
  readonly context: Context | undefined;
  text?: string;
  /** Inline images, by their path or their bytes. */
  readonly images: Map<string | Uint8Array, AttachmentInput & { readonly cid: string }>;
  readonly transforms: Set<(html: string) => string>;
}

interface Slot {
  current?: Collector;
  readonly storage: AsyncLocalStorage<Collector>;
}

// No React context: Server Components have none, and a template may load its own copy of this package.
const key = Symbol.for('mailwright.react.collector.v1');
const shared = globalThis as { [key]?: Slot };

function slot(): Slot {
  shared[key] ??= { storage: new AsyncLocalStorage() };
  return shared[key];
}

export const createCollector = (context: Context | undefined): Collector => ({
  context,
  images: new Map(),
  transforms: new Set(),
});

/** The collector of the render under way; none under another renderer, such as react-email's preview. */
export const currentCollector = (): Collector | undefined => slot().current ?? slot().storage.getStore();

/** For a synchronous render, which spares every promise of the process the cost of one more storage. */
export function collectSync<Result>(collector: Collector, render: () => Result): Result {
  const outer = slot().current;
  slot().current = collector;
  try {
    return render();
  } finally {
    slot().current = outer;
  }
}

export function collectAsync<Result>(collector: Collector, render: () => Result): Result {
  return slot().storage.run(collector, render);
}
