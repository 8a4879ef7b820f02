import { execFile } from 'node:child_process';
import { getEventListeners } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'tsup';
import { expect, test } from 'vitest';
import { temporaryFolder } from '#support/temporary';
import { DROP, SILENCE } from './support/scripted-server.js';
import { failureOf, mail, scripted, transportTo, until } from './support/setups.js';

const many = (count, work) => Promise.all(Array.from({ length: count }, (_, index) => work(index)));

test('connections open as they are needed, up to max_connections, and close() lets the mail finish', async () => {
  const server = await scripted();
  const transport = transportTo(server, 'max_connections=3');
  expect(server.connections).toBe(0);
  const sends = many(30, () => transport.send(mail));
  await transport.close();
  await sends;
  expect([server.mails.length, server.connections, server.sockets.size]).toEqual([30, 3, 0]);
  expect(server.commands.filter((command) => command === 'QUIT')).toHaveLength(3);
  expect((await failureOf(transport.send(mail))).code).toBe('transport_closed');
});

test('close() does not wait for ever for an answer to QUIT', async () => {
  const server = await scripted((verb) => (verb === 'QUIT' ? SILENCE : undefined));
  const transport = transportTo(server, 'timeout=600');
  await transport.send(mail);
  await transport.close();
  expect(server.commands.at(-1)).toBe('QUIT');
});

test.each([
  ['with a word', '451 4.4.2 idle too long\r\n'],
  ['without a word', ''],
])('R13: a connection that the server closed %s is replaced unnoticed', async (_, goodbye) => {
  const server = await scripted();
  const transport = transportTo(server);
  await transport.send(mail);
  for (const socket of server.sockets) socket.end(goodbye);
  await until(() => server.sockets.size === 0);
  await transport.send(mail);
  expect(server.mails.map(({ connection }) => connection)).toEqual([1, 2]);
});

test.each(['451 4.4.2 idle too long', '421 4.7.0 Enough for one connection', DROP])(
  'R13: so is one whose goodbye (%s) crosses the next mail',
  async (goodbye) => {
    const server = await scripted((verb, { connection }) =>
      verb === 'MAIL' && connection === 1 && server.mails.length === 1 ? goodbye : undefined,
    );
    const transport = transportTo(server);
    await transport.send(mail);
    await transport.send(mail);
    expect(server.mails.map(({ connection }) => connection)).toEqual([1, 2]);
  },
);

test('a reused connection that drops after the last byte is not tried again', async () => {
  const server = await scripted((verb) => (verb === '.' && server.mails.length === 1 ? DROP : undefined));
  const transport = transportTo(server);
  await transport.send(mail);
  expect((await failureOf(transport.send(mail))).delivery).toBe('unknown');
  expect(server.connections).toBe(1);
});

test.each([
  ['250 Ok', [1, 1]],
  ['500 What?', [1, 2]],
  [DROP, [1, 2]],
])('past ping_threshold, NOOP goes first (answered with %s)', async (reply, connections) => {
  const server = await scripted((verb) => (verb === 'NOOP' ? reply : undefined));
  const transport = transportTo(server, 'ping_threshold=0');
  await transport.send(mail);
  await transport.send(mail);
  expect(server.flights[3]).toBe('NOOP');
  expect(server.mails.map(({ connection }) => connection)).toEqual(connections);
});

test('restart_threshold replaces the connection, after restart_threshold_sleep', async () => {
  const server = await scripted();
  const transport = transportTo(server, 'restart_threshold=2&restart_threshold_sleep=0.15');
  const start = performance.now();
  for (let sent = 0; sent < 5; sent++) await transport.send(mail);
  expect(performance.now() - start).toBeGreaterThanOrEqual(300);
  expect(server.mails.map(({ connection }) => connection)).toEqual([1, 1, 2, 2, 3]);
  expect(server.mostAtOnce).toBe(1);
});

