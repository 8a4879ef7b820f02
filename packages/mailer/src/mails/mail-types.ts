import { MailError } from '@mailwright/core';
import { configError, fieldError, quote, suggest } from '@mailwright/core/toolkit';
import type { Registries } from '../plugins/host.js';
import type { MailDefinition, MailGroup, MailPlace, Offer, PolicySettings } from './define.js';

/** What can be known of a declared mail without sending it. */
export interface MailType {
  /** `type.subtype`. */
  readonly id: string;
  readonly group: { readonly id: string; readonly label: string; readonly policy?: PolicySettings };
  readonly subType: string;
  readonly label: string;
  readonly description?: string;
  /** The plugin that brought it. */
  readonly owner?: string;
  readonly entityKind?: string;
  /** Labels by name. */
  readonly variables: Readonly<Record<string, string>>;
  /** Labels by name. */
  readonly tokens: Readonly<Record<string, string>>;
  readonly requires: readonly string[];
  readonly adjusters: readonly string[];
  readonly sample?: unknown;
  readonly policy?: PolicySettings;
}

/** A declared mail, found. */
export interface Declared extends MailPlace {
  readonly id: string;
  readonly mail: MailDefinition;
  /** The third part of the id that was asked for. */
  readonly entity?: string;
}

type Mails = Registries['mails'];

export function registerMails(registry: Mails, group: MailGroup, owner: string | undefined): void {
  if (typeof group?.id !== 'string' || typeof group.mails !== 'object') {
    throw configError(
      'invalid_option',
      'mails takes a list of groups. Make each with defineMails(id, { … }).',
    );
  }
  for (const [subType, source] of Object.entries(group.mails)) {
    const mail = typeof source === 'function' ? { class: source } : { value: source };
    registry.register({ ...mail, id: `${group.id}.${subType}`, metadata: { group, subType }, owner });
  }
}

export function findDeclared(registry: Mails, type: string | undefined): Declared | undefined {
  const [, asked, entity] = /^([^.]+\.[^.]+)(?:\.(.+))?$/.exec(type ?? '') ?? [];
  const definition = asked && registry.find(asked);
  if (!definition) return undefined;
  const { id, metadata } = definition;
  const [group = id, subType = ''] = id.split('.');
  return {
    group: { id: group },
    subType,
    ...metadata,
    id,
    entity,
    mail: registry.shared(id) as MailDefinition,
  };
}

/** A mail may have any id. But one that stays empty, with an id close to a declared one, was meant as that. */
export function blameMistypedId(
  registry: Mails,
  { type, declared }: { type?: string; declared?: Declared },
  error: unknown,
): unknown {
  if (!type || declared || !(error instanceof MailError) || !/^missing_(?:body|recipient)$/.test(error.code))
    return error;
  const advice = suggest(
    type,
    registry.list().map(({ id }) => id),
  );
  return advice.startsWith('Did')
    ? fieldError('unknown_mail', 'type', `no mail is declared as ${quote(type)}. ${advice}`, error)
    : error;
}

function labelsOf(offers: Readonly<Record<string, Offer<unknown>>> = {}): Record<string, string> {
  return Object.fromEntries(
    Object.entries(offers).map(([name, offer]) => [name, typeof offer === 'string' ? offer : offer.label]),
  );
}

/** `password_reset` and `passwordReset` as "Password reset". */
function labelFrom(id: string): string {
  const words = id.replace(/[_-]+|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function listMailTypes(registry: Mails): MailType[] {
  return registry.list().map(({ id, owner }) => {
    const { mail, group, subType } = findDeclared(registry, id) as Declared;
    return {
      id,
      group: { id: group.id, label: group.label ?? labelFrom(group.id), policy: group.policy },
      subType,
      label: mail.label ?? labelFrom(subType),
      description: mail.description,
      owner,
      entityKind: mail.entity?.kind,
      variables: labelsOf(mail.variables),
      tokens: labelsOf(mail.tokens),
      requires: mail.requires ?? [],
      adjusters: mail.adjusters ?? [],
      sample: mail.sample,
      policy: mail.policy,
    };
  });
}
