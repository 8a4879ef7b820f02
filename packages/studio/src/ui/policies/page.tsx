import { History, Plus, SearchX, SlidersHorizontal } from 'lucide-react';
import { useState } from 'react';
import type { PolicyList } from '../../routes/policies.js';
import { api, path } from '../data/api.js';
import { goTo, linkTo } from '../data/location.js';
import { useResource } from '../data/resource.js';
import { Badge, Button, Empty } from '../parts/basics.js';
import { Dialog } from '../parts/dialog.js';
import { LinkList, SearchBox } from '../parts/link-list.js';
import { Unavailable } from '../parts/missing.js';
import { PolicyEditor } from './editor.js';
import { Overrides } from './overrides.js';

const SET_UP = `import { policy } from '@mailwright/policy';

createMailer({ plugins: [policy({ directory: 'policies' })] });`;

function NewPolicy({ onClose }: { onClose(): void }) {
  const [id, setId] = useState('');
  const open = () => api('GET', path`/policies/${id.trim()}`).then(() => goTo('policies', id.trim()));
  return (
    <Dialog title="Another policy" action="Open" onConfirm={open} onClose={onClose}>
      <p>For one entity of a mail type, or for a type that the app sends without declaring it.</p>
      <label className="field">
        Id
        <input
          required
          placeholder="type.subtype.entity"
          value={id}
          onChange={({ target }) => setId(target.value)}
        />
      </label>
    </Dialog>
  );
}

export function PoliciesPage({
  id,
  showsOverrides,
  revision,
}: {
  id?: string;
  showsOverrides: boolean;
  revision: string;
}) {
  const { data, error, reload } = useResource<PolicyList>('/policies', { revision });
  const [filter, setFilter] = useState('');
  const [isAdding, setAdding] = useState(false);
  if (!data) {
    if (showsOverrides && error) return <Overrides onImported={reload} />;
    return (
      <Unavailable error={error}>
        <Empty icon={SlidersHorizontal} title="No policies yet" code={SET_UP}>
          With the policy plugin, people change subjects, wording and addresses here, with no deploy.{' '}
          <a href={linkTo('overrides')}>Legacy overrides</a> work without it.
        </Empty>
      </Unavailable>
    );
  }
  const current = showsOverrides ? undefined : (id ?? data.policies[0]?.id);
  const shown = data.policies.filter((policy) =>
    `${policy.id} ${policy.label}`.toLowerCase().includes(filter.trim().toLowerCase()),
  );
  return (
    <div className={`split ${id || showsOverrides ? 'is-open' : ''}`}>
      <div className="side">
        <div className="side-head">
          <SearchBox label="Find a policy" value={filter} onChange={setFilter} />
        </div>
        <LinkList label="Policies">
          {shown.map((policy) => (
            <a
              key={policy.id}
              className={`item depth-${Math.min(policy.id.split('.').length, 3)}`}
              href={linkTo('policies', policy.id)}
              aria-current={policy.id === current}
            >
              <span>{policy.label}</span>
              {policy.isBroken ? (
                <Badge tone="bad">broken</Badge>
              ) : (
                policy.isEdited && <Badge tone="accent">edited</Badge>
              )}
            </a>
          ))}
          {shown.length === 0 && <Empty icon={SearchX} title="Nothing matches" />}
        </LinkList>
        <div className="side-foot">
          <Button className="item" icon={Plus} onClick={() => setAdding(true)}>
            Another policy
          </Button>
          <a className="item" href={linkTo('overrides')} aria-current={showsOverrides}>
            <History aria-hidden /> Legacy overrides
          </a>
        </div>
      </div>
      {current === undefined ? (
        <Overrides onImported={reload} />
      ) : (
        <PolicyEditor
          key={current}
          id={current}
          revision={revision}
          onStored={reload}
          onBack={() => goTo('policies')}
        />
      )}
      {isAdding && <NewPolicy onClose={() => setAdding(false)} />}
    </div>
  );
}
