import type { ImportedPolicy, OverrideInfo } from '@mailwright/legacy';
import { ArrowLeft, History } from 'lucide-react';
import { useState } from 'react';
import type { OverrideList } from '../../routes/overrides.js';
import { api, type Json, path } from '../data/api.js';
import { goTo } from '../data/location.js';
import { useResource } from '../data/resource.js';
import { Badge, Button, Empty, Notice, Scroller, Table, Time } from '../parts/basics.js';
import { Dialog } from '../parts/dialog.js';
import { Unavailable } from '../parts/missing.js';
import { attempt, toast } from '../parts/toasts.js';

const STATES = { disabled: 'Off', enabled: 'On', imported: 'On, imported' };

interface Request {
  readonly override: OverrideInfo;
  readonly imports: boolean;
}

function Enable({ override, imports, onDone, onClose }: Request & { onDone(): void; onClose(): void }) {
  const { id, label, warning } = override;
  const { data: changes, error } = useResource<ImportedPolicy[]>(
    imports ? path`/overrides/${id}/import` : undefined,
  );
  async function enable(): Promise<void> {
    await api('PUT', path`/overrides/${id}`, { import: imports, confirmed: true });
    toast(imports ? `${label}: imported and on.` : `${label}: on.`);
    onDone();
  }
  const action = imports ? 'Import' : 'Turn on';
  return (
    <Dialog title={`${action} “${label}”?`} action={action} onConfirm={enable} onClose={onClose}>
      <p>
        The typed mail is sent in place of the one that the old hook writes.
        {imports && ' The old settings become policies:'}
      </p>
      {error && <Notice>{error.message}</Notice>}
      {changes && (
        <ul className="changes">
          {changes.map((change) => (
            <li key={change.id}>
              <code>{change.id}</code>{' '}
              <Badge tone={change.action === 'unchanged' ? 'neutral' : 'accent'}>{change.action}</Badge>
            </li>
          ))}
          {changes.length === 0 && <li>No policy changes.</li>}
        </ul>
      )}
      {warning && <Notice tone="warn">{warning}</Notice>}
    </Dialog>
  );
}

function Usage({ usage }: Json<Pick<OverrideList, 'usage'>>) {
  if (usage.length === 0) return <p className="hint">No module has called mail() yet.</p>;
  return (
    <Table columns={['Key', 'Written by', 'Back end', 'Last used']}>
      {usage.map(({ module, key, writtenBy, backend, lastUsedAt }) => (
        <tr key={`${module} ${key}`}>
          <td>
            <code>{`${module}.${key}`}</code>
          </td>
          <td>{writtenBy === 'hook' ? 'The old hook' : 'An override'}</td>
          <td>{backend}</td>
          <td>
            <Time at={lastUsedAt} full />
          </td>
        </tr>
      ))}
    </Table>
  );
}

export function Overrides({ onImported }: { onImported(): void }) {
  const { data, error, reload } = useResource<OverrideList>('/overrides');
  const [request, setRequest] = useState<Request>();
  if (!data) {
    return (
      <Unavailable error={error}>
        <Empty
          icon={History}
          title="No legacy mail"
          code={
            "import { createMailManager } from '@mailwright/legacy';\n\ncreateMailManager({ mailer, modules, overrides });"
          }
        >
          An app that still sends through mail hooks can switch them over to typed mails here, one at a time.
        </Empty>
      </Unavailable>
    );
  }
  function refresh(): void {
    reload();
    onImported();
  }
  const actionsOf = (override: OverrideInfo) => (
    <>
      {override.canImport && <Button onClick={() => setRequest({ override, imports: true })}>Import</Button>}
      {override.state === 'disabled' ? (
        <Button onClick={() => setRequest({ override, imports: false })}>Turn on</Button>
      ) : (
        <Button onClick={() => attempt(() => api('DELETE', path`/overrides/${override.id}`).then(refresh))}>
          Turn off
        </Button>
      )}
    </>
  );
  return (
    <Scroller label="Legacy mail">
      <div className="sheet">
        <div className="title-row">
          <Button
            className="back"
            icon={ArrowLeft}
            label="Back to the list"
            onClick={() => goTo('policies')}
          />
          <h2>Legacy overrides</h2>
        </div>
        <p className="hint">
          An override sends a typed mail, with its theme and policies, where an old hook wrote one.
        </p>
        {data.overrides.length === 0 ? (
          <p className="hint">The mail manager has no overrides.</p>
        ) : (
          <Table columns={['Override', 'State', 'Actions']}>
            {data.overrides.map((override) => (
              <tr key={override.id}>
                <td>
                  <strong>{override.label}</strong> · <code>{override.id}</code>
                  {override.warning && <small>{override.warning}</small>}
                </td>
                <td>
                  <Badge tone={override.state === 'disabled' ? 'neutral' : 'good'}>
                    {STATES[override.state]}
                  </Badge>
                </td>
                <td className="actions">
                  {override.canSwitch ? actionsOf(override) : <small>Set in the code</small>}
                </td>
              </tr>
            ))}
          </Table>
        )}
        <h2>Keys in use</h2>
        <Usage usage={data.usage} />
      </div>
      {request && <Enable {...request} onDone={refresh} onClose={() => setRequest(undefined)} />}
    </Scroller>
  );
}
