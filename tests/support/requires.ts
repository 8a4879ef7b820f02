import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe } from 'vitest';

const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', '/usr/lib/rabbitmq/bin'];

/** The full path of a system program, or undefined when it is not installed. */
export const findProgram = (name) => folders.map((folder) => join(folder, name)).find(existsSync);

/** Like `describe`, but skipped, naming what is missing, unless all the programs are installed. */
export function describeWith(programs, title, body) {
  const missing = [programs].flat().filter((name) => !findProgram(name));
  if (missing.length > 0) describe.skip(`${title} (needs ${missing.join(', ')})`, body);
  else describe(title, body);
}

/** The path of a file among the public test data, which lives outside the repository. */
export const referencePath = (...parts) => join(process.env.MAILWRIGHT_REFERENCE_DIR ?? '', ...parts);

/** Like `describe`, for tests that read the public test data. Without it, `body` is not called. */
export function describeWithReference(title, body) {
  if (process.env.MAILWRIGHT_REFERENCE_DIR) describe(title, body);
  else describe(title, (test) => test.skip('needs MAILWRIGHT_REFERENCE_DIR'));
}
