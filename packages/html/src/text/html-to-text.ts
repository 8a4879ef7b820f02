import { checkString } from '../escape.js';
import { type DepthOptions, readMaxDepth, tooDeep } from '../parse/depth.js';
import { parseTree } from '../parse/tree.js';
import { TextConverter } from './converter.js';
import { hiddenSelectors } from './hidden.js';

/**
 * The text part for an HTML mail. Links keep their addresses, data tables get aligned columns,
 * layout tables flow as paragraphs, and hidden preview text is left out.
 */
export function htmlToText(html: string, options: DepthOptions = {}): string {
  checkString(html, 'html');
  const { root, css } = parseTree(html, readMaxDepth('htmlToText', options));
  try {
    return new TextConverter(hiddenSelectors(css)).linesOf(root.children).join('\n');
  } catch (error) {
    // Only a limit raised into the thousands lets the call stack run out.
    if (error instanceof RangeError) throw tooDeep();
    throw error;
  }
}
