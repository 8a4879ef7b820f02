import type { Receipt } from '@mailwright/core';
import { configError } from '@mailwright/core/toolkit';
import type { Mailer, MailInput, SendOptions } from '@mailwright/mailer';
import { type Registry, RegistryError } from '@mailwright/registry';
import { type FormattedMessage, splitType, startMessage } from '../array/message.js';
import type { Backend, BackendServices } from '../backends/backend.js';
import { Backends } from '../backends/backends.js';
import { createOverridesService } from '../overrides/create-service.js';
import { Overrides } from '../overrides/overrides.js';
import { policies } from '../overrides/policies.js';
import { type OverridesService, overridesService } from '../overrides/service.js';
import { storeOf } from '../overrides/store.js';
import { Usage } from '../overrides/usage.js';
import { alterProcessor } from './alter.js';
import { Call } from './call.js';
import { mail, type Runtime } from './mail.js';
import { Modules } from './modules.js';
import { checkOptions, type LegacyModule, type MailManagerOptions } from './options.js';

/** Runs hook-style mail code on a mailer. */
export interface MailManager {
  /** Writes a mail through its hooks and, unless `send` is false, sends it. A failure is logged, not thrown. */
  mail(
    module: string,
    key: string,
    to: string,
    langcode?: string | null,
    params?: object | null,
    reply?: string | null,
    send?: boolean,
  ): Promise<FormattedMessage>;
  /** Like `mailer.send`, but through the back end that is mapped to the mail's type, which also gets its params. */
  legacyMail(mail: MailInput, options?: SendOptions): Promise<Receipt>;
  /** Adds a module's hooks, back ends and mapping. */
  install(name: string, module: LegacyModule): void;
  /** Removes them, and every mapping that names one of those back ends. */
  uninstall(name: string): void;
  /** The id of the back end, or the name of the transport, that such a mail takes. */
  backendFor(module: string, key: string): string;
  /** For those who alter, decorate or list back ends. */
  readonly backends: Registry<Backend, BackendServices>;
  /** The same as `mailer.service(overridesService)`. */
  readonly overrides: OverridesService;
}

const OWNER = '@mailwright/legacy';

/** Runs a change of the set-up for a user, who expects every failure to be a MailError. */
function setUp(change: () => void): void {
  try {
    change();
  } catch (error) {
    throw error instanceof RegistryError ? configError(error.code, error.message, error) : error;
  }
}

function attach(mailer: Mailer, modules: Modules): void {
  const { processors } = mailer.registries;
  modules.backends.publish();
  processors.removeOwner(OWNER);
  // With no alter hook, other mail pays nothing for the manager.
  if ([...modules.installed.values()].some((module) => module.mailAlter))
    processors.register({ id: 'legacy-alter', value: alterProcessor(modules), owner: OWNER });
  for (const name of modules.installed.keys()) mailer.service(policies)?.addUndeclaredType(name);
}

/** Makes the manager of a mailer, which needs no plugin for it. A second one, as after a hot reload, takes over. */
export function createMailManager(options: MailManagerOptions): MailManager {
  checkOptions(options);
  const { mailer, logger = mailer.logger, onFailure } = options;
  const store = storeOf(options.state);
  const backends = new Backends(mailer, OWNER, { ...options.services, mailer, logger });
  const modules = new Modules(backends);
  const overrides = new Overrides(options.overrides ?? {}, store);
  const runtime: Runtime = { mailer, logger, onFailure, modules, overrides, usage: new Usage(store, logger) };
  const service = createOverridesService(runtime);
  const change = (work: () => void): void =>
    setUp(() => {
      work();
      attach(mailer, modules);
    });

  change(() => {
    const { transports, services } = mailer.registries;
    for (const registry of [transports, services]) registry.removeOwner(OWNER);
    backends.add(options.backends ?? []);
    modules.install(options.modules ?? {});
    modules.setMapping(options.mapping);
    services.register({
      id: overridesService.name,
      aliases: [overridesService],
      value: service,
      owner: OWNER,
    });
  });
  return {
    mail(module, key, to, langcode, params, reply, send = true) {
      const start = { to, langcode: langcode ?? undefined, params, 'reply-to': reply };
      return mail(runtime, startMessage(module, key, start), Boolean(send));
    },
    async legacyMail(input, sendOptions) {
      const [module, key] = splitType(input?.type);
      return new Call(modules, { module, key, runsHook: false, input: { ...input } }).send(sendOptions);
    },
    install: (name, module) => change(() => modules.install({ [name]: module })),
    uninstall: (name) => change(() => modules.uninstall(name)),
    backendFor: (module, key) => modules.backendFor(module, key),
    backends: backends.registry,
    overrides: service,
  };
}
