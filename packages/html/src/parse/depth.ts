import type { MailError } from '@mailwright/core';
import { configError, fieldError, refuseUnknownOptions, resolveLimits } from '@mailwright/core/toolkit';

/** The limit on nesting, for functions that build a tree. */
export interface DepthOptions {
  /** How deeply elements may nest before the HTML is refused. Default: 512. */
  readonly maxDepth?: number;
}

export function readMaxDepth(owner: string, options: DepthOptions): number {
  refuseUnknownOptions(owner, options, ['maxDepth']);
  const { maxDepth = resolveLimits().htmlDepth } = options;
  if (typeof maxDepth === 'number' && maxDepth > 0) return maxDepth;
  throw configError('invalid_option', 'maxDepth must be a number above zero.');
}

export function tooDeep(maxDepth?: number): MailError {
  const problem =
    maxDepth === undefined
      ? 'elements nest too deeply to be read. Look for tags that are never closed.'
      : `elements nest more than ${maxDepth} levels deep. Look for tags that are never closed, or raise limits.htmlDepth (maxDepth outside a mailer).`;
  return fieldError('html_too_deep', 'html', problem);
}
