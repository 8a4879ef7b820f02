import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findProgram } from '#support/requires';

const NOBODY = 65534;

const SERVICES = `
pickup    unix       n - n 60   1 pickup
cleanup   unix       n - n -    0 cleanup
qmgr      unix       n - n 300  1 qmgr
rewrite   unix       - - n -    - trivial-rewrite
bounce    unix       - - n -    0 bounce
defer     unix       - - n -    0 bounce
trace     unix       - - n -    0 bounce
proxymap  unix       - - n -    - proxymap
error     unix       - - n -    - error
retry     unix       - - n -    - error
virtual   unix       - n n -    - virtual
anvil     unix       - - n -    1 anvil
postlog   unix-dgram n - n -    1 postlogd
`;

const settings = (folder) => `
compatibility_level = 3.6
queue_directory = ${folder}/queue
data_directory = ${folder}/data
maillog_file_prefixes = ${folder}
maillog_file = ${folder}/log
myhostname = mail.test
mydestination =
inet_interfaces = 127.0.0.1
inet_protocols = ipv4
alias_maps =
alias_database =
default_transport = error
relay_transport = error
smtpd_peername_lookup = no
allow_min_user = yes
message_drop_headers =
virtual_mailbox_domains = example.com, example.org, example.net
virtual_mailbox_base = ${folder}/mail
virtual_mailbox_maps = static:box/
virtual_uid_maps = static:${NOBODY}
virtual_gid_maps = static:${NOBODY}
`;

/**
 * A Postfix of the test's own, which only root can start. It listens on no port and has no SMTP client:
 * all mail for the example domains lands in one maildir, a file for each recipient.
 */
export function startPostfix() {
  const folder = mkdtempSync(join(tmpdir(), 'mailwright-postfix-'));
  const config = join(folder, 'config');
  const inbox = join(folder, 'mail/box/new');
  chmodSync(folder, 0o755);
  for (const name of ['config', 'queue', 'mail']) mkdirSync(join(folder, name));
  chownSync(join(folder, 'mail'), NOBODY, NOBODY);
  writeFileSync(join(config, 'main.cf'), settings(folder));
  writeFileSync(join(config, 'master.cf'), SERVICES);
  const postfix = (action) =>
    execFileSync(findProgram('postfix'), ['-c', config, action], { stdio: 'ignore' });
  postfix('start');
  return {
    command: (...flags) => ['env', `MAIL_CONFIG=${config}`, findProgram('sendmail'), ...flags],
    /** The text of each delivered file that holds `marker`. */
    delivered: (marker) =>
      (existsSync(inbox) ? readdirSync(inbox) : [])
        .map((name) => readFileSync(join(inbox, name), 'utf8'))
        .filter((text) => text.includes(marker)),
    stop() {
      postfix('stop');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
