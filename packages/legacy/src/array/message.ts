import type { Markup } from '../text/markup.js';

/** A file in `params.attachments`. Give `filepath` or `filecontent`. */
export interface LegacyAttachment {
  filepath?: string;
  filecontent?: string | Uint8Array;
  filename?: string;
  filemime?: string;
  /** Makes it an image that the HTML shows as `cid:…`. */
  cid?: string;
}

/** What a caller hands to the hooks. */
export interface LegacyParams {
  attachments?: LegacyAttachment[];
  attachment?: LegacyAttachment;
  /** What `onFailure` gets in place of the stock text. With `false` it is not called. */
  _error_message?: string | Markup | false;
  [name: string]: unknown;
}

/** The array message, as hooks and `format` get it. They change it in place. */
export interface LegacyMessage<Params = LegacyParams> {
  /** `module_key`. */
  id: string;
  module: string;
  key: string;
  /** Addresses, with commas between them. */
  to: string;
  from: string;
  'reply-to': string | null;
  langcode: string;
  params: Params;
  /** A hook sets it to false to cancel the mail. */
  send: boolean;
  subject: string | Markup;
  /** A string is text, unless the Content-Type header says HTML. */
  body: (string | Markup)[];
  /** The text part of an HTML mail. Without it, one is derived. */
  plain?: string | Markup;
  /** Names count in any letter case. A list repeats a header. */
  headers: Record<string, string | number | Markup | string[] | null | undefined>;
}

/** The message after its back end's `format`. */
export interface FormattedMessage extends Omit<LegacyMessage, 'body'> {
  body: string;
  /** What the back end returned; false on failure; null when cancelled; absent when `send` was false. */
  result?: unknown;
}

export const PLAIN_TYPE = 'text/plain; charset=utf-8; format=flowed; delsp=yes';

type Start = Partial<Pick<LegacyMessage, 'to' | 'langcode' | 'reply-to'>> & { readonly params?: unknown };

/** A caller may pass the same params for the next recipient, so what hooks add must not reach them. */
function copyParams(params: unknown): LegacyParams {
  const copy: LegacyParams = typeof params === 'object' ? { ...params } : {};
  if (Array.isArray(copy.attachments)) copy.attachments = [...copy.attachments];
  return copy;
}

export function startMessage(module: string, key: string, start: Start): LegacyMessage {
  const reply = start['reply-to'] ?? null;
  return {
    id: module === '' ? '' : `${module}_${key}`,
    module,
    key,
    to: start.to ?? '',
    from: '',
    'reply-to': reply,
    langcode: start.langcode ?? '',
    params: copyParams(start.params),
    send: true,
    subject: '',
    body: [],
    headers: {
      'MIME-Version': '1.0',
      'Content-Type': PLAIN_TYPE,
      'Content-Transfer-Encoding': '8Bit',
      'X-Mailer': 'Drupal',
      ...(reply && { 'Reply-to': reply }),
    },
  };
}

/** A mail id as a module and a key. The entity, which old code knows nothing of, is left out. */
export function splitType(type: string | undefined): [module: string, key: string] {
  const [module = '', key = ''] = (type ?? '').split('.');
  return [module, key];
}
