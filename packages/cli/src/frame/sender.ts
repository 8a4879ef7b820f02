import type { Receipt } from '@mailwright/core';
import { configError } from '@mailwright/core/toolkit';
import type { ComposeProcessor, Mailer, MailInput } from '@mailwright/mailer';
import type { Command } from 'commander';
import type { Cli } from './cli.js';

/** The flags that say which way a mail goes. */
export interface RouteOptions {
  readonly dsn?: string;
  readonly transport?: string;
}

export function withRouteOptions(command: Command): Command {
  return command
    .option('--dsn <dsn>', 'the transport, with no config (default: the config, or else MAILER_DSN)')
    .option('--transport <name>', "one of the config's named transports");
}

/** The mailer that the flags ask for, and the name of the transport that must carry the mail. */
export async function chooseMailer(
  cli: Cli,
  { dsn, transport }: RouteOptions,
): Promise<[Mailer, string | undefined]> {
  if (dsn !== undefined && transport !== undefined)
    throw configError('invalid_option', 'Give --dsn or --transport, not both.');
  if (dsn === undefined)
    return [await (cli.configFile ? cli.mailer() : cli.mailerFor(process.env.MAILER_DSN)), transport];
  const own = await cli.mailerFor(dsn);
  if (!cli.configWasNamed) return [own, undefined];
  const mailer = await cli.mailer();
  mailer.registries.transports.register({ id: '--dsn', value: own.registries.transports.shared('default') });
  return [mailer, '--dsn'];
}

/** Fills in the sender and the recipient where neither a flag, the config nor a policy has. */
export function fallbacks({ from, to }: { from?: string; to?: string }): ComposeProcessor {
  return {
    id: 'command line',
    weight: 990,
    postRender(mail) {
      const { fields } = mail;
      if (from && !fields.from?.length && !fields.sender) mail.set({ from });
      if (to && ![fields.to, fields.cc, fields.bcc].some((list) => list?.length)) mail.readdress(to);
    },
  };
}

function describeReceipt({
  status,
  reason,
  accepted,
  rejected,
  transport,
  providerId,
  messageId,
}: Receipt): string {
  const refusals = rejected.map(({ address, reason: why }) => `Refused: ${address} (${why})`);
  if (status === 'skipped') return [`Skipped: ${reason}`, ...refusals].join('\n');
  if (transport?.startsWith('null://')) {
    const discarded = `Not sent: ${transport} discards every mail. To send, set MAILER_DSN to your server.`;
    return [discarded, ...refusals].join('\n');
  }
  const through = transport ? ` through ${transport}` : '';
  return [`Sent to ${accepted.join(', ')}${through} as ${providerId ?? messageId}`, ...refusals].join('\n');
}

/** Sends at once, past any queue, and reports it. A mail that did not reach everyone exits with 1. */
export async function sendNow(
  cli: Cli,
  mailer: Mailer,
  transport: string | undefined,
  mail: MailInput,
  from?: string,
): Promise<void> {
  const route: ComposeProcessor = { weight: 990, postRender: (draft) => draft.set({ transport }) };
  const receipt = await mailer.send(mail, { queue: false, processors: [route, fallbacks({ from })] });
  cli.print(describeReceipt(receipt), receipt);
  if (receipt.status !== 'sent' || receipt.rejected.length > 0) cli.exitCode = 1;
}
