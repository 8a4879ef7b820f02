// One file, so that the packages are packed once and the suites share their installs.
import { describe } from 'vitest';
import { bundlersSuite } from './suites/bundlers';
import { contentsSuite } from './suites/contents';
import { nodeSuite } from './suites/node';
import { typesSuite } from './suites/types';
import { scratchFolder } from './support/folders';
import { SLOW } from './support/programs';
import { createRelease } from './support/release';

const release = createRelease(scratchFolder());

describe('what is published', { timeout: SLOW }, () => contentsSuite(release));
describe('installed, on Node', { timeout: SLOW }, () => nodeSuite(release));
describe('installed, for TypeScript', { timeout: SLOW }, () => typesSuite(release));
describe('installed, and bundled', { timeout: SLOW }, () => bundlersSuite(release));
