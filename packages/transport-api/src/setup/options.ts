import { configError, refuseUnknownOptions } from '@mailwright/core/toolkit';

/** What every provider's plugin takes. */
export interface ProviderPluginOptions {
  /** Stands in for the global `fetch`, as for a proxy. It must honour `signal` and `redirect`. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

/** What every provider's constructor takes. */
export interface HttpOptions extends ProviderPluginOptions {
  /** Stands in for the provider's `https://host`. Plain `http://` is for loopback alone. */
  readonly baseUrl?: string;
  /** The time for one request, upload and reply included. Default: 30,000. */
  readonly timeoutMs?: number;
  /** Stands in for the provider's documented size limit. */
  readonly maxMessageBytes?: number;
}

const KINDS = {
  // Anything else would make fetch throw an error that quotes the key.
  key: [(value) => typeof value === 'string' && /^[!-~]+$/.test(value), 'ASCII text with no spaces'],
  string: [(value) => typeof value === 'string' && value !== '', 'a string that is not empty'],
  boolean: [(value) => typeof value === 'boolean', 'true or false'],
  number: [(value) => typeof value === 'number' && value > 0, 'a number above zero'],
  function: [(value) => typeof value === 'function', 'a function'],
  // For an option that its owner checks.
  any: [() => true, 'anything'],
} satisfies Record<string, [(value: unknown) => boolean, string]>;

/** The kind of a value, or the list of words that it may be. */
export type Kind = keyof typeof KINDS | readonly string[];

/** What a value should have been, or undefined when it is right. */
export function mismatch(value: unknown, kind: Kind): string | undefined {
  if (typeof kind !== 'string')
    return kind.includes(value as string) ? undefined : `one of ${kind.join(', ')}`;
  const [matches, expected] = KINDS[kind];
  return matches(value) ? undefined : expected;
}

/** Refuses an unknown option, a wrong value or a missing key. It names the option, never the value. */
export function checkOptions(owner: string, options: object, kinds: Readonly<Record<string, Kind>>): void {
  if (typeof options !== 'object' || options === null) {
    throw configError('invalid_option', `${owner} takes an object of options.`);
  }
  refuseUnknownOptions(owner, options, Object.keys(kinds));
  for (const [name, kind] of Object.entries(kinds)) {
    const value = (options as Record<string, unknown>)[name];
    const expected = value === undefined && kind !== 'key' ? undefined : mismatch(value, kind);
    if (expected) throw configError('invalid_option', `${owner} needs "${name}" to be ${expected}.`);
  }
}

/** Like {@link checkOptions}, for a constructor: `kinds` are its options beside the shared ones. */
export function checkHttpOptions<Options extends HttpOptions>(
  owner: string,
  options: Options,
  kinds: Record<Exclude<keyof Options, keyof HttpOptions>, Kind>,
): void {
  const shared = {
    baseUrl: 'string',
    timeoutMs: 'number',
    maxMessageBytes: 'number',
    fetch: 'function',
  } as const;
  checkOptions(owner, options, { ...kinds, ...shared });
}
