import { configError } from '@mailwright/core/toolkit';
import { type Command, InvalidArgumentError } from 'commander';
import type { Cli } from '../frame/cli.js';
import { loadConfig } from '../frame/config.js';
import { table } from '../frame/output.js';

interface Options {
  readonly port: number;
  readonly smtpPort: number;
  readonly watch: boolean;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a number from 0 to 65535.');
}

async function importStudio(): Promise<typeof import('@mailwright/studio')> {
  try {
    return await import('@mailwright/studio');
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    if (!code.endsWith('MODULE_NOT_FOUND') || !message.includes("'@mailwright/studio'")) throw cause;
    const advice = 'The studio is a package of its own. Run: npm install --save-dev @mailwright/studio';
    throw configError('missing_package', advice, cause);
  }
}

export function addStudioCommand(program: Command, cli: Cli): void {
  program
    .command('studio')
    .description('open an inbox, previews, the policy editor and the queue in a browser')
    .option('--port <port>', 'of the pages; 0 takes a free one', parsePort, 8025)
    .option('--smtp-port <port>', 'of the inbox; 0 takes a free one', parsePort, 1025)
    .option('--no-watch', 'do not load the config again when a file changes')
    .action(async ({ port, smtpPort, watch }: Options) => {
      const { startStudio } = await importStudio();
      const file = cli.configFile;
      const app = file && { mailer: () => loadConfig(file, { fresh: true }), watch: watch ? '.' : undefined };
      const studio = await startStudio({ port, smtpPort, ...app });
      const stopped = cli.untilStopped();
      const { url, smtp } = studio;
      const rows = [
        ['Studio', url],
        ['SMTP', `${smtp?.dsn}`],
        ['Config', file ?? 'none, so this is an inbox alone'],
      ];
      cli.print(table(rows), { url, dsn: smtp?.dsn, smtpPort: smtp?.port, config: file });
      await stopped;
      await studio.close();
    });
}
