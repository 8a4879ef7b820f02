import type { Environment } from '../environment.js';
import { type CompiledPolicy, compilePolicy } from '../policies/compile.js';
import { idOfFile, nominalId } from '../policies/ids.js';
import type { PolicyFile, PolicyProblem } from '../policy.js';
import { Refusal, type Source } from '../problems.js';
import { type Converted, readDrupal } from './drupal.js';
import { readNative } from './native.js';
import { YamlFile } from './yaml.js';

/** What came of a file: a policy, or else problems. */
export interface Loaded {
  readonly id: string;
  readonly compiled?: CompiledPolicy;
  readonly problems: readonly PolicyProblem[];
}

function read(environment: Environment, yaml: YamlFile, name: string): Converted {
  if (yaml.has('configuration')) return readDrupal(environment, yaml, name);
  return { policy: readNative(environment, yaml, idOfFile(name)), problems: [], pathOf: (path) => path };
}

/** Reads and compiles a file in either format. */
export function loadPolicy(environment: Environment, { name, content }: PolicyFile): Loaded {
  try {
    const yaml = new YamlFile(content, environment.limits.fileBytes);
    const { policy, problems: lost, pathOf } = read(environment, yaml, name);
    const source: Source = { file: name, lineOf: (path, near) => yaml.lineOf(pathOf(path), near) };
    const compiled = compilePolicy(environment, policy, 'stored', source);
    const problems = [...lost, ...compiled.problems].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
    return { id: policy.id, problems, compiled: problems.length === 0 ? compiled : undefined };
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof RangeError)) throw error;
    const { message, at } = error instanceof Refusal ? error : new Refusal('values are nested too deeply.');
    const id = nominalId(name);
    return { id, problems: [{ policy: id, file: name, line: at.line ?? 1, message }] };
  }
}
