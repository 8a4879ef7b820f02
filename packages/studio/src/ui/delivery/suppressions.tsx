import { Plus, ShieldCheck } from 'lucide-react';
import { useState } from 'react';
import type { SuppressionList } from '../../routes/delivery.js';
import { api, withQuery } from '../data/api.js';
import { capitalized } from '../data/format.js';
import { useResource, useSettled } from '../data/resource.js';
import { Badge, Button, Empty, Notice, PAGE_SIZE, Pager, Table, Time } from '../parts/basics.js';
import { Dialog } from '../parts/dialog.js';
import { SearchBox } from '../parts/link-list.js';
import { Unavailable } from '../parts/missing.js';
import { LIVE, NoWebhooks } from './shared.js';

const TONES = { bounced: 'bad', complained: 'bad', unsubscribed: 'warn', manual: 'neutral' } as const;

function Suppress({ onDone, onClose }: { onDone(): void; onClose(): void }) {
  const [fields, setFields] = useState<Record<string, string | undefined>>({});
  return (
    <Dialog
      title="Suppress an address"
      action="Suppress"
      onConfirm={() => api('POST', '/suppressions', fields).then(onDone)}
      onClose={onClose}
    >
      <p>It gets no more mail, or none of the category that you name.</p>
      {['address', 'category', 'note'].map((name) => (
        <label key={name} className="field">
          {capitalized(name)}
          {name !== 'address' && ' (optional)'}
          <input
            required={name === 'address'}
            value={fields[name] ?? ''}
            onChange={({ target }) => setFields({ ...fields, [name]: target.value || undefined })}
          />
        </label>
      ))}
    </Dialog>
  );
}

export function SuppressionsView() {
  const [typed, setTyped] = useState('');
  const address = useSettled(/.@./.test(typed) ? typed.trim() : '');
  const [offset, setOffset] = useState(0);
  const [isAdding, setAdding] = useState(false);
  const [removing, setRemoving] = useState<{ address: string; category?: string }>();
  const { data, error, reload } = useResource<SuppressionList>(
    withQuery('/suppressions', { address, offset, limit: PAGE_SIZE }),
    LIVE,
  );
  if (!data) {
    return (
      <Unavailable error={error}>
        <NoWebhooks />
      </Unavailable>
    );
  }
  return (
    <>
      <div className="title-row">
        <SearchBox label="Look up a whole address" value={typed} onChange={setTyped} />
        <Button icon={Plus} onClick={() => setAdding(true)}>
          Suppress an address
        </Button>
      </div>
      {error && <Notice>{error.message}</Notice>}
      {data.entries.length === 0 ? (
        <Empty
          icon={ShieldCheck}
          title={address ? `${address} is not suppressed` : 'No address is suppressed'}
        >
          An address is listed here once it bounces for good, complains or unsubscribes.
        </Empty>
      ) : (
        <Table columns={['Address', 'Cause', 'Covers', 'Note', 'Since', 'Actions']}>
          {data.entries.map(({ address, category, cause, note, createdAt }) => (
            <tr key={`${address} ${category}`}>
              <td>{address}</td>
              <td>
                <Badge tone={TONES[cause]}>{cause}</Badge>
              </td>
              <td>{category ?? 'All mail'}</td>
              <td className="reason">{note ?? '–'}</td>
              <td>
                <Time at={createdAt} full />
              </td>
              <td className="actions">
                <Button onClick={() => setRemoving({ address, category })}>Remove</Button>
              </td>
            </tr>
          ))}
        </Table>
      )}
      {!address && <Pager offset={offset} total={data.total} onChange={setOffset} />}
      {isAdding && <Suppress onDone={reload} onClose={() => setAdding(false)} />}
      {removing && (
        <Dialog
          title="Mail this address again?"
          action="Remove"
          isDangerous
          onConfirm={() => api('DELETE', withQuery('/suppressions', removing)).finally(reload)}
          onClose={() => setRemoving(undefined)}
        >
          <p>
            {removing.address} leaves the list. Mail to someone who bounced or complained harms your standing
            as a sender.
          </p>
        </Dialog>
      )}
    </>
  );
}
