// Each of these packages is optional, so only its types are imported: tokens of one name are the same token.
import { configError } from '@mailwright/core/toolkit';
import type { OverridesService } from '@mailwright/legacy';
import type { Mailer } from '@mailwright/mailer';
import type { PolicyService } from '@mailwright/policy';
import type { Queue } from '@mailwright/queue';
import { createToken } from '@mailwright/registry';
import type { Webhooks } from '@mailwright/webhooks';
import type { Sources } from './http/route.js';

interface Services {
  'legacy-overrides': OverridesService;
  policy: PolicyService;
  queue: Queue;
  webhooks: Webhooks;
}

export function mailerOf({ mailer }: Sources): Mailer {
  if (mailer) return mailer;
  throw configError(
    'missing_plugin',
    'The studio has no mailer. Give it one, or add a mailwright.config.ts.',
  );
}

export const findService = <Name extends keyof Services>({ mailer }: Sources, name: Name) =>
  mailer?.service(createToken<Services[Name]>(name));

export function serviceOf<Name extends keyof Services>(sources: Sources, name: Name): Services[Name] {
  const service = findService(sources, name);
  if (service) return service;
  throw configError('missing_plugin', `The mailer has no ${name} plugin. Add it to its plugins.`);
}
