import { type LookUp, tagsOf } from './dns.js';
import { type Finding, findingsOf } from './finding.js';

const { ok, warning, problem } = findingsOf('DMARC');

export async function checkDmarc(lookUp: LookUp, domain: string): Promise<Finding> {
  const labels = domain.split('.');
  // A subdomain without a record of its own falls under its parent's.
  for (let start = 0; start < Math.max(1, labels.length - 1); start++) {
    const name = `_dmarc.${labels.slice(start).join('.')}`;
    const [record, second] = (await lookUp(name)).filter((text) => /^v\s*=\s*DMARC1\s*(?:;|$)/.test(text));
    if (!record) continue;
    if (second) return problem(`${name} has several DMARC records, which makes all of them void. Keep one.`);
    const tags = tagsOf(record);
    const policy = ((start > 0 && tags.get('sp')) || tags.get('p'))?.toLowerCase();
    if (policy === 'quarantine' || policy === 'reject') return ok(`${name}: ${record}`);
    if (policy === 'none')
      return warning(`${name} only monitors. Once its reports look right, change "none" to "quarantine".`);
    return problem(`${name} has no valid policy. Add p=none, p=quarantine or p=reject after "v=DMARC1;".`);
  }
  return problem(
    `${domain} has no DMARC record. Add a TXT record at _dmarc.${domain}: "v=DMARC1; p=none; rua=mailto:dmarc@${domain}".`,
  );
}
