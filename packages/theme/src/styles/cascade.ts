import type { Colors } from '../settings/settings.js';
import { colorIn, darkClasses } from './dark-classes.js';

/** What an element ends up with. */
export interface Look {
  /** The new `style` attribute; undefined when no rule adds to the element's own. */
  readonly style: string | undefined;
  /** The new `class` attribute; undefined when it stays. */
  readonly className: string | undefined;
  /** Whether it has a background of the author's, inside which dark mode changes nothing. */
  readonly paints: boolean;
}

/** What decides an element's look, besides its own `style`. */
export interface Subject {
  /** The tag and the marks that the inliner gives it, separated by spaces: `td .mw-next`. */
  readonly selectors: string;
  readonly className: string;
  readonly align: string;
  readonly surface: 'theme' | 'bgcolor' | 'painted';
}

const PAINTS = /(?:^|;)\s*background(?:-color|-image)?\s*:(?!\s*(?:none|transparent))/i;
const NEVER_PAINTS = /^(?:img|hr|input|col|pre)$/;
const THEME_SURFACE = /\bmw-(?:page|card|fill|primary)\b/;
const RECOLOURED = /^mw-(?:fill|heading|muted|line)$/;
/** Authors' styles can vary without end, so what is kept of them is bounded. */
const MOST_KEPT = 2000;
const LONGEST_KEPT = 1000;

/** Joins lists of declarations, and leaves out those of a rule that a later list sets again. */
function merge(rules: readonly string[], own: string): string {
  return [...rules, own].filter(Boolean).reduce((earlier, later) => {
    // A semicolon may be part of such a value.
    if (/[("']/.test(earlier)) return `${earlier};${later}`;
    const setAgain = (one: string) => `;${later}`.includes(`;${one.slice(0, one.indexOf(':') + 1)}`);
    const stay = earlier.split(';').filter((one) => one && (one.includes('!') || !setAgain(one)));
    return [...stay, later].join(';');
  }, '');
}

/** Works out looks from a theme's rules. Mails repeat few combinations, so each is worked out once. */
export class Cascade {
  readonly #kept = new Map<string, Look>();

  constructor(
    readonly rules: ReadonlyMap<string, string>,
    readonly colors: Colors,
    readonly darkColors: Colors | undefined,
  ) {}

  lookOf(subject: Subject, own: string): Look {
    // Rendered HTML holds no null byte, so the parts cannot run together.
    const key = `${subject.selectors}\0${subject.className}\0${subject.align}\0${subject.surface}\0${own}`;
    let look = this.#kept.get(key);
    if (!look) {
      if (this.#kept.size >= MOST_KEPT) this.#kept.clear();
      // Copies, because a slice would keep the whole mail that it came from in memory.
      look = structuredClone(this.#workOut(subject, own));
      if (key.length <= LONGEST_KEPT) this.#kept.set(structuredClone(key), look);
    }
    return look;
  }

  #workOut({ selectors, className, align, surface }: Subject, own: string): Look {
    const classes = className.split(/\s+/).filter(Boolean);
    const rules = [...selectors.split(' '), ...classes.map((name) => `.${name}`)].flatMap(
      (selector) => this.rules.get(selector) || [],
    );
    // A rule would win over the attribute.
    if (/^\w+$/.test(align) && rules.some((css) => css.includes('text-align')))
      rules.push(`text-align:${align}`);
    const ofTheme = THEME_SURFACE.test(className);
    const paints =
      surface !== 'painted' &&
      !ofTheme &&
      !NEVER_PAINTS.test(selectors) &&
      (surface === 'bgcolor' || PAINTS.test(merge(rules, own)));
    if (paints && !colorIn(rules.join(';'))) rules.push(`color:${this.colors.text}`);

    const style = merge(rules, own);
    let all = classes;
    if (paints || surface === 'painted') all = classes.filter((name) => !RECOLOURED.test(name));
    else if (this.darkColors && !ofTheme)
      all = [...new Set([...classes, ...darkClasses(style, this.colors, this.darkColors)])];
    return {
      style: rules.length > 0 ? style : undefined,
      className: all.join(' ') === className ? undefined : all.join(' '),
      paints,
    };
  }
}
