import type { GroupDsn, GroupMember, GroupScheme, Plugin, Transport } from '@mailwright/core';
import { configError, readDsnOptions } from '@mailwright/core/toolkit';
import { failoverTransport, type GroupOptions, roundRobinTransport } from './group/group-transport.js';
import { retryTransport } from './retry/retry-transport.js';
import { throttleTransport } from './throttle/throttle-transport.js';

function groupOptions(dsn: GroupDsn): GroupOptions {
  const options = readDsnOptions(dsn, { retry_period: 'duration', resend_unknown: 'boolean' });
  return { retryPeriodMs: options.retry_period, resendUnknown: options.resend_unknown };
}

function onlyMember({ scheme }: GroupDsn, [member, ...others]: readonly GroupMember[]): Transport {
  if (member && others.length === 0 && member.weight === undefined) return member.transport;
  throw configError(
    'invalid_dsn',
    `The DSN is not valid: ${scheme}(…) holds one DSN, with no weight. For several, write ${scheme}(failover(a b)).`,
  );
}

const creators: Record<string, GroupScheme['create']> = {
  failover: (dsn, members) => failoverTransport(members, groupOptions(dsn)),
  roundrobin: (dsn, members) => roundRobinTransport(members, groupOptions(dsn)),
  retry(dsn, members) {
    const { delay, max_delay, resend_unknown, ...options } = readDsnOptions(dsn, {
      attempts: 'integer',
      delay: 'duration',
      max_delay: 'duration',
      multiplier: 'number',
      jitter: 'number',
      resend_unknown: 'boolean',
    });
    return retryTransport(onlyMember(dsn, members), {
      ...options,
      delayMs: delay,
      maxDelayMs: max_delay,
      resendUnknown: resend_unknown,
    });
  },
  throttle(dsn, members) {
    const { per, max_wait, ...options } = readDsnOptions(dsn, {
      mails: 'integer',
      bytes: 'integer',
      per: 'duration',
      max_wait: 'duration',
    });
    return throttleTransport(onlyMember(dsn, members), { ...options, perMs: per, maxWaitMs: max_wait });
  },
};

/** Brings the DSN groups `failover(…)`, `roundrobin(…)`, `retry(…)` and `throttle(…)`. */
export function failover(): Plugin {
  return {
    name: 'failover',
    setup(host) {
      for (const [id, create] of Object.entries(creators)) host.addScheme({ id, kind: 'group', create });
    },
  };
}
