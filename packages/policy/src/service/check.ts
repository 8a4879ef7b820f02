import { quote, suggest } from '@mailwright/core/toolkit';
import type { MailType } from '@mailwright/mailer';
import type { Environment } from '../environment.js';
import type { CompiledPolicy } from '../policies/compile.js';
import { ALL } from '../policies/ids.js';
import type { PolicyProblem } from '../policy.js';
import { COMMON_VARIABLES, USER_FIELDS } from '../template/values.js';
import { fieldOf } from '../tokens/fields.js';
import { partsOf } from '../tokens/tokens.js';
import { isRecord } from '../values.js';
import { overlaps } from './offers.js';

const nearest = (word: string, known: readonly string[]): string | undefined =>
  /^Did.*/.exec(suggest(word, known))?.[0];

/** A sample may leave out optional fields, so only a near miss of one that it has is taken for a mistake. */
function misspelling(samples: readonly unknown[], path: readonly unknown[]): string | undefined {
  const [name, ...rest] = path;
  const records = samples.filter(isRecord);
  if (typeof name !== 'string' || records.length === 0) return undefined;
  const found = records.map((record) => fieldOf(record, name)).filter((value) => value !== undefined);
  if (found.length > 0) return misspelling(found, rest);
  const advice = nearest(name, records.flatMap(Object.keys));
  return advice && `${advice} If it is right, add it to the mail's sample.`;
}

/** Finds what is valid in a policy, and yet cannot be meant. */
export class Checker {
  readonly #mails: readonly MailType[];
  readonly #byGroup = new Map<string, MailType[]>();

  constructor(readonly environment: Environment) {
    this.#mails = environment.host.mailer.mailTypes();
    for (const mail of this.#mails) {
      if (!this.#byGroup.get(mail.group.id)?.push(mail)) this.#byGroup.set(mail.group.id, [mail]);
    }
  }

  /** The declared mails that a policy of this id governs. */
  mailsUnder(id: string): readonly MailType[] {
    if (id === ALL) return this.#mails;
    return this.#byGroup.get(id.split('.', 1)[0] as string)?.filter((mail) => overlaps(id, mail.id)) ?? [];
  }

  #typeProblem(id: string, mails: readonly MailType[]): string | undefined {
    const otherwise = 'If the app sends it all the same, list it in undeclaredTypes.';
    const [type, subType, entity] = id.split('.');
    if (id === ALL || mails.some(({ entityKind }) => entity === undefined || entityKind)) return undefined;
    if (mails.length > 0)
      return `${subType ? `${type}.${subType}` : type} is declared with no entity. ${otherwise}`;
    const known = [...this.#byGroup.keys(), ...this.#mails.map((mail) => mail.id)];
    const advice = nearest(id, [...known, ...this.environment.undeclaredTypes]);
    return `no mail is declared as ${quote(id)}. ${advice ?? otherwise}`;
  }

  /** `isOpen`: the policy also governs undeclared mails, whose parameters may be anything. */
  #tokenAdvice(token: string, mails: readonly MailType[], isOpen: boolean): string | undefined {
    const [root = '', ...names] = partsOf(token);
    const { types } = this.environment.tokens;
    const offering = mails.filter((mail) => fieldOf(mail.tokens, root) !== undefined);
    if (offering.length === 0 && !types.get(root)?.subject) {
      const provided = [...types].filter(([, { subject }]) => subject).map(([type]) => type);
      const roots = new Set([...mails.flatMap((mail) => Object.keys(mail.tokens)), ...provided]);
      return isOpen ? undefined : suggest(root, [...roots]);
    }
    const { site } = this.environment.host.settings;
    if (root === 'site' && offering.length === 0 && site === undefined)
      return "Set settings.site in the mailer's options.";
    let type: string | undefined = root;
    for (const [index, name] of names.entries()) {
      const tokens = types.get(type ?? '')?.tokens;
      const [definition, known] = [tokens?.get(name), [...(tokens?.keys() ?? [])]];
      if (!definition && index > 0) return tokens && suggest(name, known);
      if (!definition && root === 'site' && fieldOf(site, name) !== undefined) return undefined;
      if (!definition && offering.length === 0)
        return isOpen && root !== 'site' ? nearest(name, known) : suggest(name, known);
      if (!definition) {
        const samples = offering.map(({ sample }) => fieldOf(sample, root));
        const isField = samples.some((sample) => fieldOf(sample, name) !== undefined);
        return misspelling(samples, names) ?? (isField ? undefined : nearest(name, known));
      }
      type = definition.type as string | undefined;
    }
    return undefined;
  }

  #variableAdvice(path: readonly unknown[], mails: readonly MailType[], isOpen: boolean): string | undefined {
    const [root, field] = [String(path[0]), path[1]];
    const offering = mails.filter((mail) => Object.hasOwn(mail.variables, root));
    if (offering.length > 0)
      return misspelling(
        offering.map(({ sample }) => fieldOf(sample, root)),
        path.slice(1),
      );
    if (isOpen) return undefined;
    const fields =
      root === 'user'
        ? USER_FIELDS
        : root === 'site' && Object.keys(Object(this.environment.host.settings.site));
    if (fields && typeof field === 'string' && !fields.includes(field)) return suggest(field, fields);
    if (Object.hasOwn(COMMON_VARIABLES, root)) return undefined;
    const known = [...mails.flatMap((mail) => Object.keys(mail.variables)), ...Object.keys(COMMON_VARIABLES)];
    return suggest(root, [...new Set(known)]);
  }

  check({ policy: { id }, source, templates }: CompiledPolicy): PolicyProblem[] {
    const mails = this.mailsUnder(id);
    const isUndeclared = [...this.environment.undeclaredTypes].some((type) => overlaps(id, type));
    const isOpen = isUndeclared || mails.length === 0;
    const problems: PolicyProblem[] = [];
    const unknownType = isUndeclared ? undefined : this.#typeProblem(id, mails);
    if (unknownType)
      problems.push({ policy: id, ...(source && { file: source.file, line: 1 }), message: unknownType });
    for (const template of templates) {
      for (const token of template.tokens) {
        const advice = this.#tokenAdvice(token, mails, isOpen);
        if (advice)
          problems.push({ ...template.place(token), message: `there is no token ${token}. ${advice}` });
      }
      for (const { path, near } of template.variables()) {
        const advice = this.#variableAdvice(path, mails, isOpen);
        const message = `there is no variable ${quote(path.join('.'))}. ${advice}`;
        if (advice) problems.push({ ...template.place(near), message });
      }
    }
    return problems;
  }
}
