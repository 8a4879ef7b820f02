import { configError, refuseUnknownOptions } from '@mailwright/core/toolkit';
import type { Logger, Mailer } from '@mailwright/mailer';
import type { FormattedMessage, LegacyMessage, LegacyParams } from '../array/message.js';
import type { BackendRegistration } from '../backends/backend.js';
import type { Override } from '../overrides/override.js';
import type { StateStore } from '../overrides/store.js';

/** By `module_key`, `module` or `default`: the id of a back end, or the name of one of the mailer's transports. */
export type BackendMapping = Readonly<Record<string, string>>;

/** An old module. Its hooks change the message in place, and may be async. */
export interface LegacyModule {
  /** Writes this module's mail of that key. */
  mail?(key: string, message: LegacyMessage, params: LegacyParams): unknown;
  /** Sees every mail of the mailer, typed ones too. */
  mailAlter?(message: LegacyMessage): unknown;
  readonly backends?: readonly BackendRegistration[];
  /** Counts while the module is installed. The manager's own mapping wins. */
  readonly mapping?: BackendMapping;
}

/** The options of `createMailManager`. */
export interface MailManagerOptions {
  readonly mailer: Mailer;
  /** By name. Alter hooks run in this order. */
  readonly modules?: Readonly<Record<string, LegacyModule>>;
  readonly backends?: readonly BackendRegistration[];
  readonly mapping?: BackendMapping;
  /** Handed to each back end's class or factory, beside `mailer` and `logger`. */
  readonly services?: Readonly<Record<string, unknown>>;
  /** By what they replace: `module`, or `module.key`. */
  readonly overrides?: Readonly<Record<string, Override>>;
  /** Where it is kept which overrides are on and which keys are in use: a folder, or a store. */
  readonly state?: string | URL | StateStore;
  /** Hears of failures. Default: the mailer's. */
  readonly logger?: Logger;
  /** Gets the text to show to the user when a mail fails. It never holds the cause. */
  onFailure?(notice: string, message: FormattedMessage): unknown;
}

const isObject = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const has = (value: unknown, ...methods: string[]): boolean =>
  methods.every((method) => typeof Object(value)[method] === 'function');

const KINDS: Record<keyof MailManagerOptions, [fits: (value: unknown) => boolean, expected: string]> = {
  mailer: [(value) => has(value, 'send', 'service'), 'what createMailer() returns'],
  modules: [isObject, 'an object of modules by name'],
  backends: [Array.isArray, 'a list'],
  mapping: [isObject, 'an object'],
  services: [isObject, 'an object'],
  overrides: [isObject, 'an object of overrides by "module" or "module.key"'],
  state: [
    (value) =>
      (typeof value === 'string' && value !== '') || value instanceof URL || has(value, 'read', 'write'),
    'the path of a folder, or an object with read() and write()',
  ],
  logger: [(value) => has(value, 'warn', 'error'), 'an object with warn() and error()'],
  onFailure: [(value) => typeof value === 'function', 'a function'],
};

export function checkOptions(options: MailManagerOptions): void {
  refuseUnknownOptions('createMailManager', options, Object.keys(KINDS));
  for (const [name, [fits, expected]] of Object.entries(KINDS)) {
    const value = options[name as keyof MailManagerOptions];
    if ((value !== undefined || name === 'mailer') && !fits(value))
      throw configError('invalid_option', `The "${name}" of createMailManager() must be ${expected}.`);
  }
}
