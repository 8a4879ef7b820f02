import { Document, isMap, type YAMLMap } from 'yaml';
import { type JsonSchema, jsonSchemaOf } from '../adjusters/adjuster.js';
import type { Environment } from '../environment.js';
import type { Policy } from '../policy.js';
import { Refusal } from '../problems.js';
import { isRecord, isSame } from '../values.js';
import { keyOf, YamlFile } from './yaml.js';

const VERSION = 1;

/** The schemas of the adjusters, by id. */
export function adjusterSchemas({ registries: { adjusters } }: Environment): Record<string, JsonSchema> {
  return Object.fromEntries(adjusters.list().map(({ id }) => [id, jsonSchemaOf(adjusters.shared(id))]));
}

function fileSchema(environment: Environment): JsonSchema {
  const properties = adjusterSchemas(environment);
  const locales = { additionalProperties: { properties } };
  return { properties: { ...properties, id: { type: 'string' }, enabled: { type: 'boolean' }, locales } };
}

/** A policy from its flat form, in which adjusters stand beside `enabled` and `locales`. It is not checked. */
export function fromFlat(id: string, flat: Readonly<Record<string, unknown>>): Policy {
  const { enabled, locales, ...adjusters } = flat;
  return {
    id,
    ...(enabled !== undefined && { enabled }),
    adjusters,
    ...(locales !== undefined && { locales }),
  } as Policy;
}

export function readNative(environment: Environment, yaml: YamlFile, id: string): Policy {
  const version = yaml.has('version') ? yaml.document.get('version') : VERSION;
  // Checked first, since a later format may break any other rule.
  if (String(version) !== String(VERSION)) {
    const advice = Number(version) > VERSION ? 'Update @mailwright/policy.' : `Write "version: ${VERSION}".`;
    const problem = `this release reads version ${VERSION} of the policy format, and no other. ${advice}`;
    throw new Refusal(problem, { line: yaml.lineOf(['version']) });
  }
  const { version: _version, id: stated = id, ...flat } = yaml.read(fileSchema(environment));
  if (stated === id) return fromFlat(id, flat);
  throw new Refusal(`the file's name makes this the policy ${id}. Rename the file, or remove "id".`, {
    line: yaml.lineOf(['id']),
  });
}

/** Changes only what differs, so that comments, order and quoting stay. */
function update(document: Document, map: YAMLMap, before: unknown, after: Record<string, unknown>): void {
  map.items = map.items.filter(({ key }) => Object.hasOwn(after, keyOf(key) ?? ''));
  const pairs = new Map(map.items.map((pair) => [keyOf(pair.key), pair]));
  for (const [key, value] of Object.entries(after)) {
    const [pair, old] = [pairs.get(key), Object(before)[key]];
    if (!pair) map.items[key === 'version' ? 'unshift' : 'push'](document.createPair(key, value));
    else if (isMap(pair.value) && isRecord(value)) update(document, pair.value, old, value);
    else if (!isSame(old, value)) {
      const { comment, commentBefore } = Object(pair.value);
      pair.value = Object.assign(document.createNode(value), { comment, commentBefore });
    }
  }
}

/** A policy as text. `earlier` is the sound file that it replaces, whose comments are kept. */
export function writeNative(environment: Environment, policy: Policy, earlier?: string | Uint8Array): string {
  const { enabled, adjusters, locales = {} } = policy;
  const variants = Object.keys(locales).length > 0 ? locales : undefined;
  const flat = JSON.parse(JSON.stringify({ version: VERSION, enabled, ...adjusters, locales: variants }));
  const style = { lineWidth: 0, blockQuote: 'literal', singleQuote: true } as const;
  const yaml = earlier && new YamlFile(earlier, Number.POSITIVE_INFINITY);
  if (!yaml || yaml.has('configuration') || !isMap(yaml.document.contents))
    return new Document(flat, { compat: 'yaml-1.1' }).toString(style);
  update(yaml.document, yaml.document.contents, yaml.read(fileSchema(environment)), flat);
  return yaml.document.toString(style);
}
