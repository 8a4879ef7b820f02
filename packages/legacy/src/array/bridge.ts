import { MailError, parseAddresses } from '@mailwright/core';
import type { Draft } from '@mailwright/mailer';
import type { Site } from '../site.js';
import { isMarkup } from '../text/markup.js';
import { stripTags } from '../text/read-html.js';
import { attachmentsOf, toAttachmentInput } from './attachments.js';
import { BodyBridge } from './body-bridge.js';
import type { LegacyMessage } from './message.js';
import {
  changesBetween,
  fieldOf,
  headerOf,
  idOf,
  type Place,
  placesOf,
  type Slot,
  type Slots,
  sameItems,
  slotsOf,
  writeSlot,
} from './slots.js';

const domainOf = (address = ''): string => address.slice(address.lastIndexOf('@')).toLowerCase();

/**
 * Keeps an array message and a draft in step. Only what changed crosses over, so that neither side loses
 * what the other cannot express.
 */
export class Bridge {
  readonly body: BodyBridge;
  #places: readonly Place[];
  readonly #slots: Slots = new Map();
  /** A later hook or a policy may mend a bad value, so it is an error only at the end. */
  readonly #problems = new Map<string, MailError>();
  /** A hook's subject is HTML. One that the pipeline wrote is text, also when a hook adds to it. */
  #subjectIsText = false;
  readonly #notOurs: ReadonlySet<unknown>;
  #files: { readonly listed: readonly unknown[]; readonly attached: readonly unknown[] } = {
    listed: [],
    attached: [],
  };

  /** Without `takesFiles`, what `params.attachments` holds now is the typed mail's own business. */
  constructor(
    readonly message: LegacyMessage,
    readonly draft: Draft,
    readonly site: Site,
    takesFiles: boolean,
  ) {
    this.body = new BodyBridge(message, draft, site.url);
    this.#places = placesOf(message);
    this.#notOurs = new Set(takesFiles ? [] : attachmentsOf(message));
  }

  /** Gives the draft what the caller passed, and the array what the mailer's defaults hold. */
  open(): void {
    const { message } = this;
    const given = this.#places.filter(({ isHeader, values }) => !isHeader && values.length > 0);
    for (const slot of given) this.#pushSlot(slot);
    this.pull();
    // A default subject is there for the hook to replace.
    this.#subjectIsText = false;
    for (const name of ['Return-Path', 'Sender']) if (message.from) message.headers[name] ??= message.from;
    this.#places = placesOf(message);
  }

  /** From the draft to the array. */
  pull(): void {
    const { message, draft } = this;
    const now = slotsOf(draft.fields);
    for (const [id, { name }] of new Map([...this.#slots, ...now])) {
      const slot = now.get(id) ?? { name, values: [] };
      if (sameItems(slot.values, this.#slots.get(id)?.values)) continue;
      writeSlot(message, slot);
      this.#slots.set(id, slot);
      this.#problems.delete(id);
      if (id === 'from') message.from = draft.fields.from?.[0]?.address ?? '';
      if (id === 'subject') this.#subjectIsText = true;
    }
    if (draft.phase === 'postRender') this.body.pull();
    this.#places = placesOf(message);
  }

  #attempt(id: string, change: () => void): void {
    try {
      change();
      this.#problems.delete(id);
    } catch (error) {
      if (!(error instanceof MailError)) throw error;
      this.#problems.set(id, error);
    }
  }

  #plainSubject(subject: string): string {
    return this.#subjectIsText && !isMarkup(this.message.subject) ? subject : stripTags(subject).text;
  }

  /** A visitor's address in From must not take the bounces, or be what SPF is checked against. */
  #nameSender(): void {
    const { draft } = this;
    const sender = headerOf(this.message, 'sender');
    const [author] = draft.fields.from ?? [];
    if (!sender || !author || draft.fields.sender) return;
    if (domainOf(author.address) !== domainOf(parseAddresses(sender, 'sender')[0]?.address))
      draft.set({ sender });
  }

  #setSlot({ name, values }: Slot): void {
    const { draft } = this;
    const id = idOf({ name });
    const field = fieldOf(id);
    if (id === 'to') draft.readdress(values);
    else if (id === 'subject') draft.set({ subject: this.#plainSubject(values.join(' ')) });
    else if (values.length > 0) draft.set({ headers: values.map((value) => ({ name, value })) });
    else if (field) draft.set({ [field]: null });
    else if (id === 'return-path') this.#removeBounceAddress();
    else draft.removeHeader(name);
  }

  #removeBounceAddress(): void {
    const to = this.draft.fields.envelope?.to;
    this.draft.set({ envelope: null });
    if (to) this.draft.set({ envelope: { to } });
  }

  #pushSlot(slot: Slot): void {
    const id = idOf(slot);
    this.#attempt(id, () => this.#setSlot(slot));
    this.#slots.set(id, slotsOf(this.draft.fields).get(id) ?? { name: slot.name, values: [] });
  }

  #pushFiles(): void {
    const { draft } = this;
    const listed = attachmentsOf(this.message).filter((item) => !this.#notOurs.has(item));
    const state = listed.flatMap((item) => [item, ...Object.values(Object(item))]);
    if (sameItems(state, this.#files.listed)) return;
    const others = (draft.fields.attachments ?? []).filter((file) => !this.#files.attached.includes(file));
    draft.set({ attachments: [...(others as []), ...listed.map(toAttachmentInput)] });
    this.#files = { listed: state, attached: draft.fields.attachments?.slice(others.length) ?? [] };
  }

  /** From the array to the draft. In `prepare` the recipients alone, for texts wait for the language. */
  push(): void {
    const now = placesOf(this.message);
    const isDue = (slot: Slot): boolean => this.draft.phase !== 'prepare' || idOf(slot) === 'to';
    const changes = changesBetween(this.#places, now).filter(isDue);
    for (const slot of changes) this.#pushSlot(slot);
    this.#places = [...this.#places.filter((place) => !isDue(place)), ...now.filter(isDue)];
    if (this.draft.phase === 'prepare') return;
    if (changes.some((slot) => idOf(slot) === 'from')) this.#attempt(':sender', () => this.#nameSender());
    this.#attempt(':body', () => this.body.push());
    this.#attempt(':files', () => this.#pushFiles());
  }

  /** Throws for the first value that is still bad. */
  check(): void {
    for (const error of this.#problems.values()) throw error;
  }
}
