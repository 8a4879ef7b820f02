import type { Message } from '@mailwright/core';
import { addressHeader, emptyGroupHeader } from './addresses.js';
import { customHeader, textHeader } from './custom.js';
import { fold } from './fold.js';

const PRIORITY_NAMES = { 1: 'Highest', 2: 'High', 3: 'Normal', 4: 'Low', 5: 'Lowest' };

export const dateHeader = (date: Date): string => `Date: ${date.toUTCString().replace('GMT', '+0000')}\r\n`;

function priorityHeaders({ priority, headers }: Message): string {
  if (priority === undefined) return '';
  const header = `X-Priority: ${priority} (${PRIORITY_NAMES[priority]})\r\n`;
  if (priority === 3 || headers.some(({ name }) => /^importance$/i.test(name))) return header;
  return `${header}Importance: ${priority < 3 ? 'high' : 'low'}\r\n`;
}

/** The headers that a raw message gets too: the user's own, tags and metadata. */
export function extraHeaders({ headers, priority, tags, metadata }: Message): string {
  let text = '';
  for (const { name, value } of headers) {
    if (priority === undefined || !/^x-priority$/i.test(name)) text += customHeader(name, value);
  }
  for (const tag of tags) text += textHeader('X-Tag', tag);
  for (const [key, value] of Object.entries(metadata)) text += textHeader(`X-Metadata-${key}`, value);
  return text;
}

/** Every header but those that describe the content. */
export function messageHeaders(message: Message): string {
  const { sender, undisclosed, subject, inReplyTo, references } = message;
  return (
    addressHeader('From', message.from) +
    (sender ? addressHeader('Sender', [sender]) : '') +
    (undisclosed ? emptyGroupHeader('To', undisclosed) : addressHeader('To', message.to)) +
    addressHeader('Cc', message.cc) +
    addressHeader('Reply-To', message.replyTo) +
    (subject === undefined ? '' : textHeader('Subject', subject)) +
    dateHeader(message.date) +
    fold('Message-ID', message.messageId) +
    (inReplyTo ? fold('In-Reply-To', inReplyTo) : '') +
    (references.length > 0 ? fold('References', references.join(' ')) : '') +
    priorityHeaders(message) +
    extraHeaders(message) +
    'MIME-Version: 1.0\r\n'
  );
}
