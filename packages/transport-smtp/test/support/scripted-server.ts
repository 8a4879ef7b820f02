import { createServer } from 'node:net';

/** A script's answer that closes the connection without a word. */
export const DROP = Symbol('drop');
/** A script's answer that says nothing. */
export const SILENCE = Symbol('silence');

/**
 * An SMTP server on loopback that can be told to do what no real one would. `script(verb, turn)` gives the
 * reply, or undefined for the usual one. Beside the commands, `verb` is `GREETING`, and `.` at the end of
 * a message. `flights` holds the verbs that arrived together, one entry for each round trip.
 */
export async function startScriptedServer(
  script = () => {},
  { extensions = ['PIPELINING'], record = true } = {},
) {
  const sockets = new Set();
  const peer = { commands: [], flights: [], mails: [], connections: 0, mostAtOnce: 0, sockets };

  function serve(socket) {
    const connection = ++peer.connections;
    peer.mostAtOnce = Math.max(peer.mostAtOnce, sockets.add(socket).size);
    socket.on('error', () => {}).on('close', () => sockets.delete(socket));
    let [pending, to, body] = ['', [], undefined];

    function answer(verb, usual, turn = {}) {
      const reply = script(verb, { socket, connection, to, ...turn }) ?? usual;
      if (reply === DROP) socket.destroy();
      else if (reply !== SILENCE && socket.writable) socket.write(`${reply}\r\n`);
      return typeof reply === 'string' ? reply : '';
    }

    function endMessage() {
      const mail = { to, connection, text: body.join('') };
      body = undefined;
      if (answer('.', '250 2.0.0 Ok: queued as Q1', { mail }).startsWith('2') && record)
        peer.mails.push(mail);
      to = [];
      return '.';
    }

    function onCommand(line) {
      const verb = line.split(' ')[0];
      if (record) peer.commands.push(line);
      const usual = {
        EHLO: ['mail.test', ...extensions]
          .map((text, at) => `250${at < extensions.length ? '-' : ' '}${text}`)
          .join('\r\n'),
        AUTH: '235 2.7.0 Welcome',
        DATA: to.length > 0 ? '354 Go on' : '554 5.5.1 No valid recipients',
        QUIT: '221 Bye',
      };
      if (verb === 'QUIT') sockets.delete(socket);
      const reply = answer(verb, usual[verb] ?? '250 Ok', { line });
      if (verb === 'RCPT' && reply.startsWith('2')) to.push(/<(.*)>/.exec(line)[1]);
      if (verb === 'RSET') to = [];
      if (verb === 'DATA' && reply.startsWith('354')) body = [];
      return verb;
    }

    socket.on('data', (chunk) => {
      const lines = (pending + chunk.toString('latin1')).split('\r\n');
      pending = lines.pop();
      const verbs = [];
      for (const line of lines) {
        if (!socket.writable) break;
        if (!body) verbs.push(onCommand(line));
        else if (line === '.') verbs.push(endMessage());
        else body.push(`${line.replace(/^\./, '')}\r\n`);
      }
      if (record && verbs.length > 0) peer.flights.push(verbs.join(' '));
    });
    answer('GREETING', '220 mail.test ESMTP');
  }

  const server = createServer({ noDelay: true }, serve);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return Object.assign(peer, {
    port: server.address().port,
    close() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  });
}
