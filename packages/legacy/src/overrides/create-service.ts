import { configError, refuseUnknownOptions } from '@mailwright/core/toolkit';
import { runHook } from '../manager/alter.js';
import type { Runtime } from '../manager/mail.js';
import { policies } from './policies.js';
import type { ImportedPolicy, OverridesService } from './service.js';

export function createOverridesService({ mailer, modules, overrides, usage }: Runtime): OverridesService {
  async function importSettings(id: string, dryRun: boolean): Promise<ImportedPolicy[]> {
    const override = overrides.get(id);
    if (!override.import) throw configError('invalid_option', `The override "${id}" has nothing to import.`);
    const service = mailer.service(policies);
    if (!service) {
      const advice = 'Install @mailwright/policy, and add policy({ directory }) to plugins.';
      throw configError('needs_policy', `An import writes policies. ${advice}`);
    }
    const settings = await runHook(id, 'import', () => override.import?.());
    return service.import(settings ?? [], { dryRun });
  }

  return {
    async list() {
      return [...(await overrides.states())].map(([id, state]) => {
        const { label = id, warning, import: importer } = overrides.get(id);
        return {
          id,
          label,
          warning,
          canImport: importer !== undefined,
          canSwitch: overrides.canSwitch,
          state,
        };
      });
    },
    previewImport: (id) => importSettings(id, true),
    async enable(id, options = {}) {
      refuseUnknownOptions('enable', options, ['import', 'confirmed']);
      const { warning } = overrides.get(id);
      const { stored } = overrides;
      if (warning && options.confirmed !== true) {
        const text = `The override "${id}" warns: ${warning}\nTo turn it on all the same, pass { confirmed: true }.`;
        throw configError('unconfirmed_warning', text);
      }
      // A broken state shows before any policy is written, and no mail goes out before its wording is there.
      await stored.read();
      const changes = options.import ? await importSettings(id, false) : [];
      await stored.update((states) =>
        states.set(id, options.import || states.get(id) === 'imported' ? 'imported' : 'enabled'),
      );
      return changes;
    },
    async disable(id) {
      overrides.get(id);
      await overrides.stored.update((states) => states.set(id, 'disabled'));
    },
    async usage() {
      return (await usage.list()).map((use) => ({
        ...use,
        backend: modules.backendFor(use.module, use.key),
        override: overrides.covering(use.module, use.key)[0],
      }));
    },
  };
}
