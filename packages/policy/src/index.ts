export {
  type Adjuster,
  type AdjusterTools,
  type Adjustment,
  defineAdjuster,
  type PolicyTemplate,
} from './adjusters/adjuster.js';
export type { PolicyLimits, PolicyOptions } from './options.js';
export { policy } from './plugin.js';
export type { Policy, PolicyFile, PolicyProblem } from './policy.js';
export {
  type AdjusterInfo,
  type PolicyChange,
  type PolicyEntry,
  type PolicyExplanation,
  type PolicyOffers,
  type PolicyService,
  type PolicyValue,
  policyService,
} from './service/service.js';
export type { PolicyStore, StoredPolicy } from './store/store.js';
export type { TokenDefinition, TokenProvider } from './tokens/provider.js';
