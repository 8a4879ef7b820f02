import { Resolver } from 'node:dns/promises';
import { configError } from '@mailwright/core/toolkit';

/** The TXT records of a name; none when the name does not exist. It throws when DNS gives no answer. */
export type LookUp = (name: string) => Promise<string[]>;

export function createLookUp(server: string | undefined): LookUp {
  const resolver = new Resolver({ timeout: 3000, tries: 2 });
  try {
    if (server !== undefined) resolver.setServers([server]);
  } catch (cause) {
    throw configError('invalid_option', '--resolver must be an IP address, with or without a port.', cause);
  }
  return async (name) => {
    try {
      return (await resolver.resolveTxt(name)).map((pieces) => pieces.join(''));
    } catch (error) {
      const { code } = error as { code?: string };
      if (code === 'ENOTFOUND' || code === 'ENODATA') return [];
      throw new Error(
        `DNS gave no answer for ${name} (${code}). Try again, or name another server with --resolver.`,
      );
    }
  };
}

/** The `name=value;` list of a DKIM or DMARC record. */
export function tagsOf(record: string): Map<string, string> {
  const pairs = record.split(';').map((pair) => pair.split('='));
  return new Map(
    pairs.map(([name = '', ...value]) => [name.trim().toLowerCase(), value.join('=').replace(/\s/g, '')]),
  );
}
