import { describeError, parseFields, quote, resolveLimits, suggest } from '@mailwright/core/toolkit';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Adjuster, Adjustment } from '../adjusters/adjuster.js';
import type { Tools } from '../adjusters/define-built-in.js';
import type { Environment } from '../environment.js';
import type { AdjusterValues, Policy, PolicyProblem } from '../policy.js';
import { locate, type Path, type Place, Refusal, type Source } from '../problems.js';
import { Template } from '../template/template.js';
import { isRecord } from '../values.js';
import { checkId } from './ids.js';

/** One adjuster's value in one policy. */
export interface Setting {
  /** As it was written. */
  readonly value: unknown;
  /** As the adjuster's schema gives it. */
  readonly parsed: unknown;
  /** Absent when the policy unsets the adjuster. */
  readonly adjustment?: Adjustment;
  readonly place: Place;
}

/** The key of a policy's own settings, beside those of its variants. */
export const BASE = '';

/** A policy, ready to apply if it has no problems. */
export interface CompiledPolicy {
  readonly policy: Policy;
  readonly origin: 'stored' | 'shipped';
  readonly source?: Source;
  /** By locale, then by adjuster. */
  readonly variants: ReadonlyMap<string, ReadonlyMap<string, Setting>>;
  readonly templates: readonly Template[];
  readonly problems: readonly PolicyProblem[];
}

export const canonicalLocale = (locale: string): string =>
  parseFields({ locale }, resolveLimits()).locale as string;

const join = (path: Path | undefined): string | undefined => path?.join('.') || undefined;

class Compiler implements CompiledPolicy {
  readonly variants = new Map<string, Map<string, Setting>>();
  readonly templates: Template[] = [];
  readonly problems: PolicyProblem[] = [];

  constructor(
    readonly environment: Environment,
    readonly policy: Policy,
    readonly origin: CompiledPolicy['origin'],
    readonly source?: Source,
  ) {}

  /** Notes what `work` throws as a problem, so that one run finds them all. */
  #attempt(place: Place, work: () => void): void {
    if (this.#hasEnough) return;
    try {
      work();
    } catch (error) {
      const { path, near } = error instanceof Refusal ? error.at : {};
      this.#note({ ...place, field: join(path) }, describeError(error), near);
    }
  }

  /** Finding a line takes a search, and nobody reads more problems than these. */
  get #hasEnough(): boolean {
    return this.problems.length >= 100;
  }

  #note(place: Place, message: string, near?: string): void {
    if (this.#hasEnough) return;
    this.problems.push({ ...locate(place, this.source, near), message });
  }

  #tools(place: Place): Tools {
    return {
      host: this.environment.host,
      refuse: (problem, field) => {
        throw new Refusal(problem, { path: field?.split('.') });
      },
      template: (text, field) => {
        try {
          const where = (near?: string) => locate({ ...place, field }, this.source, near);
          const template = new Template(text, this.environment, where);
          this.templates.push(template);
          return template;
        } catch (error) {
          throw error instanceof Refusal
            ? new Refusal(error.message, { ...error.at, path: field?.split('.') })
            : error;
        }
      },
    };
  }

  #noteIssue(place: Place, { message, path = [] }: StandardSchemaV1.Issue): void {
    const keys = path.map((step) => String(typeof step === 'object' ? step.key : step));
    this.#note({ ...place, field: join(keys) }, message);
  }

  #setting(adjuster: Adjuster, value: unknown, place: Place): Setting | undefined {
    if (place.locale && adjuster.perLocale === false)
      throw new Refusal('is decided before the locale is known, so a variant cannot set it. Move it up.');
    if (value === null) return { value, parsed: value, place };
    const result = adjuster.schema['~standard'].validate(value);
    if (result instanceof Promise) throw new Refusal("the adjuster's schema must check synchronously.");
    if (!result.issues) {
      const adjustment = adjuster.compile(result.value, this.#tools(place));
      return { value, parsed: result.value, adjustment, place };
    }
    for (const issue of result.issues) this.#noteIssue(place, issue);
    return undefined;
  }

  #variant(locale: string | undefined, values: AdjusterValues): void {
    if (!isRecord(values)) throw new Refusal('must hold adjusters, each with its value.');
    const { adjusters } = this.environment.registries;
    const key = locale === undefined ? BASE : canonicalLocale(locale);
    if (locale === BASE || this.variants.has(key))
      throw new Refusal('there is a variant for this locale already.');
    const settings = new Map<string, Setting>();
    this.variants.set(key, settings);
    for (const [name, value] of Object.entries(values)) {
      if (value === undefined) continue;
      const place = { policy: this.policy.id, locale, adjuster: name };
      this.#attempt(place, () => {
        const id = adjusters.find(name)?.id;
        const known = () => adjusters.list().map((definition) => definition.id);
        if (!id) throw new Refusal(`there is no adjuster ${quote(name)}. ${suggest(name, known())}`);
        const setting = this.#setting(adjusters.shared(id), value, place);
        if (setting) settings.set(id, setting);
      });
    }
  }

  run(): this {
    const { id, enabled = true, adjusters, locales = {}, ...rest } = this.policy;
    const place = { policy: id };
    this.#attempt(place, () => {
      checkId(id);
      const [unknown] = Object.keys(rest);
      if (unknown) throw new Refusal(`a policy has no ${quote(unknown)}. Put its values under "adjusters".`);
      if (typeof enabled !== 'boolean') throw new Refusal('must be true or false.', { path: ['enabled'] });
      this.#variant(undefined, adjusters);
      if (!isRecord(locales)) throw new Refusal('must hold variants by language tag.', { path: ['locales'] });
      for (const [locale, values] of Object.entries(locales))
        this.#attempt({ ...place, locale }, () => this.#variant(locale, values));
    });
    return this;
  }
}

/** Checks a policy and compiles its adjusters. It never throws: see `problems`. */
export const compilePolicy = (
  environment: Environment,
  policy: Policy,
  origin: CompiledPolicy['origin'] = 'stored',
  source?: Source,
): CompiledPolicy => new Compiler(environment, { ...policy }, origin, source).run();
