import fs from 'node:fs';
import path from 'node:path';

/** Creates an archive's files, making each directory once. Returns a descriptor to write to. */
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
