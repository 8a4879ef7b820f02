import type { Plugin, SchemeContext, SingleDsn, Transport } from '@mailwright/core';
import { checkOptions, type ProviderPluginOptions } from './options.js';

type Form = 'api' | 'https' | 'smtp';
type Factory = (dsn: SingleDsn, context: SchemeContext) => Transport;

/** Brings `name+form` for each of a provider's forms. `name` alone is the `bare` one, as in Symfony. */
export function providerPlugin(name: string, bare: Form, forms: Partial<Record<Form, Factory>>): Plugin {
  return {
    name,
    setup(host) {
      for (const [form, create] of Object.entries(forms)) {
        const aliases = [...(form === bare ? [name] : []), ...(form === 'smtp' ? [`${name}+smtps`] : [])];
        host.addScheme({ id: `${name}+${form}`, aliases, create });
      }
    },
  };
}

/** A plugin's options, checked. */
export function pluginOptions(name: string, options: ProviderPluginOptions): ProviderPluginOptions {
  checkOptions(`${name}()`, options, { fetch: 'function' });
  return options;
}
