import type { Context } from '@mailwright/mailer';
import type { Registry } from '@mailwright/registry';
import { fieldOf } from './fields.js';
import type { TokenDefinition, TokenProvider } from './provider.js';

/** `[type:name]`, with any further `:name`. A URL in brackets is none. */
export const TOKEN = /(\[[a-z][\w-]*:[^\s[\]/][^[\]\n]*\])/i;

export const partsOf = (token: string): string[] => token.slice(1, -1).split(':');

/** All that the providers of one type offer. */
export interface TokenType {
  readonly subject?: TokenProvider['subject'];
  readonly tokens: ReadonlyMap<string, TokenDefinition>;
}

/** Finds the values of tokens. */
export class Tokens {
  #revision = -1;
  #types = new Map<string, TokenType>();

  constructor(readonly registry: Registry<TokenProvider>) {}

  get types(): ReadonlyMap<string, TokenType> {
    const { registry } = this;
    if (this.#revision === registry.revision) return this.#types;
    this.#types = new Map();
    for (const provider of registry.list().map(({ id }) => registry.shared(id))) {
      const earlier = this.#types.get(provider.type);
      this.#types.set(provider.type, {
        subject: provider.subject?.bind(provider) ?? earlier?.subject,
        tokens: new Map([...(earlier?.tokens ?? []), ...Object.entries(provider.tokens)]),
      });
    }
    this.#revision = registry.revision;
    return this.#types;
  }

  /** Undefined for a token that nothing provides. What the mail offers wins over a provider's own subject. */
  async resolve(token: string, offered: object, context: Context): Promise<unknown> {
    const [root = '', ...names] = partsOf(token);
    const { types } = this;
    const own = fieldOf(offered, root);
    const subject = await (own ?? types.get(root)?.subject?.(context));
    let value = subject === undefined ? own : subject;
    let type = root;
    // What a provider brings, such as the user's account, shows its declared tokens and no other field.
    let showsFields = (own !== undefined && own !== null) || root === 'site';
    for (const name of names) {
      if (value === undefined || value === null) break;
      const definition = types.get(value instanceof Date ? 'date' : type)?.tokens.get(name);
      if (!definition && !showsFields) return undefined;
      value = await (definition ? definition.value(value, context) : fieldOf(value, name));
      showsFields = definition?.type === undefined;
      type = definition?.type ?? name;
    }
    return value;
  }
}
