import { escapeHtml } from '@mailwright/html';
import { CaptureTag, Context, Drop, filters, Liquid, type Scope } from 'liquidjs';
import type { PolicyLimits } from '../options.js';
import { Collector, Insert, Markup, textOf } from './pieces.js';

/** One render. It lets a template read own data, and call nothing. */
export class Sandbox extends Context {
  constructor(
    scope: object,
    readonly limits: PolicyLimits,
    /** The values of the template's tokens. An unknown one is absent. */
    readonly tokens: ReadonlyMap<string, Insert>,
    locale: string,
    parent?: Sandbox,
  ) {
    const { renderMs: renderLimit, outputBytes: memoryLimit } = limits;
    super(
      scope,
      { ...liquid.options, locale },
      { sync: true, renderLimit, memoryLimit },
      parent ?? { liquid },
    );
  }

  override spawn(scope = {}): Context {
    return new Sandbox(scope, this.limits, this.tokens, this.opts.locale, this);
  }

  override readProperty(object: Scope, key: string | number | Drop): unknown {
    // Liquid looks at the clock only between tags, and one filter can loop for long.
    this.renderLimit.check();
    if (object instanceof Markup) return super.readProperty(Object(object.valueOf()), key);
    const name = textOf(key);
    // Liquid's own objects, such as `forloop`, are exempt from its rule on prototypes.
    const isBarred =
      object instanceof Drop
        ? name in Drop.prototype || name === 'next'
        : typeof Object.getOwnPropertyDescriptor(Object(object), name)?.value === 'function';
    return isBarred ? undefined : super.readProperty(object, typeof key === 'number' ? key : name);
  }
}

/** Keeps the pieces apart, so that what was captured is escaped once. */
class Capture extends CaptureTag {
  override *render(context: Context): Generator<unknown, void, string> {
    const output = new Collector((context as Sandbox).limits.outputBytes);
    yield this.liquid.renderer.renderTemplates(this.templates, context, output);
    Object.assign(context.bottom(), { [this.variable]: new Markup(output.pieces) });
  }
}

const asValue = (value: unknown) => (value instanceof Markup ? value.pieces : new Insert(textOf(value)));

function createLiquid(): Liquid {
  const engine = new Liquid({
    strictFilters: true,
    ownPropertyOnly: true,
    // As in JavaScript and Twig, an empty string is false.
    jsTruthy: true,
    templates: {},
    outputEscape: asValue as () => never,
  });
  for (const tag of ['include', 'render', 'layout', 'block']) delete engine.tags[tag];
  engine.registerTag('capture', Capture);

  const withMarkup = (toHtml: (text: string) => string) => (value: unknown) =>
    new Markup([new Insert(textOf(value), toHtml(textOf(value)))]);
  const [raw, breakLines] = [
    withMarkup(String),
    withMarkup((text) => escapeHtml(text).replace(/\r?\n/g, '<br>\n')),
  ];
  engine.registerFilter('raw', (value) => (value instanceof Markup ? value : raw(value)));
  engine.registerFilter('newline_to_br', breakLines);
  engine.registerFilter('nl2br', breakLines);
  // Every value is escaped where it needs to be, and must not be twice.
  for (const name of ['escape', 'escape_once', 'xml_escape']) engine.registerFilter(name, textOf);
  const fallback = filters.default as (...values: unknown[]) => unknown;
  engine.registerFilter('default', function (value, ...rest) {
    return value === 0 ? 0 : fallback.call(this, value, ...rest);
  });
  return engine;
}

export const liquid: Liquid = createLiquid();
