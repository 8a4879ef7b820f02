import { expect, test } from 'vitest';
import { DROP, SILENCE } from './support/scripted-server.js';
import { failureOf, mail, scripted, transportTo, until } from './support/setups.js';

const answering = (verb, reply) => scripted((heard) => (heard === verb ? reply : undefined));
const large = { ...mail, attachments: [{ filename: 'a.bin', content: new Uint8Array(20_000_000) }] };

test.each([
  ['GREETING', '421 4.3.2 Busy', 'server_unavailable', 'transport', true],
  ['GREETING', '554 5.7.1 Go away', 'server_refused', 'transport', true],
  ['GREETING', '* OK IMAP ready', 'protocol_error', 'transport', true],
  ['GREETING', '220 Hello\r\n250 Unasked', 'protocol_error', 'transport', true],
  ['EHLO', '451 Later', 'server_unavailable', 'transport', true],
  ['EHLO', '250-One\r\n550 Other', 'protocol_error', 'transport', true],
  ['MAIL', '530 5.7.0 Log in first', 'auth_required', 'transport', true],
  ['MAIL', '553 5.7.1 Not your address', 'sender_refused', 'transport', true],
  ['MAIL', '501 5.1.7 Bad syntax', 'sender_refused', 'message', false],
  ['MAIL', '552 5.3.4 Too big', 'message_too_large', 'message', false],
  ['MAIL', '451 4.7.1 Slow down', 'server_unavailable', 'transport', true],
  ['RCPT', '550 5.1.1 Relay access denied', 'recipients_rejected', 'recipient', false],
  ['RCPT', '550 No such user', 'recipients_rejected', 'recipient', false],
  ['RCPT', '552 5.2.2 Mailbox full', 'recipients_rejected', 'recipient', false],
  ['RCPT', '450 4.7.1 Greylisted', 'recipients_rejected', 'recipient', true],
  ['RCPT', '452 4.5.3 Too many', 'recipients_rejected', 'recipient', true],
  ['RCPT', '554 5.7.1 No such user', 'relay_refused', 'transport', true],
  ['RCPT', '454 4.7.1 Relay access denied', 'relay_refused', 'transport', true],
  ['RCPT', '550 5.1.8 Sender unknown', 'sender_refused', 'transport', true],
  ['RCPT', '421 4.7.0 Closing', 'server_unavailable', 'transport', true],
  ['DATA', '451 4.3.0 Later', 'server_unavailable', 'transport', true],
  ['DATA', '250 Ok', 'protocol_error', 'transport', true],
  ['DATA', '354 Go on\r\n250 Queued already', 'protocol_error', 'transport', true],
  ['.', '554 5.7.1 Spam', 'message_refused', 'message', false],
  ['.', '552 5.7.0 Blocked file', 'message_refused', 'message', false],
  ['.', '552 Too big', 'message_too_large', 'message', false],
  ['.', '550 5.1.1 Unknown', 'recipients_rejected', 'recipient', false],
  ['.', '550 5.4.5 Daily quota', 'server_refused', 'transport', true],
  ['.', '451 4.3.0 Disk trouble', 'server_unavailable', 'transport', true],
  ['.', '421 4.3.2 Shutting down', 'server_unavailable', 'transport', true],
])('%s answered with %j is %s', async (verb, reply, code, fault, retryable) => {
  const error = await failureOf(transportTo(await answering(verb, reply)).send(mail));
  expect(error).toMatchObject({ code, fault, retryable, delivery: 'not-sent' });
});

test('one unknown mailbox among relay refusals keeps the transport blameless', async () => {
  const server = await scripted((verb, { line }) => {
    if (verb === 'RCPT') return line.includes('gone') ? '550 5.1.1 Unknown' : '554 5.7.1 No relay';
  });
  const error = await failureOf(transportTo(server).send({ ...mail, cc: 'gone@example.org' }));
  expect([error.fault, error.rejected.length]).toEqual(['recipient', 2]);
});

test.each(['GREETING', 'EHLO', 'MAIL', 'RCPT', 'DATA', '.'])(
  'a line that drops or hangs at %s',
  async (verb) => {
    const delivery = verb === '.' ? 'unknown' : 'not-sent';
    const dropped = await failureOf(transportTo(await answering(verb, DROP)).send(mail));
    expect(dropped).toMatchObject({ code: 'connection_lost', fault: 'transport', delivery });

    const server = await scripted((heard) => (heard === verb ? SILENCE : undefined), { extensions: [] });
    const hung = await failureOf(transportTo(server, 'timeout=0.7').send(mail));
    expect(hung).toMatchObject({ code: 'timeout', fault: 'transport', delivery });
  },
);

