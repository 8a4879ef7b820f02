import type { AddressInput, Limits, MessageInput } from '@mailwright/core';
import { fieldError, type MessageFields, parseFields } from '@mailwright/core/toolkit';
import type { MailFields } from '../input.js';
import type { Declared } from '../mails/mail-types.js';
import { offeredValues } from '../mails/params.js';
import type { ComposePhase } from '../plugins/processor.js';
import { appendContent, Content, type ContentChange, replaceContent } from './content.js';
import type { Settings } from './context.js';
import type { Draft, DraftFields } from './draft.js';
import { appendFields, replaceFields, withoutHeaders } from './merge.js';

type Merge = typeof replaceFields;

function tooLate(field: string, advice: string): never {
  throw fieldError('too_late', field, `it is too late to change this. ${advice}`);
}

const TEXT_OF = Symbol('textOf');
// One getter for all. V8 keeps a getter in the old heap, so one made for each mail would hold that mail there.
const LAZY_TEXT = {
  enumerable: true,
  get(this: { [TEXT_OF](): string | undefined }) {
    return this[TEXT_OF]();
  },
};

/** Adds a `text` that is derived only if somebody reads it. */
function withLazyText(fields: DraftFields, textOf: () => string | undefined): DraftFields {
  return Object.defineProperty(Object.defineProperty(fields, TEXT_OF, { value: textOf }), 'text', LAZY_TEXT);
}

/** Fields that people assign to a draft, as other libraries let them. */
const ASSIGNED = [
  ...['from', 'sender', 'to', 'cc', 'bcc', 'replyTo', 'subject', 'text', 'html', 'body', 'attachments'],
  ...['alternatives', 'icalEvent', 'raw', 'headers', 'list', 'priority', 'messageId', 'date', 'inReplyTo'],
  ...['references', 'envelope', 'tags', 'metadata', 'providerOptions', 'transport', 'locale'],
];

/** Refuses what a `prepare` or `build` phase returned, if it is fields: only a typed mail's are applied. */
export function refuseReturnedFields(result: unknown): void {
  if (typeof result !== 'object' || result === null) return;
  const names = Object.keys(result);
  if (!names[0] || !names.every((name) => ASSIGNED.includes(name))) return;
  throw fieldError('invalid_field', names[0], 'a processor cannot return fields. Call mail.set({ … }).');
}

/** The {@link Draft} behind the interface, with what the pipeline alone may touch. */
export class MailDraft implements Draft {
  params: unknown;
  declared?: Declared;
  phase: ComposePhase = 'prepare';
  queued = false;
  preview = false;
  /** No further change would reach the message. */
  closed = false;
  skipped?: string;

  /** Every field of the message but its HTML and text. */
  head: MessageFields;
  content = new Content();
  theme?: string;
  user?: unknown;
  settings?: Settings;
  /** Present from `postRender` on, once it has been loaded. */
  deriveText?: (html: string) => string;
  #derived?: { readonly html: string; readonly text: string };

  constructor(
    defaults: MessageFields,
    readonly limits: Limits,
  ) {
    this.head = defaults;
  }

  get type(): string | undefined {
    return this.head.type;
  }

  #offered(kind: 'variables' | 'tokens'): Record<string, unknown> {
    return this.declared ? offeredValues(this.declared.mail[kind], this.params) : { ...Object(this.params) };
  }

  get variables(): Record<string, unknown> {
    return this.#offered('variables');
  }

  get tokens(): Record<string, unknown> {
    return this.#offered('tokens');
  }

  textOf({ html, text }: Content): string | undefined {
    if (text !== undefined || html === undefined || !this.deriveText) return text;
    if (this.#derived?.html !== html) this.#derived = { html, text: this.deriveText(html) };
    return this.#derived.text;
  }

  get fields(): DraftFields {
    const { content, theme, user } = this;
    // A push would go unchecked, and into every later mail if the list is one of the defaults.
    const { attachments = [], alternatives = [], envelope } = this.head;
    [...Object.values(this.head), ...attachments, ...alternatives, envelope?.to].forEach(Object.freeze);
    const body = content.bodies.length > 0 ? { body: content.bodies } : undefined;
    const fields = Object.assign({}, this.head, body, { theme, user, html: content.html });
    return Object.freeze(withLazyText(fields, () => this.textOf(content)));
  }

  #checkPhase(fields: Record<string, unknown>): void {
    if (this.closed) {
      const [field = 'mail'] = Object.keys(fields);
      tooLate(
        field,
        'The mail is finished. Set it by the end of postRender, and await what your phase starts.',
      );
    }
    if (this.phase === 'prepare') return;
    const field = ['to', 'locale', 'theme', 'user', 'settings'].find((name) => name in fields);
    if (field)
      tooLate(field, `It decides how the mail is rendered, so set it in prepare, not in ${this.phase}.`);
  }

  #change(input: MailFields, merge: Merge, mergeContent: typeof replaceContent): void {
    const { body, theme, user, settings, ...rest } = input;
    const parsed = parseFields(rest as MessageInput, this.limits);
    const { html, text, ...fields } = parsed;
    const early = Object.entries({ theme, user, settings }).filter(([, value]) => value !== undefined);
    this.#checkPhase({ ...parsed, ...Object.fromEntries(early) });
    if ('type' in fields) tooLate('type', 'Only the sender gives a mail its type.');
    if (theme !== undefined && theme !== null && typeof theme !== 'string') {
      throw fieldError('invalid_field', 'theme', 'must be the name of a theme.');
    }
    const change: ContentChange = {};
    if (body !== undefined) change.body = body ?? undefined;
    if ('html' in parsed) change.html = html;
    if ('text' in parsed) change.text = text;
    const content = mergeContent(this.content, change);
    this.head = merge(rest.headers === null ? { ...this.head, headers: [] } : this.head, fields);
    this.content = content;
    if (theme !== undefined) this.theme = theme ?? undefined;
    if (user !== undefined) this.user = user;
    if (settings) this.settings = { ...this.settings, ...settings };
  }

  set(fields: MailFields): void {
    this.#change(fields, replaceFields, replaceContent);
  }

  add(fields: MailFields): void {
    this.#change(fields, appendFields, appendContent);
  }

  removeHeader(name: string): void {
    this.#checkPhase({ headers: name });
    const headers = withoutHeaders(this.head.headers, new Set([name.toLowerCase()]));
    this.head = { ...this.head, headers };
  }

  readdress(to: AddressInput): void {
    this.#checkPhase(this.closed ? { to } : {});
    this.head = replaceFields(this.head, parseFields({ to }, this.limits));
  }

  skip(reason: string): void {
    this.#checkPhase({});
    this.skipped ??= String(reason ?? 'A processor skipped it.');
  }
}

for (const field of ASSIGNED) {
  Object.defineProperty(MailDraft.prototype, field, {
    set() {
      throw fieldError('invalid_field', field, `cannot be assigned. Call mail.set({ ${field} }).`);
    },
  });
}
