#!/usr/bin/env node
// The command of an install from a git URL; scripts/prepare.js builds what it starts.
import { existsSync } from 'node:fs';

const command = new URL('../dist/node_modules/@mailwright/cli/bin/mailwright.js', import.meta.url);
if (existsSync(command)) await import(command.href);
else {
  console.error(
    'mailwright: This copy was not built. Install the git URL with npm and let it run scripts, or install @mailwright/cli.',
  );
  process.exitCode = 1;
}
