import type { Queue } from '@mailwright/queue';
import { formatCount } from './queue-shared.js';

/** What one worker's attempts have come to. */
export interface Tally {
  done: number;
  scheduled: number;
  dead: number;
}

const REDRAW_MS = 250;
const BAR_WIDTH = 24;
const CLEAR_LINE = '\u001B[K';

export const describeTally = ({ done, scheduled, dead }: Tally): string =>
  `${formatCount(done)} done, ${formatCount(scheduled)} put off, ${formatCount(dead)} dead`;

function barOf(finished: number, total: number): string {
  const filled = '█'.repeat(Math.floor((finished / total) * BAR_WIDTH));
  return `${filled.padEnd(BAR_WIDTH, '░')} ${formatCount(finished)}/${formatCount(total)}`;
}

/** Keeps a progress bar on the terminal while mail is due. Gives the function that removes it. */
export function showProgress(queue: Queue, tally: Tally, terminal: NodeJS.WriteStream): () => void {
  let timer: NodeJS.Timeout | undefined;
  let isShown = true;
  // Each backlog gets a bar of its own, from zero.
  let before = 0;

  async function draw(): Promise<void> {
    // The worker reports a store that is away.
    const counts = await queue.counts().catch(() => undefined);
    if (!isShown) return;
    if (counts) {
      const left = (counts.waiting ?? 0) + (counts.active ?? 0);
      const attempts = tally.done + tally.scheduled + tally.dead;
      if (left === 0) before = attempts;
      const head = left === 0 ? 'Waiting for mail.' : barOf(attempts - before, attempts - before + left);
      const line = `${head}  ${describeTally(tally)}`.slice(0, (terminal.columns || 80) - 1);
      // The cursor goes back, so that a log line overwrites the bar and does not follow it.
      terminal.write(`${line}${CLEAR_LINE}\r`);
    }
    timer = setTimeout(draw, REDRAW_MS);
  }

  void draw();
  return () => {
    isShown = false;
    clearTimeout(timer);
    terminal.write(CLEAR_LINE);
  };
}
