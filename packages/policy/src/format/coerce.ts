import type { JsonSchema } from '../adjusters/adjuster.js';
import { isRecord } from '../values.js';

const TRUE = /^(?:true|yes|y|on|1)$/i;
const FALSE = /^(?:false|no|n|off|0)$/i;

export const looksLikeBoolean = (text: string): boolean => TRUE.test(text) || FALSE.test(text);

function branchesOf(schema: JsonSchema): JsonSchema[] {
  const nested = [schema.anyOf, schema.oneOf, schema.allOf].flat().filter(isRecord);
  return [schema, ...nested.flatMap(branchesOf)];
}

/** The schema of a field or an item, in whichever branch has one. */
export function schemaAt(schema: JsonSchema, step: string | number): JsonSchema {
  const found = branchesOf(schema).map(({ items, properties, additionalProperties }) => {
    if (typeof step === 'number') return items;
    return isRecord(properties) && Object.hasOwn(properties, step) ? properties[step] : additionalProperties;
  });
  return { anyOf: found.filter(isRecord) };
}

/** An unquoted value as its place wants it: `no` is false for a switch, and `007` stays as typed for a text. */
export function coerce(value: unknown, typed: string, schema: JsonSchema): unknown {
  if (value === null) return null;
  const types = new Set(branchesOf(schema).flatMap(({ type }) => type));
  if (typeof value === 'number' && (types.has('number') || types.has('integer'))) return value;
  if (types.has('boolean') && looksLikeBoolean(typed)) return TRUE.test(typed);
  return typeof value !== 'string' && types.has('string') ? typed : value;
}
