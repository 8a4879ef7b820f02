import { LayoutTemplate, SearchX } from 'lucide-react';
import { Fragment, useState } from 'react';
import type { MailList } from '../../routes/mails.js';
import type { Status } from '../../routes/page.js';
import { linkTo } from '../data/location.js';
import { useResource } from '../data/resource.js';
import { Empty } from '../parts/basics.js';
import { LinkList, SearchBox } from '../parts/link-list.js';
import { Unavailable } from '../parts/missing.js';
import { Workbench } from './workbench.js';

const FIRST_MAIL = `const orders = defineMails('order', {
  shipped: defineMail({
    sample: { id: 1042 },
    build: ({ id }) => ({ subject: \`Order \${id}\`, text: '…' }),
  }),
});
export default createMailer({ transport, mails: [orders] });`;

export function MailsPage({ id, status }: { id?: string; status: Status }) {
  const { data, error } = useResource<MailList>('/mails', { revision: status.revisions.mailer });
  const [filter, setFilter] = useState('');
  if (!data) return <Unavailable error={error} />;
  if (data.types.length === 0) {
    return (
      <Empty icon={LayoutTemplate} title="No mail types yet" code={FIRST_MAIL}>
        Each mail that the mailer declares is shown here with its sample, in every language and theme.
      </Empty>
    );
  }
  const current = id ? data.types.find((type) => type.id === id) : data.types[0];
  const shown = data.types.filter((type) =>
    `${type.id} ${type.group.label} ${type.label}`.toLowerCase().includes(filter.trim().toLowerCase()),
  );
  return (
    <div className={`split ${id ? 'is-open' : ''}`}>
      <div className="side">
        <div className="side-head">
          <SearchBox label="Find a mail" value={filter} onChange={setFilter} />
        </div>
        <LinkList label="Mail types">
          {shown.map((type, index) => (
            <Fragment key={type.id}>
              {type.group.id !== shown[index - 1]?.group.id && <h2>{type.group.label}</h2>}
              <a className="item" href={linkTo('mails', type.id)} aria-current={type === current}>
                <span>{type.label}</span>
              </a>
            </Fragment>
          ))}
          {shown.length === 0 && <Empty icon={SearchX} title="Nothing matches" />}
        </LinkList>
      </div>
      {current ? (
        <Workbench type={current} list={data} status={status} />
      ) : (
        <Empty icon={SearchX} title={`There is no mail type ${id}`} />
      )}
    </div>
  );
}
