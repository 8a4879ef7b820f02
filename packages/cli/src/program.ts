import { Command } from 'commander';
import manifest from '../package.json';
import { addDoctorCommand } from './commands/doctor.js';
import { addInitCommand } from './commands/init.js';
import { addPolicyCommand } from './commands/policy.js';
import { addQueueCommand } from './commands/queue.js';
import { addRenderCommand } from './commands/render.js';
import { addSendCommand } from './commands/send.js';
import { addStudioCommand } from './commands/studio.js';
import { addSuppressionsCommand } from './commands/suppressions.js';
import { addTestCommand } from './commands/test.js';
import { addWorkerCommand } from './commands/worker.js';
import type { Cli } from './frame/cli.js';

export function createProgram(cli: Cli): Command {
  const program = new Command('mailwright')
    .description('Send, preview and operate mail.')
    .version(manifest.version)
    .option(
      '--config <file>',
      "the module that default-exports the app's mailer (default: mailwright.config.ts)",
    )
    .option('--no-config', 'ignore mailwright.config.ts')
    .option('--dotenv <file>', 'read variables from this file (default: .env.local and .env)')
    .option('--json', 'print JSON, for scripts')
    .configureHelp({ showGlobalOptions: true })
    // Every failure is printed in one place, as one line or as JSON.
    .configureOutput({ outputError: () => {} })
    .exitOverride()
    .hook('preAction', (root) => cli.start(root.opts()));
  addInitCommand(program, cli);
  addSendCommand(program, cli);
  addRenderCommand(program, cli);
  addTestCommand(program, cli);
  addDoctorCommand(program, cli);
  addStudioCommand(program, cli);
  addPolicyCommand(program, cli);
  addWorkerCommand(program, cli);
  addQueueCommand(program, cli);
  addSuppressionsCommand(program, cli);
  return program;
}
