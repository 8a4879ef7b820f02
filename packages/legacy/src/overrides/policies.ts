import { createToken, type Token } from '@mailwright/registry';
import type { PolicyInput } from './override.js';
import type { ImportedPolicy } from './service.js';

/** What this package uses of the policy service. */
interface Policies {
  import(policies: readonly PolicyInput[], options: { readonly dryRun: boolean }): Promise<ImportedPolicy[]>;
  addUndeclaredType(id: string): void;
}

/** Tokens of one name are one token, so this finds the service without importing its package. */
export const policies: Token<Policies> = createToken('policy');
