import { Inbox, LayoutTemplate, Monitor, Moon, SlidersHorizontal, Sun, Truck } from 'lucide-react';
import { useLayoutEffect } from 'react';
import type { Status } from '../routes/page.js';
import { linkTo, useLocation } from './data/location.js';
import { usePreference } from './data/preference.js';
import { useStatus } from './data/status.js';
import { DeliveryPage } from './delivery/page.js';
import { InboxPage } from './inbox/page.js';
import { MailsPage } from './mails/page.js';
import { Notice } from './parts/basics.js';
import { NoMailer } from './parts/missing.js';
import { Segments } from './parts/tabs.js';
import { PoliciesPage } from './policies/page.js';

const PAGES = [
  { id: 'inbox', label: 'Inbox', Icon: Inbox, purpose: 'catches mail' },
  {
    id: 'mails',
    label: 'Mails',
    Icon: LayoutTemplate,
    purpose: 'previews every mail as you edit its template',
  },
  {
    id: 'policies',
    label: 'Policies',
    Icon: SlidersHorizontal,
    purpose: 'edits subjects, wording and addresses',
  },
  { id: 'delivery', label: 'Delivery', Icon: Truck, purpose: 'shows the queue, bounces and the transports' },
] as const;
const SCHEMES = [
  ['light dark', 'Follow the system', Monitor],
  ['light', 'Light', Sun],
  ['dark', 'Dark', Moon],
] as const;

function Page({ page, status }: { page: (typeof PAGES)[number]; status: Status }) {
  const { page: wanted, id: wantedId } = useLocation();
  const id = wanted === page.id ? wantedId : undefined;
  if (page.id === 'inbox') return <InboxPage id={id} revision={status.revisions.inbox} />;
  if (!status.has.mailer) return <NoMailer purpose={page.purpose} />;
  if (page.id === 'mails') return <MailsPage id={id} status={status} />;
  if (page.id === 'delivery') return <DeliveryPage id={id} />;
  return <PoliciesPage id={id} showsOverrides={wanted === 'overrides'} revision={status.revisions.mailer} />;
}

export function App() {
  const { status, error } = useStatus();
  const { page: wanted } = useLocation();
  const [scheme, setScheme] = usePreference<string>('scheme', 'light dark');
  useLayoutEffect(() => document.documentElement.style.setProperty('color-scheme', scheme), [scheme]);

  const pages = status ? PAGES.filter(({ id }) => id !== 'inbox' || status.has.inbox) : [];
  const page = pages.find(({ id }) => id === (wanted === 'overrides' ? 'policies' : wanted)) ?? pages[0];
  return (
    <div className="app">
      {page && page.id !== 'inbox' && <title>{`${page.label} · Mailwright`}</title>}
      <header className="top">
        <h1>
          <svg viewBox="0 0 32 32" aria-hidden="true">
            <rect width="32" height="32" rx="8" />
            <path d="M8 22V11l8 7 8-7v11" />
          </svg>
          <span>Mailwright</span>
        </h1>
        <nav aria-label="Pages">
          {pages.map(({ id, label, Icon }) => (
            <a key={id} href={linkTo(id)} aria-current={id === page?.id && 'page'}>
              <Icon aria-hidden /> {label}
            </a>
          ))}
        </nav>
        <Segments label="Colours of the studio" options={SCHEMES} value={scheme} onChange={setScheme} />
      </header>
      <main>
        {error && <Notice tone="warn">{error.message}</Notice>}
        {status?.loadError && (
          <Notice>
            <strong>The last change could not be loaded, so this is the version before it.</strong>
            <p>{status.loadError}</p>
          </Notice>
        )}
        {status && page && <Page page={page} status={status} />}
      </main>
    </div>
  );
}
