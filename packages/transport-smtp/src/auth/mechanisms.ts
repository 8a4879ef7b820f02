/** What a login mechanism works with. */
export interface Credentials {
  readonly host: string;
  /** Empty when none was given, as is `password`. */
  readonly user: string;
  /** The password, or the access token where one is set. */
  readonly password: string;
}

type Answer = string | Uint8Array | undefined;

/** A way to log in (a SASL mechanism), such as NTLM. */
export interface AuthMechanism {
  /** As the server lists it after AUTH. */
  readonly name: string;
  /**
   * The client's side of the exchange. The first `yield` goes with the AUTH command (yield `undefined`
   * if the server speaks first); each gives back the server's next challenge. Base64 is done for you,
   * and all that is yielded is masked in transcripts and errors.
   */
  exchange(
    credentials: Credentials,
  ): Generator<Answer, void, Uint8Array> | AsyncGenerator<Answer, void, Uint8Array>;
}

export const BUILT_IN = {
  PLAIN: {
    name: 'PLAIN',
    *exchange({ user, password }) {
      const answer = `\0${user}\0${password}`;
      yield answer;
      // Some servers overlook an answer that came with the command, and ask for it.
      yield answer;
    },
  },
  LOGIN: {
    name: 'LOGIN',
    *exchange({ user, password }) {
      yield undefined;
      yield user;
      yield password;
    },
  },
  'CRAM-MD5': {
    name: 'CRAM-MD5',
    *exchange({ user, password }) {
      const challenge = yield undefined;
      const { createHmac } = process.getBuiltinModule('node:crypto');
      yield `${user} ${createHmac('md5', password).update(challenge).digest('hex')}`;
    },
  },
  XOAUTH2: {
    name: 'XOAUTH2',
    *exchange({ user, password }) {
      yield `user=${user}\x01auth=Bearer ${password}\x01\x01`;
      // A refusal comes as a challenge, which must get an empty answer.
      yield '';
    },
  },
} satisfies Record<string, AuthMechanism>;
