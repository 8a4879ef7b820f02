import { fieldError } from '@mailwright/core/toolkit';
import type { Draft, Processor } from '@mailwright/mailer';
import { listKey } from '../suppressions/address.js';
import type { Links } from './links.js';

function recipientsOf({ fields: { envelope, to = [], cc = [], bcc = [] } }: Draft): string[] {
  const addresses = envelope?.to ?? [...to, ...cc, ...bcc].map(({ address }) => address);
  return [...new Set(addresses.map(listKey))];
}

/** Gives each mail in a category its link: to the template as a setting, and to mail clients as headers. */
export function unsubscribeHeaders(links: Links): Processor {
  function linkFor(mail: Draft): string | undefined {
    const category = links.categories.of(mail.type);
    const recipients = recipientsOf(mail);
    if (category === undefined || recipients[0] === undefined) return undefined;
    if (recipients.length === 1) return links.create(recipients[0], category);
    // A later phase may still narrow them.
    if (mail.phase === 'prepare') return undefined;
    throw fieldError(
      'unsubscribe_needs_one_recipient',
      'to',
      `a mail in the category "${category}" carries one reader's unsubscribe link, but this one has ${recipients.length} recipients, Cc and Bcc included. Send one mail to each, with sendMany.`,
    );
  }

  return {
    id: 'unsubscribe',
    // Last, when the recipient is settled.
    weight: Number.MAX_SAFE_INTEGER,
    types: links.categories.types,
    prepare(mail) {
      const unsubscribeUrl = linkFor(mail);
      if (unsubscribeUrl) mail.set({ settings: { unsubscribeUrl } });
    },
    postRender(mail) {
      const { headers = [], raw } = mail.fields;
      const link = raw ? undefined : linkFor(mail);
      const own = headers
        .filter(({ name }) => name.toLowerCase() === 'list-unsubscribe')
        .map(({ value }) => value);
      // RFC 8058 allows one web link, and the sender's own wins. A mailto: stays beside ours.
      const isTaken = own.some((value) => /<\s*https?:/i.test(value) && !value.includes(`<${link}>`));
      if (!link || isTaken) return;
      const values = own.some((value) => value.includes(link)) ? own : [`<${link}>`, ...own];
      mail.set({
        headers: {
          'List-Unsubscribe': values.join(', '),
          'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
        },
      });
    },
  };
}
