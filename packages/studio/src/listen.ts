import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { configError, describeError } from '@mailwright/core/toolkit';

export const LOOPBACK = '127.0.0.1';

/** Listens on loopback, and gives the port. `purpose` says in an error what the port was for. */
export async function listenOnLoopback(server: Server, port: number, purpose: string): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (cause) {
    const isTaken = (cause as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const why = isTaken ? 'another program has it' : describeError(cause);
    throw configError(
      'port_unavailable',
      `Cannot use port ${port} for ${purpose}: ${why}. Choose another.`,
      cause,
    );
  }
}
