import { configError } from '@mailwright/core/toolkit';
import type { CapturedMail } from '../mailbox/captured-mail.js';
import { show } from './patterns.js';
import { type CountedQuery, type MailQuery, mismatches, select } from './query.js';

/** The result of a matcher, as vitest and Jest take it. */
export interface Verdict {
  readonly pass: boolean;
  /** For a pass, this is what to say under `.not`. */
  message(): string;
}

const MOST_LISTED = 20;

function describeMail(mail: CapturedMail, query: MailQuery): string {
  const { type } = mail.message;
  const title = `${show(mail.subject ?? '')} to ${mail.recipients.join(', ')}${type ? ` (${type})` : ''}`;
  return [title, ...mismatches(mail, query).map(([key, found]) => `     but ${key} is ${show(found)}`)].join(
    '\n',
  );
}

/** Whether the right number of mails fit, and a message that lists them all. */
export function judge(mails: readonly CapturedMail[], counted: CountedQuery, verb: string): Verdict {
  if (typeof counted !== 'object' || !(Number.isInteger(counted.count ?? 0) && (counted.count ?? 0) >= 0)) {
    throw configError('invalid_option', 'A query is an object, and its count a whole number: { count: 2 }.');
  }
  const { count, ...query } = counted;
  const fitting = select(mails, query).length;
  const pass = count === undefined ? fitting > 0 : fitting === count;
  return {
    pass,
    message() {
      const amount = count === undefined ? (pass ? 'no' : 'a') : `${pass ? 'other than ' : ''}${count}`;
      const like = Object.keys(query).length > 0 ? ` like ${show(query)}` : '';
      const start = Math.max(0, mails.length - MOST_LISTED);
      return [
        `Expected ${amount} ${verb} mail${(count ?? 1) === 1 ? '' : 's'}${like}, but found ${fitting}.`,
        mails.length === 0
          ? `Nothing was ${verb}.`
          : `What was ${verb}${start > 0 ? `, after ${start} more` : ''}:`,
        ...mails.slice(start).map((mail, index) => `  ${start + index + 1}. ${describeMail(mail, query)}`),
      ].join('\n');
    },
  };
}
