import type { AttachmentInput } from '@mailwright/core';

/** The part of a mailer's draft that these processors use. */
export interface HtmlDraft {
  readonly fields: { readonly html?: string };
  set(fields: { readonly html: string }): void;
  add(fields: { readonly attachments: readonly AttachmentInput[] }): void;
}

/** Fits a mailer's `processors`. It passes over mails that have no HTML. */
export interface HtmlProcessor {
  readonly id: string;
  readonly weight: number;
  postRender(mail: HtmlDraft): void | Promise<void>;
}

export function htmlProcessor(
  id: string,
  weight: number,
  change: (html: string, mail: HtmlDraft) => string | Promise<string>,
): HtmlProcessor {
  return {
    id,
    weight,
    async postRender(mail) {
      const { html } = mail.fields;
      if (html) mail.set({ html: await change(html, mail) });
    },
  };
}
