import { configError, refuseUnknownOptions } from '@mailwright/core/toolkit';
import type { ComposeProcessor, Context, Draft, Host } from '@mailwright/mailer';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';

/** A JSON Schema, draft 2020-12. */
export type JsonSchema = Readonly<Record<string, unknown>>;

/** What an adjuster does to each mail, in any of the composing phases. */
export type Adjustment = Pick<ComposeProcessor, 'prepare' | 'build' | 'postRender'>;

/** Text with its tokens and Liquid compiled. */
export interface PolicyTemplate {
  /** The text, with values as they are. */
  text(mail: Draft, context: Context): Promise<string>;
  /** The text as HTML, with values escaped. */
  html(mail: Draft, context: Context): Promise<string>;
}

/** What an adjuster has at hand when a policy is loaded. `field` is a path in its value, such as `0.name`. */
export interface AdjusterTools {
  readonly host: Host;
  template(source: string, field?: string): PolicyTemplate;
  /** Refuses the policy. The error names its file and line. */
  refuse(problem: string, field?: string): never;
}

/** One thing that a policy can set. */
export interface Adjuster<Value = unknown> {
  /** Its key in a policy file. */
  readonly id: string;
  readonly label: string;
  readonly description?: string;
  /** Any Standard Schema that checks synchronously. */
  readonly schema: StandardSchemaV1<unknown, Value>;
  /** For forms. Default: the one that `schema` gives, as Zod's and ArkType's do. */
  readonly jsonSchema?: JsonSchema;
  /** Its place among the mailer's processors. Default: 400. */
  readonly weight?: number;
  /** Whether a locale's variant may set it; its `prepare` then runs at the start of `build`. Default: true. */
  readonly perLocale?: boolean;
  /** Called once when a policy is loaded, never for each mail. */
  compile(value: Value, tools: AdjusterTools): Adjustment;
}

export const DEFAULT_WEIGHT = 400;
/** The keys of a policy file that are no adjusters. `configuration` marks a file of Drupal's. */
const RESERVED = ['version', 'id', 'enabled', 'locales', 'configuration'];
const KEYS = ['id', 'label', 'description', 'schema', 'jsonSchema', 'weight', 'perLocale', 'compile'];

/** Declares an adjuster. Its value takes its type from `schema`. */
export function defineAdjuster<Value>(adjuster: Adjuster<Value>): Adjuster<Value> {
  refuseUnknownOptions('defineAdjuster', adjuster, KEYS);
  const { id, label, schema, compile } = adjuster;
  if (RESERVED.includes(id))
    throw configError('invalid_option', `A policy file uses the key "${id}". Give the adjuster another id.`);
  if (id && label && schema?.['~standard'] && typeof compile === 'function') return adjuster;
  throw configError('invalid_option', 'An adjuster needs an id, a label, a Standard Schema and compile().');
}

const derived = new WeakMap<object, JsonSchema>();

function deriveJsonSchema(schema: StandardSchemaV1): JsonSchema {
  const { jsonSchema } = schema['~standard'] as Partial<StandardJSONSchemaV1.Props>;
  try {
    return jsonSchema?.input({ target: 'draft-2020-12' }) ?? {};
  } catch {
    // Not every schema can be said in JSON Schema. A form then offers a plain field.
    return {};
  }
}

export function jsonSchemaOf({ schema, jsonSchema }: Adjuster): JsonSchema {
  const found = jsonSchema ?? derived.get(schema) ?? deriveJsonSchema(schema);
  derived.set(schema, found);
  return found;
}
