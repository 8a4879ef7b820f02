import { fieldOf, firstField } from './fields.js';
import type { TokenDefinition, TokenProvider } from './provider.js';

export const USER_NAME = ['display-name', 'name'] as const;
export const USER_ADDRESS = ['mail', 'email', 'address'] as const;

const field = (label: string, ...names: readonly string[]): TokenDefinition => ({
  label,
  value: (subject) => firstField(subject, ...names),
});

function briefUrl(site: unknown): string | undefined {
  const url = fieldOf(site, 'url');
  return url ? String(url).replace(/^https?:\/\/|\/$/g, '') : undefined;
}

const dateAs = (label: string, dateStyle: 'short' | 'medium' | 'long'): TokenDefinition<Date> => ({
  label,
  value: (date, { locale }) =>
    date instanceof Date ? date.toLocaleDateString(locale, { dateStyle }) : undefined,
});

export const builtInTokens: readonly TokenProvider[] = [
  {
    type: 'site',
    subject: ({ settings }) => settings.site,
    tokens: {
      name: field('Site name', 'name'),
      url: field('Site URL', 'url'),
      'url-brief': { label: 'Site URL without its scheme', value: briefUrl },
      mail: field('Site address', 'mail', 'email'),
    },
  },
  {
    type: 'user',
    subject: ({ user }) => user,
    tokens: {
      'display-name': field("User's name", ...USER_NAME),
      'account-name': field("User's account name", 'account-name', 'username', 'name'),
      mail: field("User's address", ...USER_ADDRESS),
    },
  },
  {
    type: 'date',
    subject: () => new Date(),
    tokens: {
      short: dateAs('Date in digits', 'short'),
      medium: dateAs('Date', 'medium'),
      long: dateAs('Date in words', 'long'),
    },
  },
];
