import { Paperclip } from 'lucide-react';
import type { InboxSummary } from '../../mail/message.js';
import type { Json } from '../data/api.js';
import { linkTo } from '../data/location.js';
import { Badge, Time } from '../parts/basics.js';

interface Props {
  readonly mail: Json<InboxSummary>;
  readonly isOpen: boolean;
  readonly showsListener: boolean;
}

/** In a test inbox the sender is nearly always the same, so the recipient comes first. */
export function Row({ mail, isOpen, showsListener }: Props) {
  const [first, ...others] = mail.envelope.to;
  return (
    <a
      className={`mail-row ${mail.read ? '' : 'unread'}`}
      href={linkTo('inbox', mail.id)}
      aria-current={isOpen}
    >
      {!mail.read && <span className="unseen">Unread.</span>}
      <span className="line">
        <span className="subject">
          <bdi>{mail.subject || '(no subject)'}</bdi>
        </span>
        {mail.attachments.some(({ cid }) => !cid) && <Paperclip role="img" aria-label="Has an attachment" />}
        <Time at={mail.receivedAt} />
      </span>
      <span className="line">
        <span className="who">
          To {first}
          {others.length > 0 && ` +${others.length}`}
        </span>
        {showsListener && <Badge>{mail.listener}</Badge>}
      </span>
      <span className="snippet">
        <bdi>{mail.snippet || 'No text'}</bdi>
      </span>
    </a>
  );
}
