import type { Header } from '@mailwright/core';
import { fieldError, type MessageFields } from '@mailwright/core/toolkit';

/** Lists in which a later writer's items join the earlier ones, so that none is lost. */
export const ADDITIVE = ['attachments', 'alternatives', 'tags'];

type Fields = Record<string, unknown>;
type Attachments = NonNullable<MessageFields['attachments']>;

export const namesOf = (headers: readonly Header[] = []): Set<string> =>
  new Set(headers.map(({ name }) => name.toLowerCase()));

export function withoutHeaders(headers: readonly Header[] = [], names: ReadonlySet<string>): Header[] {
  return headers.filter(({ name }) => !names.has(name.toLowerCase()));
}

/** Maps whose keys are set one by one. */
function mergeMaps(merged: Fields, old: MessageFields, given: MessageFields): void {
  for (const field of ['metadata', 'providerOptions', 'envelope'] as const) {
    if (old[field] && given[field]) merged[field] = { ...old[field], ...given[field] };
  }
}

/** `given` over `old`. */
export function replaceFields(old: MessageFields, given: MessageFields): MessageFields {
  const merged: Fields = { ...old, ...given };
  if (old.headers && given.headers) {
    merged.headers = [...withoutHeaders(old.headers, namesOf(given.headers)), ...given.headers];
  }
  mergeMaps(merged, old, given);
  return merged;
}

function sameBytes(a: unknown, b: unknown): boolean {
  if (!(a instanceof Uint8Array && b instanceof Uint8Array)) return a === b;
  return a === b || (a.length === b.length && a.every((byte, index) => byte === b[index]));
}

/** Two bodies may each bring the logo; two different images with one id would show as one. */
function joinAttachments(all: Attachments): Attachments {
  const byId = new Map<string, Attachments[number]>();
  return all.filter((part) => {
    if (part.cid === undefined) return true;
    const earlier = byId.get(part.cid);
    if (!earlier) return byId.set(part.cid, part);
    if (earlier.path === part.path && sameBytes(earlier.content, part.content)) return false;
    throw fieldError(
      'invalid_field',
      'attachments',
      `two different files have the cid "${part.cid}". Rename one.`,
    );
  });
}

/** `given` after `old`. */
export function appendFields(old: MessageFields, given: MessageFields): MessageFields {
  const merged: Fields = { ...old };
  for (const [field, value] of Object.entries(given)) {
    if (value === undefined) continue;
    const before = merged[field];
    if (Array.isArray(before)) merged[field] = [...before, ...(value as unknown[])];
    else if (before === undefined) merged[field] = value;
    else if (!/^(?:metadata|providerOptions|envelope)$/.test(field)) {
      throw fieldError(
        'invalid_field',
        field,
        'takes one value, and has one. Replace it, rather than adding to it.',
      );
    }
  }
  mergeMaps(merged, old, given);
  if (given.attachments) merged.attachments = joinAttachments(merged.attachments as Attachments);
  return merged;
}

/** `given` where `old` has nothing. */
export function fillFields(old: MessageFields, given: MessageFields): MessageFields {
  const present = Object.entries(old).filter(([, value]) =>
    Array.isArray(value) ? value.length > 0 : value !== undefined,
  );
  return replaceFields(given, Object.fromEntries(present));
}
