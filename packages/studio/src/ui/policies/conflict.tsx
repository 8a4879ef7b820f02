import type { AdjusterInfo } from '@mailwright/policy';
import { language } from '../data/format.js';
import { Button, Notice } from '../parts/basics.js';
import { type Difference, type Draft, differences, isEnabled } from './draft.js';
import { summaryOf } from './schema.js';

interface Props {
  readonly base: Draft;
  readonly mine: Draft;
  readonly theirs: Draft;
  readonly adjusters: readonly AdjusterInfo[];
  onMerge(): void;
  onDiscard(): void;
}

const keyOf = ({ locale, adjuster }: Difference): string => `${locale} ${adjuster}`;

export function Conflict({ base, mine, theirs, adjusters, onMerge, onDiscard }: Props) {
  const myChanges = new Set(differences(base, mine).map(keyOf));
  return (
    <Notice>
      <strong>Nothing was saved: someone else has changed this policy meanwhile.</strong>
      <ul>
        {isEnabled(base) !== isEnabled(theirs) && <li>They turned it {isEnabled(theirs) ? 'on' : 'off'}.</li>}
        {differences(base, theirs).map((change) => (
          <li key={keyOf(change)}>
            {adjusters.find(({ id }) => id === change.adjuster)?.label ?? change.adjuster}
            {change.locale && ` (${language(change.locale)})`}: <q>{summaryOf(change.value)}</q>
            {myChanges.has(keyOf(change)) && <em> Your value would replace this.</em>}
          </li>
        ))}
      </ul>
      <div className="cluster">
        <Button onClick={onMerge}>Put my changes on top</Button>
        <Button onClick={onDiscard}>Take theirs</Button>
      </div>
    </Notice>
  );
}
