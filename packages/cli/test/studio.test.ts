import { expect, it } from 'vitest';
import { mailwright, startCommand, temporaryApp, writeFiles } from '#support/command';

const ANY_PORTS = ['--port', '0', '--smtp-port', '0'];
const eventually = (look) => expect.poll(look, { timeout: 50_000 });

async function startIn(cwd) {
  const command = startCommand(['studio', ...ANY_PORTS, '--json'], { cwd });
  await eventually(() => command.output.stdout).toContain('}');
  return { ...command, ...JSON.parse(command.output.stdout) };
}

it('is an inbox alone with no config, serves its pages, and stops when asked', async () => {
  const cwd = temporaryApp();
  const { url, dsn, child, done } = await startIn(cwd);
  await mailwright(['test', 'ada@example.com', '--from', 'shop@example.com', '--dsn', dsn], { cwd });
  const { messages } = await (await fetch(`${url}/api/messages`)).json();
  expect(messages).toMatchObject([{ envelope: { to: ['ada@example.com'] } }]);

  const [, script] = /<script defer src="([^"]+)"/.exec(await (await fetch(url)).text());
  expect(await (await fetch(url + script)).text()).toContain('No mail yet');
  const second = await mailwright(['studio', '--port', new URL(url).port, '--smtp-port', '0'], { cwd });
  expect(second).toMatchObject({ code: 1, stderr: expect.stringMatching(/another program.*pass --port/) });
  child.kill('SIGINT');
  expect(await done).toMatchObject({ code: 0, stderr: '' });
});

it.each([
  ['tsx', (words) => `export const body = <p>${words}</p>;`],
  ['cjs', (words) => `exports.body = '${words}';`],
  ['js', (words) => `export const body = '${words}';`],
])(
  'loads the config again when a .%s template changes',
  { timeout: 150_000 },
  async (extension, template) => {
    const file = `emails/hello.${extension}`;
    const cwd = temporaryApp({
      'package.json': '{ "type": "module" }',
      [file]: template('Before'),
      'mailwright.config.ts': `import { createMailer, defineMails } from '@mailwright/mailer';
      import { react } from '@mailwright/react';
      import { body } from './${file}';
      const mails = [defineMails('own', { hello: { build: () => ({ body }) } })];
      export default createMailer({ transport: 'null://null', plugins: [react()], mails });`,
    });
    const { url } = await startIn(cwd);
    const post = { method: 'POST', headers: { 'content-type': 'application/json' } };
    const preview = async () =>
      (await (await fetch(`${url}/api/mails/own.hello/preview`, post)).json()).snippet;
    expect(await preview()).toBe('Before');
    for (const words of ['After', 'Again']) {
      writeFiles(cwd, { [file]: template(words) });
      await eventually(preview).toBe(words);
    }
  },
);

it('names a wrong port, and a config that does not load', async () => {
  const cwd = temporaryApp({ 'mailwright.config.ts': 'export default 1;' });
  const failure = (text) => ({ code: 1, stderr: expect.stringContaining(text) });
  expect(await mailwright(['studio', '--port', 'http'], { cwd })).toMatchObject(
    failure('a number from 0 to 65535'),
  );
  expect(await mailwright(['studio', ...ANY_PORTS], { cwd })).toMatchObject(
    failure('does not export a mailer'),
  );
});
