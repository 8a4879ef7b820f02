import { useState } from 'react';
import { choicesOf, type Schema } from './schema.js';

export interface FieldProps<Value = unknown> {
  readonly schema: Schema;
  readonly value: Value;
  readonly label: string;
  /** Where it stands in the adjuster's value, such as `0.address`. */
  readonly at: string;
  /** The paths that are at fault, and the id of the element that says why. */
  readonly faults: { readonly paths: readonly string[]; readonly id: string };
  onChange(value: unknown): void;
}

function ariaOf({ label, at, faults }: FieldProps) {
  const isAtFault = faults.paths.some((path) => path === at || path === '' || at.startsWith(`${path}.`));
  return { 'aria-label': label, 'aria-invalid': isAtFault, 'aria-describedby': faults.id };
}

export function Text(props: FieldProps<string | undefined>) {
  const { schema, value = '', onChange } = props;
  const Element = schema.contentMediaType || value.includes('\n') ? 'textarea' : 'input';
  return (
    <Element
      {...ariaOf(props)}
      data-takes-tokens
      dir="auto"
      value={value}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

export function Numeric(props: FieldProps<number | undefined>) {
  const { value = '', onChange } = props;
  return (
    <input
      {...ariaOf(props)}
      type="number"
      step="any"
      value={value}
      onChange={({ target }) => onChange(target.value === '' ? '' : target.valueAsNumber)}
    />
  );
}

export function Toggle(props: FieldProps<boolean | undefined>) {
  const { value = false, onChange } = props;
  return (
    <label className="toggle">
      <input
        {...ariaOf(props)}
        type="checkbox"
        checked={value}
        onChange={({ target }) => onChange(target.checked)}
      />
      {value ? 'On' : 'Off'}
    </label>
  );
}

export function Choice(props: FieldProps) {
  const choices = choicesOf(props.schema) ?? [];
  return (
    <select
      {...ariaOf(props)}
      value={choices.indexOf(props.value)}
      onChange={({ target }) => props.onChange(choices[Number(target.value)])}
    >
      {props.value === undefined && <option value={-1}>Not set</option>}
      {choices.map((choice, index) => (
        <option key={String(choice)} value={index}>
          {String(choice)}
        </option>
      ))}
    </select>
  );
}

/** For what no other field can show. Text that is not JSON counts as text. */
export function Raw(props: FieldProps) {
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();
  function change(text: string): void {
    let value: unknown = text;
    try {
      value = JSON.parse(text);
    } catch {
      // The adjuster's own check says whether text will do.
    }
    setTyped({ text, value });
    props.onChange(value);
  }
  const text = typed && typed.value === props.value ? typed.text : JSON.stringify(props.value, null, 2);
  return (
    <textarea
      {...ariaOf(props)}
      className="code"
      spellCheck={false}
      value={text}
      onChange={({ target }) => change(target.value)}
    />
  );
}
