import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Command } from 'commander';
import type { Cli } from '../frame/cli.js';
import { findConfig } from '../frame/config.js';
import { readTextFile } from '../frame/text-file.js';
import { CONFIG, DOTENV, TEMPLATE } from '../templates/starter.js';

const PACKAGES = [
  '@mailwright/mailer',
  '@mailwright/transport-smtp',
  '@mailwright/react',
  'react',
  'react-dom',
];
const LOCKFILES = { 'pnpm-lock.yaml': 'pnpm add', 'yarn.lock': 'yarn add', 'bun.lock': 'bun add' };

function installCommand(): string | undefined {
  const manifest = existsSync('package.json') ? JSON.parse(readTextFile('package.json')) : {};
  const installed = { ...manifest.dependencies, ...manifest.devDependencies };
  const missing = PACKAGES.filter((name) => !(name in installed));
  const tool = Object.entries(LOCKFILES).find(([file]) => existsSync(file))?.[1] ?? 'npm install';
  return missing.length > 0 ? `${tool} ${missing.join(' ')}` : undefined;
}

export function addInitCommand(program: Command, cli: Cli): void {
  program
    .command('init')
    .description('write a config and a first template into this app; no file is overwritten')
    .action(() => {
      const template = `${existsSync('src') ? 'src/' : ''}emails/welcome.tsx`;
      const files = new Map([
        [findConfig(undefined) ?? 'mailwright.config.ts', CONFIG],
        [template, TEMPLATE],
      ]);
      const hasDsn = process.env.MAILER_DSN !== undefined;
      if (!hasDsn) files.set('.env', DOTENV);
      const kept = [...files.keys()].filter((file) => existsSync(file));
      const written = [...files.keys()].filter((file) => !kept.includes(file));
      for (const file of written) {
        mkdirSync(dirname(file), { recursive: true });
        writeFileSync(file, files.get(file) as string, { flag: 'wx' });
      }
      const next = [
        installCommand(),
        !hasDsn &&
          (kept.includes('.env')
            ? 'Add a line to .env: MAILER_DSN=smtp://user:password@host:587'
            : 'Put your server in .env, and keep that file out of git'),
        `npx mailwright send ${template} --to you@example.com`,
      ].filter((step) => typeof step === 'string');
      const lines = [
        ...written.map((file) => `Wrote ${file}`),
        ...kept.map((file) => `Kept ${file}, which was there`),
      ];
      cli.print([...lines, '', 'Next:', ...next.map((step, index) => `  ${index + 1}. ${step}`)].join('\n'), {
        written,
        kept,
        next,
      });
    });
}
