import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { median } from './harness/figures.js';
import { race } from './harness/race.js';
import { hardware, table, withResults } from './harness/report.js';
import { cold, distance } from './workloads/latency.js';
import { dequeue, enqueue } from './workloads/queue.js';
import { attachment, batch, scaling } from './workloads/size.js';
import { dkim, html, react, unicode } from './workloads/throughput.js';

const WORKLOADS = {
  html,
  unicode,
  dkim,
  react,
  distance,
  attachment,
  batch,
  cold,
  scaling,
  enqueue,
  dequeue,
};
const PEERS = ['nodemailer', '@upyo/smtp', 'react-email', 'react'];
const USAGE = `Usage: npm run bench -- [workload...] [--write] [--profile]

  workloads   ${Object.keys(WORKLOADS).join(', ')}
  --write     put the results of a whole run into docs/performance.md
  --profile   save a CPU profile of each contender in bench/.data/profiles`;

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const versionOf = (name) =>
  `${name} ${JSON.parse(readFileSync(here(`node_modules/${name}/package.json`))).version}`;

function readArguments() {
  const flag = { type: 'boolean' };
  try {
    const { values, positionals } = parseArgs({
      options: { write: flag, profile: flag, help: flag },
      allowPositionals: true,
    });
    const unknown = positionals.find((name) => !Object.hasOwn(WORKLOADS, name));
    if (unknown) throw new Error(`There is no workload "${unknown}".`);
    if (values.write && (positionals.length > 0 || values.profile)) {
      throw new Error('--write replaces the whole table, so it takes no workload and no --profile.');
    }
    return { ...values, names: positionals.length > 0 ? positionals : Object.keys(WORKLOADS) };
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}

/** Runs a race, and reports the CPU time of a mail: on a busy machine, that is steadier than the clock. */
async function loggedRace(name, options) {
  const results = await race(options);
  const costs = Object.entries(results).map(
    ([contender, rounds]) =>
      `${contender} ${median(rounds.map(({ cpuMs, count }) => cpuMs / count)).toFixed(3)}`,
  );
  console.error(`${name}: ms of CPU a mail: ${costs.join(', ')}`);
  return results;
}

const { names, write, profile, help } = readArguments();
if (help) {
  console.log(USAGE);
  process.exit();
}

// Beside the code, since the system's temporary folder may be in memory, where a durable commit costs nothing.
mkdirSync(here('.data'), { recursive: true });
const scratch = mkdtempSync(here('.data/run-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));

const rows = [];
for (const name of names) {
  const profileDirectory = profile && join(here('.data/profiles'), name);
  const shared = { scratch, profileDirectory };
  rows.push(
    ...(await WORKLOADS[name]({ scratch, race: (options) => loggedRace(name, { ...shared, ...options }) })),
  );
}

const results = `${table(rows)}\n\n${hardware(PEERS.map(versionOf))}`;
console.log(`\n${results}`);
console.error(`\nThat took ${Math.round(process.uptime())} s.`);
if (write) {
  const page = here('../docs/performance.md');
  writeFileSync(page, withResults(readFileSync(page, 'utf8'), results));
}
