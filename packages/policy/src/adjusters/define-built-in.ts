import { MailError, type MessageInput } from '@mailwright/core';
import { type MessageFields, parseFields } from '@mailwright/core/toolkit';
import { z } from 'zod';
import type { Template } from '../template/template.js';
import type { Adjuster, AdjusterTools, Adjustment } from './adjuster.js';

/** Our own adjusters see the whole of a template. */
export interface Tools extends AdjusterTools {
  template(source: string, field?: string): Template;
}

export const builtIn = <Value>(
  adjuster: Omit<Adjuster<Value>, 'compile'> & { compile(value: Value, tools: Tools): Adjustment },
): Adjuster => adjuster as Adjuster;

export const textSchema = z.string({ error: 'must be text. If it starts with [ or {, put it in quotes.' });

/** Refuses now what the mailer would refuse at every send. */
export function checkFields(fields: MessageInput, tools: Tools, field?: string): MessageFields {
  try {
    return parseFields(fields, tools.host.limits);
  } catch (error) {
    if (!(error instanceof MailError)) throw error;
    return tools.refuse(error.message.slice(`${error.field}: `.length), field);
  }
}
