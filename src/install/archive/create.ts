import fs from 'node:fs';
import path from 'node:path';

/** Makes the directory for each of an archive's files, once, and returns how to open the file. */
export function filePreparer(): (
  file: string,
  executable: boolean,
) => { flag: string; mode: number } {
  const made = new Set<string>();
  return (file, executable) => {
    const dir = path.dirname(file);
    if (!made.has(dir)) fs.mkdirSync(dir, { recursive: true });
    made.add(dir);
    // "wx" refuses a second entry of the same name, which could replace what was hashed.
    return { flag: 'wx', mode: executable ? 0o755 : 0o644 };
  };
}
