import { checkPlugin, configError, nullScheme } from '@mailwright/core/toolkit';
import { envelopeOverride } from './builtin/envelope-override.js';
import { listen } from './builtin/events.js';
import { headerRules } from './builtin/header-rules.js';
import { type TransportSource, toTransport } from './deliver/transport-source.js';
import { createEngine, type Engine } from './engine.js';
import type { MailFields, SendOptions } from './input.js';
import { Lifetime } from './lifetime.js';
import type { Mailer, Senders } from './mailer.js';
import type { MailGroup } from './mails/define.js';
import { listMailTypes } from './mails/mail-types.js';
import type { MailerOptions } from './options.js';
import { createHost } from './plugins/create-host.js';
import { withMailErrors } from './plugins/registries.js';
import { render, send } from './send.js';
import { sendMany } from './send-many.js';
import { traced } from './tracing.js';

function namedTransports(options: MailerOptions): [string, TransportSource][] {
  const named = Object.entries(options.transports ?? {});
  // A `transport` that is there but undefined is an unset variable, and must not hand its mail to another.
  return 'transport' in options || named.length === 0 ? [['default', options.transport], ...named] : named;
}

function setUp(engine: Engine, mailer: Mailer, options: MailerOptions): void {
  const ready: (() => void)[] = [];
  const builtIn = createHost(engine, mailer, '@mailwright/mailer', ready);
  builtIn.addScheme(nullScheme);
  if (options.headers) builtIn.addProcessor(headerRules(options.headers, engine.limits));
  for (const processor of envelopeOverride(options.envelope ?? {})) builtIn.addProcessor(processor);

  const app = createHost(engine, mailer, undefined, ready);
  for (const group of options.mails ?? []) app.addMails(group);
  for (const plugin of options.plugins ?? []) {
    checkPlugin(plugin);
    plugin.setup(createHost(engine, mailer, plugin.name, ready));
  }
  for (const processor of options.processors ?? []) app.addProcessor(processor);
  for (const [index, [name, source]] of namedTransports(options).entries()) {
    if (index === 0) engine.routes.defaultName = name;
    if (source === undefined && name !== 'default')
      throw configError('missing_dsn', `transports.${name}: no DSN is set.`);
    app.addTransport(name, toTransport(engine, source));
  }
  for (const callback of ready) callback();
}

function sendersOf<Group extends MailGroup>(mailer: Mailer, group: Group): Senders<Group> {
  const senders = Object.keys(group.mails).map((subType) => {
    const type = `${group.id}.${subType}`;
    if (!mailer.registries.mails.find(type)) {
      throw configError(
        'unknown_mail',
        `The mailer does not know ${type}. Add its group: createMailer({ mails: [group] }).`,
      );
    }
    const sender = (params: unknown, fields?: MailFields, options?: SendOptions) =>
      mailer.send({ ...fields, type, params }, options);
    return [subType, sender];
  });
  return Object.fromEntries(senders);
}

/** Makes a mailer. It opens no socket and starts no worker; a mistake in the set-up throws at once. */
export function createMailer(options: MailerOptions): Mailer {
  const engine = createEngine(options);
  const { registries, routes } = engine;
  const lifetime = new Lifetime();
  const tracedSend: Mailer['send'] = (mail, sendOptions = {}) =>
    traced('send', mail, engine.traceMessages, () => send(engine, mail, sendOptions));
  const mailer: Mailer = {
    registries,
    logger: engine.logger,
    send: (mail, sendOptions = {}) => lifetime.during(() => tracedSend(mail, sendOptions)),
    sendMany(mails, batchOptions = {}) {
      const release = lifetime.hold();
      return sendMany(release ? tracedSend : mailer.send, mails, batchOptions, release);
    },
    render: (mail, renderOptions = {}) => render(engine, mail, renderOptions),
    use: (group) => sendersOf(mailer, group),
    on: (event, listener) => listen(engine, event, listener as () => unknown),
    mailTypes: () => listMailTypes(registries.mails),
    health: () => routes.health(),
    service: <Service>(token: object) =>
      registries.services.find(token) && (registries.services.shared(token) as Service),
    // Plugins go first, and the last one first: a queue's worker still needs the transports to drain.
    close: () =>
      lifetime.close(
        [...(options.plugins ?? []).toReversed(), ...routes.all()].map((part) => () => part.close?.()),
      ),
  };
  withMailErrors(() => setUp(engine, mailer, options));
  return mailer;
}
