import { configError } from './errors.js';
import { refuseUnknownOptions } from './util/suggest.js';

/** Sizes past which input is refused. Each can be raised. */
export interface Limits {
  /** The size of a message, encoded. Default: 50 MB. */
  readonly messageBytes: number;
  /** The recipients of one message. Default: 1,000. */
  readonly recipients: number;
  /** How deeply HTML elements may nest. Default: 512. */
  readonly htmlDepth: number;
  /** How deeply DSN groups may nest. Default: 8. */
  readonly dsnDepth: number;
}

const defaults: Limits = Object.freeze({
  messageBytes: 50 * 1024 * 1024,
  recipients: 1000,
  htmlDepth: 512,
  dsnDepth: 8,
});

/** Fills in the defaults, and refuses a limit that is unknown or not a positive number. */
export function resolveLimits(given?: Partial<Limits>): Limits {
  if (given === undefined) return defaults;
  refuseUnknownOptions('limits', given, Object.keys(defaults));
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (typeof value !== 'number' || !(value > 0)) {
      throw configError('invalid_option', `limits.${name} must be a number above zero.`);
    }
  }
  return { ...defaults, ...Object.fromEntries(entries) };
}
