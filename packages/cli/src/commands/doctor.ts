import { MailError, type Transport } from '@mailwright/core';
import type { Mailer } from '@mailwright/mailer';
import type { Command } from 'commander';
import { createLookUp } from '../doctor/dns.js';
import { type Finding, findingsOf } from '../doctor/finding.js';
import { checkSender } from '../doctor/sender.js';
import type { Cli } from '../frame/cli.js';
import { describeFailure, table } from '../frame/output.js';
import { chooseMailer, fallbacks, type RouteOptions, withRouteOptions } from '../frame/sender.js';

interface Options extends RouteOptions {
  readonly from?: string;
  readonly selector?: string[];
  readonly resolver?: string;
}

const MARKS = { ok: '✓', warning: '!', problem: '✗' };

async function checkTransport(id: string, transport: Transport): Promise<Finding[]> {
  const { name = id } = transport;
  const dsn = findingsOf('DSN');
  if (name.startsWith('null://'))
    return [dsn.warning(`${name} discards every mail. Set MAILER_DSN to your server.`)];
  const { ok, warning, problem } = findingsOf('Connection');
  if (!transport.verify)
    return [
      dsn.ok(name),
      warning(`${name} cannot be checked without sending. Try: mailwright test <address>.`),
    ];
  try {
    return [dsn.ok(name), ...(await transport.verify()).map(ok)];
  } catch (error) {
    return [dsn.ok(name), problem(describeFailure(error).message)];
  }
}

async function checkDns(mailer: Mailer, { from, selector = [], resolver }: Options): Promise<Finding[]> {
  const lookUp = createLookUp(resolver);
  const processors = [fallbacks({ from: process.env.MAILER_FROM, to: 'to@example.org' })];
  try {
    return await checkSender(
      mailer,
      await mailer.render({ from, text: 'A sample.' }, { processors }),
      selector,
      lookUp,
    );
  } catch (error) {
    const { warning, problem } = findingsOf('Sender');
    const unknown = error instanceof MailError && error.code === 'missing_sender';
    return [
      unknown
        ? warning('SPF, DKIM and DMARC were not checked. Name the sender with --from.')
        : problem(describeFailure(error).message),
    ];
  }
}

async function examine(cli: Cli, options: Options): Promise<Finding[]> {
  const findings: Finding[] = [];
  let mailer: Mailer;
  try {
    const [chosen, only] = await chooseMailer(cli, options);
    const { transports } = chosen.registries;
    for (const { id } of only ? [transports.get(only)] : transports.list())
      findings.push(...(await checkTransport(id, transports.shared(id))));
    mailer = chosen;
  } catch (error) {
    findings.push(findingsOf('Set-up').problem(describeFailure(error).message));
    mailer = await cli.mailerFor('null://null');
  }
  return [...findings, ...(await checkDns(mailer, options))];
}

export function addDoctorCommand(program: Command, cli: Cli): void {
  withRouteOptions(program.command('doctor'))
    .description(
      "check the DSN, connection, TLS and login, and the sender's SPF, DKIM and DMARC; sends nothing",
    )
    .option(
      '--from <address>',
      "the sender whose domain is checked (default: the config's, or else MAILER_FROM)",
    )
    .option('--selector <name...>', "DKIM selectors (default: the config's, or else common ones)")
    .option('--resolver <ip[:port]>', "the DNS server to ask (default: the system's)")
    .action(async (options: Options) => {
      const findings = await examine(cli, options);
      const ok = findings.every(({ status }) => status !== 'problem');
      cli.print(table(findings.map(({ status, check, detail }) => [MARKS[status], check, detail])), {
        ok,
        findings,
      });
      if (!ok) cli.exitCode = 1;
    });
}
