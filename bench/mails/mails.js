import { newsletter } from './newsletter.js';
import { addressOf, FROM } from './people.js';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/** The newsletter with more in it: several recipients, files of 20 KB, or one file from the disk. */
function loaded({ recipients = 1, attachments = 0, path }) {
  const base = newsletter();
  const files = times(attachments, (index) => ({
    filename: `scan-${index}.bin`,
    content: Buffer.alloc(20 * 1024, `scan ${index} \xff`, 'latin1'),
  }));
  if (path) files.push({ filename: 'archive.bin', path });
  return (id) => ({ ...base(id), to: times(recipients, (nth) => addressOf(id, nth)), attachments: files });
}

/** The newsletter without its text part, which the mailer then derives. */
function htmlOnly(options) {
  const base = newsletter(options);
  return (id) => ({ ...base(id), text: undefined });
}

/** The data of a receipt. Rendering it is the sender's work. */
const receipt = () => (id) => ({
  from: FROM,
  to: addressOf(id),
  subject: `Your receipt for order A${id}`,
  order: {
    id: `A${id}`,
    items: times(20, (row) => ({
      name: `Article ${id}-${row}`,
      quantity: 1 + (row % 3),
      price: 4.5 + row + (id % 7),
    })),
  },
});

const KINDS = { newsletter, loaded, htmlOnly, receipt };

/** A function from a number to its mail, the same in the sender's process and in the one that checks. */
export const mailsOf = ({ kind, ...options }) => KINDS[kind](options);
