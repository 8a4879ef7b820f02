import type { Address, Message } from '@mailwright/core';
import { addressKey, fieldError } from '@mailwright/core/toolkit';
import { toLegacyAttachment } from '../array/attachments.js';
import { renderedPart } from '../array/body.js';
import { type LegacyMessage, PLAIN_TYPE } from '../array/message.js';
import { slotsOf, writeSlot } from '../array/slots.js';

const PRIORITIES = ['1 (Highest)', '2 (High)', '3 (Normal)', '4 (Low)', '5 (Lowest)'];

/** An array has no envelope, so its recipients are made to match: redirect and suppression hold. */
function recipientsOf({ envelope, to, cc, bcc, headers }: Message): Pick<Message, 'to' | 'cc' | 'bcc'> {
  const left = new Map(envelope.to.map((address) => [addressKey(address), address]));
  const take = (list: readonly Address[]) => list.filter(({ address }) => left.delete(addressKey(address)));
  const kept = { to: take(to), cc: take(cc), bcc: take(bcc) };
  const unnamed = [...left.values()].map((address) => ({ address }));
  const isRedirected = headers.some(({ name }) => name === 'X-Original-To');
  if (kept.to.length === 0 && (isRedirected || envelope.to.length === 1)) return { ...kept, to: unnamed };
  // Whom no header names stays hidden from the others.
  return { ...kept, bcc: [...kept.bcc, ...unnamed] };
}

export function refuseUnsupported(id: string, message: Message): void {
  const { raw, icalEvent, alternatives } = message;
  const [field] =
    Object.entries({ raw, icalEvent, alternatives: alternatives[0] }).find(([, value]) => value) ?? [];
  if (field)
    throw fieldError(
      'unsupported_field',
      field,
      `the back end "${id}" cannot carry it. Use another transport.`,
    );
}

/** Writes everything but the body of a finished message over an array message. */
export async function writeHead(array: LegacyMessage, message: Message): Promise<void> {
  const { priority, tags, metadata } = message;
  const headers = [
    ...message.headers,
    ...(priority ? [{ name: 'X-Priority', value: PRIORITIES[priority - 1] as string }] : []),
    ...tags.map((value) => ({ name: 'X-Tag', value })),
    ...Object.entries(metadata).map(([key, value]) => ({ name: `X-Metadata-${key}`, value })),
  ];
  for (const [id, slot] of slotsOf({ ...message, ...recipientsOf(message), headers })) {
    if (id !== 'sender' || slot.values.length > 0) writeSlot(array, slot);
  }
  array.from = message.from[0]?.address ?? '';
  if (message.attachments.length === 0) return;
  array.params = {
    ...array.params,
    attachments: await Promise.all(message.attachments.map(toLegacyAttachment)),
  };
  delete array.params.attachment;
}

export function writeBody(array: LegacyMessage, { html, text = '' }: Message): void {
  array.body = [html === undefined ? text : renderedPart(html)];
  if (html === undefined) delete array.plain;
  else array.plain = text;
  writeSlot(array, {
    name: 'Content-Type',
    values: [html === undefined ? PLAIN_TYPE : 'text/html; charset=utf-8'],
  });
}
