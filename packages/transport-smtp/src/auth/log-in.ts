import { describeError } from '@mailwright/core/toolkit';
import type { Settings } from '../config/settings.js';
import type { Channel } from '../protocol/channel.js';
import { keepAbort, printable, transportError } from '../protocol/failures.js';
import { refusal } from '../protocol/refusals.js';
import type { Reply } from '../protocol/replies.js';
import { MASK } from '../protocol/secrets.js';
import { type AuthMechanism, BUILT_IN, type Credentials } from './mechanisms.js';

const MOST_CHALLENGES = 16;

export function wantsLogin({ user, authMechanisms = [] }: Settings): boolean {
  return Boolean(user) || authMechanisms.some((mechanism) => typeof mechanism !== 'string');
}

function mechanismsFor({ authMechanisms, accessToken }: Settings, encrypted: boolean): AuthMechanism[] {
  const { PLAIN, LOGIN, XOAUTH2, 'CRAM-MD5': CRAM } = BUILT_IN;
  if (authMechanisms) return authMechanisms.map((each) => (typeof each === 'string' ? BUILT_IN[each] : each));
  if (accessToken) return [XOAUTH2];
  // PLAIN takes one round trip; CRAM-MD5 is only worth its two where the password could be overheard.
  return encrypted ? [PLAIN, LOGIN, CRAM, XOAUTH2] : [CRAM, PLAIN, LOGIN, XOAUTH2];
}

/** Runs the app's own code under the connection's time-out and signal. */
async function callOut<Result>(channel: Channel, what: string, work: () => Result | Promise<Result>) {
  const guarded = async (): Promise<Result> => {
    try {
      return await work();
    } catch (error) {
      // No cause is kept: an OAuth client's error holds its request, with the client secret in it.
      const problem = printable(channel.secrets.mask(describeError(error)));
      throw transportError('auth_failed', `${channel.peer} got no login, because ${what} failed: ${problem}`);
    }
  };
  return channel.wait(what, guarded());
}

async function secretFor(channel: Channel, { accessToken, password = '' }: Settings, refresh: boolean) {
  if (typeof accessToken !== 'function') return accessToken ?? password;
  return callOut(channel, 'the accessToken callback', async () => {
    const token = await accessToken({ refresh });
    if (typeof token === 'string' && token !== '') return token;
    throw new TypeError('it must give the token as a string.');
  });
}

async function attempt(channel: Channel, mechanism: AuthMechanism, credentials: Credentials): Promise<Reply> {
  let exchange: ReturnType<AuthMechanism['exchange']> | undefined;
  /** The mechanism's next answer in base64; undefined when it has none. */
  const answer = (challenge: string): Promise<string | undefined> =>
    callOut(channel, `the ${mechanism.name} mechanism`, async () => {
      exchange ??= mechanism.exchange(credentials);
      const { value } = await exchange.next(Buffer.from(challenge, 'base64'));
      if (value === undefined) return undefined;
      const encoded = Buffer.from(value as Uint8Array).toString('base64');
      channel.secrets.addEncoded(encoded);
      return encoded;
    });

  const command = `AUTH ${mechanism.name}`;
  const initial = await answer('');
  let reply = await (initial === undefined
    ? channel.ask(command)
    : channel.ask(`${command} ${initial || '='}`, command, `${command} ${MASK}`));
  for (let round = 0; reply.code === 334 && round < MOST_CHALLENGES; round++) {
    // "*" cancels the exchange (RFC 4954).
    reply = await channel.ask((await answer(reply.lines[0] ?? '')) ?? '*', command, MASK);
  }
  return reply;
}

/** Logs in with the first offered mechanism that the server accepts, and gives its name. */
export async function logIn(
  channel: Channel,
  settings: Settings,
  offered: readonly string[],
  encrypted: boolean,
): Promise<string> {
  const { host, user = '', accessToken } = settings;
  const known = mechanismsFor(settings, encrypted);
  const usable = known.filter(({ name }) => offered.includes(name.toUpperCase()));
  if (usable.length === 0) {
    const problem =
      offered.length > 0
        ? `offers the login mechanisms ${channel.show(offered.join(', '))}, and none of ${known.map(({ name }) => name).join(', ')}. Set authMechanisms.`
        : `offers no login${encrypted ? '' : ' without TLS'}. Use its submission port (587 or 465), or remove the credentials.`;
    throw transportError('auth_unavailable', `${channel.peer} ${problem}`);
  }
  // Some providers use an API key as the user name.
  if (user.length >= 16 && !user.includes('@')) channel.secrets.add(user);
  let refused: Reply | undefined;
  for (const refresh of typeof accessToken === 'function' ? [false, true] : [false]) {
    const password = await secretFor(channel, settings, refresh);
    channel.secrets.add(password);
    for (const mechanism of usable) {
      const pending = attempt(channel, mechanism, { host, user, password });
      // A server may hang up after one refusal; that refusal is then the thing to report.
      const reply = await (refused ? pending.catch(keepAbort) : pending);
      if (reply?.code === 235) return mechanism.name;
      refused ??= reply;
      if (!reply || reply.code < 500) throw refusal(channel, 'the login', refused as Reply);
    }
  }
  throw refusal(channel, 'the login', refused as Reply);
}
