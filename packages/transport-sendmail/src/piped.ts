import type { Copy, DeliveryState } from '@mailwright/core';
import { abortError } from '@mailwright/core/toolkit';
import { onAbort } from '@mailwright/transport-smtp/session';
import { startChild } from './child.js';
import { pipeArguments } from './command.js';
import { exitError, timeoutError, unreadError, withOutput } from './failures.js';
import type { Settings } from './options.js';

/** A pipe takes this much whether or not anyone reads it, so for a smaller mail only the exit code tells. */
const PIPE_BYTES = 64 * 1024;

/** Sendmail takes a local text file; some turn a CRLF into CR CR LF. */
function withUnixLineEnds(bytes: Uint8Array): Buffer {
  const text = Buffer.allocUnsafe(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    if (byte !== 0x0d || bytes[at + 1] !== 0x0a) text[length++] = byte;
  }
  return text.subarray(0, length);
}

/** Runs the program with the envelope as its arguments and the mail as its input. */
export async function pipeMail(
  settings: Settings,
  signal: AbortSignal | undefined,
  copy: Copy,
): Promise<void> {
  const { command, timeoutMs } = settings;
  const text = withUnixLineEnds(copy.bytes);
  const child = await startChild(command, pipeArguments(command, copy.envelope), signal);
  let handedOver = false;
  let stopped: { by: 'abort' | 'timeout'; delivery: DeliveryState } | undefined;
  child.stdin.write(text, (error) => {
    handedOver = !error && !child.stdin.destroyed;
    // The end of input is what tells the program to send, so it comes only after the whole mail.
    if (handedOver && !stopped) child.stdin.end();
  });
  const stop = (by: 'abort' | 'timeout'): void => {
    stopped ??= { by, delivery: handedOver ? 'unknown' : 'not-sent' };
    child.kill();
  };
  const timer = setTimeout(stop, timeoutMs, 'timeout');
  const unwatch = signal && onAbort(signal, () => stop('abort'));
  if (signal?.aborted) stop('abort');
  const exit = withOutput(await child.ended);
  clearTimeout(timer);
  unwatch?.();

  // A program that ended by itself has the last word, even if we were about to stop it.
  if (stopped && exit.killedBy) {
    throw stopped.by === 'abort'
      ? abortError(signal as AbortSignal, stopped.delivery)
      : timeoutError(command.program, timeoutMs, exit, stopped.delivery);
  }
  if (exit.code !== 0) throw exitError(command.program, exit, handedOver, copy.envelope.to);
  if (!handedOver && text.length > PIPE_BYTES) throw unreadError(command.program, exit);
}
