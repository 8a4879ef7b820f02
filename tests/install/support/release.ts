import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '#support/command';
import { listPackages, root } from '../../../scripts/workspace.js';
import { lockedVersion } from './folders';
import { run, tool } from './programs';

const once = (make) => {
  let made;
  return () => (made ??= make());
};

/** The packages as they would be published, and three apps that install them. Each is made at first need. */
export function createRelease(folder) {
  const packages = listPackages();
  const tarballOf = ({ name, manifest }) => join(folder, `mailwright-${name}-${manifest.version}.tgz`);
  const specs = Object.fromEntries(
    packages.map((found) => [found.manifest.name, `file:${tarballOf(found)}`]),
  );

  const pack = once(async () => {
    if (!packages.every(({ directory }) => existsSync(join(directory, 'dist/index.d.cts'))))
      throw new Error('These tests need the full build. Run "npm run build" first.');
    await run(tool('pnpm'), ['--filter=./packages/*', 'pack', '--pack-destination', folder], root);
  });

  const app = (name, ours, others = {}) =>
    once(async () => {
      await pack();
      const dependencies = { ...Object.fromEntries(ours.map((id) => [id, specs[id]])), ...others };
      // The overrides stand in for a registry: npm takes from them only what the manifests ask for.
      const manifest = { name, private: true, dependencies, overrides: specs };
      const directory = writeFiles(join(folder, name), { 'package.json': JSON.stringify(manifest) });
      await run('npm', ['install'], directory);
      return directory;
    });

  const react = { react: lockedVersion('react'), 'react-dom': lockedVersion('react-dom') };
  const smallest = ['@mailwright/mailer', '@mailwright/transport-smtp'];
  return {
    folder,
    pack,
    tarballOf,
    smallestApp: app('smallest', smallest),
    commandApp: app('command', [...smallest, '@mailwright/react', '@mailwright/cli'], react),
    fullApp: app('full', Object.keys(specs), {
      ...react,
      ...Object.fromEntries(
        ['amqplib', 'bullmq', 'ioredis'].map((id) => [id, lockedVersion(id, 'packages/queue')]),
      ),
      next: lockedVersion('next', 'tests/install'),
      '@types/node': lockedVersion('@types/node', '.'),
      '@types/react': lockedVersion('@types/react', 'packages/react'),
    }),
  };
}

/** The name of every package in an app, at any depth. */
export function installedIn(app) {
  const { packages } = JSON.parse(readFileSync(join(app, 'node_modules/.package-lock.json'), 'utf8'));
  return Object.keys(packages).map((path) => path.split('node_modules/').at(-1));
}
