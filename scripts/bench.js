import { announce, build, install, run } from './steps.js';

await install('mailwright-bench');
await build('mailwright-bench');
announce('Measuring');
await run(process.execPath, ['bench/run.js', ...process.argv.slice(2)]);
