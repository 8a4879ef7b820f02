/** What can go wrong in a registry. */
export type RegistryErrorCode =
  | 'unknown_plugin'
  | 'ambiguous_plugin'
  | 'duplicate_plugin'
  | 'invalid_plugin'
  | 'sealed_plugin'
  | 'alias_cycle';

const brand = Symbol.for('mailwright.RegistryError');

/** Every failure of a registry. `instanceof` holds across copies of this package. */
export class RegistryError extends Error {
  override readonly name = 'RegistryError';

  constructor(
    readonly code: RegistryErrorCode,
    message: string,
  ) {
    super(message);
    Object.defineProperty(this, brand, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): value is RegistryError {
    return brand in Object(value);
  }
}

export const describeOwner = (owner: string | undefined): string =>
  owner === undefined ? 'the app' : `"${owner}"`;
