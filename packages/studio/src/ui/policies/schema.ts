// What a form needs to read in a JSON Schema.
import { capitalized } from '../data/format.js';

export interface Schema {
  readonly type?: string | readonly string[];
  readonly title?: string;
  readonly description?: string;
  readonly default?: unknown;
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Schema | boolean;
  readonly contentMediaType?: string;
}

export type Kind = 'choice' | 'boolean' | 'number' | 'string' | 'array' | 'object' | 'record' | 'json';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const choicesOf = (schema: Schema): readonly unknown[] | undefined =>
  schema.enum ?? ('const' in schema ? [schema.const] : undefined);

/** The forms that a value can take. Those that are fixed values make one list together. */
export function variantsOf(schema: Schema): Schema[] {
  const ofTypes = Array.isArray(schema.type) ? schema.type.map((type) => ({ ...schema, type })) : undefined;
  const all = (schema.anyOf ?? schema.oneOf ?? ofTypes)?.flatMap(variantsOf) ?? [schema];
  const choices = all.flatMap((variant) => choicesOf(variant) ?? []);
  const others = all.filter((variant) => !choicesOf(variant) && variant.type !== 'null');
  const variants = choices.length > 0 ? [{ default: schema.default, enum: choices }, ...others] : others;
  return variants.length > 0 ? variants : [{}];
}

export function kindOf(schema: Schema): Kind {
  const { type, properties } = schema;
  if (choicesOf(schema)) return 'choice';
  if (type === 'object') return properties ? 'object' : 'record';
  if (type === 'integer') return 'number';
  return type === 'boolean' || type === 'number' || type === 'string' || type === 'array' ? type : 'json';
}

export function fits(schema: Schema, value: unknown): boolean {
  const kind = kindOf(schema);
  if (kind === 'choice') return choicesOf(schema)?.includes(value) ?? false;
  if (kind === 'array') return Array.isArray(value);
  if (kind === 'record') return isRecord(value);
  if (kind !== 'object') return kind === 'json' || typeof value === kind;
  const allows = ([key, part]: [string, unknown]) => {
    const property = schema.properties?.[key];
    return property !== undefined && (!('const' in property) || property.const === part);
  };
  return isRecord(value) && Object.entries(value).every(allows);
}

/** What a new field starts with. `text` is carried over from the form that the value had before. */
export function blankOf(schema: Schema, text = ''): unknown {
  const [variant = {}] = variantsOf(schema);
  const kind = kindOf(variant);
  if (variant.default !== undefined) return variant.default;
  if (kind === 'choice') return choicesOf(variant)?.[0];
  if (kind === 'array') return [blankOf(variant.items ?? {}, text)];
  if (kind !== 'object') return { boolean: true, number: 0, string: text, record: {}, json: text }[kind];
  const needed = Object.entries(variant.properties ?? {}).filter(
    ([key, property]) => variant.required?.includes(key) || property.default !== undefined,
  );
  const carrier = needed.find(([, property]) => kindOf(property) === 'string')?.[0];
  return Object.fromEntries(
    needed.map(([key, property]) => [key, blankOf(property, key === carrier ? text : '')]),
  );
}

/** The main text of a value, such as the address of `{ address, name }`. */
export function textOf(schema: Schema, value: unknown): string {
  const variant = variantsOf(schema).find((each) => fits(each, value)) ?? {};
  if (Array.isArray(value)) return textOf(variant.items ?? {}, value[0]);
  if (!isRecord(value)) return kindOf(variant) === 'string' ? String(value) : '';
  const texts = Object.entries(variant.properties ?? {}).map(([key, property]) =>
    textOf(property, value[key]),
  );
  return texts.find(Boolean) ?? '';
}

export const titleOf = (key: string): string =>
  capitalized(key.replace(/[_-]+|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase());

const NAMES = {
  choice: 'Choice',
  boolean: 'On or off',
  number: 'Number',
  string: 'Text',
  array: 'List',
  record: 'Pairs',
  json: 'JSON',
};

export function nameOf(schema: Schema): string {
  const kind = kindOf(schema);
  if (schema.title) return schema.title;
  if (schema.contentMediaType === 'text/markdown') return 'Markdown';
  return kind === 'object' ? titleOf(Object.keys(schema.properties ?? {}).join(' and ')) : NAMES[kind];
}

/** A value on one line, for a person. */
export function summaryOf(value: unknown): string {
  if (value === null || value === undefined) return 'Not set';
  if (typeof value === 'boolean') return value ? 'On' : 'Off';
  if (Array.isArray(value)) return value.map(summaryOf).join(', ') || 'None';
  if (!isRecord(value)) return String(value);
  return Object.entries(value)
    .map(([key, part]) => `${key}: ${summaryOf(part)}`)
    .join(', ');
}
