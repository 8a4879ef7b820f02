import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { checkExamples } from '../../../scripts/check-docs.js';

test('right parameters compile, and wrong ones do not', () => {
  expect(checkExamples([fileURLToPath(new URL('types.md', import.meta.url))])).toEqual([]);
}, 300_000);
