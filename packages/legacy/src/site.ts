import type { Settings } from '@mailwright/mailer';

export type Site = Readonly<Partial<Record<'name' | 'mail' | 'url', string>>>;

/** What a mailer's settings say of the site. */
export function siteOf(settings: Settings | undefined): Site {
  const site = Object(settings?.site);
  const read = (name: keyof Site) => (site[name] ? String(site[name]) : undefined);
  return { name: read('name'), mail: read('mail'), url: read('url') };
}
