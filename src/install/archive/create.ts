import fs from 'node:fs';
import path from 'node:path';

/**
 * Returns a function that creates a file and its directory, and gives a descriptor to write to. It
 * remembers the directories, so that each is made only once.
 */
export function fileCreator(): (file: string, executable: boolean) => number {
  const made = new Set<string>();
  return (file, executable) => {
    const dir = path.dirname(file);
    if (!made.has(dir)) fs.mkdirSync(dir, { recursive: true });
    made.add(dir);
    // "wx" refuses a second entry of the same name, which could replace what was hashed.
    return fs.openSync(file, 'wx', executable ? 0o755 : 0o644);
  };
}
