import { ArrowLeft, Download, Mail, MailX, Trash2 } from 'lucide-react';
import { useEffect, useMemo } from 'react';
import type { InboxMessage } from '../../mail/message.js';
import { api, path, request } from '../data/api.js';
import { size } from '../data/format.js';
import { goTo } from '../data/location.js';
import { useResource } from '../data/resource.js';
import { Addresses, type Bytes, save } from '../mail/panels.js';
import { Viewer } from '../mail/viewer.js';
import { Button, Empty, Time } from '../parts/basics.js';
import { useShortcuts } from '../parts/link-list.js';
import { Unavailable } from '../parts/missing.js';
import { attempt } from '../parts/toasts.js';

const mark = (id: string, read: boolean) => api('PATCH', path`/messages/${id}`, { read });

function bytesOf(id: string): Bytes {
  const load = async (route: string) => (await request('GET', route)).blob();
  return {
    raw: () => load(path`/messages/${id}/raw`),
    file: (index) => load(path`/messages/${id}/attachments/${index}`),
  };
}

/** `next` is the mail to open once this one is deleted. */
export function Reader({ id, next }: { id: string; next?: string }) {
  const { data: mail, error } = useResource<InboxMessage>(path`/messages/${id}`);
  const bytes = useMemo(() => bytesOf(mail?.id ?? ''), [mail?.id]);

  useEffect(() => {
    // Someone who may only read leaves it unread, and need not hear of that.
    if (mail && !mail.read) mark(mail.id, true).catch(() => {});
  }, [mail]);

  const remove = () => attempt(() => api('DELETE', path`/messages/${id}`).then(() => goTo('inbox', next)));
  useShortcuts(({ key }) => {
    if (key === 'Delete') void remove();
    if (key === 'Escape') goTo('inbox');
  });

  if (error?.code === 'not_found') {
    return (
      <Empty icon={MailX} title="This mail is gone">
        It was deleted, or the studio has restarted since. <a href="#/inbox">Back to the inbox</a>
      </Empty>
    );
  }
  if (error || !mail) return <Unavailable error={error} />;
  return (
    <article className="detail">
      <header className="detail-head">
        <div className="title-row">
          <Button className="back" icon={ArrowLeft} label="Back to the list" onClick={() => goTo('inbox')} />
          <h2>
            <bdi>{mail.subject || '(no subject)'}</bdi>
          </h2>
          <Button
            icon={Mail}
            label="Mark as unread"
            onClick={() => attempt(() => mark(id, false).then(() => goTo('inbox')))}
          />
          <Button
            icon={Download}
            label="Download as .eml"
            onClick={() => save(`${mail.subject.slice(0, 80) || id}.eml`, bytes.raw)}
          />
          <Button icon={Trash2} label="Delete this mail" onClick={remove} />
        </div>
        <div className="meta-row">
          <Addresses mail={mail} />
          <p className="arrival">
            <Time at={mail.receivedAt} full />
            <span>
              {size(mail.size)} · via {mail.listener}
            </span>
          </p>
        </div>
      </header>
      <Viewer mail={mail} bytes={bytes} identity={mail.id} />
    </article>
  );
}
