import type { PolicyOptions } from '../options.js';
import { addressAdjusters } from './addresses.js';
import type { Adjuster } from './adjuster.js';
import { bodyAdjuster, textAdjuster } from './body.js';
import * as fields from './fields.js';
import { htmlAdjusters } from './html.js';

/** In the order in which they run. */
export const builtInAdjusters = (options: PolicyOptions): Adjuster[] => [
  fields.skipAdjuster,
  fields.themeAdjuster,
  ...addressAdjusters,
  fields.subjectAdjuster,
  bodyAdjuster,
  textAdjuster,
  fields.priorityAdjuster,
  fields.headersAdjuster,
  fields.transportAdjuster,
  ...htmlAdjusters(options),
];
