import type { Address } from '@mailwright/core';
import { quote } from '@mailwright/core/toolkit';
import type { Context, Draft } from '@mailwright/mailer';
import { z } from 'zod';
import { TOKEN } from '../tokens/tokens.js';
import type { Adjuster } from './adjuster.js';
import { builtIn, checkFields, type Tools, textSchema } from './define-built-in.js';

const error = 'must be an address, { address, name }, or a list of those.';
const filled = textSchema.trim().min(1, 'is empty. Write an address.');
const one = z.union([filled, z.strictObject({ address: filled, name: textSchema.optional() })], { error });
const schema = z.union([...one.options, z.array(one)], { error });

type Entry = z.infer<typeof one>;
type Resolve = (mail: Draft, context: Context) => Promise<Address | readonly Address[] | undefined>;

/** The text without its tokens and tags, each of which leaves as many letters. */
const masked = (text: string): string =>
  text.replace(new RegExp(`\\{[{%][^{}]*\\}\\}?|${TOKEN.source}`, 'gi'), (found) => 'x'.repeat(found.length));

/** Takes `Name <address>` apart before values are put in, so that no value can add a recipient. */
function split(entry: Entry): { address: string; name?: string } {
  if (typeof entry !== 'string') return entry;
  const open = masked(entry).indexOf('<');
  if (entry === '<site>' || open < 0 || !entry.endsWith('>')) return { address: entry };
  const name = entry.slice(0, open).trim();
  return { address: entry.slice(open + 1, -1), name: name.replace(/^"(.*)"$/, '$1') };
}

function compileEntry(entry: Entry, field: string | undefined, tools: Tools): Resolve {
  const given = split(entry);
  const parts =
    given.address === '<site>' ? { address: '[site:mail]', name: given.name || '[site:name]' } : given;
  if (masked(parts.address) === parts.address && masked(parts.name ?? '') === (parts.name ?? '')) {
    // Parsed now, and not for each mail.
    const { cc } = checkFields({ cc: entry }, tools, field);
    return async () => cc;
  }
  if (/[,;<>]/.test(masked(parts.address)))
    tools.refuse('has a token or variable, so it can hold only one address. Use a list for several.', field);
  const [address, name] = [tools.template(parts.address, field), tools.template(parts.name ?? '', field)];
  if (address.isFixed) checkFields({ cc: { address: parts.address } }, tools, field);
  return async (mail, context) => {
    const text = (await address.text(mail, context)).trim();
    // A condition may leave an address out on purpose. A missing value may not.
    if (text === '' && parts.address.includes('{%')) return undefined;
    if (text === '' || address.tokens.has(text)) {
      const advice =
        parts.address === '[site:mail]' ? 'Set settings.site.mail.' : 'Pass its value with the mail.';
      throw address.failure(`${quote(given.address)} gives no address. ${advice}`);
    }
    const shown = (await name.text(mail, context)).replace(/[\s\p{Cc}]+/gu, ' ').trim();
    return { address: text, name: name.tokens.has(shown) ? undefined : shown };
  };
}

function addressAdjuster(id: string, label: string, phase: 'prepare' | 'build'): Adjuster {
  return builtIn({
    id,
    label,
    description: `Replaces the ${label} addresses.`,
    schema,
    perLocale: id !== 'to',
    compile(value, tools) {
      const entries = Array.isArray(value)
        ? value.map((entry, index) => compileEntry(entry, String(index), tools))
        : [compileEntry(value, undefined, tools)];
      if (id === 'sender' && entries.length > 1) tools.refuse('takes one address.');
      return {
        async [phase](mail: Draft, context: Context) {
          const found = await Promise.all(entries.map((resolve) => resolve(mail, context)));
          mail.set({ [id]: found.flatMap((each) => each ?? []) });
        },
      };
    },
  });
}

/** Those who read the mail are set in `prepare`: they decide its locale, and whom it is rendered for. */
export const addressAdjusters: readonly Adjuster[] = [
  addressAdjuster('from', 'From', 'build'),
  addressAdjuster('sender', 'Sender', 'build'),
  addressAdjuster('to', 'To', 'prepare'),
  addressAdjuster('cc', 'Cc', 'prepare'),
  addressAdjuster('bcc', 'Bcc', 'prepare'),
  addressAdjuster('replyTo', 'Reply-To', 'build'),
];
