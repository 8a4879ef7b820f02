/** A value, or a promise of it. */
export type Awaitable<Value> = Value | Promise<Value>;

/** Values by adjuster id. `null` unsets an inherited one. */
export type AdjusterValues = Readonly<Record<string, unknown>>;

/** Settings and wording for all mail, a type, a sub-type or an entity. It is plain JSON data. */
export interface Policy {
  /** `_`, `type`, `type.subtype`, `type.subtype.entity`, or `type..entity` for every sub-type. */
  readonly id: string;
  /** Default: true. */
  readonly enabled?: boolean;
  readonly adjusters: AdjusterValues;
  /** Variants, by language tag. */
  readonly locales?: Readonly<Record<string, AdjusterValues>>;
}

/** Something that is wrong with a policy, and where. */
export interface PolicyProblem {
  readonly message: string;
  /** The policy's id. */
  readonly policy?: string;
  readonly locale?: string;
  readonly adjuster?: string;
  /** The path inside the adjuster's value, such as `content` or `0.address`. */
  readonly field?: string;
  readonly file?: string;
  readonly line?: number;
}

/** A policy as text: ours, or one that Drupal exported. */
export interface PolicyFile {
  /** The file's name or path, which gives the policy's id. */
  readonly name: string;
  readonly content: string | Uint8Array;
}