test('a restart that fails is not blamed on the mail that went out before it', async () => {
  const server = await scripted((verb, { connection }) =>
    verb === 'QUIT' || connection > 1 ? DROP : undefined,
  );
  const transport = transportTo(server, 'restart_threshold=1');
  expect((await transport.send(mail)).status).toBe('sent');
  expect((await failureOf(transport.send(mail))).delivery).toBe('not-sent');
});

test('max_per_second spaces mails over all connections, failed ones too', async () => {
  const server = await scripted((verb) => (verb === 'RCPT' ? '550 5.1.1 Unknown' : undefined));
  const transport = transportTo(server, 'max_per_second=12.5');
  const start = performance.now();
  await many(6, () => failureOf(transport.send(mail)));
  expect(performance.now() - start).toBeGreaterThanOrEqual(400);
});

test('mails that give up waiting for max_per_second do not hold the next one back', async () => {
  const server = await scripted();
  const transport = transportTo(server, 'max_per_second=1&max_connections=100');
  const first = transport.send(mail);
  const signal = AbortSignal.timeout(300);
  // Were their turns kept, the last send would wait for longer than a test may take.
  await Promise.all([first, many(90, () => transport.send(mail, { signal }).catch(() => {}))]);
  expect((await transport.send(mail)).status).toBe('sent');
});

test('source_ip is the address that the server sees', async () => {
  const seen = new Set();
  const server = await scripted((_, { socket }) => void seen.add(socket.remoteAddress));
  // Only Linux has more loopback addresses than one without being told.
  const address = process.platform === 'linux' ? '127.0.0.2' : '127.0.0.1';
  await transportTo(server, `source_ip=${address}`).send(mail);
  expect([...seen]).toEqual([address]);
});

test('one signal aborts a whole backlog through one listener, and the pool goes on', async () => {
  const server = await scripted((verb, { connection }) =>
    verb === 'DATA' && connection === 1 ? SILENCE : undefined,
  );
  const transport = transportTo(server, 'max_connections=1');
  const controller = new AbortController();
  const failures = many(50, () => failureOf(transport.send(mail, { signal: controller.signal })));
  await until(() => server.commands.includes('DATA'));
  const survivor = transport.send(mail);
  expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1);
  controller.abort();
  expect(new Set((await failures).map(({ code, delivery }) => `${code} ${delivery}`))).toEqual(
    new Set(['aborted not-sent']),
  );
  await survivor;
  expect([server.mails.length, getEventListeners(controller.signal, 'abort')]).toEqual([1, []]);
});

test('R14: a script ends by itself once its mail is out, and has not loaded TLS', async () => {
  const folder = temporaryFolder();
  const entry = join(folder, 'script.js');
  writeFileSync(
    entry,
    `import { smtpTransport } from ${JSON.stringify(join(import.meta.dirname, '../src/index.ts'))};
     const transport = smtpTransport(JSON.parse(process.argv[2]));
     const send = () => transport.send(${JSON.stringify(mail)});
     send().then(send).then(({ status }) => console.log(status, process.moduleLoadList.includes('NativeModule tls')));`,
  );
  const tsconfig = join(import.meta.dirname, '../../../tsconfig.json');
  await build({
    entry: [entry],
    outDir: folder,
    format: 'cjs',
    outExtension: () => ({ js: '.cjs' }),
    noExternal: [/./],
    tsconfig,
    config: false,
    silent: true,
  });
  // The pause shows that a send under way does hold the process open.
  const server = await scripted((verb, { socket }) => {
    if (verb === '.') setTimeout(() => socket.write('250 Ok\r\n'), 100);
    return verb === '.' || verb === 'QUIT' ? SILENCE : undefined;
  });
  for (const restartThreshold of [100, 1]) {
    const options = { host: '127.0.0.1', port: server.port, restartThreshold, timeoutMs: 600_000 };
    const run = promisify(execFile)(process.execPath, [join(folder, 'script.cjs'), JSON.stringify(options)], {
      timeout: 20_000,
    });
    expect((await run).stdout).toBe('sent false\n');
  }
});
