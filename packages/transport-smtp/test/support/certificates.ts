import { execFileSync } from 'node:child_process';

export type Certificate = ReturnType<typeof selfSigned>;

/** A new self-signed certificate, which is its own CA. `name` is such as `IP:127.0.0.1`. */
export function selfSigned(name) {
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -keyout - -subj /CN=test';
  const pem = execFileSync('openssl', [...request.split(' '), '-addext', `subjectAltName=${name}`], {
    encoding: 'utf8',
    stdio: 'pipe',
  });
  const [key, cert] = pem.split(/(?=-----BEGIN CERTIFICATE)/);
  return { key, cert };
}
