import { describeError } from '@mailwright/core/toolkit';
import { webhookError } from '../errors.js';

/** A report's fields and the headers that it quotes come first; the rest is the returned mail's body. */
const READ_BYTES = 1024 * 1024;
const LONGEST_VALUE = 2000;
const MOST_FIELDS = 200;
const ENCODINGS: Readonly<Record<string, string>> = { efbb: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };

const STATUS = /^message\/(?:global-)?delivery-status$/;
const FEEDBACK = /^message\/feedback-report$/;
const QUOTED = /^(?:message\/(?:rfc822|global|global-headers)|(?:text|message)\/rfc822-headers)$/;

/** A block of fields, by their names in lower case. */
export type Block = ReadonlyMap<string, readonly string[]>;

/** The machine-readable parts of a bounce mail (RFC 3464, RFC 6533) or an abuse report (RFC 5965). */
export interface Report {
  readonly kind: 'status' | 'feedback';
  readonly blocks: readonly Block[];
  /** The headers of the mail that it is about. */
  readonly quoted: Block;
  /** The report's own Message-ID and Date. */
  readonly messageId?: string;
  readonly date?: string;
}

function parseBlock(block: string): Block {
  const fields = new Map<string, string[]>();
  for (const line of block.replace(/\n[ \t]+/g, ' ').split('\n', MOST_FIELDS)) {
    const colon = line.indexOf(':');
    if (colon < 1 || colon > 100) continue;
    const name = line.slice(0, colon).trim().toLowerCase();
    const value = line.slice(colon + 1, colon + 1 + LONGEST_VALUE).trim();
    fields.set(name, [...(fields.get(name) ?? []), value]);
  }
  return fields;
}

function blocksOf(content: unknown): string[] {
  const text = content ? new TextDecoder().decode(content as ArrayBuffer) : '';
  return text.replace(/\r\n?/g, '\n').trim().split(/\n\n+/);
}

/** An editor or a shell may have saved the mail with a byte-order mark, which would hide all its headers. */
function asSent(bytes: Uint8Array): Uint8Array {
  const encoding = ENCODINGS[Buffer.from(bytes.subarray(0, 2)).toString('hex')];
  return encoding ? Buffer.from(new TextDecoder(encoding).decode(bytes)) : bytes;
}

/** The MIME parser ends lines at LF alone, so it would take a mail with bare CRs for one long header. */
const withLineFeeds = (bytes: Uint8Array): Uint8Array =>
  Buffer.from(
    Buffer.from(bytes)
      .toString('latin1')
      .replace(/\r{0,2}\n|\r/g, '\n'),
    'latin1',
  );

async function parseMime(bytes: Uint8Array) {
  // Loaded on first use: most apps never see a bounce mail.
  const { default: PostalMime } = await import('postal-mime');
  try {
    // A mail inside the mail stays closed, so that a forwarded or returned bounce is not taken for one.
    return await PostalMime.parse(withLineFeeds(asSent(bytes.subarray(0, READ_BYTES))), {
      rfc822Attachments: true,
      maxNestingDepth: 16,
    });
  } catch (cause) {
    throw webhookError('webhook_invalid', `The mail cannot be read as MIME: ${describeError(cause)}`, cause);
  }
}

/** Undefined for a mail that is no report, such as an out-of-office reply. */
export async function parseReport(mail: Uint8Array | string): Promise<Report | undefined> {
  if (typeof mail !== 'string' && !(mail instanceof Uint8Array)) {
    throw webhookError('webhook_invalid', 'Give the whole mail, headers included, as bytes or a string.');
  }
  const { attachments, messageId, date } = await parseMime(
    typeof mail === 'string' ? Buffer.from(mail) : mail,
  );
  const partOf = (type: RegExp) => attachments.find(({ mimeType }) => type.test(mimeType));
  const status = partOf(STATUS);
  const part = status ?? partOf(FEEDBACK);
  if (!part) return undefined;
  return {
    kind: status ? 'status' : 'feedback',
    blocks: blocksOf(part.content).map(parseBlock),
    quoted: parseBlock(blocksOf(partOf(QUOTED)?.content)[0] ?? ''),
    messageId: messageId?.slice(0, LONGEST_VALUE),
    date: date?.slice(0, LONGEST_VALUE),
  };
}
