import { fork } from 'node:child_process';
import { once } from 'node:events';

/** Starts a module that calls `serve`. Its functions are called one at a time. */
export function startChild(url, { execArgv = [], env } = {}) {
  const child = fork(url, { execArgv, env: { ...process.env, ...env }, serialization: 'advanced' });
  const exited = once(child, 'exit');
  let pending;
  child.on('message', ({ result, error }) => (error ? pending.reject(error) : pending.resolve(result)));
  child.on('exit', (code, signal) => pending?.reject(new Error(`${url} ended with ${signal ?? code}.`)));
  return {
    call: (name, ...args) =>
      new Promise((resolve, reject) => {
        pending = { resolve, reject };
        child.send({ name, args }, (error) => error && reject(error));
      }),
    async stop() {
      if (child.connected) child.disconnect();
      await exited;
    },
  };
}

/** Offers functions to the parent process, and ends when the parent lets go or dies. */
export function serve(functions) {
  process.on('disconnect', () => process.exit());
  process.on('message', async ({ name, args }) => {
    try {
      process.send({ result: await functions[name](...args) });
    } catch (error) {
      process.send({ error });
    }
  });
}
