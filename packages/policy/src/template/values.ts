import type { Context, Draft } from '@mailwright/mailer';
import { USER_ADDRESS, USER_NAME } from '../tokens/built-in.js';
import { firstField } from '../tokens/fields.js';
import type { Tokens } from '../tokens/tokens.js';

export const USER_FIELDS: readonly string[] = ['name', 'mail'];

/** An account holds secrets too. A mail that wants to show more of it offers it as a variable. */
const shownOf = (user: unknown): object | undefined =>
  user ? { name: firstField(user, ...USER_NAME), mail: firstField(user, ...USER_ADDRESS) } : undefined;

/** Each value is worked out once for a mail, so that a one-time link is the same in all its texts. */
interface Memo {
  readonly tokens: Map<string, Promise<unknown>>;
  offered?: object;
  variables?: Promise<object>;
}

// A memo must not refer to its context or draft: the mail would then outlive the young-generation collector.
const memos = new WeakMap<Context, Memo>();

/** What one mail's texts can reach. */
export class MailValues {
  readonly #memo: Memo;

  constructor(
    readonly mail: Draft,
    readonly context: Context,
  ) {
    this.#memo = memos.get(context) ?? { tokens: new Map() };
    memos.set(context, this.#memo);
  }

  token(token: string, tokens: Tokens): Promise<unknown> {
    const memo = this.#memo;
    memo.offered ??= this.mail.tokens;
    const value = memo.tokens.get(token) ?? tokens.resolve(token, memo.offered, this.context);
    memo.tokens.set(token, value);
    return value;
  }

  variables(): Promise<object> {
    const { settings, user, locale } = this.context;
    this.#memo.variables ??= Promise.all(
      Object.entries(this.mail.variables).map(async ([name, value]) => [name, await value]),
    ).then((own) => ({ site: settings.site, user: shownOf(user), locale, ...Object.fromEntries(own) }));
    return this.#memo.variables;
  }
}

/** The variables that every mail has, with their labels. */
export const COMMON_VARIABLES: Readonly<Record<string, string>> = {
  body: 'The body that the code wrote',
  site: "The site's settings",
  user: "The recipient's name and mail, when there is only one",
  locale: "The mail's language",
};
