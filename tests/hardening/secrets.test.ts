import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { createTransport, MailError, parseDsn } from '@mailwright/core';
import { createMailer } from '@mailwright/mailer';
import { queue, queueOf } from '@mailwright/queue';
import { sqliteStore } from '@mailwright/queue/sqlite';
import { createStudioHandler } from '@mailwright/studio';
import { providers } from '@mailwright/transport-api';
import { failover } from '@mailwright/transport-failover';
import { sendmail } from '@mailwright/transport-sendmail';
import { smtp } from '@mailwright/transport-smtp';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { mailwright } from '#support/command';
import { temporaryFolder } from '#support/temporary';
import { ROUTES } from '../../packages/studio/src/http/app';
import { leaksIn, MISTYPED_DSNS, plantedDsns, startTalkativeServers } from './planted';

const servers = await startTalkativeServers();
afterAll(servers.close);

const MAIL = { from: 'shop@example.com', to: 'ada@example.com', subject: 'Hi', text: 'Hello' };
const plugins = () => [smtp(), sendmail(), providers(), failover()];
const numbered = (dsns) => dsns.map((dsn, index) => [`${index + 1}, ${/^[\w+]*(?=:\/|\()/.exec(dsn)}`, dsn]);
const shown = (value) =>
  inspect(value, { depth: 20, showHidden: true, maxStringLength: null, maxArrayLength: null }) +
  JSON.stringify(value);

/** All that a failed send lets anyone see. */
async function failToSend(dsn) {
  const seen = [];
  const note = (...values) => seen.push(values);
  subscribe('tracing:mailwright.deliver:asyncEnd', note);
  onTestFinished(() => unsubscribe('tracing:mailwright.deliver:asyncEnd', note));
  const logger = { warn: note, error: note };
  const mailer = createMailer({ transport: dsn, plugins: plugins(), logger, traceMessages: true });
  const transport = createTransport(dsn, plugins());
  mailer.on('failed', note);
  const error = await mailer.send(MAIL).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(MailError);
  note(error, mailer, mailer.health(), transport, parseDsn(dsn), await transport.verify?.().catch(note));
  await Promise.all([mailer.close(), transport.close()]);
  return shown(seen);
}

describe.each(['refusing', 'absent'])('with the server %s, no error, log, trace or object shows', (kind) => {
  test.each(numbered(plantedDsns(servers[kind])))('the secret of DSN %s', async (_, dsn) => {
    expect(leaksIn(await failToSend(dsn))).toEqual([]);
  });
});

test('the servers do repeat the secret, and the search finds it', async () => {
  for (const dsn of plantedDsns(servers.refusing).filter((dsn) => /^(smtp|mailjet\+api):/.test(dsn))) {
    await failToSend(dsn);
    expect(leaksIn(servers.heard.at(-1))).not.toEqual([]);
  }
});

test.each(numbered(MISTYPED_DSNS))('the error for mistyped DSN %s does not quote it', (_, dsn) => {
  let error: unknown;
  try {
    createMailer({ transport: dsn, plugins: plugins() });
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toMatchObject({ fault: 'config' });
  expect(leaksIn(shown(error))).toEqual([]);
});

test.each([
  ['test', 'ada@example.com', '--from', 'shop@example.com'],
  ['doctor', '--json'],
])('mailwright %s prints no secret', async (...args) => {
  const all = `failover(${plantedDsns(servers.refusing).slice(0, -3).join(' ')})`;
  const { code, stdout, stderr } = await mailwright(args, {
    cwd: temporaryFolder(),
    env: { MAILER_DSN: all },
  });
  expect(code).toBe(1);
  expect(stdout + stderr).toContain('postmark');
  expect(leaksIn(stdout + stderr)).toEqual([]);
});

test('no answer of the studio shows a secret, once every transport has failed', async () => {
  const dsns = [...plantedDsns(servers.refusing), ...plantedDsns(servers.absent)];
  const transports = Object.fromEntries(dsns.map((dsn, index) => [`t${index}`, dsn]));
  const logged = [];
  const log = (...values) => logged.push(values);
  const mailer = createMailer({
    transports,
    plugins: [
      ...plugins(),
      queue({ store: sqliteStore({ path: join(temporaryFolder(), 'queue.db') }), retryDelayMs: 600_000 }),
    ],
    logger: { warn: log, error: log },
  });
  onTestFinished(mailer.close);
  for (const transport of Object.keys(transports)) await mailer.send({ ...MAIL, transport });
  await queueOf(mailer).startWorker().idle();

  const handle = createStudioHandler({ mailer, authorize: () => true });
  const paths = ROUTES.flatMap(([route]) => /^GET (\/api\/[^:]*)$/.exec(route)?.[1] ?? []);
  const requests = paths.flatMap((path) =>
    ['scheduled', 'dead'].map((state) => new Request(`http://shop.test${path}?state=${state}`)),
  );
  const answers = await Promise.all(requests.map(async (request) => (await handle(request)).text()));
  const all = answers.join() + shown(logged);
  for (const expected of ['auth_failed', 'lastError', 'microsoft365'])
    expect(answers.join()).toContain(expected);
  expect(leaksIn(all)).toEqual([]);
});
