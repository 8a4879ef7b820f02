import type { MailerPlugin } from '@mailwright/mailer';
import { createEnvironment } from './environment.js';
import { checkOptions, type PolicyOptions } from './options.js';
import { Governor } from './policies/governor.js';
import { Library } from './policies/library.js';
import { createService } from './service/create-service.js';
import { policyService } from './service/service.js';
import { DirectoryStore } from './store/directory-store.js';

/**
 * Lets policies set and reword mail without a deploy. A `directory` is read when the mailer is created, and a
 * broken file throws `invalid_policy` there. A `store` is first read for the first mail.
 */
export function policy(options: PolicyOptions): MailerPlugin {
  checkOptions(options);
  const libraries: Library[] = [];
  return {
    name: 'policy',
    setup(host) {
      const environment = createEnvironment(host, options);
      const store =
        options.store ?? new DirectoryStore(options.directory as string | URL, environment.limits.fileBytes);
      const library = new Library(environment, store, options);
      const governor = new Governor(environment, library);
      libraries.push(library);
      host.provide(policyService, createService(library, governor));
      // By then other plugins have added their adjusters, themes and transports.
      host.onReady(() => {
        governor.attach();
        if (!(store instanceof DirectoryStore)) return;
        library.take(store.list());
        library.requireClean();
      });
    },
    close() {
      for (const library of libraries.splice(0)) library.close();
    },
  };
}
