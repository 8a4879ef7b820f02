import { connect, createServer } from 'node:net';

function forward(from, to, delayMs) {
  from.on('data', (chunk) => setTimeout(() => to.write(chunk), delayMs));
  from.on('close', () => setTimeout(() => to.end(), delayMs));
  from.on('error', () => to.destroy());
}

/**
 * Puts a server a round trip away. Each time that the client speaks after the server, it has waited for one:
 * `onTrip` hears whether that was for a `mail`, or to open or close the `connection`.
 */
export function createProxy(port, roundTripMs, onTrip) {
  return createServer({ noDelay: true }, (client) => {
    const server = connect({ host: '127.0.0.1', port, noDelay: true });
    let serverSpokeLast = false;
    onTrip('connection');
    server.on('data', () => {
      serverSpokeLast = true;
    });
    client.on('data', (chunk) => {
      if (serverSpokeLast)
        onTrip(/^(?:EHLO|QUIT)/.test(chunk.toString('latin1', 0, 4)) ? 'connection' : 'mail');
      serverSpokeLast = false;
    });
    forward(client, server, roundTripMs / 2);
    forward(server, client, roundTripMs / 2);
  });
}
