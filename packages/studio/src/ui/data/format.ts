import type { Mailbox } from '../../mail/message.js';

export const number = (count: number): string => count.toLocaleString('en');

export const counted = (count: number, noun: string): string =>
  `${number(count)} ${noun}${count === 1 ? '' : 's'}`;

export function size(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  const [amount, unit] = bytes < 1024 ** 2 ? [bytes / 1024, 'KB'] : [bytes / 1024 ** 2, 'MB'];
  return `${amount.toFixed(amount < 10 ? 1 : 0)} ${unit}`;
}

export const mailbox = ({ name, address }: Mailbox): string => (name ? `${name} <${address}>` : address);

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function language(tag: string): string {
  try {
    return new Intl.DisplayNames('en', { type: 'language' }).of(tag) ?? tag;
  } catch {
    return tag;
  }
}
