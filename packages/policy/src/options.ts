import { configError, LONGEST_TIMER_MS, refuseUnknownOptions } from '@mailwright/core/toolkit';
import type { Adjuster } from './adjusters/adjuster.js';
import type { PolicyStore } from './store/store.js';
import type { TokenProvider } from './tokens/provider.js';

/** Sizes past which a policy is refused. */
export interface PolicyLimits {
  /** Default: 1 MB. */
  readonly fileBytes: number;
  /** The tokens and Liquid tags of one text. Default: 5,000. */
  readonly tags: number;
  /** Rendering one text. Default: 1,000. */
  readonly renderMs: number;
  /** What one text renders to. Default: 5 MB. */
  readonly outputBytes: number;
}

/** The options of `policy`. Give `directory` or `store`. */
export interface PolicyOptions {
  /** The folder with one YAML file for each policy. */
  readonly directory?: string | URL;
  readonly store?: PolicyStore;
  readonly adjusters?: readonly Adjuster[];
  readonly tokens?: readonly TokenProvider[];
  /** Removes a token that nothing provides, which otherwise stays as it was typed. Default: false. */
  readonly clearUnknownTokens?: boolean;
  /** Types that the app sends without declaring them, so that `check` knows them. `user` covers `user.welcome`. */
  readonly undeclaredTypes?: readonly string[];
  /** The only folder from which the `embedImages` adjuster reads. */
  readonly imageDirectory?: string | URL;
  /** Whether changes in the store are picked up by themselves. Default: true. */
  readonly watch?: boolean;
  /** How long a change that the store did not report can go unnoticed. Default: 5,000. */
  readonly pollIntervalMs?: number;
  readonly limits?: Partial<PolicyLimits>;
}

const isPlace = (value: unknown) => value instanceof URL || (typeof value === 'string' && value !== '');
const isBoolean = (value: unknown) => typeof value === 'boolean';
const isPositive = (value: unknown) => typeof value === 'number' && value > 0;
const isStore = (value: unknown) =>
  ['list', 'write', 'remove'].every((method) => typeof Object(value)[method] === 'function');

const KINDS: Record<keyof PolicyOptions, [fits: (value: unknown) => boolean, expected: string]> = {
  directory: [isPlace, 'the path of a folder'],
  store: [isStore, 'an object with list(), write() and remove()'],
  adjusters: [Array.isArray, 'a list'],
  tokens: [Array.isArray, 'a list'],
  clearUnknownTokens: [isBoolean, 'true or false'],
  undeclaredTypes: [
    (value) => Array.isArray(value) && value.every((id) => typeof id === 'string'),
    'a list of ids',
  ],
  imageDirectory: [isPlace, 'the path of a folder'],
  watch: [isBoolean, 'true or false'],
  pollIntervalMs: [(value) => isPositive(value) && Number(value) <= LONGEST_TIMER_MS, 'a time above zero'],
  limits: [
    (value) => typeof value === 'object' && Object.values(Object(value)).every(isPositive),
    'an object of numbers above zero',
  ],
};

const LIMITS: PolicyLimits = { fileBytes: 2 ** 20, tags: 5000, renderMs: 1000, outputBytes: 5 * 2 ** 20 };

export function checkOptions(options: PolicyOptions): void {
  refuseUnknownOptions('policy', options, Object.keys(KINDS));
  for (const [name, [fits, expected]] of Object.entries(KINDS)) {
    const value = options[name as keyof PolicyOptions];
    if (value !== undefined && !fits(value))
      throw configError('invalid_option', `The "${name}" of policy() must be ${expected}.`);
  }
  refuseUnknownOptions('limits', options.limits ?? {}, Object.keys(LIMITS));
  if ((options.directory === undefined) === (options.store === undefined))
    throw configError('invalid_option', 'policy() needs either a "directory" or a "store".');
}

export const limitsOf = ({ limits }: PolicyOptions): PolicyLimits => ({ ...LIMITS, ...limits });
