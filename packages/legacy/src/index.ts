export {
  type EnableOptions,
  type ImportedPolicy,
  type KeyUsage,
  type OverrideInfo,
  type OverrideState,
  type OverridesService,
  overridesService,
} from './overrides/service.js';
