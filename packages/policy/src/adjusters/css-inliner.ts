import { configError, describeError } from '@mailwright/core/toolkit';

type Inliner = typeof import('@mailwright/html/inline-css');

/** It loads a native addon, which stops any bundler that finds it. None follows a name in a variable. */
const ENTRY = '@mailwright/html/inline-css';

let inliner: Inliner | undefined;

export async function loadInliner(): Promise<Inliner> {
  try {
    inliner ??= (await import(/* webpackIgnore: true */ /* @vite-ignore */ ENTRY)) as Inliner;
    return inliner;
  } catch (cause) {
    throw configError(
      'missing_package',
      `A policy sets inlineCss, whose native addon cannot be loaded. In a bundled app, mark @mailwright/policy as external and install it beside the bundle; or else add inlineCssProcessor() from ${ENTRY} and unset inlineCss. The cause: ${describeError(cause)}`,
      cause,
    );
  }
}
