import { concealed, type Dsn } from '../dsn/dsn.js';
import { readDsnOptions } from '../dsn/dsn-options.js';
import { parseDsn } from '../dsn/parse-dsn.js';
import { configError } from '../errors.js';
import type { GroupMember, Scheme } from './plugin.js';
import type { Transport } from './transport.js';
import { unknownScheme } from './unknown-scheme.js';

/** Where schemes are looked up; in a mailer, its registry. */
export interface SchemeSource {
  find(id: string): Scheme | undefined;
  ids(): readonly string[];
}

function resolveMember(dsn: Dsn, schemes: SchemeSource): GroupMember {
  const { weight = '', ...options } = dsn.options;
  return {
    ...readDsnOptions({ ...dsn, options: { weight } }, { weight: 'number' }),
    transport: resolveTransport(concealed({ ...dsn, options }), schemes),
  };
}

/** Makes the transport that a parsed DSN stands for. */
export function resolveTransport(dsn: Dsn, schemes: SchemeSource): Transport {
  const scheme = schemes.find(dsn.scheme);
  if (!scheme) throw unknownScheme(dsn.scheme, schemes.ids());
  if (scheme.kind === 'group' && dsn.kind === 'group') {
    return scheme.create(
      dsn,
      dsn.members.map((member) => resolveMember(member, schemes)),
    );
  }
  if (scheme.kind !== 'group' && dsn.kind === 'single') {
    return scheme.create(dsn, {
      createTransport: (other) =>
        resolveTransport(typeof other === 'string' ? parseDsn(other) : concealed({ ...other }), schemes),
    });
  }
  const form = scheme.kind === 'group' ? '(dsn dsn)' : '://host';
  throw configError('invalid_dsn', `The DSN is not valid: write ${dsn.scheme}${form}.`);
}
