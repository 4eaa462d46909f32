// The files that say which modules a job needs.

import path from 'node:path';
import { unique } from '../base/collections.js';
import type { Context } from '../config/context.js';
import { isFile, readBytes, relative } from '../base/files.js';
import type { ModuleFile } from '../go/modfile.js';
import { findModules } from '../go/modules.js';

function sumBeside(file: string): string {
  return file.endsWith('.work') ? `${file}.sum` : file.replace(/\.mod$/, '.sum');
}

/** A project's dependency files. */
export interface Dependencies {
  /** The files that go into the key: each file's path from the workspace, and its content. */
  keyed: Map<string, Buffer>;
  /** The paths of the go.sum files, which list the modules that are still required. */
  sums: string[];
}

/**
 * Reads the files that `globs` (the input `cache-dependency-path`) match. If none match, it reads
 * the go.mod, go.work and sum files of every module, and of `named`, the file that selected the
 * toolchain.
 */
export async function readDependencies(
  globs: string[],
  named: ModuleFile | undefined,
  context: Context,
): Promise<Dependencies> {
  const { modules } = findModules(context);
  const found = [
    ...modules.flatMap(({ file, work }) => [file, work ?? []].flat()),
    named ?? [],
  ].flat();
  const moduleFiles = found.flatMap((file) => [
    file.path,
    ...file.uses.map((dir) => path.join(dir, 'go.mod')),
  ]);
  const derived = moduleFiles.flatMap((file) => [file, sumBeside(file)]);
  const given = globs.length > 0 ? await expand(globs, context) : [];
  const read = (file: string) => {
    const name = relative(context.workspace, file);
    return [name, readBytes(file, name)] as const;
  };
  const keyed = unique(given.length > 0 ? given : derived).filter(isFile);
  return {
    keyed: new Map(keyed.sort().map(read)),
    sums: unique([...derived, ...given].map(sumBeside)).filter((file) => file.endsWith('.sum')),
  };
}

/** The files that match. Globs start from the current directory, which is the workspace. */
async function expand(globs: string[], { log }: Context): Promise<string[]> {
  const { create } = await import('@actions/glob');
  const files = (
    await (await create(globs.join('\n'), { followSymbolicLinks: false })).glob()
  ).filter(isFile);
  if (files.length === 0) {
    const message = 'cache-dependency-path matches no file, so go.mod and go.sum make the key.';
    log.note({ level: 'warning', message });
  }
  return files;
}
