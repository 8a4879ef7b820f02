import { configError, refuseUnknownOptions } from '@mailwright/core/toolkit';
import type { Engine } from './engine.js';
import type { QueueOptions, SendOptions } from './input.js';
import { checkProcessor } from './plugins/pipeline.js';
import { COMPOSE_PHASES } from './plugins/processor.js';
import { type Outbox, outboxService } from './plugins/services.js';

const RULES: Record<keyof SendOptions, [isValid: (value: unknown) => boolean, expected: string]> = {
  signal: [(value) => typeof Object(value).aborted === 'boolean', 'an AbortSignal'],
  processors: [Array.isArray, 'a list'],
  queue: [(value) => typeof value === 'boolean', 'true or false'],
  sendAt: [(value) => value instanceof Date && !Number.isNaN(value.getTime()), 'a valid Date'],
  expiresInMs: [(value) => Number.isFinite(value) && (value as number) > 0, 'a number above zero'],
  priority: [(value) => [1, 2, 3, 4, 5].includes(value as number), 'from 1 (first) to 5'],
  idempotencyKey: [(value) => typeof value === 'string' && value !== '', 'a string that is not empty'],
};
const NAMES = Object.keys(RULES);

export function checkSendOptions(method: 'send' | 'render', options: SendOptions): void {
  if (typeof options !== 'object' || options === null) {
    throw configError(
      'invalid_option',
      `The second argument of ${method} is an object of options. It takes no callback: await it.`,
    );
  }
  refuseUnknownOptions(method, options, method === 'send' ? NAMES : ['signal', 'processors']);
  for (const [name, value] of Object.entries(options)) {
    const [isValid, expected] = RULES[name as keyof SendOptions];
    if (value !== undefined && !isValid(value))
      throw configError('invalid_option', `The option "${name}" must be ${expected}.`);
  }
  for (const processor of options.processors ?? []) checkProcessor(processor, COMPOSE_PHASES);
}

/** The outbox, if this mail goes there. What only a queue can do is never quietly left undone. */
export function outboxFor(
  { registries: { services } }: Engine,
  type: string | undefined,
  options: QueueOptions,
): Outbox | undefined {
  const outbox =
    options.queue !== false && services.find(outboxService) ? services.shared(outboxService) : undefined;
  const demand = (['sendAt', 'idempotencyKey', 'queue'] as const).find((name) => options[name]);
  if (!demand) return outbox?.takes(type, options) ? outbox : undefined;
  if (outbox) return outbox;
  const advice =
    options.queue === false
      ? 'Remove "queue: false".'
      : 'Install @mailwright/queue, and add queue({ store }) to plugins.';
  throw configError('needs_queue', `The option "${demand}" needs a queue. ${advice}`);
}
