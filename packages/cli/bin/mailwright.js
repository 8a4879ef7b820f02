#!/usr/bin/env node
import { run } from '../dist/index.js';

const code = await run(process.argv.slice(2));
// The app's config may hold a database open, which must not keep a finished command alive.
process.stderr.write('', () => process.stdout.write('', () => process.exit(code)));
