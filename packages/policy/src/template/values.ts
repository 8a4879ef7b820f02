import type { Context, Draft } from '@mailwright/mailer';
import { USER_ADDRESS, USER_NAME } from '../tokens/built-in.js';
import { firstField } from '../tokens/fields.js';
import type { Tokens } from '../tokens/tokens.js';

export const USER_FIELDS: readonly string[] = ['name', 'mail'];

/** An account holds secrets too. A mail that wants to show more of it offers it as a variable. */
const shownOf = (user: unknown): object | undefined =>
  user ? { name: firstField(user, ...USER_NAME), mail: firstField(user, ...USER_ADDRESS) } : undefined;

/** What one mail's texts can reach. Each value is worked out once, so a one-time link is the same in all. */
export class MailValues {
  static readonly #ofContext = new WeakMap<Context, MailValues>();
  readonly #tokens = new Map<string, Promise<unknown>>();
  #offered?: object;
  #variables?: Promise<object>;

  /** A context belongs to one mail, and the values go when it does. */
  static of(mail: Draft, context: Context): MailValues {
    const values = MailValues.#ofContext.get(context) ?? new MailValues(mail, context);
    MailValues.#ofContext.set(context, values);
    return values;
  }

  private constructor(
    readonly mail: Draft,
    readonly context: Context,
  ) {}

  token(token: string, tokens: Tokens): Promise<unknown> {
    this.#offered ??= this.mail.tokens;
    const value = this.#tokens.get(token) ?? tokens.resolve(token, this.#offered, this.context);
    this.#tokens.set(token, value);
    return value;
  }

  variables(): Promise<object> {
    const { settings, user, locale } = this.context;
    this.#variables ??= Promise.all(
      Object.entries(this.mail.variables).map(async ([name, value]) => [name, await value]),
    ).then((own) => ({ site: settings.site, user: shownOf(user), locale, ...Object.fromEntries(own) }));
    return this.#variables;
  }
}

/** The variables that every mail has, with their labels. */
export const COMMON_VARIABLES: Readonly<Record<string, string>> = {
  body: 'The body that the code wrote',
  site: "The site's settings",
  user: "The recipient's name and mail, when there is only one",
  locale: "The mail's language",
};
