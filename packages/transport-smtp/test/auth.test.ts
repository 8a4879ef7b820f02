import { connect } from 'node:net';
import { inspect } from 'node:util';
import { smtpTransport } from '@mailwright/transport-smtp';
import { describe, expect, test, vi } from 'vitest';
import { DROP } from './support/scripted-server.js';
import { failureOf, mail, realServer, scripted, transportTo } from './support/setups.js';

// Whatever host a test names, the connection goes to loopback.
vi.mock('node:net', async (original) => {
  const net = await original();
  return { ...net, connect: vi.fn((options) => net.connect({ ...options, host: '127.0.0.1' })) };
});

const base64 = (text) => Buffer.from(text).toString('base64');
const password = 'pä55-w0rd!hunter';
const login = `shop:${encodeURIComponent(password)}`;

async function guardedServer(authMethods, accepts) {
  const attempts = [];
  const server = await realServer({
    authMethods,
    authOptional: false,
    onAuth(auth, _, done) {
      attempts.push(auth.method);
      if (accepts(auth)) done(null, { user: auth.username });
      else if (auth.method === 'XOAUTH2') done(null, { data: { status: '401' } });
      else done(new Error('Wrong'));
    },
  });
  return { ...server, attempts };
}

describe('mechanisms', () => {
  test.each(['PLAIN', 'LOGIN', 'CRAM-MD5', 'XOAUTH2'])('%s', async (method) => {
    const server = await guardedServer(
      [method],
      (auth) =>
        auth.username === 'shop' &&
        (auth.validatePassword?.(password) ?? (auth.password ?? auth.accessToken) === password),
    );
    await transportTo(server, '', { login }).send(mail);
    const error = await failureOf(transportTo(server, '', { login: 'shop:wrong' }).send(mail));
    expect(error).toMatchObject({ code: 'auth_failed', fault: 'transport', delivery: 'not-sent' });
    expect(server.mails).toHaveLength(1);
  });

  test('R16: reserved characters in a DSN reach AUTH decoded', async () => {
    const server = await guardedServer(
      ['PLAIN'],
      (auth) => auth.username === 'shop@example.com' && auth.password === 'why?not#a/b:c',
    );
    await transportTo(server, '', { login: 'shop%40example.com:why%3Fnot%23a%2Fb%3Ac' }).send(mail);
    expect(server.mails).toHaveLength(1);
  });

  test('the next mechanism is tried after a refusal, and auth_mechanisms chooses', async () => {
    const server = await guardedServer(['LOGIN', 'PLAIN', 'CRAM-MD5'], ({ method }) => method === 'LOGIN');
    await transportTo(server, '', { login }).send(mail);
    await transportTo(server, 'auth_mechanisms=login,plain', { login }).send(mail);
    expect(server.attempts).toEqual(['CRAM-MD5', 'PLAIN', 'LOGIN', 'LOGIN']);
  });

  test('a server that hangs up after a refusal is still reported as refusing', async () => {
    const server = await scripted(
      (verb, { line }) => (verb === 'AUTH' ? (line.includes('PLAIN') ? '535 5.7.8 No' : DROP) : undefined),
      { extensions: ['AUTH=PLAIN', 'AUTH LOGIN'] },
    );
    expect((await failureOf(transportTo(server, '', { login }).send(mail))).message).toContain(
      '535 5.7.8 No',
    );
  });

  test('a refused token is refreshed once', async () => {
    const server = await guardedServer(['PLAIN', 'XOAUTH2'], ({ accessToken }) => accessToken === 'fresh');
    const accessToken = async ({ refresh }) => (refresh ? 'fresh' : 'expired');
    await transportTo(server, '', { login: 'shop', accessToken }).send(mail);
    await failureOf(transportTo(server, '', { login: 'shop', accessToken: () => 'revoked' }).send(mail));
    expect(server.attempts).toEqual(Array(4).fill('XOAUTH2'));
  });

  test('a token of the plugin is not given to a DSN with a password of its own', async () => {
    const server = await guardedServer(['PLAIN', 'XOAUTH2'], () => true);
    await transportTo(server, '', { login, accessToken: 'for-another-server' }).send(mail);
    expect(server.attempts).toEqual(['PLAIN']);
  });

  test.each([
    ['throws', () => Promise.reject(new Error('No consent')), 'auth_failed'],
    ['gives nothing', () => undefined, 'auth_failed'],
    ['hangs', () => new Promise(() => {}), 'timeout'],
  ])('a token callback that %s fails the send', async (_, accessToken, code) => {
    const server = await scripted(undefined, { extensions: ['AUTH XOAUTH2'] });
    const error = await failureOf(
      transportTo(server, 'timeout=1', { login: 'shop', accessToken }).send(mail),
    );
    expect(error).toMatchObject({ code, message: expect.stringContaining('accessToken') });
  });

  test('a mechanism of the app’s own gets each challenge', async () => {
    const proof = base64(`shop/${password}/nonce`);
    const server = await scripted((verb) => ({ AUTH: `334 ${base64('nonce')}`, [proof]: '235 Ok' })[verb], {
      extensions: ['AUTH NTLM'],
    });
    const ntlm = {
      name: 'NTLM',
      async *exchange(credentials) {
        const challenge = yield Uint8Array.of(1, 2, 3);
        yield `${credentials.user}/${credentials.password}/${Buffer.from(challenge)}`;
      },
    };
    await transportTo(server, '', { login, authMechanisms: [ntlm] }).send(mail);
    expect(server.commands.slice(1, 3)).toEqual(['AUTH NTLM AQID', proof]);
  });

  test('endless challenges come to an end', async () => {
    const server = await scripted((verb) => (/GREETING|EHLO/.test(verb) ? undefined : '334 '), {
      extensions: ['AUTH LOGIN'],
    });
    expect((await failureOf(transportTo(server, '', { login }).send(mail))).code).toBe('protocol_error');
  });
});

