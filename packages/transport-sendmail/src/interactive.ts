import { MailError } from '@mailwright/core';
import { asTransportError } from '@mailwright/core/toolkit';
import { openSession, type StreamSession } from '@mailwright/transport-smtp/session';
import { type Child, startChild } from './child.js';
import { type Exit, exitError, peerName, quoted, timeoutError, withOutput } from './failures.js';
import type { Settings } from './options.js';

/** How long a program may linger once the dialogue is over. */
const LINGER_MS = 2000;

async function reap(child: Child, patienceMs: number): Promise<Exit> {
  const timer = setTimeout(child.kill, patienceMs);
  const exit = await child.ended;
  clearTimeout(timer);
  return exit;
}

/** Adds what the program's end tells to what went wrong in the dialogue. */
function explained(error: MailError, { command: { program }, timeoutMs }: Settings, exit: Exit): MailError {
  if (error.fault !== 'transport' || error.code === 'aborted') return error;
  if (error.code === 'timeout') return timeoutError(program, timeoutMs, exit, error.delivery);
  if (exit.code && error.delivery === 'not-sent') {
    if (error.code === 'connection_lost') return exitError(program, exit, false, []);
    // What is not SMTP is then the program's complaint, printed on standard output.
    if (error.code === 'protocol_error') return exitError(program, withOutput(exit), false, []);
  }
  const more = (exit.code ? ` It exited with code ${exit.code}.` : '') + quoted(exit);
  return more ? new MailError(error.message + more, { ...error, cause: error.cause }) : error;
}

/** Runs the program as an SMTP server (`-bs`) for as long as `work` takes. */
export async function converse<Result>(
  settings: Settings,
  signal: AbortSignal | undefined,
  work: (session: StreamSession) => Promise<Result>,
): Promise<Result> {
  const { command, timeoutMs } = settings;
  const child = await startChild(command, command.args, signal);
  const peer = peerName(command.program);
  let session: StreamSession | undefined;
  try {
    session = await openSession({ input: child.stdout, output: child.stdin, peer, timeoutMs, signal });
    const result = await work(session);
    // The server has answered for the mail; how the program exits no longer matters.
    await session.close();
    await reap(child, LINGER_MS);
    return result;
  } catch (thrown) {
    const error = asTransportError(thrown);
    await session?.close();
    const isStuck = error.code === 'timeout' || error.code === 'aborted';
    throw explained(error, settings, await reap(child, isStuck ? 0 : LINGER_MS));
  }
}
