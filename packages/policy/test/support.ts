import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMailer, defineMail, defineMails } from '@mailwright/mailer';
import { policy, policyService } from '@mailwright/policy';
import { onTestFinished } from 'vitest';
import { writeFiles } from '#support/command';
import { temporaryFolder } from '#support/temporary';

export const site = { name: 'Tea & Co', url: 'https://shop.example.com/', mail: 'site@example.com' };
export const order = { id: 7, item: 'Green tea' };
export const ada = { address: 'ada@example.com', user: { name: 'Ada', passwordHash: 'secret-hash' } };

export const orders = defineMails('order', {
  shipped: defineMail({
    sample: { order },
    entity: { kind: 'carrier', id: ({ carrier }) => carrier },
    variables: { order: 'The order' },
    tokens: { order: 'The order' },
    build: () => ({ subject: 'Coded subject', html: '<p>Coded <a href="/track">body</a></p>' }),
  }),
  paid: defineMail({
    policy: { subject: 'Shipped default', body: 'Thank you', locales: { de: { body: 'Danke' } } },
  }),
});

export function samples(folder) {
  const directory = join(import.meta.dirname, 'samples', folder);
  return Object.fromEntries(
    readdirSync(directory).map((name) => [name, readFileSync(join(directory, name), 'utf8')]),
  );
}

/** A mailer whose policy folder holds these files. `options` go to the plugin, and `mailerOptions` to the mailer. */
export function setUp(files = {}, options = {}, { plugins = [], ...mailerOptions } = {}) {
  const directory = options.store ? undefined : (options.directory ?? writeFiles(temporaryFolder(), files));
  const logged = [];
  const log = (text) => logged.push(text);
  const mailer = createMailer({
    transport: 'null://null',
    mails: [orders],
    defaults: { from: 'coded@example.com' },
    settings: { site },
    logger: { warn: log, error: log },
    plugins: [policy({ ...options, directory }), ...plugins],
    ...mailerOptions,
  });
  onTestFinished(() => mailer.close());
  const input = (fields) => ({ type: 'order.shipped', params: { order }, to: ada, ...fields });
  return {
    mailer,
    directory,
    logged,
    input,
    service: mailer.service(policyService),
    render: (fields) => mailer.render(input(fields)),
    write: (changed) => writeFiles(directory, changed),
    read: (name) => readFileSync(join(directory, name), 'utf8'),
  };
}

/** The message with which these files stop the start. */
export function refusalOf(files, options) {
  try {
    setUp(files, options);
  } catch (error) {
    if (error.code === 'invalid_policy') return error.message;
    throw error;
  }
  throw new Error('The files were accepted.');
}

/** Renders an undeclared mail, which offers all its `params`, under a policy for all mail. */
export const renderUnder = (adjusters, params = {}, options = {}) =>
  setUp({ '_.yml': JSON.stringify(adjusters) }, options).render({ type: 'note', params, text: 'Coded' });

export const addresses = (list) => list.map(({ address }) => address);
