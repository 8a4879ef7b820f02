import { existsSync } from 'node:fs';
import { configError, describeError } from '@mailwright/core/toolkit';
import { readTextFile } from '../frame/text-file.js';

/** `--props` as JSON, or as the path of a JSON file. */
export function readProps(option: string): Record<string, unknown> {
  const isFile = !/^\s*[{[]/.test(option) && (existsSync(option) || /\.json$/i.test(option));
  const source = isFile ? option : '--props';
  const text = isFile ? readTextFile(option) : option;
  let props: unknown;
  try {
    props = JSON.parse(text);
  } catch (cause) {
    const advice = isFile
      ? 'Use straight double quotes, and no comments or trailing commas.'
      : `Write it as '{"name":"Ada"}', or name a JSON file.`;
    throw configError('invalid_props', `${source} is not JSON: ${describeError(cause)}. ${advice}`, cause);
  }
  if (typeof props === 'object' && props !== null && !Array.isArray(props))
    return props as Record<string, unknown>;
  throw configError('invalid_props', `${source} must hold a JSON object, such as {"name":"Ada"}.`);
}
