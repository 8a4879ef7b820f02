import { configError, isLoopback } from '@mailwright/core/toolkit';

/** Checks where requests are to go. An error never quotes the text, which may hold a secret. */
export function parseBaseUrl(text: string, scheme: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search || url.hash) {
    throw configError(
      'invalid_option',
      `The base URL of ${scheme} must look like https://host/path, with no credentials and no query.`,
    );
  }
  if (url.protocol === 'http:' && !isLoopback(url.hostname)) {
    throw configError(
      'insecure_auth',
      `The base URL of ${scheme} would send the key unencrypted. Use https://; http:// is for loopback alone.`,
    );
  }
  return url;
}
