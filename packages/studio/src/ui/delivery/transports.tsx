import type { TransportHealth } from '@mailwright/core';
import { CornerDownRight } from 'lucide-react';
import type { TransportList } from '../../routes/delivery.js';
import type { Json } from '../data/api.js';
import { capitalized, number } from '../data/format.js';
import { useResource } from '../data/resource.js';
import { Badge, Notice, Table, Time } from '../parts/basics.js';
import { Unavailable } from '../parts/missing.js';
import { LIVE } from './shared.js';

const TONES = { up: 'good', probing: 'warn', resting: 'bad' } as const;

function Rows({ health, id, depth }: { health: Json<TransportHealth>; id?: string; depth: number }) {
  const { members, state, restingUntil } = health;
  // A group's name and error spell out its members, which have rows of their own.
  const name = members ? health.name.replace(/\(.*/, '') : health.name;
  return (
    <>
      <tr>
        <td>
          <span className="member" style={{ marginInlineStart: Math.max(0, depth - 1) * 22 }}>
            {id ? <strong>{id}</strong> : <CornerDownRight aria-hidden />} <code>{name}</code>
          </span>
        </td>
        <td>
          <Badge tone={TONES[state]}>{capitalized(state)}</Badge>
          {restingUntil && (
            <small>
              until <Time at={restingUntil} />
            </small>
          )}
        </td>
        <td>{number(health.sent)}</td>
        <td>{number(health.failed)}</td>
        <td className="reason">{(!members && health.lastError) || '–'}</td>
      </tr>
      {members?.map((member, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: two accounts with one provider have one name
        <Rows key={index} health={member} depth={depth + 1} />
      ))}
    </>
  );
}

export function TransportsView() {
  const { data, error } = useResource<TransportList>('/transports', LIVE);
  if (!data) return <Unavailable error={error} />;
  return (
    <>
      {error && <Notice>{error.message}</Notice>}
      <Table columns={['Transport', 'State', 'Sent', 'Failed', 'Last error']}>
        {data.map(({ id, health }) => (
          <Rows key={id} id={id} health={health} depth={0} />
        ))}
      </Table>
      <p className="hint">
        As this process has seen them since it started. A worker elsewhere keeps its own count.
      </p>
    </>
  );
}
