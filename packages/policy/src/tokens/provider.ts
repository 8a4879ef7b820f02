import type { Context } from '@mailwright/mailer';

/** One token of a type, such as the `display-name` of `[user:display-name]`. */
export interface TokenDefinition<Subject = unknown> {
  readonly label: string;
  /** The type of its value, whose tokens can then follow: `[order:customer:display-name]`. */
  readonly type?: string;
  /** May be async. Undefined means that the token is unknown, and null that it is empty. */
  value(subject: Subject, context: Context): unknown;
}

/** The tokens of one type. Of several providers for a type, the later one wins, token by token. */
export interface TokenProvider<Subject = unknown> {
  /** The first part of its tokens. */
  readonly type: string;
  /** What the type stands for when the mail offers nothing of that name. With it, every mail has these tokens. */
  subject?(context: Context): unknown;
  readonly tokens: Readonly<Record<string, TokenDefinition<Subject>>>;
}
