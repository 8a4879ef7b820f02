import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { describe, expect, test } from 'vitest';
import { listPackages, root } from '../../../scripts/workspace.js';

export function contentsSuite({ pack, tarballOf }) {
  describe.each(listPackages().map((found) => [found.name, found]))('the tarball of %s', (_, found) => {
    const { name, exports } = found.manifest;
    const read = () => pack().then(() => new Uint8Array(readFileSync(tarballOf(found))));

    test('passes publint', async () => {
      const { messages, pkg } = await publint({ pack: { tarball: (await read()).buffer }, level: 'warning' });
      expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
    });

    test('has the right types for every subpath, under every resolution', async () => {
      const { types, entrypoints, problems } = await checkPackage(createPackageFromTarballData(await read()));
      expect(types).toEqual({ kind: 'included' });
      expect(Object.keys(entrypoints)).toEqual(Object.keys(exports));
      expect(problems).toEqual([]);
    });

    test('has a README and the licence, and no source or test', async () => {
      const files = createPackageFromTarballData(await read());
      const folder = `/node_modules/${name}/`;
      expect(files.readFile(`${folder}README.md`)).toContain(name);
      expect(files.readFile(`${folder}LICENSE`)).toBe(readFileSync(join(root, 'LICENSE'), 'utf8'));
      const paths = files.listFiles().map((path) => path.slice(folder.length));
      expect(
        paths.filter(
          (path) => !/^(?:dist\/|bin\/|README.md$|LICENSE$|CHANGELOG.md$|package.json$)/.test(path),
        ),
      ).toEqual([]);
    });
  });
}
