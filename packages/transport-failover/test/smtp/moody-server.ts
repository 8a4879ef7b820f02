import { SMTPServer } from 'smtp-server';

const reply = (responseCode, text) => Object.assign(new Error(text), { responseCode });

/**
 * A real SMTP server on loopback whose mood a test changes: well, stopped, hung, busy (421), dropping
 * (stores the mail, then cuts the line) or late (stores it, and answers once the mood has changed).
 */
export async function startMoodyServer() {
  const sockets = new Map();
  const lateAnswers = [];
  let mood = 'stopped';
  let port = 0;
  let server: SMTPServer;

  function greet(done) {
    if (mood !== 'hung') done(mood === 'busy' ? reply(421, '4.3.2 Too busy') : undefined);
  }

  async function listen() {
    server = new SMTPServer({
      disabledCommands: ['STARTTLS', 'AUTH'],
      disableReverseLookup: true,
      closeTimeout: 1,
      onConnect: (_, done) => greet(done),
      onMailFrom: (_, __, done) => greet(done),
      onRcptTo: ({ address }, _, done) =>
        done(address.startsWith('gone@') ? reply(550, '5.1.1 Unknown') : undefined),
      async onData(stream, { envelope, remotePort }, done) {
        // A mail that is cut off before its final dot is not stored.
        if (!(await stream.toArray().catch(() => false))) return;
        self.stored.push(...envelope.rcptTo.map(({ address }) => address));
        if (mood === 'dropping') sockets.get(remotePort)?.destroy();
        else if (mood === 'late') lateAnswers.push(done);
        else if (mood !== 'hung') done();
      },
    });
    server.on('error', () => {});
    server.server.on('connection', (socket) => {
      self.connections++;
      socket.setNoDelay(true);
      sockets.set(socket.remotePort, socket);
    });
    await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
    port = server.server.address().port;
  }

  async function stop() {
    const closed = new Promise((resolve) => server.close(resolve));
    for (const socket of sockets.values()) socket.destroy();
    sockets.clear();
    await closed;
  }

  const self = {
    dsn: '',
    /** The recipient of each mail that it has. */
    stored: [],
    connections: 0,
    async become(next) {
      const wasStopped = mood === 'stopped';
      mood = next;
      for (const answer of lateAnswers.splice(0)) answer();
      if (wasStopped !== (next === 'stopped')) await (wasStopped ? listen() : stop());
    },
  };
  await self.become('well');
  self.dsn = `smtp://127.0.0.1:${port}`;
  return self;
}
