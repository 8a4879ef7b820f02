export {
  failoverTransport,
  type GroupOptions,
  roundRobinTransport,
} from './group/group-transport.js';
export { failover } from './plugin.js';
export { type RetryOptions, retryTransport } from './retry/retry-transport.js';
export { type ThrottleOptions, throttleTransport } from './throttle/throttle-transport.js';
export type { WrappingTransport } from './wrapper.js';
