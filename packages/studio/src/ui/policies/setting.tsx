import type { AdjusterInfo, PolicyProblem } from '@mailwright/policy';
import { useEffect, useId, useRef } from 'react';
import type { Inherited } from '../../routes/policies.js';
import { language } from '../data/format.js';
import { Button } from '../parts/basics.js';
import { blankOf, type Schema, summaryOf } from './schema.js';
import { SchemaField } from './schema-field.js';

interface Props {
  readonly adjuster: AdjusterInfo;
  readonly schema: Schema;
  /** Undefined inherits, and null unsets what would be inherited. */
  readonly value: unknown;
  readonly inherited?: Inherited;
  readonly errors: readonly PolicyProblem[];
  readonly warnings: readonly PolicyProblem[];
  onChange(value: unknown): void;
}

function sourceOf({ label, origin, locale, file, line }: Inherited): string {
  const where = file && `${file.split(/[/\\]/).at(-1)}${line ? `:${line}` : ''}`;
  const policy = origin === 'shipped' ? `the default of ${label}` : label;
  return [policy, locale && language(locale), where].filter(Boolean).join(' · ');
}

const describe = ({ field, message }: PolicyProblem): string => (field ? `${field}: ${message}` : message);

/** One adjuster: its own value, or else the inherited one with its source. */
export function Setting({ adjuster, schema, value, inherited, errors, warnings, onChange }: Props) {
  const id = useId();
  const { label } = adjuster;
  const isOwn = value !== undefined && value !== null;
  const inherits = inherited !== undefined && inherited.value !== null;

  // The button that was pressed is gone afterwards, so the focus moves to what took its place.
  const section = useRef<HTMLFieldSetElement>(null);
  const wasSwitched = useRef(false);
  useEffect(() => {
    if (wasSwitched.current)
      section.current
        ?.querySelector<HTMLElement>(isOwn ? '.schema-field :is(input, textarea, select, button)' : 'button')
        ?.focus();
    wasSwitched.current = false;
  });
  const action = (words: string, next: unknown) => (
    <Button
      className="link"
      aria-label={`${words} ${label}`}
      onClick={() => {
        wasSwitched.current = true;
        onChange(next);
      }}
    >
      {words}
    </Button>
  );

  return (
    <fieldset
      ref={section}
      className={`setting ${value === undefined ? '' : 'is-own'}`}
      aria-labelledby={`${id}-label`}
    >
      <div className="title-row">
        <h3 id={`${id}-label`}>{label}</h3>
        {value !== undefined && action(inherits ? 'Inherit' : 'Remove', undefined)}
        {value === undefined && inherits && action('Unset', null)}
        {value === undefined &&
          action(inherits ? 'Override' : 'Set', inherits ? inherited.value : blankOf(schema))}
      </div>
      {isOwn && (
        <SchemaField
          schema={schema}
          value={value}
          label={label}
          at=""
          faults={{ id, paths: errors.map(({ field = '' }) => field) }}
          onChange={onChange}
        />
      )}
      <div id={id} aria-live="polite">
        {errors.map((problem) => (
          <p key={describe(problem)} className="problem">
            {describe(problem)}
          </p>
        ))}
        {warnings.map((problem) => (
          <p key={describe(problem)} className="problem warn">
            {describe(problem)}
          </p>
        ))}
      </div>
      {value === null && (
        <p className="hint">Unset: no policy applies, and the mail keeps what its code wrote.</p>
      )}
      {value === undefined && inherits && <p className="inherited">{summaryOf(inherited.value)}</p>}
      {inherited && (
        <p className="hint">
          {value !== undefined ? 'In place of the value from' : inherits ? 'Inherited from' : 'Unset by'}{' '}
          {sourceOf(inherited)}
        </p>
      )}
      {value !== null && (isOwn || !inherited) && <p className="hint">{adjuster.description}</p>}
    </fieldset>
  );
}
