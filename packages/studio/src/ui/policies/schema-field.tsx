import { Plus, X } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { Button } from '../parts/basics.js';
import { blankOf, fits, type Kind, kindOf, nameOf, textOf, titleOf, variantsOf } from './schema.js';
import { Choice, type FieldProps, Numeric, Raw, Text, Toggle } from './simple-fields.js';

type Values = Readonly<Record<string, unknown>>;

const below = (at: string, key: string | number): string => (at ? `${at}.${key}` : String(key));

function Entries(props: { label: string; rows: ReactNode[]; onAdd?(): void; onRemove(index: number): void }) {
  return (
    <div className="entries">
      {props.rows.map((row, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: an entry has no identity but its place
        <div key={index} className="entry">
          {row}
          <Button
            icon={X}
            label={`Remove ${props.label} ${index + 1}`}
            onClick={() => props.onRemove(index)}
          />
        </div>
      ))}
      <Button
        className="link"
        icon={Plus}
        aria-label={`Add to ${props.label}`}
        disabled={!props.onAdd}
        onClick={props.onAdd}
      >
        Add
      </Button>
    </div>
  );
}

function List({
  schema: { items = {} },
  value = [],
  label,
  at,
  faults,
  onChange,
}: FieldProps<unknown[] | undefined>) {
  const rowOf = (item: unknown, index: number) => (
    <SchemaField
      schema={items}
      value={item}
      label={`${label} ${index + 1}`}
      at={below(at, index)}
      faults={faults}
      onChange={(next) => onChange(value.with(index, next))}
    />
  );
  return (
    <Entries
      label={label}
      rows={value.map(rowOf)}
      onAdd={() => onChange([...value, blankOf(items)])}
      onRemove={(index) => onChange(value.toSpliced(index, 1))}
    />
  );
}

function Pairs({ schema, value, label, at, faults, onChange }: FieldProps<Values | undefined>) {
  const inner = typeof schema.additionalProperties === 'object' ? schema.additionalProperties : {};
  // While one is being typed, two names can be the same for a moment, and neither row may vanish.
  const [typed, setTyped] = useState<{ pairs: [string, unknown][]; value: Values }>();
  const pairs = typed && typed.value === value ? typed.pairs : Object.entries(value ?? {});
  function change(next: typeof pairs): void {
    const record = Object.fromEntries(next);
    setTyped({ pairs: next, value: record });
    onChange(record);
  }
  const rowOf = ([name, part]: [string, unknown], index: number) => {
    const isTwice = pairs.findLastIndex(([other]) => other === name) !== index;
    return (
      <>
        <input
          aria-label={`${label} ${index + 1} name`}
          aria-invalid={isTwice}
          placeholder="Name"
          value={name}
          onChange={({ target }) => change(pairs.with(index, [target.value, part]))}
        />
        <SchemaField
          schema={inner}
          value={part}
          label={`${label} ${index + 1} value`}
          at={below(at, name)}
          faults={faults}
          onChange={(next) => change(pairs.with(index, [name, next]))}
        />
        {isTwice && <span className="problem">The later one of this name wins.</span>}
      </>
    );
  };
  return (
    <Entries
      label={label}
      rows={pairs.map(rowOf)}
      onAdd={() => change([...pairs, ['', blankOf(inner)]])}
      onRemove={(index) => change(pairs.toSpliced(index, 1))}
    />
  );
}

function Group({ schema, value = {}, label, at, faults, onChange }: FieldProps<Values | undefined>) {
  const id = useId();
  function change(key: string, next: unknown): void {
    const { [key]: _, ...rest } = value;
    onChange(next === '' && !schema.required?.includes(key) ? rest : { ...value, [key]: next });
  }
  return (
    <div className="group">
      {Object.entries(schema.properties ?? {}).map(([key, property]) => {
        const title = property.title ?? titleOf(key);
        return (
          <fieldset key={key} aria-labelledby={id + key}>
            <small id={id + key}>{title}</small>
            <SchemaField
              schema={property}
              value={value[key] ?? property.default}
              label={`${label} ${title.toLowerCase()}`}
              at={below(at, key)}
              faults={faults}
              onChange={(next) => change(key, next)}
            />
            {property.description && <small>{property.description}</small>}
          </fieldset>
        );
      })}
    </div>
  );
}

const FIELDS: Record<Kind, (props: FieldProps<never>) => ReactNode> = {
  string: Text,
  number: Numeric,
  boolean: Toggle,
  choice: Choice,
  array: List,
  record: Pairs,
  object: Group,
  json: Raw,
};

/** The field for any value, made from its JSON Schema. */
export function SchemaField(props: FieldProps) {
  const { schema, value, label, onChange } = props;
  const variants = variantsOf(schema);
  const isBlank = value === undefined || (value === '' && kindOf(variants[0] ?? {}) === 'number');
  const index = isBlank ? 0 : variants.findIndex((variant) => fits(variant, value));
  const variant = variants[index] ?? {};
  const Field = FIELDS[kindOf(variant)];
  return (
    <div className="schema-field">
      <Field {...(props as FieldProps<never>)} schema={variant} />
      {(variants.length > 1 || index < 0) && (
        <select
          className="variant"
          aria-label={`Form of ${label}`}
          value={index}
          onChange={({ target }) =>
            onChange(blankOf(variants[Number(target.value)] ?? {}, textOf(schema, value)))
          }
        >
          {index < 0 && <option value={-1}>JSON</option>}
          {variants.map((each, at) => (
            <option key={JSON.stringify(each)} value={at}>
              {nameOf(each)}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}
