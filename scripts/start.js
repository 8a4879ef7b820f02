import { join } from 'node:path';
import { announce, build, install, run } from './steps.js';
import { root } from './workspace.js';

await install('mailwright-example');
await build('mailwright-example');
announce('Sending the shop’s mails');
await run(process.execPath, ['--import', 'tsx', 'src/demo/main.ts', ...process.argv.slice(2)], {
  cwd: join(root, 'apps/example'),
});
