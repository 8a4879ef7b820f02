import { quote } from '@mailwright/core/toolkit';
import { type TagToken, Tokenizer, type TopLevelToken, TypeGuards } from 'liquidjs';
import { Refusal } from '../problems.js';
import { liquid } from './sandbox.js';

const WITH_EXPRESSION = ['if', 'elsif', 'unless', 'case', 'echo', 'assign'];
const LOOP =
  /^[\w-]+\s+in\s+(?:\([^()]*\)|[^\s|(),]+)(?:[\s,]+(?:reversed|(?:limit|offset|cols)\s*:\s*[^\s|,]+))*$/;

/** Whether the text is one expression and its filters, with nothing left over. */
function isExpression(text: string): boolean {
  try {
    const tokenizer = new Tokenizer(text, liquid.options.operators);
    const { postfix } = tokenizer.readFilteredValue().initial;
    const operators = postfix.filter(TypeGuards.isOperatorToken);
    const binary = operators.filter(({ operator }) => operator !== 'not');
    return tokenizer.end() && postfix.length - operators.length === binary.length + 1;
  } catch {
    return false;
  }
}

function isWellFormed({ name, args }: TagToken): boolean {
  if (name === 'for' || name === 'tablerow') return LOOP.test(args.trim());
  return (
    !WITH_EXPRESSION.includes(name) || isExpression(name === 'assign' ? args.replace(/^[^=]*=/, '') : args)
  );
}

/** Liquid passes over words that it does not know, so that Twig's `if a is empty` would mean `if a`. */
export function checkSyntax(tokens: readonly TopLevelToken[]): void {
  let skipTo: string | undefined;
  for (const token of tokens) {
    const tag = TypeGuards.isTagToken(token) ? token : undefined;
    if (skipTo) {
      if (tag?.name === skipTo) skipTo = undefined;
    } else if (tag?.name === 'raw' || tag?.name === 'comment') {
      skipTo = `end${tag.name}`;
    } else if (tag ? !isWellFormed(tag) : TypeGuards.isOutputToken(token) && !isExpression(token.content)) {
      const near = token.getText();
      const advice = 'Write, for example, {{ name | default: "you" }} or {% if total > 0 %}.';
      throw new Refusal(`${quote(near)} is not valid Liquid. ${advice}`, { near });
    }
  }
}
