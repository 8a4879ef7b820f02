import type { LucideIcon } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { Badge, Button, type Tone } from './basics.js';

export interface Tab<Id> {
  readonly id: Id;
  readonly label: string;
  readonly count?: ReactNode;
  readonly tone?: Tone;
}

interface Choice<Id> {
  readonly label: string;
  readonly value: Id;
  onChange(id: Id): void;
}

export function Tabs<Id extends string>({
  label,
  tabs,
  value,
  onChange,
}: Choice<Id> & { tabs: readonly Tab<Id>[] }) {
  function move(event: KeyboardEvent<HTMLElement>): void {
    const at = tabs.findIndex(({ id }) => id === value);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    const target = to === undefined ? undefined : ([...event.currentTarget.children].at(to) as HTMLElement);
    target?.focus();
    target?.click();
    if (target) event.preventDefault();
  }
  return (
    <div className="tabs" role="tablist" aria-label={label} onKeyDown={move}>
      {tabs.map((tab) => (
        <button
          key={tab.id}
          type="button"
          role="tab"
          aria-selected={tab.id === value}
          tabIndex={tab.id === value ? 0 : -1}
          onClick={() => onChange(tab.id)}
        >
          {tab.label} {Boolean(tab.count) && <Badge tone={tab.tone}>{tab.count}</Badge>}
        </button>
      ))}
    </div>
  );
}

type Option<Id> = readonly [id: Id, label: string, icon: LucideIcon];

export function Segments<Id extends string>(props: Choice<Id> & { options: readonly Option<Id>[] }) {
  return (
    <fieldset className="segments" aria-label={props.label}>
      {props.options.map(([id, label, icon]) => (
        <Button
          key={id}
          icon={icon}
          label={label}
          aria-pressed={id === props.value}
          onClick={() => props.onChange(id)}
        />
      ))}
    </fieldset>
  );
}
