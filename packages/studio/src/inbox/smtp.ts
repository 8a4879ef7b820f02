import type { Socket } from 'node:net';
import { configError, quote } from '@mailwright/core/toolkit';
import type { SMTPServerDataStream, SMTPServerSession } from 'smtp-server';
import { LOOPBACK, listenOnLoopback } from '../listen.js';
import type { Store } from './store.js';

/** An SMTP server on loopback that puts every mail in an inbox, and passes none on. */
export interface SmtpListener {
  /** What the inbox shows as having taken a mail. */
  readonly name: string;
  readonly port: number;
  /** Such as `smtp://127.0.0.1:1025`. */
  readonly dsn: string;
  /** Stops listening and drops the open connections. The mails stay. */
  close(): Promise<void>;
}

async function receive(store: Store, name: string, stream: SMTPServerDataStream, session: SMTPServerSession) {
  const { mailFrom, rcptTo } = session.envelope;
  const envelope = { from: mailFrom ? mailFrom.address : '', to: rcptTo.map(({ address }) => address) };
  const { maxMessageBytes } = store.limits;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size <= maxMessageBytes) chunks.push(chunk);
  }
  if (size <= maxMessageBytes) return store.add(Buffer.concat(chunks), envelope, name);
  const refusal = new Error(`The inbox takes mails of up to ${maxMessageBytes} bytes (maxMessageBytes)`);
  throw Object.assign(refusal, { responseCode: 552 });
}

export async function listenForMail(
  store: Store,
  wantedPort: number,
  wantedName?: string,
): Promise<SmtpListener> {
  const { SMTPServer } = await import('smtp-server');
  const smtp = new SMTPServer({
    name: 'localhost',
    banner: 'Mailwright studio',
    size: store.limits.maxMessageBytes,
    // No client would trust its certificate. Any login passes, so that an app can keep its settings.
    disabledCommands: ['STARTTLS'],
    authOptional: true,
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth: (_login, _session, answer) => answer(null, { user: 'anyone' }),
    onData(stream, session, answer) {
      receive(store, name, stream, session).then((id) => answer(null, `OK: queued as ${id}`), answer);
    },
  });
  // A client that hangs up is no failure of the inbox.
  smtp.on('error', () => {});
  const sockets = new Set<Socket>();
  smtp.server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));

  const port = await listenOnLoopback(smtp.server, wantedPort, 'SMTP');
  const name = wantedName ?? `${LOOPBACK}:${port}`;
  if (store.listeners.get(name)?.listening) {
    smtp.server.close();
    throw configError(
      'invalid_option',
      `The inbox has a listener named ${quote(name)}. Choose another name.`,
    );
  }
  const report = (listening: boolean): void => {
    store.listeners.set(name, { port, listening });
    store.changes.announce();
  };
  report(true);

  let closing: Promise<void> | undefined;
  function close(): Promise<void> {
    closing ??= new Promise((resolve) => {
      smtp.server.close(() => resolve());
      for (const socket of sockets) socket.destroy();
      report(false);
    });
    return closing;
  }
  return { name, port, dsn: `smtp://${LOOPBACK}:${port}`, close };
}
