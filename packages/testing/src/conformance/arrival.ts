import PostalMime, { type Address } from 'postal-mime';
import type { ReceivedFields, ReceivedMail } from './harness.js';

/** A received mail in one shape, whether it came as MIME or as JSON. */
export interface Arrival extends ReceivedFields {
  readonly recipients: readonly string[];
  /** All that a recipient could read, as one text. */
  readonly visible: string;
  /** All that the peer was told, as one text. */
  readonly everything: string;
}

const textOf = (bytes: Uint8Array | string): string =>
  typeof bytes === 'string' ? bytes : new TextDecoder().decode(bytes);

const mailboxes = (list: readonly Address[] = []) =>
  list.flatMap((entry) => entry.group ?? [entry]).map(({ address = '', name }) => ({ address, name }));

async function parseMime(mime: Uint8Array | string): Promise<ReceivedFields> {
  const mail = await PostalMime.parse(mime);
  return {
    from: mailboxes(mail.from && [mail.from])[0],
    to: mailboxes(mail.to),
    cc: mailboxes(mail.cc),
    replyTo: mailboxes(mail.replyTo),
    subject: mail.subject,
    text: mail.text,
    html: mail.html,
    headers: Object.fromEntries(mail.headers.map(({ key, value }) => [key, value])),
    attachments: mail.attachments.map(({ filename, mimeType, contentId, content }) => ({
      filename: filename ?? undefined,
      contentType: mimeType,
      cid: contentId,
      content: typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content),
    })),
  };
}

export async function readArrival(mail: ReceivedMail): Promise<Arrival> {
  const fields = 'mime' in mail ? await parseMime(mail.mime) : mail.fields;
  const headers = Object.entries(fields.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]);
  const visible = [
    'mime' in mail ? textOf(mail.mime) : '',
    JSON.stringify({ ...fields, attachments: undefined }),
    ...(fields.attachments ?? []).map(({ content }) => textOf(content)),
  ].join('\n');
  return {
    ...fields,
    headers: Object.fromEntries(headers),
    recipients: mail.recipients,
    visible,
    everything: `${visible}\n${JSON.stringify(mail.extra)}`,
  };
}
