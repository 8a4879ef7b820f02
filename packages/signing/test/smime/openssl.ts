import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const KEYS = {
  rsa: 'rsa:2048',
  p256: 'ec -pkeyopt ec_paramgen_curve:P-256',
  p384: 'ec -pkeyopt ec_paramgen_curve:P-384',
};

/** A private certificate authority with one intermediate, and `openssl cms` to read mail as its users. */
export function createAuthority() {
  const cwd = mkdtempSync(join(tmpdir(), 'mailwright-'));
  const openssl = (command, input) =>
    execFileSync('openssl', command.split(' '), { cwd, input, stdio: 'pipe', maxBuffer: 2 ** 26 });

  function issue(name, key, options) {
    openssl(
      `req -x509 -nodes -days 2 -newkey ${KEYS[key]} -subj /CN=${name} -keyout ${name}.key -out ${name}.pem ${options}`,
    );
    const [certificate, privateKey] = ['pem', 'key'].map((type) =>
      readFileSync(join(cwd, `${name}.${type}`), 'utf8'),
    );
    return { certificate, privateKey };
  }

  issue('root', 'p256', '-addext keyUsage=keyCertSign');
  const intermediate = issue('intermediate', 'p256', '-CA root.pem -CAkey root.key').certificate;
  return {
    intermediate,
    issue: (address, key = 'rsa') =>
      issue(
        address,
        key,
        `-CA intermediate.pem -CAkey intermediate.key -addext basicConstraints=CA:FALSE -addext subjectAltName=email:${address} -addext extendedKeyUsage=emailProtection`,
      ),
    verify: (mail) => openssl('cms -verify -CAfile root.pem', mail),
    decrypt: (mail, address) => openssl(`cms -decrypt -recip ${address}.pem -inkey ${address}.key`, mail),
    /** The serial numbers that an encrypted mail reveals. */
    readersOf: (mail) =>
      openssl('cms -cmsout -print', mail)
        .toString()
        .match(/serialNumber: \w+/g),
    remove: () => rmSync(cwd, { recursive: true }),
  };
}
