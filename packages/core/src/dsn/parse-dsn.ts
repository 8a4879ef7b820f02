import { configError } from '../errors.js';
import { type Limits, resolveLimits } from '../limits.js';
import { concealed, type Dsn, type GroupDsn } from './dsn.js';
import { ENCODE_ADVICE, invalidDsn, parseQuery, parseSingle } from './parse-single.js';

const GROUP_START = /[a-z][\w-]{0,63}\(\s*/iy;
const OPERATOR = /\s+(?:\|\||&&)\s+/y;
const SPACE = /\s+/y;
const GROUP_END = /\s*\)/y;
const WORD = /\S+/y;
const WORD_IN_GROUP = /[^\s)]+/y;
const QUERY = /\?[^\s)]*/y;

const group = (scheme: string, members: Dsn[], query = ''): GroupDsn =>
  concealed({ kind: 'group', scheme, members: Object.freeze(members), options: parseQuery(query) });

function parse(text: string, maxDepth: number): Dsn {
  let position = 0;

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = position;
    const found = pattern.exec(text)?.[0];
    position += found?.length ?? 0;
    return found;
  }

  function member(depth: number): Dsn {
    const name = take(GROUP_START)?.trim().slice(0, -1).toLowerCase();
    if (name === undefined) {
      return parseSingle(
        take(depth > 0 ? WORD_IN_GROUP : WORD) ?? invalidDsn('a group is empty or not closed.'),
      );
    }
    if (depth >= maxDepth)
      invalidDsn(`its groups nest deeper than ${maxDepth} levels. Flatten it, or raise limits.dsnDepth.`);
    const members = [chain(depth + 1)];
    while (!take(GROUP_END)) {
      if (!take(SPACE)) invalidDsn('a group is not closed, or lacks a space between its members.');
      members.push(chain(depth + 1));
    }
    return group(name, members, take(QUERY)?.slice(1));
  }

  /** `a || b` and `a && b`. */
  function chain(depth: number): Dsn {
    const members = [member(depth)];
    const operators = new Set<string>();
    for (let operator = take(OPERATOR); operator; operator = take(OPERATOR)) {
      operators.add(operator.trim());
      members.push(member(depth));
    }
    if (operators.size > 1) invalidDsn('|| and && cannot be mixed. Nest failover(…) and roundrobin(…).');
    return operators.size === 0
      ? (members[0] as Dsn)
      : group(operators.has('||') ? 'failover' : 'roundrobin', members);
  }

  const dsn = chain(0);
  if (position < text.length)
    invalidDsn(`text is left over at its end. Join several DSNs with failover(a b). ${ENCODE_ADVICE}`);
  return dsn;
}

/**
 * Parses `scheme://user:password@host:port?options`, a group such as `failover(a b)?options`,
 * `a || b` (failover) or `a && b` (round robin). An error never quotes the DSN.
 */
export function parseDsn(dsn: string | undefined, options?: { limits?: Partial<Limits> }): Dsn {
  if (dsn && typeof dsn !== 'string') invalidDsn('it must be a string.');
  if (typeof dsn !== 'string' || dsn.trim() === '') {
    throw configError(
      'missing_dsn',
      'transport: no DSN is set. Set MAILER_DSN, such as smtp://user:password@host:587, or null://null to discard mail.',
    );
  }
  return parse(dsn.trim(), resolveLimits(options?.limits).dsnDepth);
}
