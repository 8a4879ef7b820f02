import { configError, quote, refuseUnknownOptions } from '@mailwright/core/toolkit';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Context } from '../compose/context.js';
import type { Draft } from '../compose/draft.js';
import type { Translations } from '../i18n/translations.js';
import type { Awaitable, BuildFields, MailFields, MailInput, QueueOptions } from '../input.js';
import type { Outcome } from '../plugins/processor.js';

/** A value that policies may use: the label of the parameter with that name, or a label and how to get it. */
export type Offer<Params> = string | { readonly label: string; value(params: Params): unknown };

/** Adjusters' settings by their ids, as in a policy file. */
export type PolicySettings = Readonly<Record<string, unknown>>;

/** One mail that an app sends. Write it with {@link defineMail}, or as a class that implements this. */
export interface MailDefinition<Params = unknown, Input = Params> {
  readonly label?: string;
  readonly description?: string;
  /** Any Standard Schema. It checks the parameters at run time, and gives their type. */
  readonly params?: StandardSchemaV1<Input, Params>;
  /** Parameters for previews. */
  readonly sample?: NoInfer<Input>;
  /** What the third part of the id stands for, as `sales` does in `contact.page.sales`. */
  readonly entity?: { readonly kind: string; id(params: Params): string | undefined };
  /** What a policy's `{{ name }}` can reach. */
  readonly variables?: Readonly<Record<string, Offer<Params>>>;
  /** What a policy's `[name:…]` can reach. */
  readonly tokens?: Readonly<Record<string, Offer<Params>>>;
  /** Fields (`to`, `subject`, `body`) that a policy or caller must set, and paths in the mailer's settings. */
  readonly requires?: readonly string[];
  /** The ids of the adjusters that an editor shows first. */
  readonly adjusters?: readonly string[];
  /** The default policy, which a stored one overrides. */
  readonly policy?: PolicySettings;
  /** How a queue treats this mail, unless the caller says otherwise. */
  readonly queue?: Pick<QueueOptions, 'expiresInMs' | 'priority'>;

  /** Gives the recipients, who bring the locale. */
  prepare?(params: Params, context: Context): Awaitable<MailFields | undefined>;
  /** Gives the subject and the body, in that locale. */
  build?(params: Params, context: Context): Awaitable<BuildFields | undefined>;
  postRender?(mail: Draft<Params>, context: Context): unknown;
  postSend?(outcome: Outcome): unknown;
}

/** A mail as an object, or as a class whose constructor takes nothing. */
export type MailSource = MailDefinition<never, unknown> | MailClass | MailObject;
type MailClass = new () => MailObject;
type MailObject = Pick<MailDefinition<never>, 'prepare' | 'build' | 'label'> & {
  readonly prototype?: undefined;
};

/** The parameters that a mail's callers must give. */
export type ParamsOf<Mail> = Mail extends new () => infer Instance
  ? ParamsOf<Instance>
  : 'params' extends keyof Mail
    ? NonNullable<Mail['params']> extends StandardSchemaV1<infer Input, unknown>
      ? Input
      : never
    : FirstParameter<Mail, 'prepare'> & FirstParameter<Mail, 'build'>;

type FirstParameter<Mail, Method extends string> =
  Mail extends Record<Method, (params: infer Params, context: never) => unknown> ? Params : unknown;

/** `params`, which may be left out only when the mail needs none, and then `Rest`. */
export type WithParams<Mail, Rest extends unknown[]> =
  undefined extends ParamsOf<Mail> ? [params?: ParamsOf<Mail>, ...Rest] : [params: ParamsOf<Mail>, ...Rest];

/** What the mails of a group share. */
export interface MailGroupOptions {
  readonly label?: string;
  /** Seen by this group's mails alone. The app replaces one with the key `<group>.<key>`. */
  readonly translations?: Translations;
  /** The default policy of the whole group. */
  readonly policy?: PolicySettings;
}

/** Mails that belong together, by sub-type. */
export interface MailGroup<Mails = Readonly<Record<string, MailSource>>> extends MailGroupOptions {
  readonly id: string;
  readonly mails: Mails;
}

/** A group as {@link defineMails} gives it. */
export interface TypedMailGroup<Mails> extends MailGroup<Mails> {
  /** One of its mails as input for `send`, `sendMany` or `render`. */
  input<SubType extends keyof Mails & string>(
    subType: SubType,
    ...rest: WithParams<Mails[SubType], [fields?: MailFields]>
  ): MailInput;
}

/** Where a mail is declared. */
export interface MailPlace {
  readonly group: MailGroupOptions & { readonly id: string };
  readonly subType: string;
}

const KEYS = [
  ...['label', 'description', 'params', 'sample', 'entity', 'variables', 'tokens', 'requires', 'adjusters'],
  ...['policy', 'queue', 'prepare', 'build', 'postRender', 'postSend'],
];

/** Declares a mail. Its parameters take their type from `params`, or else from `defineMail<Params>`. */
export function defineMail<Params = unknown, Input = Params>(
  mail: MailDefinition<Params, Input>,
): NoInfer<MailDefinition<Params, Input>> {
  refuseUnknownOptions('defineMail', mail, KEYS);
  if (mail.params && typeof mail.params['~standard']?.validate !== 'function') {
    throw configError(
      'invalid_option',
      'The "params" of a mail must be a Standard Schema, such as one from Zod.',
    );
  }
  return mail;
}

/** Declares a group of mails. Each is then known as `id.subType`. */
export function defineMails<Mails extends Readonly<Record<string, MailSource>>>(
  id: string,
  mails: Mails,
  options: MailGroupOptions = {},
): TypedMailGroup<Mails> {
  refuseUnknownOptions('defineMails', options, ['label', 'translations', 'policy']);
  for (const name of [id, ...Object.keys(mails)]) {
    if (typeof name === 'string' && /^[a-z\d][\w-]*$/i.test(name)) continue;
    throw configError(
      'invalid_option',
      `${quote(String(name))} cannot name a mail. Use letters, digits, _ and -.`,
    );
  }
  const input = (subType: string, params?: unknown, fields?: MailFields): MailInput => ({
    ...fields,
    type: `${id}.${subType}`,
    params,
  });
  return Object.freeze({ ...options, id, mails, input }) as TypedMailGroup<Mails>;
}
