import { expect, test } from 'vitest';
import { writeFiles } from '#support/command';
import { sourceEntries } from '../../../scripts/workspace.js';
import { attempt, tool } from '../support/programs';

// Its types extend those of Vitest, which is ESM only and which this app does not have.
const entries = Object.keys(sourceEntries()).filter((entry) => entry !== '@mailwright/testing/vitest');

const CONSUMER = `
${entries.map((entry, index) => `export * as entry${index} from '${entry}';`).join('\n')}
import { createMailer } from '@mailwright/mailer';
import { react } from '@mailwright/react';
import { smtp } from '@mailwright/transport-smtp';

const mailer = createMailer({ transport: 'smtp://127.0.0.1', plugins: [smtp(), react()] });
export const accepted: Promise<readonly string[]> = mailer.send({ to: 'ada@example.com' }).then((receipt) => receipt.accepted);
// @ts-expect-error: a subject is text
mailer.send({ subject: 7 });
`;

export function typesSuite({ fullApp }) {
  test.each([
    ['node16', 'node16', ['consumer.mts', 'consumer.cts']],
    ['bundler', 'esnext', ['consumer.ts']],
  ])('the types of every entry compile under %s resolution', async (moduleResolution, module, files) => {
    // No DOM, and no skipLibCheck: our declarations are checked too, as in a strict server project.
    const compilerOptions = {
      module,
      moduleResolution,
      target: 'es2022',
      lib: ['es2022'],
      types: ['node'],
      strict: true,
      noEmit: true,
    };
    const app = writeFiles(await fullApp(), {
      [`tsconfig.${moduleResolution}.json`]: JSON.stringify({ compilerOptions, files }),
      ...Object.fromEntries(files.map((file) => [file, CONSUMER])),
    });
    const result = await attempt(tool('tsc'), ['--project', `tsconfig.${moduleResolution}.json`], app);
    expect(result).toMatchObject({ code: 0, stdout: '' });
  });
}
