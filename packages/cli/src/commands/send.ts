import type { Command } from 'commander';
import type { Cli } from '../frame/cli.js';
import { chooseMailer, type RouteOptions, sendNow, withRouteOptions } from '../frame/sender.js';
import { type TemplateOptions, templateMail, withTemplateOptions } from '../templates/template.js';

export function addSendCommand(program: Command, cli: Cli): void {
  withRouteOptions(withTemplateOptions(program.command('send')))
    .description('send a React template')
    .action(async (file: string, options: TemplateOptions & RouteOptions) => {
      const [mailer, transport] = await chooseMailer(cli, options);
      await sendNow(
        cli,
        mailer,
        transport,
        await templateMail(mailer, file, options),
        process.env.MAILER_FROM,
      );
    });
}
