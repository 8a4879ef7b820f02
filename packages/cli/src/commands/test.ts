import type { Command } from 'commander';
import type { Cli } from '../frame/cli.js';
import { chooseMailer, type RouteOptions, sendNow, withRouteOptions } from '../frame/sender.js';

interface Options extends RouteOptions {
  readonly from?: string;
  readonly subject: string;
  readonly body: string;
}

export function addTestCommand(program: Command, cli: Cli): void {
  withRouteOptions(program.command('test'))
    .description('send a short mail, to try a transport')
    .argument('<to>', 'the recipient')
    .option('--from <address>', "the sender (default: the config's, MAILER_FROM, or from@example.org)")
    .option('--subject <text>', 'the subject', 'Testing transport')
    .option('--body <text>', 'the text', 'Testing body')
    .action(async (to: string, { from, subject, body, ...route }: Options) => {
      const [mailer, transport] = await chooseMailer(cli, route);
      await sendNow(
        cli,
        mailer,
        transport,
        { to, from, subject, text: body },
        process.env.MAILER_FROM || 'from@example.org',
      );
    });
}
