import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startServer } from './server-process';
import { freePort } from './temporary';

/** Debian's /usr/sbin/rabbitmq-server is a wrapper that switches to the system's user and folders. */
const SERVER = '/usr/lib/rabbitmq/bin/rabbitmq-server';

/**
 * A private RabbitMQ on loopback, with an Erlang port mapper of its own. `config` holds rabbitmq.conf settings.
 * `kill()` is a crash and `start()` brings it back with its data; `close()` also removes the data.
 */
export async function startRabbitmq(config = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'mailwright-rabbitmq-'));
  const ports = new Set();
  while (ports.size < 3) ports.add(await freePort());
  const [port, mapperPort, nodePort] = ports;
  const env = {
    PATH: process.env.PATH,
    LANG: 'C.UTF-8',
    HOME: dir,
    ERL_EPMD_PORT: `${mapperPort}`,
    ERL_EPMD_ADDRESS: '127.0.0.1',
    RABBITMQ_NODENAME: `mailwright-${port}@localhost`,
    RABBITMQ_DIST_PORT: `${nodePort}`,
    RABBITMQ_CONF_ENV_FILE: join(dir, 'rabbitmq-env.conf'),
    RABBITMQ_CONFIG_FILE: join(dir, 'rabbitmq.conf'),
    RABBITMQ_ENABLED_PLUGINS_FILE: join(dir, 'plugins'),
    RABBITMQ_MNESIA_BASE: join(dir, 'data'),
    RABBITMQ_LOG_BASE: join(dir, 'log'),
    RABBITMQ_LOGS: '-',
    // Erlang's schedulers spin while they are idle, unless told not to.
    RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS:
      '-start_epmd false -kernel inet_dist_use_interface {127,0,0,1} +S 2 +sbwt none +sbwtdcpu none +sbwtdio none',
  };
  const stopMapper = await startServer('epmd', ['-d', '-address', '127.0.0.1', '-port', `${mapperPort}`], {
    ready: /epmd running/,
  });
  let stop = async () => {};
  const rabbitmq = {
    port,
    url: `amqp://guest:guest@127.0.0.1:${port}`,
    async start(settings = config) {
      const lines = Object.entries({ 'listeners.tcp.1': `127.0.0.1:${port}`, ...settings });
      writeFileSync(env.RABBITMQ_CONFIG_FILE, lines.map(([name, value]) => `${name} = ${value}\n`).join(''));
      stop = await startServer(SERVER, [], { env, ready: /Server startup complete/ });
    },
    kill: () => stop(),
    async close() {
      await stop();
      await stopMapper();
      rmSync(dir, { recursive: true, force: true });
    },
  };
  writeFileSync(env.RABBITMQ_ENABLED_PLUGINS_FILE, '[].\n');
  await rabbitmq.start().catch(async (error) => {
    await rabbitmq.close();
    throw error;
  });
  return rabbitmq;
}
