import { announce, build, install, run } from './steps.js';

await install();
await build();
announce('Testing');
await run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)]);
