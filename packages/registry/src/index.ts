export { createRegistry } from './create-registry.js';
export type {
  Alteration,
  AlterHook,
  DanglingReference,
  Definition,
  Implementation,
  PluginRef,
  Registration,
  Removal,
} from './definition.js';
export { RegistryError, type RegistryErrorCode } from './errors.js';
export type { Registry, RegistryOptions } from './registry.js';
export { createToken, type Token } from './token.js';
