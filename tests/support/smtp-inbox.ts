import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';

/**
 * A real SMTP server on loopback that keeps what it receives. `options` go to smtp-server.
 * Each of `mails` is `{ from, to, raw, parsed }`: the envelope, the bytes, and postal-mime's reading.
 */
export async function startInbox({ port = 0, ...options } = {}) {
  const mails = [];
  const server = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 50,
    async onData(stream, { envelope }, done) {
      const from = envelope.mailFrom.address;
      const to = envelope.rcptTo.map(({ address }) => address);
      const raw = Buffer.concat(await stream.toArray());
      mails.push({ from, to, raw, parsed: await PostalMime.parse(raw) });
      done(null, `Ok: queued as Q${mails.length}`);
    },
    ...options,
  });
  // Clients that drop the line are what many tests are about.
  server.on('error', () => {});
  await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
  const bound = server.server.address().port;
  return {
    mails,
    port: bound,
    dsn: `smtp://127.0.0.1:${bound}`,
    close: () => new Promise((resolve) => server.close(resolve)),
  };
}
