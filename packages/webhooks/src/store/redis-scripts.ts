// Lua, so that each change is atomic and takes one round trip.

/** KEYS: the address's hash, the index. ARGV: category, entry, time, index member. */
export const ADD_SUPPRESSION = `
if redis.call('HSETNX', KEYS[1], ARGV[1], ARGV[2]) == 1 then redis.call('ZADD', KEYS[2], ARGV[3], ARGV[4]) end
return redis.call('HGET', KEYS[1], ARGV[1])`;

/** KEYS: the address's hash, the index. ARGV: category, index member. */
export const REMOVE_SUPPRESSION = `
redis.call('ZREM', KEYS[2], ARGV[2])
return redis.call('HDEL', KEYS[1], ARGV[1])`;

/** KEYS: the mark. ARGV: value, lifetime. Gives the value that was there. */
export const MARK_ONCE = `
if redis.call('SET', KEYS[1], ARGV[1], 'NX', 'PX', ARGV[2]) then return false end
return redis.call('GET', KEYS[1])`;

/** KEYS: the mark. */
export const RELEASE_EVENT = `
if redis.call('GET', KEYS[1]) == 'busy' then redis.call('DEL', KEYS[1]) end`;

/** KEYS: the mark, the recent events. ARGV: lifetime, entry, number of entries to keep. */
export const FINISH_EVENT = `
redis.call('SET', KEYS[1], 'seen')
redis.call('PEXPIRE', KEYS[1], ARGV[1])
redis.call('LPUSH', KEYS[2], ARGV[2])
if ARGV[3] == '0' then redis.call('DEL', KEYS[2]) else redis.call('LTRIM', KEYS[2], 0, ARGV[3] - 1) end`;

/** KEYS: the mail's attempts. ARGV: record, lifetime. */
export const RECORD_SENT = `
redis.call('SADD', KEYS[1], ARGV[1])
redis.call('PEXPIRE', KEYS[1], ARGV[2])`;
