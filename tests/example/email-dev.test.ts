import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startNode } from '#support/command';
import { freePort } from '#support/temporary';
import { copyShop } from './shop';

const installed = join(import.meta.dirname, 'node_modules');

test("the templates open unchanged in react-email's `email dev`", async () => {
  const cwd = copyShop();
  // Node finds the preview server one folder up, as if the shop had installed it.
  symlinkSync(installed, join(cwd, '../node_modules'), 'dir');
  const port = await freePort();
  const env = { NEXT_TELEMETRY_DISABLED: '1', XDG_CONFIG_HOME: join(cwd, '.config') };
  const { output } = startNode(
    // Without these flags it starts a second process, which would outlive the test.
    [
      '--experimental-vm-modules',
      '--disable-warning=ExperimentalWarning',
      join(installed, 'react-email/dist/cli/index.mjs'),
      'dev',
      '--port',
      `${port}`,
    ],
    { cwd, env },
  );
  await expect.poll(() => output.stdout + output.stderr, { timeout: 90_000 }).toContain('Ready');

  const preview = async (name) => (await fetch(`http://127.0.0.1:${port}/preview/${name}`)).text();
  // Neither sentence stands in a template's source, which the page shows too.
  expect(await preview('welcome')).toContain('Welcome, Ada');
  expect(await preview('receipt')).toContain('We are packing order 1042 now.');
}, 180_000);
