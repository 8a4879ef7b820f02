import { configError, quote, refuseUnknownOptions, suggest } from '@mailwright/core/toolkit';
import { readStrings } from '../read-options.js';
import type { UnsubscribeOptions } from './options.js';

/** The kinds of mail that a reader can leave, and the mail types in each. */
export class Categories {
  readonly #labels = new Map<string, string>();
  readonly #byType = new Map<string, string>();

  constructor(categories: UnsubscribeOptions['categories']) {
    for (const [name, category] of Object.entries(categories)) {
      if (!/^[a-z\d][\w-]{0,63}$/i.test(name)) {
        throw configError(
          'invalid_option',
          `${quote(name)} cannot name a category. Use letters, digits, _ and -.`,
        );
      }
      const owner = `The category "${name}"`;
      refuseUnknownOptions(owner, category, ['label', 'types']);
      this.#labels.set(name, readStrings(owner, 'label', category.label ?? name)[0]);
      for (const type of readStrings(owner, 'types', category.types ?? name)) this.#assign(type, name);
    }
  }

  #assign(type: string, category: string): void {
    if (!/^[\w-]+(?:\.[\w-]+(?:\..+)?)?$/.test(type)) {
      throw configError(
        'invalid_option',
        `${quote(type)} is not a mail type. "news" covers every mail below it.`,
      );
    }
    const other = this.#byType.get(type) ?? category;
    if (other !== category) {
      throw configError(
        'invalid_option',
        `${quote(type)} is in both "${other}" and "${category}". Keep it in one.`,
      );
    }
    this.#byType.set(type, category);
  }

  get types(): string[] {
    return [...this.#byType.keys()];
  }

  /** The category of a mail. The one that names its type most closely wins. */
  of(type: string | undefined): string | undefined {
    if (type === undefined) return undefined;
    const [group = '', subType] = type.split('.', 2);
    return this.#byType.get(type) ?? this.#byType.get(`${group}.${subType}`) ?? this.#byType.get(group);
  }

  label(category: string): string {
    return this.#labels.get(category) ?? category;
  }

  check(category: string): void {
    if (this.#labels.has(category)) return;
    const known = [...this.#labels.keys()];
    const advice =
      known.length > 0 ? suggest(String(category), known) : 'Declare it in unsubscribe.categories.';
    throw configError('unknown_category', `No category is called ${quote(String(category))}. ${advice}`);
  }
}
