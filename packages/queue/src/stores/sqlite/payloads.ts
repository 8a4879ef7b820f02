import { type Job, MAIL, parseJson } from '../../jobs/job.js';
import type { MailPayload } from '../../jobs/mail.js';

/** A row of `queue_payloads`. A mail's bodies lie beside its JSON, because escaping them is slow. */
export interface PayloadRow {
  readonly payload: string;
  readonly html: string | null;
  readonly text: string | null;
}

const isMail = (payload: unknown): payload is MailPayload => Boolean(Object(payload).message?.message);

const withFields = (payload: MailPayload, fields: object): MailPayload => ({
  ...payload,
  message: { ...payload.message, message: { ...payload.message.message, ...fields } },
});

/** A body with a NUL or half a surrogate pair stays in the JSON: a column would not give it back as it was. */
const toColumn = (body: unknown): string | null =>
  typeof body === 'string' && body.isWellFormed() && !body.includes('\0') ? body : null;

export function toPayloadRow({ kind, payload }: Job): PayloadRow {
  if (kind !== MAIL || !isMail(payload)) return { payload: JSON.stringify(payload), html: null, text: null };
  const html = toColumn(payload.message.message.html);
  const text = toColumn(payload.message.message.text);
  const moved = { ...(html !== null && { html: undefined }), ...(text !== null && { text: undefined }) };
  return { payload: JSON.stringify(withFields(payload, moved)), html, text };
}

export function fromPayloadRow({ payload: json, html, text }: PayloadRow): unknown {
  const payload = parseJson(json);
  if ((html === null && text === null) || !isMail(payload)) return payload;
  return withFields(payload, { ...(html !== null && { html }), ...(text !== null && { text }) });
}
