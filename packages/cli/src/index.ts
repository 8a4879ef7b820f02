import { CommanderError } from 'commander';
import { Cli } from './frame/cli.js';
import { createProgram } from './program.js';

/** Runs the `mailwright` command with these arguments, and gives its exit code. */
export async function run(args: readonly string[]): Promise<number> {
  const cli = new Cli({ json: args.includes('--json') });
  try {
    await createProgram(cli).parseAsync(args, { from: 'user' });
  } catch (error) {
    // Commander also throws once it has shown the help or the version.
    if (error instanceof CommanderError && /help|version/i.test(error.code)) cli.exitCode = error.exitCode;
    else cli.fail(error);
  }
  await cli.close().catch((error: unknown) => cli.fail(error));
  return cli.exitCode;
}
