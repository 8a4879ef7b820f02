import type { LookUp } from './dns.js';
import { type Finding, findingsOf } from './finding.js';

const { ok, warning, problem } = findingsOf('SPF');
/** RFC 7208, 4.6.4: past this many lookups, receivers treat the record as broken. */
const MOST_LOOKUPS = 10;
const TERM = /^(?:[+~?-]?(?:all|(?:include|exists|ip4|ip6):\S+|(?:a|mx|ptr)(?:[:/]\S+)?)|[a-z][\w.-]*=\S*)$/i;
const NEEDS_LOOKUP = /^(?:[+~?-]?(?:include|exists|a|mx|ptr)(?:[:/]|$)|redirect=)/i;

const recordsOf = async (lookUp: LookUp, domain: string): Promise<string[]> =>
  (await lookUp(domain)).filter((record) => /^v=spf1(?: |$)/i.test(record));
const termsOf = (record: string): string[] => record.trim().split(/\s+/).slice(1);

/** Follows includes and redirects, as a receiver does, and gives the first fault on the way. */
async function walk(lookUp: LookUp, record: string, budget: { left: number }): Promise<string | undefined> {
  for (const term of termsOf(record)) {
    if (!TERM.test(term)) return `"${term}" is not an SPF term. Mend or remove it.`;
    if (NEEDS_LOOKUP.test(term) && --budget.left < 0) {
      return `It needs more than ${MOST_LOOKUPS} DNS lookups, so receivers reject it. Remove includes that you no longer use.`;
    }
    const target = /^(?:[+~?-]?include:|redirect=)([^%]+)$/i.exec(term)?.[1];
    if (!target) continue;
    const [included] = await recordsOf(lookUp, target);
    const fault = included
      ? await walk(lookUp, included, budget)
      : `${target} has no SPF record. Mend or remove "${term}".`;
    if (fault) return fault;
  }
  return undefined;
}

export async function checkSpf(lookUp: LookUp, domain: string): Promise<Finding> {
  const [record, second] = await recordsOf(lookUp, domain);
  if (!record)
    return problem(
      `${domain} has no SPF record. Add a TXT record: "v=spf1 include:<your provider's domain> ~all".`,
    );
  if (second)
    return problem(`${domain} has several SPF records, which makes all of them void. Merge them into one.`);
  const fault = await walk(lookUp, record, { left: MOST_LOOKUPS });
  if (fault) return problem(`The record of ${domain} is broken. ${fault}`);
  const terms = termsOf(record);
  const all = terms.find((term) => /^[+~?-]?all$/i.test(term));
  if (all && /^\+?all$/i.test(all))
    return problem(`"${all}" lets anyone send as ${domain}. End the record with ~all or -all.`);
  if (terms.length === 1 && all)
    return problem(
      `"${record}" allows no server to send for ${domain}. Add your provider's include or your server's ip4.`,
    );
  const isClosed = all ? !all.startsWith('?') : terms.some((term) => /^redirect=/i.test(term));
  return isClosed
    ? ok(record)
    : warning(`"${record}" says nothing against other senders. End it with ~all or -all.`);
}
