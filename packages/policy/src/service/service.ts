import type { Message } from '@mailwright/core';
import type { MailInput } from '@mailwright/mailer';
import { createToken, type Registry, type Token } from '@mailwright/registry';
import type { Adjuster, JsonSchema } from '../adjusters/adjuster.js';
import type { Policy, PolicyFile, PolicyProblem } from '../policy.js';
import type { TokenProvider } from '../tokens/provider.js';

/** All that stands at one id. */
export interface PolicyEntry {
  readonly id: string;
  /** The stored policy that is in force: the last good one, if its file is broken now. */
  readonly stored?: Policy;
  /** The default policy that the code ships. */
  readonly shipped?: Policy;
  /** To pass to `save` and `remove`. Null when nothing is stored. */
  readonly revision: string | null;
  readonly file?: string;
  /** Why the file is broken. Empty when it is not. */
  readonly problems: readonly PolicyProblem[];
}

/** One policy's value for an adjuster. */
export interface PolicyValue {
  /** Null when the policy unsets the adjuster. */
  readonly value: unknown;
  /** The policy's id. */
  readonly policy: string;
  readonly origin: 'stored' | 'shipped';
  /** Set when the value comes from a variant. */
  readonly locale?: string;
  readonly file?: string;
  readonly line?: number;
}

/** The value that wins for an adjuster, and those that it overrules, most specific first. */
export interface PolicyExplanation extends PolicyValue {
  readonly adjuster: string;
  readonly overrules: readonly PolicyValue[];
}

/** What a form needs to know of an adjuster. */
export interface AdjusterInfo {
  readonly id: string;
  readonly label: string;
  readonly description?: string;
  readonly schema: JsonSchema;
  /** Whether a locale's variant may set it. */
  readonly perLocale: boolean;
}

/** What a policy's text can use, each as it is typed: `[site:name]`, `{{ order }}`. */
export type PolicyOffers = Readonly<
  Record<'tokens' | 'variables', readonly { readonly text: string; readonly label: string }[]>
>;

/** What an import did, or would do, to one policy. */
export interface PolicyChange {
  readonly id: string;
  readonly action: 'created' | 'updated' | 'removed' | 'unchanged';
  /** What is stored afterwards. */
  readonly policy?: Policy;
}

/** Reads, explains and edits a mailer's policies. Each async method sees the store as it is now. */
export interface PolicyService {
  /** Every id with a stored or a shipped policy, parents first. */
  list(): Promise<PolicyEntry[]>;
  /** An id with no policy gives an entry too. */
  read(id: string): Promise<PolicyEntry>;
  /** Throws `policy_conflict` unless `revision` is still the stored one (null: none), and `invalid_policy`. */
  save(policy: Policy, expected: { readonly revision: string | null }): Promise<PolicyEntry>;
  /** Throws `policy_conflict` unless `revision` is still the stored one. */
  remove(id: string, expected: { readonly revision: string | null }): Promise<void>;
  /** What `save` would refuse. */
  validate(policy: Policy): PolicyProblem[];
  /** Broken files and unknown types, tokens and variables: of every policy, or of this unsaved one. */
  check(policy?: Policy): Promise<PolicyProblem[]>;
  /** Which policy sets each adjuster for a mail of this id. */
  explain(id: string, options?: { readonly locale?: string }): Promise<PolicyExplanation[]>;
  /** Renders a mail as if this policy were saved. */
  preview(policy: Policy, mail: MailInput): Promise<Message>;
  /** The adjusters, in the order in which they run. */
  adjusters(): AdjusterInfo[];
  /** The tokens and variables on offer to a policy of this id. */
  offers(id: string): PolicyOffers;

  /**
   * Lays policies over the stored ones. A value that equals the inherited one is dropped, and a policy
   * that is then empty is removed. Nothing is written if any of them is invalid.
   */
  import(policies: readonly Policy[], options?: { readonly dryRun?: boolean }): Promise<PolicyChange[]>;
  /** Reads a file in our format or Drupal's. Throws `invalid_policy`, naming the line. */
  parse(file: PolicyFile): Policy;
  /** A policy as a file in our format. */
  format(policy: Policy): PolicyFile & { readonly content: string };

  /** Reads the store now. Throws if no clean set of policies has been read yet. */
  reload(): Promise<void>;
  /** Tells `check` that the app sends this type, and all below it, without declaring it. */
  addUndeclaredType(id: string): void;
  /** For a plugin that brings adjusters or tokens: it registers them in its `setup`. */
  readonly registries: { readonly adjusters: Registry<Adjuster>; readonly tokens: Registry<TokenProvider> };
}

/** The key to a mailer's policies: `mailer.service(policyService)`. */
export const policyService: Token<PolicyService> = createToken('policy');
