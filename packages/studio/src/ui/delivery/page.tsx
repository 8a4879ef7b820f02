import { goTo } from '../data/location.js';
import { Scroller } from '../parts/basics.js';
import { Tabs } from '../parts/tabs.js';
import { EventsView } from './events.js';
import { QueueView } from './queue.js';
import { SuppressionsView } from './suppressions.js';
import { TransportsView } from './transports.js';

const VIEWS = [
  { id: 'queue', label: 'Queue', View: QueueView },
  { id: 'events', label: 'Events', View: EventsView },
  { id: 'suppressions', label: 'Suppressions', View: SuppressionsView },
  { id: 'transports', label: 'Transports', View: TransportsView },
] as const;

export function DeliveryPage({ id }: { id?: string }) {
  const { View, ...current } = VIEWS.find((view) => view.id === id) ?? VIEWS[0];
  return (
    <div className="delivery">
      <div className="delivery-bar">
        <Tabs label="Delivery" tabs={VIEWS} value={current.id} onChange={(next) => goTo('delivery', next)} />
      </div>
      <Scroller label={current.label}>
        <div className="sheet" role="tabpanel" aria-label={current.label}>
          <View />
        </div>
      </Scroller>
    </div>
  );
}