test.each(['what?', '354 More'])('%j after the last byte leaves the fate unknown', async (reply) => {
  const error = await failureOf(transportTo(await answering('.', reply)).send(mail));
  expect(error).toMatchObject({ code: 'protocol_error', delivery: 'unknown' });
});

test('an acceptance counts though the server hangs up in the same breath', async () => {
  const server = await scripted((verb, { socket }) => {
    if (verb === '.') socket.end('250 Ok\r\n421 Bye\r\n');
  });
  expect((await transportTo(server).send(mail)).status).toBe('sent');
});

test.each([
  ['drops the line', (socket) => socket.destroy(), 'connection_lost'],
  ['stops reading', (socket) => socket.pause(), 'timeout'],
  ['refuses early', (socket) => socket.pause().write('552 5.3.4 Too big\r\n'), 'message_too_large'],
  ['accepts early', (socket) => socket.pause().write('250 Ok\r\n'), 'protocol_error'],
])('a server that %s during the upload surely has no mail', async (_, act, code) => {
  const server = await scripted((verb, { socket }) => {
    if (verb === 'DATA') socket.once('data', () => act(socket));
  });
  const error = await failureOf(transportTo(server, 'timeout=1.5').send(large));
  expect(error).toMatchObject({ code, delivery: 'not-sent' });
});

test('R18: a late answer to the final dot is not taken for the next mail’s', async () => {
  const server = await scripted((verb, { connection }) =>
    verb === '.' && connection === 1 ? SILENCE : undefined,
  );
  const transport = transportTo(server, 'timeout=1');
  const error = await failureOf(transport.send(mail));
  expect(error).toMatchObject({
    delivery: 'unknown',
    message: expect.stringContaining('may have been delivered'),
  });
  await until(() => server.sockets.size === 0);
  await transport.send({ ...mail, subject: 'Second' });
  expect(server.mails).toMatchObject([{ connection: 2, text: expect.stringContaining('Second') }]);
  expect(server.connections).toBe(2);
});

test('a closed port is named', async () => {
  const server = await scripted();
  server.close();
  const error = await failureOf(transportTo(server).send(mail));
  expect(error).toMatchObject({
    code: 'connection_failed',
    retryable: true,
    cause: { code: 'ECONNREFUSED' },
  });
  expect(error.message).toContain(`127.0.0.1:${server.port}`);
});

test.each([
  ['one line', 'x'.repeat(100_000)],
  ['many lines', '220-x\r\n'.repeat(20_000)],
])('an endless reply of %s is cut off', async (_, flood) => {
  const server = await answering('GREETING', flood);
  expect((await failureOf(transportTo(server).send(mail))).message).toContain('more than 64 KB');
});

test('a reply that drips in does not put the time-out off', async () => {
  const server = await scripted((_verb, { socket }) => {
    const drip = setInterval(() => socket.write('220-x\r\n'), 20);
    socket.on('close', () => clearInterval(drip));
    return SILENCE;
  });
  expect((await failureOf(transportTo(server, 'timeout=0.2').send(mail))).code).toBe('timeout');
});

test('a server’s words are shown short, and without control characters', async () => {
  const server = await answering('RCPT', `550 Grüße \x1b[2J\x07${'x'.repeat(9000)}`);
  const [{ reason }] = (await failureOf(transportTo(server).send(mail))).rejected;
  expect(reason).toMatch(/^550 Grüße \[2J x{900,1000}…$/);
});

test.each([
  ['GREETING', 'not-sent'],
  ['DATA', 'not-sent'],
  ['.', 'unknown'],
])('an abort at %s is %s, and closes the connection', async (verb, delivery) => {
  const controller = new AbortController();
  const server = await scripted((heard) => {
    if (heard !== verb) return undefined;
    controller.abort();
    return SILENCE;
  });
  const error = await failureOf(transportTo(server).send(mail, { signal: controller.signal }));
  expect(error).toMatchObject({ code: 'aborted', delivery, retryable: false });
  await until(() => server.sockets.size === 0);
});
