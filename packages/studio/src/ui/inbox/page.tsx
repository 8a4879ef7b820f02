import { CheckCheck, Inbox, MailOpen, SearchX, Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { MessageList } from '../../routes/messages.js';
import { api, withQuery } from '../data/api.js';
import { counted, number } from '../data/format.js';
import { goTo } from '../data/location.js';
import { useResource, useSettled } from '../data/resource.js';
import { Button, Empty, PAGE_SIZE, Pager } from '../parts/basics.js';
import { Dialog } from '../parts/dialog.js';
import { LinkList, SearchBox } from '../parts/link-list.js';
import { Unavailable } from '../parts/missing.js';
import { attempt } from '../parts/toasts.js';
import { Reader } from './reader.js';
import { Row } from './row.js';

function Waiting({ listeners }: Pick<MessageList, 'listeners'>) {
  const port = listeners.find(({ listening }) => listening)?.port;
  if (!port) {
    return (
      <Empty icon={Inbox} title="No mail yet" code="await inbox.listen({ port: 1025 });">
        The inbox has no SMTP server running. Start one with:
      </Empty>
    );
  }
  const dsn = `smtp://127.0.0.1:${port}`;
  return (
    <Empty
      icon={Inbox}
      title="No mail yet"
      code={`MAILER_DSN=${dsn}\n\nnpx mailwright test you@example.com --dsn ${dsn}`}
    >
      Point any app at this SMTP server, with no TLS and any login or none. Its mail appears here at once, and
      goes no further.
    </Empty>
  );
}

function Unopened() {
  return (
    <Empty icon={MailOpen} title="Choose a mail">
      <kbd>j</kbd> and <kbd>k</kbd> move through the list, <kbd>/</kbd> searches, and <kbd>Delete</kbd>{' '}
      deletes.
    </Empty>
  );
}

export function InboxPage({ id, revision }: { id?: string; revision: string }) {
  const [typed, setTyped] = useState('');
  const search = useSettled(typed.trim(), 150);
  const [place, setPlace] = useState({ search, offset: 0 });
  const offset = place.search === search ? place.offset : 0;
  const [isClearing, setClearing] = useState(false);
  const { data, error } = useResource<MessageList>(
    withQuery('/messages', { search, offset, limit: PAGE_SIZE }),
    { revision },
  );
  const found = withQuery('/messages', { search });

  useEffect(() => {
    if (data && offset > 0 && offset >= data.total) setPlace({ search, offset: 0 });
  }, [data, offset, search]);

  if (!data) return <Unavailable error={error} />;
  const { messages, total, unread, dropped, listeners } = data;
  const at = messages.findIndex((mail) => mail.id === id);
  return (
    <div className={`split inbox ${id || (total === 0 && !typed) ? 'is-open' : ''}`}>
      <title>{`${unread > 0 ? `(${number(unread)}) ` : ''}Inbox · Mailwright`}</title>
      <div className="side">
        <div className="side-head">
          <SearchBox label="Search mail" value={typed} onChange={setTyped} />
          <div className="tally">
            <span role="status">
              {counted(total, 'mail')}
              {unread > 0 && `, ${number(unread)} unread`}
            </span>
            <Button
              icon={CheckCheck}
              label="Mark all as read"
              disabled={unread === 0}
              onClick={() => attempt(() => api('PATCH', found, { read: true }))}
            />
            <Button
              icon={Trash2}
              label="Delete all"
              disabled={total === 0}
              onClick={() => setClearing(true)}
            />
          </div>
        </div>
        <LinkList key={`${search} ${offset}`} label="Mails in the inbox">
          {messages.map((mail) => (
            <Row key={mail.id} mail={mail} isOpen={mail.id === id} showsListener={listeners.length > 1} />
          ))}
          {total === 0 && search && (
            <Empty icon={SearchX} title="Nothing matches">
              Search by words or "a phrase", or with <code>to:</code> <code>from:</code> <code>subject:</code>{' '}
              <code>via:</code> <code>is:unread</code> <code>has:attachment</code>
            </Empty>
          )}
        </LinkList>
        <Pager offset={offset} total={total} onChange={(to) => setPlace({ search, offset: to })} />
        {dropped > 0 && (
          <p className="side-note">The inbox is full: {counted(dropped, 'older mail')} made room.</p>
        )}
        <ul className="listeners" aria-label="SMTP servers">
          {listeners.map(({ name, port, listening }) => (
            <li key={name}>
              <span className={`dot ${listening ? 'good' : 'bad'}`} />
              {name.endsWith(`:${port}`) ? `SMTP on ${name}` : `${name} :${port}`}
              {!listening && ' stopped'}
            </li>
          ))}
        </ul>
      </div>
      {id && <Reader id={id} next={(messages[at + 1] ?? messages[at - 1])?.id} />}
      {!id && (total === 0 && !search ? <Waiting listeners={listeners} /> : <Unopened />)}
      {isClearing && (
        <Dialog
          title={`Delete ${counted(total, 'mail')}?`}
          action="Delete"
          isDangerous
          onConfirm={() => api('DELETE', found).then(() => goTo('inbox'))}
          onClose={() => setClearing(false)}
        >
          <p>
            {search ? 'Every mail that matches the search' : 'Every mail in the inbox'} will be gone for good.
          </p>
        </Dialog>
      )}
    </div>
  );
}
