import { X509Certificate } from 'node:crypto';
import { TLSSocket } from 'node:tls';
import { beforeAll, expect, test } from 'vitest';
import { describeWith } from '#support/requires';
import { type Certificate, selfSigned } from './support/certificates.js';
import { SILENCE } from './support/scripted-server.js';
import { failureOf, mail, realServer, scripted, transportTo } from './support/setups.js';

describeWith('openssl', 'TLS', () => {
  let own: Certificate;
  let foreign: Certificate;
  let trusting: object;
  beforeAll(() => {
    own = selfSigned('IP:127.0.0.1');
    foreign = selfSigned('DNS:mail.example.com');
    trusting = { tls: { ca: own.cert } };
  });

  /** `secured` says, for each login and each mail, whether TLS protected it. */
  async function tlsServer(options) {
    const secured = [];
    const server = await realServer({
      ...own,
      disabledCommands: [],
      onAuth(_, session, done) {
        secured.push(session.secure);
        done(null, { user: 'shop' });
      },
      onMailFrom(_, session, done) {
        secured.push(session.secure);
        done();
      },
      ...options,
    });
    return { ...server, secured };
  }

  test.each(['smtp', 'smtps'])(
    'R15: over %s, a private CA is trusted and TLS comes before AUTH',
    async (scheme) => {
      const server = await tlsServer({ secure: scheme === 'smtps' });
      await transportTo(server, '', { scheme, login: 'shop:secret', ...trusting }).send(mail);
      expect(server.secured).toEqual([true, true]);
    },
  );

  test.each(['smtp', 'smtps'])('over %s, an unknown certificate is refused', async (scheme) => {
    const server = await tlsServer({ secure: scheme === 'smtps' });
    const error = await failureOf(transportTo(server, '', { scheme, login: 'shop:secret' }).send(mail));
    expect([error.code, server.secured]).toEqual(['certificate_refused', []]);
  });

  test('a trusted certificate must be for this host, or for tls.servername', async () => {
    const server = await tlsServer(foreign);
    const tls = { ca: foreign.cert };
    expect((await failureOf(transportTo(server, '', { tls }).send(mail))).code).toBe('certificate_refused');
    await transportTo(server, '', { tls: { ...tls, servername: 'mail.example.com' } }).send(mail);
    expect(server.secured).toEqual([true]);
  });

  test.each([
    ['verify_peer=0', true],
    ['auto_tls=false', false],
  ])('%s gets past an unknown certificate', async (query, secure) => {
    const server = await tlsServer();
    await transportTo(server, query).send(mail);
    expect(server.secured).toEqual([secure]);
  });

  test.each(['fingerprint', 'fingerprint256'])('peer_fingerprint pins the %s', async (kind) => {
    const server = await tlsServer();
    const pinned = ({ cert }) =>
      transportTo(server, `verify_peer=0&peer_fingerprint=${new X509Certificate(cert)[kind]}`);
    expect((await failureOf(pinned(foreign).send(mail))).code).toBe('certificate_refused');
    await pinned(own).send(mail);
    expect(server.secured).toEqual([true]);
  });

  test.each([
    ['as UTF-16', (pem) => Buffer.from(`\ufeff${pem.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['indented', (pem) => pem.replace(/^/gm, '  ')],
    ['on one line', (pem) => pem.replaceAll('\n', '\\n')],
    ['second in a bundle', (pem) => foreign.cert + pem],
  ])('a CA saved %s is read', async (_, save) => {
    const server = await tlsServer();
    await transportTo(server, '', { tls: { ca: save(own.cert) } }).send(mail);
    expect(server.secured).toEqual([true]);
  });

  test('a client certificate is presented', async () => {
    const server = await tlsServer({
      secure: true,
      requestCert: true,
      rejectUnauthorized: true,
      ca: foreign.cert,
    });
    await failureOf(transportTo(server, '', { scheme: 'smtps', ...trusting }).send(mail));
    await transportTo(server, '', { scheme: 'smtps', tls: { ca: own.cert, ...foreign } }).send(mail);
    expect(server.mails).toHaveLength(1);
  });

  test('R15: smtps:// at a server that greets in clear text says what to write', async () => {
    const server = await tlsServer();
    const error = await failureOf(
      transportTo(server, '', { scheme: 'smtps', login: 'shop:secret' }).send(mail),
    );
    expect(error.message).toMatch(
      new RegExp(`127.0.0.1:${server.port} did not start with TLS.*smtp://.*STARTTLS`),
    );
    expect([error.cause.code, server.secured]).toEqual([expect.stringContaining('ERR_SSL'), []]);
  });

  test('smtp:// at a server that waits for TLS says what to write', async () => {
    const error = await failureOf(transportTo(await tlsServer({ secure: true }), 'timeout=0.5').send(mail));
    expect(error.message).toContain('smtps://');
  });

  test('what was said before TLS, or slipped in behind STARTTLS, does not count after it', async () => {
    const inside = [];
    const server = await scripted(
      (verb, { socket }) => {
        if (verb !== 'STARTTLS') return undefined;
        socket.removeAllListeners('data').write('220 Go on\r\n250-forged\r\n250 SMTPUTF8\r\n250-half');
        const secure = new TLSSocket(socket, { isServer: true, ...own }).on('error', () => {});
        secure.on('data', (line) => {
          inside.push(String(line).slice(0, 4));
          secure.write('250-mail.test\r\n250 SIZE 1234\r\n');
        });
        return SILENCE;
      },
      { extensions: ['STARTTLS', 'PIPELINING'] },
    );
    const found = (await transportTo(server, '', trusting).verify()).join(' ');
    expect(found).toContain('1234 bytes');
    expect(found).not.toMatch(/SMTPUTF8|PIPELINING/);
    expect(inside).toEqual(['EHLO', 'QUIT']);
  });

  test('verify() says what it found, and sends nothing', async () => {
    const server = await tlsServer({ size: 5000 });
    expect(await transportTo(server, '', { login: 'shop:secret', ...trusting }).verify()).toEqual([
      `Connected to 127.0.0.1:${server.port}.`,
      'Encrypted with TLSv1.3 by STARTTLS; the certificate is trusted.',
      'Logged in with PLAIN.',
      'The server supports PIPELINING, 8BITMIME, SMTPUTF8.',
      'The server takes messages of up to 5000 bytes.',
    ]);
    expect(server.secured).toEqual([true]);
  });
});

test.each([
  ['require_tls=true', undefined],
  ['require_tls=true', '502 Say HELO'],
  [`peer_fingerprint=${'ab'.repeat(32)}`, undefined],
])('%s stops at a server without STARTTLS (EHLO: %s)', async (query, ehlo) => {
  const server = await scripted((verb) => (verb === 'EHLO' ? ehlo : undefined), {
    extensions: ['AUTH PLAIN'],
  });
  const error = await failureOf(transportTo(server, query, { login: 'shop:secret' }).send(mail));
  expect(error.code).toBe('tls_required');
  expect(server.commands.join()).not.toMatch(/AUTH|MAIL/);
});

test('a refused STARTTLS does not fall back to clear text', async () => {
  const server = await scripted((verb) => (verb === 'STARTTLS' ? '454 4.7.0 Not now' : undefined), {
    extensions: ['STARTTLS'],
  });
  expect((await failureOf(transportTo(server).send(mail))).code).toBe('tls_failed');
  expect(server.flights).toEqual(['EHLO', 'STARTTLS']);
});

test.each([{ key: 'not a key' }, { key: 'not a key', passphrase: 123456 }])(
  'unusable TLS options are a mistake in the set-up',
  async (tls) => {
    const error = await failureOf(transportTo(await scripted(), '', { scheme: 'smtps', tls }).send(mail));
    expect(error).toMatchObject({
      code: 'invalid_option',
      fault: 'config',
      message: expect.not.stringContaining('123456'),
    });
  },
);
