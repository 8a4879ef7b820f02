import { describe } from 'vitest';
import { openApp } from '../support';
import { deliveryCases } from './delivery';
import { managementCases } from './management';
import { retryCases } from './retries';
import { timingCases } from './timing';

/**
 * What every store must do. `newQueue()` gives a function that makes stores on one new, empty queue.
 * A store that is `limited` must refuse what its engine cannot do.
 */
export function describeStore(newQueue, { limited = false } = {}) {
  /** Gives the function that opens another app on the same queue. */
  const apps = () => {
    const store = newQueue();
    return (options) => openApp(store(), options);
  };
  describe('delivery', () => deliveryCases(apps));
  describe('retries', () => retryCases(apps));
  describe('timing', () => timingCases(apps, limited));
  describe('management', () => managementCases(apps, limited));
}
