import { quote } from '@mailwright/core/toolkit';
import { Refusal } from '../problems.js';

/** The id of the policy for all mail. */
export const ALL = '_';

const ID = /^[^\s\p{Cc}./\\]+(?:\.[^\s\p{Cc}.]+|\.[^\s\p{Cc}.]*\.\P{Cc}+)?$/u;
const DRUPAL_PREFIX = /^(?:symfony_mailer|mailer_policy)\.mailer_policy\./;
const EXTENSION = /\.ya?ml$/i;

export function checkId(id: unknown): string {
  if (typeof id === 'string' && id.length <= 200 && ID.test(id) && !id.startsWith(`${ALL}.`)) return id;
  throw new Refusal(
    `${quote(String(id))} is not a policy id. Use _, type, type.subtype or type.subtype.entity.`,
  );
}

/** The ids whose policies govern a mail, most specific first. */
export function lineageOf(id: string | undefined): string[] {
  if (id === undefined || id === ALL) return [ALL];
  const [type = '', subType, ...rest] = id.split('.');
  const entity = rest.join('.');
  const ids = [
    subType && entity && id,
    subType && `${type}.${subType}`,
    entity && `${type}..${entity}`,
    type,
    ALL,
  ];
  return ids.filter(Boolean) as string[];
}

/** Sorts a policy after those that it inherits from. */
export function compareIds(a: string, b: string): number {
  if (a === b) return 0;
  return a === ALL || (b !== ALL && a < b) ? -1 : 1;
}

/** Drupal's 2.x ids put two dots before the entity. */
export const fromDrupalId = (id: string): string => id.replace(/^([^.]+(?:\.[^.]+)+)\.\./, '$1.');

export const isPolicyFile = (name: string): boolean => /^[^.].*\.ya?ml(?:\.txt)?$/i.test(name);

const baseName = (path: string): string => path.split(/[/\\]/).at(-1) as string;

export const hasDrupalName = (path: string): boolean => DRUPAL_PREFIX.test(baseName(path));

/** The id that a file's name spells, which may not be a valid one. */
export function nominalId(path: string): string {
  const stem = baseName(path).replace(EXTENSION, '').normalize();
  const id = DRUPAL_PREFIX.test(stem) ? fromDrupalId(stem.replace(DRUPAL_PREFIX, '')) : stem;
  return id.replace(/%([2-7][\dA-F])/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

export function idOfFile(path: string): string {
  if (!EXTENSION.test(path)) throw new Refusal("a policy's file name must end in .yml or .yaml. Rename it.");
  return checkId(nominalId(path));
}

/** An entity may hold any character, and a file name may not. */
export const fileNameOf = (id: string): string =>
  `${id.replace(/[%/\\:*?"<>|]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`)}.yml`;
