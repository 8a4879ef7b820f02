import { createServer } from 'node:net';

const END = Buffer.from('\r\n.\r\n');
const GREETING = '250-sink.test\r\n250-PIPELINING\r\n250-8BITMIME\r\n250 SMTPUTF8\r\n';

/** One connection. It looks at a message only to find its end, so that the senders set the pace. */
function converse(socket, onMessage) {
  let commands = '';
  let recipients = [];
  /** The chunks of the message under way, and the last bytes before the next chunk. */
  let upload;

  function answer(line) {
    switch (line.slice(0, 4).toUpperCase()) {
      case 'EHLO':
        return GREETING;
      case 'MAIL':
      case 'RSET':
        recipients = [];
        return '250 2.0.0 Ok\r\n';
      case 'RCPT':
        recipients.push(line.slice(line.indexOf('<') + 1, line.indexOf('>')));
        return '250 2.1.5 Ok\r\n';
      case 'DATA':
        if (recipients.length === 0) return '554 5.5.1 No recipients\r\n';
        upload = { chunks: [], tail: Buffer.alloc(0) };
        return '354 Go ahead\r\n';
      case 'QUIT':
        return '221 2.0.0 Bye\r\n';
      default:
        return '502 5.5.1 Not implemented\r\n';
    }
  }

  function onCommands(chunk) {
    const lines = (commands + chunk.toString()).split('\r\n');
    commands = lines.pop();
    const replies = lines.map(answer).join('');
    if (replies.endsWith('Bye\r\n')) socket.end(replies);
    else if (replies) socket.write(replies);
  }

  // Every sender waits for the reply to its final dot, so that dot is always at the end of a chunk.
  function onUpload(chunk) {
    upload.chunks.push(chunk);
    upload.tail = (chunk.length < END.length ? Buffer.concat([upload.tail, chunk]) : chunk).subarray(
      -END.length,
    );
    if (!upload.tail.equals(END)) return;
    const id = onMessage(recipients, upload.chunks);
    upload = undefined;
    recipients = [];
    socket.write(`250 2.0.0 Ok: queued as ${id}\r\n`);
  }

  socket.on('data', (chunk) => (upload ? onUpload(chunk) : onCommands(chunk)));
  socket.on('error', () => socket.destroy());
  socket.write('220 sink.test ESMTP\r\n');
}

/** An SMTP server that accepts everything and relays nothing. `onMessage` gives the queue id. */
export const createSmtpServer = (onMessage) =>
  createServer({ noDelay: true }, (socket) => converse(socket, onMessage));

/** A message as its sender wrote it: without the final dot, and with doubled dots undone. */
export function unstuff(chunks) {
  const text = Buffer.concat(chunks).toString('latin1');
  return Buffer.from(text.slice(0, -'.\r\n'.length).replace(/(^|\n)\./g, '$1'), 'latin1');
}
