import type { Header, Message } from '@mailwright/core';
import { fieldError, suggest } from '@mailwright/core/toolkit';
import { type Kind, mismatch } from '../setup/options.js';
import { unsupported } from './unsupported.js';

interface MailOption {
  readonly kind: Kind;
  /** Its place in the request, with dots for nesting. */
  readonly api: string;
  /** The header that stands for it in MIME, if the provider has one. */
  readonly header?: string;
}

/**
 * A provider's part of `providerOptions`. Only listed options pass, so none can add a recipient
 * behind the back of the developer redirect or the suppression list.
 */
export interface MailOptions {
  /** The options that a mail sets, as fields of the request. */
  fields(message: Message): Record<string, unknown>;
  /** The same as headers. One that has no header is refused. */
  headers(message: Message, scheme: string): Header[];
}

export function mailOptions<Options>(
  provider: string,
  table: Record<keyof Options, MailOption>,
): MailOptions {
  const root = `providerOptions.${provider}`;

  function given(message: Message): (MailOption & { field: string; value: unknown })[] {
    const options = (message.providerOptions as Record<string, unknown>)[provider] ?? {};
    if (typeof options !== 'object') throw fieldError('invalid_field', root, 'must be a plain object.');
    return Object.entries(options).map(([name, value]) => {
      const field = `${root}.${name}`;
      if (!Object.hasOwn(table, name)) {
        throw fieldError('unknown_field', field, `no such option. ${suggest(name, Object.keys(table))}`);
      }
      const option = table[name as keyof Options];
      const expected = mismatch(value, option.kind);
      if (expected) throw fieldError('invalid_field', field, `must be ${expected}.`);
      return { ...option, field, value };
    });
  }

  return {
    fields(message) {
      const fields: Record<string, unknown> = {};
      for (const { api, value } of given(message)) {
        const path = api.split('.');
        let parent = fields;
        for (const key of path.slice(0, -1)) {
          parent[key] ??= {};
          parent = parent[key] as Record<string, unknown>;
        }
        parent[path.at(-1) as string] = value;
      }
      return fields;
    },
    headers: (message, scheme) =>
      given(message).map(({ header, field, value }) => {
        if (!header) throw unsupported(scheme, field, 'this option', `Use ${provider}+api`);
        return { name: header, value: String(value) };
      }),
  };
}
