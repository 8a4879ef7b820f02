import { configError } from '@mailwright/core/toolkit';
import type { Host } from '@mailwright/mailer';
import { createRegistry } from '@mailwright/registry';
import { type Adjuster, defineAdjuster } from './adjusters/adjuster.js';
import { builtInAdjusters } from './adjusters/built-in.js';
import { limitsOf, type PolicyLimits, type PolicyOptions } from './options.js';
import type { PolicyService } from './service/service.js';
import { builtInTokens } from './tokens/built-in.js';
import type { TokenProvider } from './tokens/provider.js';
import { Tokens } from './tokens/tokens.js';

/** What the parts of one mailer's policy plugin share. */
export interface Environment {
  readonly host: Host;
  readonly limits: PolicyLimits;
  readonly registries: PolicyService['registries'];
  readonly tokens: Tokens;
  readonly clearUnknownTokens: boolean;
  readonly undeclaredTypes: Set<string>;
}

function checkProvider(provider: TokenProvider): TokenProvider {
  const tokens = Object.values(provider?.tokens ?? [undefined]);
  if (typeof provider?.type === 'string' && tokens.every((token) => typeof token?.value === 'function'))
    return provider;
  throw configError(
    'invalid_option',
    'A token provider is { type, tokens: { name: { label, value() {} } } }.',
  );
}

export function createEnvironment(host: Host, options: PolicyOptions): Environment {
  const of = (kind: string) => ({
    kind,
    requireId: true,
    onWarning: (text: string) => host.logger.warn(text),
  });
  const adjusters = createRegistry<Adjuster, unknown, unknown>(of('adjuster'));
  const tokens = createRegistry<TokenProvider, unknown, unknown>(of('token provider'));
  for (const value of [...builtInAdjusters(options), ...(options.adjusters ?? []).map(defineAdjuster)])
    adjusters.register({ id: value.id, value });
  for (const value of builtInTokens) tokens.register({ id: value.type, value });
  for (const [index, value] of (options.tokens ?? []).map(checkProvider).entries())
    tokens.register({ id: `${value.type}#${index + 1}`, value });
  return {
    host,
    limits: limitsOf(options),
    registries: { adjusters, tokens },
    tokens: new Tokens(tokens),
    clearUnknownTokens: options.clearUnknownTokens ?? false,
    undeclaredTypes: new Set(options.undeclaredTypes),
  };
}
