import type { Plugin } from '@mailwright/core';
import { providers } from '@mailwright/transport-api';
import { failover } from '@mailwright/transport-failover';
import { sendmail } from '@mailwright/transport-sendmail';
import { smtp } from '@mailwright/transport-smtp';

export function everyTransport(): Plugin[] {
  return [smtp(), sendmail(), failover(), providers()];
}
