import type { GroupMember, MailError, Transport } from '@mailwright/core';
import { abortError, asTransportError, configError } from '@mailwright/core/toolkit';
import { type Attempt, anyUnknown, errorOfAttempts } from '../attempts.js';
import { BOOLEAN, between, checkOptions, checkTransport, DURATION } from '../options.js';
import { defineWrapper, type WrappingTransport } from '../wrapper.js';
import { Member } from './member.js';
import { byPriority, inTurn, type Strategy } from './strategies.js';

/** Options of {@link failoverTransport} and {@link roundRobinTransport}. */
export interface GroupOptions {
  /** How long a failed member rests before one mail probes it. Default: 60,000. */
  readonly retryPeriodMs?: number;
  /** Move on even when the mail may have been delivered, at the risk of a second copy. Default: false. */
  readonly resendUnknown?: boolean;
}

type Members = readonly (Transport | GroupMember)[];

function readMembers(scheme: string, members: Members): GroupMember[] {
  if (!Array.isArray(members) || members.length === 0) {
    throw configError('invalid_option', `${scheme} takes a list of one or more transports.`);
  }
  return members.map((given) => {
    const { transport, ...options }: GroupMember =
      given?.transport && !given.send ? given : { transport: given };
    checkTransport(scheme, transport);
    checkOptions(`a member of ${scheme}`, options, { weight: between(0, 1e15, 'a number, zero or more') });
    return { transport, ...options };
  });
}

/** A sound mail that is past what this one member can carry, as an inline image is for some APIs. */
const cannotCarry = ({ code, delivery }: MailError): boolean =>
  delivery === 'not-sent' && (code === 'unsupported_field' || code === 'too_many_recipients');

function allFailed(attempts: readonly Attempt[]): MailError {
  if (attempts.every(({ error }) => cannotCarry(error))) return (attempts[0] as Attempt).error;
  const waits = attempts.filter(({ error }) => error.retryable).map(({ error }) => error.retryAfterMs ?? 0);
  return errorOfAttempts('Every transport failed', attempts, {
    code: 'all_transports_failed',
    fault: 'transport',
    retryable: waits.length > 0,
    retryAfterMs: (waits.length > 0 && Math.min(...waits)) || undefined,
  });
}

/** The error itself, unless an earlier attempt makes its `not-sent` untrue. */
function stoppedBy(error: MailError, earlier: readonly Attempt[], transport: string): MailError {
  if (earlier.length === 0 || !anyUnknown([...earlier, { transport, error }])) return error;
  return errorOfAttempts('The send failed', [...earlier, { transport, error }]);
}

function groupTransport(
  scheme: string,
  given: Members,
  options: GroupOptions,
  strategyFor: (members: readonly Member[]) => Strategy,
): WrappingTransport {
  checkOptions(scheme, options, { retryPeriodMs: DURATION, resendUnknown: BOOLEAN });
  const { retryPeriodMs = 60_000, resendUnknown = false } = options;
  const entries = readMembers(scheme, given);
  const members = entries.map(({ transport, weight = 1 }) => new Member(transport, weight, retryPeriodMs));
  const choose = strategyFor(members);

  const movesOn = ({ fault, code, delivery }: MailError): boolean =>
    fault === 'transport' && code !== 'aborted' && (delivery === 'not-sent' || resendUnknown);

  return defineWrapper({
    scheme,
    inner: entries.map(({ transport }) => transport),
    members: () => members.map((member) => member.health()),
    async send(message, sendOptions) {
      const attempts: Attempt[] = [];
      for (let untried = members; untried.length > 0; ) {
        const available = untried.filter((member) => member.available);
        // A resting member is a better last resort than giving up.
        const member = choose(available.length > 0 ? available : untried);
        try {
          if (sendOptions?.signal?.aborted) throw abortError(sendOptions.signal);
          return await member.send(message, sendOptions);
        } catch (thrown) {
          const error = asTransportError(thrown);
          if (!movesOn(error) && !cannotCarry(error)) throw stoppedBy(error, attempts, member.name);
          attempts.push({ transport: member.name, error });
          untried = untried.filter((other) => other !== member);
        }
      }
      throw allFailed(attempts);
    },
  });
}

/** Sends through the first member that is up, as `failover(a b)` does. A heavier member comes earlier. */
export function failoverTransport(members: Members, options: GroupOptions = {}): WrappingTransport {
  return groupTransport('failover', members, options, () => byPriority);
}

/** Shares mail among the members that are up, by weight, as `roundrobin(a b)` does. */
export function roundRobinTransport(members: Members, options: GroupOptions = {}): WrappingTransport {
  return groupTransport('roundrobin', members, options, inTurn);
}
