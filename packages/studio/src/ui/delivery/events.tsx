import { Activity } from 'lucide-react';
import type { EventList } from '../../routes/delivery.js';
import { useResource } from '../data/resource.js';
import { Badge, Empty, Notice, Table, Time, type Tone } from '../parts/basics.js';
import { Unavailable } from '../parts/missing.js';
import { LIVE, NoWebhooks } from './shared.js';

const TONES: Record<string, Tone> = {
  delivered: 'good',
  opened: 'accent',
  clicked: 'accent',
  deferred: 'warn',
  unsubscribed: 'warn',
  bounced: 'bad',
  dropped: 'bad',
  complained: 'bad',
};

export function EventsView() {
  const { data, error } = useResource<EventList>('/events', LIVE);
  if (!data) {
    return (
      <Unavailable error={error}>
        <NoWebhooks />
      </Unavailable>
    );
  }
  return (
    <>
      {error && <Notice>{error.message}</Notice>}
      {data.length === 0 ? (
        <Empty icon={Activity} title="No events yet">
          Deliveries, bounces and complaints appear here when a provider posts them.
        </Empty>
      ) : (
        <Table columns={['Event', 'Recipient', 'Detail', 'Provider', 'Time']}>
          {data.map((event) => (
            <tr key={event.id}>
              <td>
                <Badge tone={TONES[event.type]}>
                  {event.type}
                  {event.type === 'bounced' && (event.hard ? ', hard' : ', soft')}
                </Badge>
              </td>
              <td>
                {event.recipient ?? '–'} <small>{event.messageId}</small>
              </td>
              <td className="reason">
                {event.reason ?? (event.type === 'clicked' ? event.url : undefined) ?? '–'}
              </td>
              <td>{event.provider}</td>
              <td>
                <Time at={event.time} full />
              </td>
            </tr>
          ))}
        </Table>
      )}
    </>
  );
}
