import { describeError, quote, suggest } from '@mailwright/core/toolkit';
import {
  type Context,
  type Emitter,
  LiquidError,
  Parser,
  type Template,
  type TopLevelToken,
  TypeGuards,
} from 'liquidjs';
import { Refusal } from '../problems.js';
import { TOKEN } from '../tokens/tokens.js';
import type { Insert, Piece } from './pieces.js';
import { liquid, type Sandbox } from './sandbox.js';
import { checkSyntax } from './syntax.js';

/** A text, ready to render. */
export interface Parsed {
  readonly templates: Template[];
  readonly tokens: ReadonlySet<string>;
  /** The text of its Liquid tags. */
  readonly tags: readonly string[];
  /** A text with no tags, split at its tokens. It is rendered without Liquid. */
  readonly parts?: readonly string[];
}

/** `parts` is a text split at its tokens. An unknown token stays as it was typed. */
export const fillTokens = (parts: readonly string[], values: ReadonlyMap<string, Insert>): Piece[] =>
  parts.map((part, index) => (index % 2 && values.get(part)) || part).filter(Boolean);

/** Finds the tokens in the author's own text, where it lies between Liquid's tags. */
class TokenParser extends Parser {
  readonly tokens = new Set<string>();
  readonly tags: string[] = [];

  override parseTokens(tokens: TopLevelToken[]) {
    checkSyntax(tokens);
    for (const token of tokens) if (!TypeGuards.isHTMLToken(token)) this.tags.push(token.getText());
    return super.parseTokens(tokens);
  }

  override parseToken(token: TopLevelToken, remaining: TopLevelToken[]) {
    const template = super.parseToken(token, remaining);
    if (!TypeGuards.isHTMLToken(token)) return template;
    const parts = token.getContent().split(TOKEN);
    for (const [index, part] of parts.entries()) if (index % 2) this.tokens.add(part);
    return Object.assign(template, {
      render(context: Context, output: Emitter) {
        output.write(fillTokens(parts, (context as Sandbox).tokens));
      },
    });
  }
}

/** Liquid's own words for a fault, and the tag in which it lies. */
export function explainLiquid(error: unknown): { problem: string; near?: string } {
  if (!LiquidError.is(error)) return { problem: describeError(error) };
  const problem = error.originalError?.message ?? error.message.replace(/, line:\d+, col:\d+$/, '');
  return { problem: problem.slice(0, 200), near: error.token.getText() };
}

function refusalFor(error: unknown): Refusal {
  const cause = LiquidError.is(error) ? error.originalError : error;
  if (cause instanceof Refusal) return cause;
  if (cause instanceof RangeError) return new Refusal('its tags are nested too deeply.');
  const { problem, near } = explainLiquid(error);
  const [, filter, tag] = /^undefined filter: (.*)|^tag "(.*)" not found/.exec(problem) ?? [];
  if (filter === undefined && tag === undefined)
    return new Refusal(`this is not valid Liquid: ${problem}.`, { near });
  const [kind, name, known] = filter ? ['filter', filter, liquid.filters] : ['tag', tag ?? '', liquid.tags];
  const nearest = suggest(name, [...Object.keys(known), ...(filter ? [] : ['elsif'])]);
  const advice = nearest.startsWith('Did') ? nearest : 'Remove it.';
  return new Refusal(`there is no Liquid ${kind} ${quote(name)} here. ${advice}`, { near });
}

export function parseTemplate(source: string, mostTags: number): Parsed {
  // Each line of {% liquid %} is a tag of its own.
  const opening = /\{%-?\s*liquid\b/.test(source) ? /\{[{%]|\n/ : /\{[{%]/;
  if (source.split(opening).length - 1 + (source.split(TOKEN).length - 1) / 2 > mostTags)
    throw new Refusal(`it has more than ${mostTags} tags and tokens. Shorten it, or raise limits.tags.`);
  if (!/\{[{%]/.test(source)) {
    const parts = source.split(TOKEN);
    return { templates: [], tokens: new Set(parts.filter((_, index) => index % 2)), tags: [], parts };
  }
  const parser = new TokenParser(liquid);
  try {
    return { templates: parser.parse(source), tokens: parser.tokens, tags: parser.tags };
  } catch (error) {
    throw refusalFor(error);
  }
}
