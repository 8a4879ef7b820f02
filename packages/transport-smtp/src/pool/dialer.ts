import { connect, type Socket } from 'node:net';
import { abortError, isLoopback } from '@mailwright/core/toolkit';
import { logIn, wantsLogin } from '../auth/log-in.js';
import type { Settings } from '../config/settings.js';
import { type Call, Channel } from '../protocol/channel.js';
import { transportError } from '../protocol/failures.js';
import { type Extensions, hello, readGreeting } from '../protocol/greeting.js';
import { refusal } from '../protocol/refusals.js';
import { Session } from '../protocol/session.js';
import { type Encrypt, loadTls } from './tls.js';

/** Opens a session that is ready for mail. Each step that succeeds adds a sentence to `found`. */
export type Dialer = (call: Call, found?: string[]) => Promise<Session>;

function checkUnencrypted(settings: Settings, peer: string): void {
  if (settings.requireTls) {
    const advice = 'Use its TLS port (smtps://, usually 465), or one with STARTTLS (usually 587).';
    throw transportError('tls_required', `${peer} does not offer STARTTLS, and TLS is required. ${advice}`);
  }
  if (wantsLogin(settings) && !settings.allowInsecureAuth && !isLoopback(settings.host)) {
    const cause = settings.autoTls ? 'it does not offer STARTTLS' : 'auto_tls is off';
    throw transportError(
      'insecure_auth',
      `${peer} was not given the credentials, because ${cause} and they would travel unencrypted. Use TLS, or on a network that you trust set allow_insecure_auth=true.`,
    );
  }
}

function describeExtensions(extensions: Extensions): string[] {
  const used = ['PIPELINING', '8BITMIME', 'SMTPUTF8'].filter((name) => extensions.has(name));
  const size = Number(extensions.get('SIZE')?.[0]);
  return [
    ...(used.length > 0 ? [`The server supports ${used.join(', ')}.`] : []),
    ...(size > 0 ? [`The server takes messages of up to ${size} bytes.`] : []),
  ];
}

export function createDialer(settings: Settings): Dialer {
  const { host, port, sourceIp, localDomain, secure } = settings;
  let tls: Encrypt | undefined;
  const encryption = (): Encrypt => (tls ??= loadTls(settings));

  async function setUp(channel: Channel, socket: Socket, encrypt?: Encrypt, found?: string[]) {
    await channel.wait('connect', new Promise((resolve) => socket.once('connect', resolve)));
    let security = encrypt && (await encrypt(channel, socket));
    await readGreeting(channel);
    let extensions = await hello(channel, localDomain);
    if (!secure && settings.autoTls && extensions.has('STARTTLS')) {
      const upgrade = encryption();
      const reply = await channel.askLast('STARTTLS');
      if (reply.code !== 220) throw refusal(channel, 'STARTTLS', reply);
      security = await upgrade(channel, socket);
      // Whatever was said in the clear may have been forged.
      extensions = await hello(channel, localDomain);
    }
    if (!security) checkUnencrypted(settings, channel.peer);
    found?.push(`Connected to ${settings.address}.`, security ?? 'The connection is not encrypted.');
    if (wantsLogin(settings)) {
      const mechanism = await logIn(channel, settings, extensions.get('AUTH') ?? [], security !== undefined);
      found?.push(`Logged in with ${mechanism}.`);
    } else {
      found?.push('No login was tried, as no user is set.');
    }
    found?.push(...describeExtensions(extensions));
    return new Session(channel, extensions);
  }

  return async (call, found) => {
    const encrypt = secure ? encryption() : undefined;
    if (call.signal?.aborted) throw abortError(call.signal);
    // The channel's timer holds the process open while there is work, so the socket never needs to.
    const socket = connect({ host, port, localAddress: sourceIp, noDelay: true }).unref();
    const channel = new Channel(socket, socket, `The SMTP server ${settings.address}`, settings.timeoutMs);
    channel.begin(call);
    try {
      return await setUp(channel, socket, encrypt, found);
    } catch (error) {
      channel.destroy();
      throw error;
    } finally {
      channel.end();
    }
  };
}
