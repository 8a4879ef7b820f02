import { describeError, refuseUnknownOptions } from '@mailwright/core/toolkit';
import { jsonSchemaOf } from '../adjusters/adjuster.js';
import { loadPolicy } from '../format/load.js';
import { writeNative } from '../format/native.js';
import { BASE, canonicalLocale, compilePolicy } from '../policies/compile.js';
import type { Governor } from '../policies/governor.js';
import { checkId, compareIds, fileNameOf } from '../policies/ids.js';
import type { Library } from '../policies/library.js';
import { type Candidate, candidatesOf } from '../policies/policy-set.js';
import { invalidPolicy, locate } from '../problems.js';
import { Checker } from './check.js';
import { Editor } from './editor.js';
import { offersFor } from './offers.js';
import type { PolicyEntry, PolicyService, PolicyValue } from './service.js';

function requireId(id: string): string {
  try {
    return checkId(id);
  } catch (error) {
    throw invalidPolicy([{ message: describeError(error) }]);
  }
}

/** Callers get copies, so that editing one changes nothing in force. */
function entryOf({ shelf, set }: Library, id: string): PolicyEntry {
  const slot = shelf.slots.get(id);
  return structuredClone({
    id,
    stored: slot?.compiled?.policy,
    shipped: set.shipped.get(id)?.policy,
    revision: slot?.file.revision ?? null,
    file: slot?.file.name,
    problems: slot?.problems ?? [],
  });
}

function valueFrom({ value, place, from }: Candidate): PolicyValue {
  const { locale, file, line } = locate(place, from.source);
  return { value: structuredClone(value), policy: from.policy.id, origin: from.origin, locale, file, line };
}

export function createService(library: Library, governor: Governor): PolicyService {
  const { environment } = library;
  const { registries, host } = environment;
  const editor = new Editor(library);
  const adjusterIds = () => registries.adjusters.list().map(({ id }) => id);
  return {
    registries,

    async list() {
      await library.refresh();
      const ids = new Set([...library.shelf.slots.keys(), ...library.set.shipped.keys()]);
      return [...ids].sort(compareIds).map((id) => entryOf(library, id));
    },

    async read(id) {
      await library.refresh();
      return entryOf(library, library.shelf.slots.has(id) ? id : requireId(id));
    },

    async save(policy, expected) {
      await editor.replace(policy?.id, { ...policy }, expected);
      return entryOf(library, policy.id);
    },

    remove: (id, expected) => editor.replace(id, undefined, expected),
    validate: (policy) => editor.validate(policy),

    async check(policy) {
      const checker = new Checker(environment);
      if (policy) {
        const problems = editor.validate(policy);
        return problems.length > 0 ? problems : checker.check(compilePolicy(environment, policy));
      }
      await library.refresh();
      const stored = [...library.shelf.slots.values()].flatMap(({ compiled, problems }) =>
        compiled && problems.length === 0 ? checker.check(compiled) : problems,
      );
      return [...stored, ...[...library.set.shipped.values()].flatMap((compiled) => checker.check(compiled))];
    },

    async explain(id, options = {}) {
      refuseUnknownOptions('explain', options, ['locale']);
      const locale = options.locale ? canonicalLocale(options.locale) : BASE;
      await library.refresh();
      const candidates = candidatesOf(library.set.governing(requireId(id)), locale);
      return adjusterIds().flatMap((adjuster) => {
        const [winner, ...overrules] = candidates.get(adjuster)?.map(valueFrom) ?? [];
        return winner ? [{ adjuster, ...winner, overrules }] : [];
      });
    },

    async preview(policy, mail) {
      editor.requireValid([policy]);
      await library.refresh();
      const set = library.set.with(policy.id, compilePolicy(environment, policy));
      return host.mailer.render(mail, { processors: [governor.under(set)] });
    },

    adjusters: () =>
      adjusterIds().map((id) => {
        const adjuster = registries.adjusters.shared(id);
        const { label, description, perLocale = true } = adjuster;
        return { id, label, description, schema: jsonSchemaOf(adjuster), perLocale };
      }),

    offers: (id) => offersFor(environment, new Checker(environment).mailsUnder(requireId(id))),

    async import(policies, options = {}) {
      refuseUnknownOptions('import', options, ['dryRun']);
      return editor.import(policies, Boolean(options.dryRun));
    },

    parse(file) {
      const { compiled, problems } = loadPolicy(environment, file);
      if (!compiled) throw invalidPolicy(problems);
      return compiled.policy;
    },

    format: (policy) => ({
      name: fileNameOf(requireId(policy.id)),
      content: writeNative(environment, policy),
    }),

    async reload() {
      await library.refresh();
      library.requireClean();
    },

    addUndeclaredType: (id) => void environment.undeclaredTypes.add(id),
  };
}
