import { inline } from '@css-inline/css-inline';
import { describeError, fieldError } from '@mailwright/core/toolkit';
import { checkString } from './escape.js';
import { type DepthOptions, readMaxDepth } from './parse/depth.js';
import { HtmlEditor } from './parse/editor.js';
import { attributeOf, scanHtml } from './parse/scan.js';
import { parseTree } from './parse/tree.js';
import { type HtmlProcessor, htmlProcessor } from './processor.js';

/** Marks the sheets that hold only under a `media` attribute, which the inliner would apply always. */
function markConditionalSheets(html: string): string {
  const editor = new HtmlEditor(html);
  scanHtml(html, {
    open(tag) {
      if (tag.name !== 'style' || /^(?:all|screen|)$/i.test(attributeOf(tag, 'media')?.trim() ?? '')) return;
      editor.setAttribute(tag, 'data-css-inline', 'ignore');
    },
  });
  return editor.toString();
}

/**
 * Copies the rules of `<style>` elements into `style` attributes. What cannot be inlined stays: media
 * queries, `:hover`, and selectors aimed at one mail client. No linked sheet is loaded.
 */
export function inlineCss(html: string, options: DepthOptions = {}): string {
  checkString(html, 'html');
  const maxDepth = readMaxDepth('inlineCss', options);
  if (!/<style/i.test(html)) return html;
  // Deep nesting is refused here, because native code that runs out of stack ends the process.
  parseTree(html, maxDepth);
  try {
    return inline(markConditionalSheets(html), {
      removeInlinedSelectors: true,
      loadRemoteStylesheets: false,
      keepLinkTags: true,
    });
  } catch (error) {
    const problem = `its CSS cannot be inlined (${describeError(error)}). Look for a broken rule or style attribute.`;
    throw fieldError('invalid_css', 'html', problem, error);
  }
}

/** Runs {@link inlineCss} on every mail, at weight 900. */
export function inlineCssProcessor(options: DepthOptions = {}): HtmlProcessor {
  readMaxDepth('inlineCssProcessor', options);
  return htmlProcessor('inline-css', 900, (html) => inlineCss(html, options));
}
