// Bundles the pages into strings of one module, so that the studio looks up no file at run time.
import { createHash, randomUUID } from 'node:crypto';
import { renameSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const at = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const { outputFiles } = await build({
  entryPoints: { script: at('src/ui/main.tsx'), styles: at('src/ui/styles/index.css') },
  outdir: at('generated'),
  write: false,
  bundle: true,
  minify: true,
  target: ['chrome123', 'firefox120', 'safari17.5'],
  define: { 'process.env.NODE_ENV': '"production"' },
});

const textOf = (extension) => outputFiles.find(({ path }) => path.endsWith(extension)).text;
const [script, styles] = [textOf('.js'), textOf('.css')];
const digest = createHash('sha256').update(script).update(styles).digest('hex').slice(0, 12);
const lines = Object.entries({ script, styles, digest }).map(
  ([name, text]) => `export const ${name} = ${JSON.stringify(text)};\n`,
);
// A test may be importing the module just now.
const draft = at(`generated/${randomUUID()}.tmp`);
writeFileSync(draft, lines.join(''));
renameSync(draft, at('generated/assets.js'));