describe('safe by default', () => {
  test.each([[[]], [['AUTH GSSAPI']]])('credentials are never left unused (%j)', async (extensions) => {
    const server = await scripted(undefined, { extensions });
    expect((await failureOf(transportTo(server, '', { login }).send(mail))).code).toBe('auth_unavailable');
    expect(server.flights).toEqual(['EHLO']);
  });

  test('credentials leave this machine unencrypted only with allowInsecureAuth', async () => {
    expect(vi.isMockFunction(connect)).toBe(true);
    const server = await scripted(undefined, { extensions: ['AUTH PLAIN'] });
    const remote = { host: 'mail.test', port: server.port, user: 'shop', password };
    const error = await failureOf(smtpTransport(remote).send(mail));
    expect([error.code, server.flights]).toEqual(['insecure_auth', ['EHLO']]);
    expect(await smtpTransport({ ...remote, allowInsecureAuth: true }).verify()).toContain(
      'Logged in with PLAIN.',
    );
  });

  const plain = base64(`\0shop\0${password}`);
  const echo = `${password} "${base64(password)}" ${plain} cut:${plain.slice(0, 22)}`;
  test.each([
    ['AUTH', `535 ${echo}`],
    ['AUTH', `garbage ${echo}`],
    ['RCPT', `550 ${echo}`],
    ['.', `554 ${echo}`],
    ['.', `250 queued as ${password}`],
  ])('credentials echoed at %s are masked', async (verb, reply) => {
    const server = await scripted((heard) => (heard === verb ? reply : undefined), {
      extensions: ['AUTH PLAIN'],
    });
    const transport = transportTo(server, 'transcript=true', { login });
    const result = await transport.send(mail).catch((error) => error);
    const shown = inspect([result, transport], { depth: 20, showHidden: true });
    expect(shown).toContain('***');
    for (const secret of ['hunter', base64(password), plain.slice(0, 22)])
      expect(shown).not.toContain(secret);
  });

  test('the transcript shows the dialogue without the login or the message, and only when asked for', async () => {
    const server = await scripted(undefined, { extensions: ['AUTH PLAIN'] });
    const { transcript } = await transportTo(server, 'transcript=true', { login }).send(mail);
    expect(transcript.split('\n')).toEqual([
      'S: 220 mail.test ESMTP',
      'C: EHLO [127.0.0.1]',
      'S: 250 mail.test',
      'S: 250 AUTH PLAIN',
      'C: AUTH PLAIN ***',
      'S: 235 2.7.0 Welcome',
      'C: MAIL FROM:<shop@example.com>',
      'S: 250 Ok',
      'C: RCPT TO:<buyer@example.org>',
      'S: 250 Ok',
      'C: DATA',
      'S: 354 Go on',
      `*  The message, ${server.mails[0].text.length} bytes.`,
      'S: 250 2.0.0 Ok: queued as Q1',
    ]);
    expect(await transportTo(server).send(mail)).not.toHaveProperty('transcript');
  });
});
