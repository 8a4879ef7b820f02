import { once } from 'node:events';
import { connect } from 'node:net';
import { createMailer } from '@mailwright/mailer';
import { toMime } from '@mailwright/mime';
import { together } from './callers.js';

/** Gives a function that writes, and resolves when the reply with a given code has come. */
async function dial(port) {
  const socket = connect({ host: '127.0.0.1', port, noDelay: true }).setEncoding('latin1');
  await once(socket, 'data');
  let heard = '';
  let awaited;
  socket.on('data', (text) => {
    heard += text;
    if (heard.endsWith('\n') && heard.includes(awaited.code)) awaited.resolve();
  });
  const say = (data, code) =>
    new Promise((resolve) => {
      heard = '';
      awaited = { code, resolve };
      socket.write(data);
    });
  await say('EHLO bench.test\r\n', '250 ');
  return { say, close: () => socket.end() };
}

/** The limit: every byte is ready before the clock starts, and a mail is two writes. */
export async function open({ port, connections }) {
  const mailer = createMailer({ transport: 'null://null' });
  const lines = await together(connections, () => dial(port));
  return {
    async before(mails) {
      const ready = [];
      for (const mail of mails) {
        const mime = Buffer.from(await toMime(await mailer.render(mail))).toString('latin1');
        ready.push({
          envelope: Buffer.from(`MAIL FROM:<${mail.from}>\r\nRCPT TO:<${mail.to}>\r\nDATA\r\n`),
          data: Buffer.from(`${mime.replaceAll('\n.', '\n..')}.\r\n`, 'latin1'),
        });
      }
      return ready.values();
    },
    sendAll: (ready) =>
      Promise.all(
        lines.map(async ({ say }) => {
          for (const { envelope, data } of ready) {
            await say(envelope, '354 ');
            await say(data, '250 ');
          }
        }),
      ),
    close: () => lines.map((line) => line.close()),
  };
}
