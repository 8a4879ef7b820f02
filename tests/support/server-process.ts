import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

/** Starts a server, and resolves once its output matches `ready`. Gives the function that ends it. */
export async function startServer(program, args, { ready, env = process.env }) {
  const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'pipe'], detached: true });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output = (output + chunk).slice(-20_000);
    });
  }
  const closed = once(child, 'close');
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  // The whole group, since a server may be a script with children.
  const kill = () => isRunning() && process.kill(-child.pid, 'SIGKILL');
  process.once('exit', kill);
  async function stop() {
    process.off('exit', kill);
    kill();
    await closed;
  }
  for (const deadline = Date.now() + 110_000; !ready.test(output); await sleep(20)) {
    if (isRunning() && Date.now() < deadline) continue;
    await stop();
    throw new Error(`${program} did not start:\n${output}`);
  }
  return stop;
}
