import { existsSync, realpathSync, statSync } from 'node:fs';
import { type FileHandle, open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { sleep } from '@mailwright/core/toolkit';

/** A lock this old belongs to a process that died. */
const STALE_MS = 10_000;

async function acquire(lock: string): Promise<FileHandle> {
  for (;;) {
    try {
      return await open(lock, 'wx');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
    const since = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    await (Math.abs(Date.now() - since) > STALE_MS ? rm(lock, { force: true }) : sleep(20));
  }
}

/**
 * Replaces a file, or removes it for null, if `isExpected` holds while no other process can write it.
 * The lock is the new content itself, so that one rename both publishes it and unlocks.
 */
export async function swapFile(
  path: string,
  content: string | null,
  isExpected: () => boolean,
): Promise<boolean> {
  const target = existsSync(path) ? realpathSync(path) : path;
  const lock = join(dirname(target), `.${basename(target)}.lock`);
  const handle = await acquire(lock);
  let isLocked = true;
  try {
    if (content !== null) {
      const mode = statSync(target, { throwIfNoEntry: false })?.mode;
      if (mode !== undefined) await handle.chmod(mode);
      await handle.writeFile(content);
      await handle.sync();
    }
    await handle.close();
    if (!isExpected()) return false;
    await (content === null ? rm(path) : rename(lock, target));
    isLocked = content === null;
    return true;
  } finally {
    await handle.close();
    if (isLocked) await rm(lock, { force: true });
  }
}
