import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { abortError } from '@mailwright/core/toolkit';
import { type Command, secretsIn } from './command.js';
import { type Exit, startError } from './failures.js';

const KEPT_BYTES = 16 * 1024;
const SHOWN_CHARACTERS = 2000;
/** A program that delivers in the background leaves its pipes open, so their end is not awaited for long. */
const LAST_WORDS_MS = 250;

/** One run of the program. */
export interface Child extends Pick<ChildProcessWithoutNullStreams, 'stdin' | 'stdout'> {
  /** Resolves when the program has ended and its pipes are closed. It never rejects. */
  readonly ended: Promise<Exit>;
  /** Ends the program and whatever it started. */
  kill(): void;
}

/** Keeps the start of what a stream says, and gives a function that makes it fit for an error. */
function record(stream: Readable, secrets: readonly string[]): () => string {
  const chunks: Buffer[] = [];
  let size = 0;
  stream.on('data', (chunk: Buffer) => {
    if (size < KEPT_BYTES) chunks.push(chunk);
    size += chunk.length;
  });
  return () =>
    secrets
      .reduce((text, secret) => text.replaceAll(secret, '***'), Buffer.concat(chunks).toString())
      .replace(/[\p{Cc}\p{Cf}\s]+/gu, ' ')
      .slice(0, SHOWN_CHARACTERS)
      .trim();
}

function killGroup(child: ChildProcessWithoutNullStreams): void {
  if (child.exitCode !== null || child.signalCode !== null) return;
  try {
    process.kill(-(child.pid as number), 'SIGKILL');
  } catch {
    child.kill('SIGKILL');
  }
}

export async function startChild(
  command: Command,
  args: readonly string[],
  signal?: AbortSignal,
): Promise<Child> {
  if (signal?.aborted) throw abortError(signal);
  let child: ChildProcessWithoutNullStreams;
  try {
    // In a group of its own: were only a wrapper script killed, its sendmail would send half a mail.
    child = spawn(command.program, args, { detached: process.platform !== 'win32', windowsHide: true });
    await once(child, 'spawn');
  } catch (error) {
    // Node's error lists the arguments, so it is not kept as the cause.
    throw startError(command.program, (error as NodeJS.ErrnoException).code);
  }
  const { stdin, stdout, stderr } = child;
  // A broken pipe says less than the exit code that follows it.
  for (const emitter of [child, stdin, stdout, stderr]) emitter.on('error', () => {});
  const secrets = secretsIn(command);
  const [words, output] = [record(stderr, secrets), record(stdout, secrets)];
  const ended = new Promise<Exit>((resolve) => {
    child.once('exit', (code, killedBy) => {
      const timer = setTimeout(() => {
        stdout.destroy();
        stderr.destroy();
      }, LAST_WORDS_MS);
      child.once('close', () => {
        clearTimeout(timer);
        resolve({ code, killedBy, words: words(), output: output() });
      });
    });
  });
  return { stdin, stdout, ended, kill: () => killGroup(child) };
}
