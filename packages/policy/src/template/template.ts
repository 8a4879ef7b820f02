import { MailError } from '@mailwright/core';
import { describeError, quote } from '@mailwright/core/toolkit';
import type { Context, Draft } from '@mailwright/mailer';
import { toValueSync } from 'liquidjs';
import type { PolicyTemplate } from '../adjusters/adjuster.js';
import type { Environment } from '../environment.js';
import type { PolicyProblem } from '../policy.js';
import { describeProblem } from '../problems.js';
import { explainLiquid, fillTokens, type Parsed, parseTemplate } from './parse.js';
import { Collector, Insert, type Piece, piecesToText, textOf, tooMuchOutput } from './pieces.js';
import { liquid, Sandbox } from './sandbox.js';
import { piecesToHtml } from './to-html.js';
import { MailValues } from './values.js';

/** Liquid's words for its limits, and ours. */
const LIMIT_ADVICE = new Map([
  [
    'template render limit exceeded',
    'the text takes too long to render. Simplify it, or raise limits.renderMs',
  ],
  ['memory alloc limit exceeded', 'the text needs too much memory. Simplify it, or raise limits.outputBytes'],
]);

const NO_TOKENS: ReadonlyMap<string, Insert> = new Map();

/** One text of a policy, compiled. It holds nothing of any mail. */
export class Template implements PolicyTemplate {
  readonly #parsed: Parsed;

  constructor(
    source: string,
    readonly environment: Environment,
    /** Where it stands, or a part of it. */
    readonly place: (near?: string) => Omit<PolicyProblem, 'message'>,
  ) {
    this.#parsed = parseTemplate(source, environment.limits.tags);
  }

  get tokens(): ReadonlySet<string> {
    return this.#parsed.tokens;
  }

  /** Whether it gives the same text for every mail. */
  get isFixed(): boolean {
    return this.#parsed.parts?.length === 1;
  }

  /** Whether it shows the body that the code wrote. */
  get usesBody(): boolean {
    return this.#parsed.tags.some((tag) => /(?<![\w.'"-])body(?![\w-])/.test(tag));
  }

  /** The paths of the variables that it expects from the mail, each with a tag in which it stands. */
  variables(): { path: unknown[]; near?: string }[] {
    const { templates, tags } = this.#parsed;
    return liquid.globalVariableSegmentsSync(templates, { partials: false }).map((path) => ({
      path,
      near: tags.find((tag) => tag.includes(path.join('.'))),
    }));
  }

  /** The error of a mail for which this text cannot be used. */
  failure(problem: string, near?: string, cause?: unknown): MailError {
    const message = describeProblem({ ...this.place(near), message: `${problem.replace(/\.$/, '')}.` });
    return new MailError(message, { code: 'policy_failed', fault: 'config', cause });
  }

  async #tokenValues(values: MailValues): Promise<Map<string, Insert>> {
    const { tokens, clearUnknownTokens } = this.environment;
    const found = new Map<string, Insert>();
    for (const token of this.tokens) {
      try {
        const value = await values.token(token, tokens);
        if (value !== undefined || clearUnknownTokens) found.set(token, new Insert(textOf(value)));
      } catch (cause) {
        throw this.failure(`${token} failed: ${describeError(cause)}`, token, cause);
      }
    }
    return found;
  }

  async pieces(mail: Draft, context: Context, extra?: object): Promise<Piece[]> {
    const { limits } = this.environment;
    const values = new MailValues(mail, context);
    // All waiting comes first, so that the time limit measures the template alone.
    const tokens = this.tokens.size > 0 ? await this.#tokenValues(values) : NO_TOKENS;
    if (this.#parsed.parts) return fillTokens(this.#parsed.parts, tokens);
    const scope = { ...(await values.variables()), ...extra };
    const output = new Collector(limits.outputBytes);
    try {
      const sandbox = new Sandbox(scope, limits, tokens, context.locale);
      toValueSync(liquid.renderer.renderTemplates(this.#parsed.templates, sandbox, output));
      return output.pieces;
    } catch (error) {
      // Liquid's error is left out as a cause, since it holds the mail's values.
      const { problem, near } = explainLiquid(error);
      throw this.failure(LIMIT_ADVICE.get(problem) ?? `${near ? `in ${quote(near)}, ` : ''}${problem}`, near);
    }
  }

  /** Refuses output that escaping or encoding has taken past the limit. */
  withinLimit(output: string): string {
    const { outputBytes } = this.environment.limits;
    if (output.length * 3 <= outputBytes || Buffer.byteLength(output) <= outputBytes) return output;
    throw this.failure(tooMuchOutput(outputBytes).message);
  }

  async text(mail: Draft, context: Context, extra?: object): Promise<string> {
    return this.withinLimit(piecesToText(await this.pieces(mail, context, extra)));
  }

  async html(mail: Draft, context: Context): Promise<string> {
    return this.withinLimit(piecesToHtml(await this.pieces(mail, context)));
  }
}
