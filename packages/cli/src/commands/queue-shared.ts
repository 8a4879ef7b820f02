import type { Queue } from '@mailwright/queue';
import { InvalidArgumentError } from 'commander';
import type { Cli } from '../frame/cli.js';

export const openQueue = (cli: Cli): Promise<Queue> =>
  cli.service<Queue>('queue', 'Install @mailwright/queue, and add queue({ store }) to its plugins.');

export const wholeNumberFrom =
  (least: number) =>
  (text: string): number => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  };

export const formatCount = (count: number): string => count.toLocaleString('en');
