/** Stands for whichever plugin implements the interface `Instance`, which has no name at run time. */
export interface Token<Instance = unknown> {
  readonly name: string;
  /** Equal for tokens of one name, even from two copies of a package. */
  readonly key: symbol;
  /** Never set: it only carries the type. */
  readonly type?: Instance;
}

/** Makes the token of an interface. Two tokens with one name are the same token. */
export function createToken<Instance>(name: string): Token<Instance> {
  return Object.freeze({ name, key: Symbol.for(`mailwright.token:${name}`) });
}

export function isToken(value: unknown): value is Token {
  return typeof value === 'object' && typeof (value as Token | null)?.key === 'symbol';
}
