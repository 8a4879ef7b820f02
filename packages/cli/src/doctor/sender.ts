import type { Message } from '@mailwright/core';
import { composeSeals, describeError, sealsFor } from '@mailwright/core/toolkit';
import type { Mailer } from '@mailwright/mailer';
import { toMime } from '@mailwright/mime';
import { checkDkim, type KeyName } from './dkim.js';
import { checkDmarc } from './dmarc.js';
import { type LookUp, tagsOf } from './dns.js';
import { type Finding, findingsOf } from './finding.js';
import { checkSpf } from './spf.js';

const domainOf = (address: string): string => address.slice(address.lastIndexOf('@') + 1).toLowerCase();

/** The keys with which the mailer itself signs, read off a sample that it has signed. */
async function signingKeys({ registries: { seals } }: Mailer, message: Message): Promise<KeyName[]> {
  const signers = seals.list().filter(({ id }) => id.startsWith('dkim'));
  const seal = composeSeals(
    sealsFor(
      signers.map(({ id }) => seals.shared(id)),
      message,
    ),
    message,
  );
  const [copy] = (await seal?.(await toMime(message), message.envelope)) ?? [];
  const unfolded = Buffer.from(copy?.bytes ?? [])
    .toString()
    .replace(/\r\n[ \t]/g, ' ');
  return [...unfolded.matchAll(/^DKIM-Signature:(.*)/gim)]
    .map(([, value = '']) => tagsOf(value))
    .map((tags) => ({ selector: tags.get('s') ?? '', domain: tags.get('d') ?? '' }));
}

/** What receivers look up for a mail such as this one. */
export async function checkSender(
  mailer: Mailer,
  sample: Message,
  selectors: readonly string[],
  lookUp: LookUp,
): Promise<Finding[]> {
  const domain = domainOf(sample.from[0]?.address ?? sample.envelope.from);
  const checks = {
    // SPF is about where bounces go; DKIM and DMARC are about the From that people see.
    SPF: () => checkSpf(lookUp, domainOf(sample.envelope.from) || domain),
    DKIM: async () =>
      checkDkim(lookUp, domain, [
        ...selectors.map((selector) => ({ selector, domain })),
        ...(await signingKeys(mailer, sample)),
      ]),
    DMARC: () => checkDmarc(lookUp, domain),
  };
  const findings = Object.entries(checks).map(([name, check]) =>
    check().catch((error: unknown) => findingsOf(name).problem(describeError(error))),
  );
  return (await Promise.all(findings)).flat();
}
