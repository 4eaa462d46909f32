// Finding the module file that selection goes by.

import path from 'node:path';
import { unique } from '../base/collections.js';
import type { Context } from '../config/context.js';
import { noteOf, UserError } from '../base/error.js';
import { isFile, relative } from '../base/files.js';
import { goVersionOf, type ModuleFile, readModuleFile } from '../go/modfile.js';
import { findGoMod, findGoWork, moduleFilesBelow } from '../go/tree.js';
import { compare, GO_1_21, older } from '../go/version.js';
import type { Note } from '../base/log.js';
import { shellLine, some } from '../base/words.js';
import { moduleToolchain } from './lines.js';

/** What the checkout has to say about the toolchain. */
export interface Project {
  /** The file that decides. */
  file?: ModuleFile;
  /** Why the file that should decide cannot. */
  fault?: UserError;
  /** The file that the go command will read in the working directory, which may be another. */
  governing?: ModuleFile | 'invalid';
  /** Faults in other files. */
  warnings: Note[];
  /** Says that files below the working directory disagree. */
  disagreement?: Note;
}

/** Reads the module file that go-version-file names, else the one above, else those below. */
export function readProject(context: Context, named: string | undefined): Project {
  const { dir, workspace, settings } = context;
  const read = (file: string) => {
    try {
      return readModuleFile(file, workspace);
    } catch (error) {
      if (error instanceof UserError) return error;
      throw error;
    }
  };
  const above = findGoWork(dir, settings.get('GOWORK')) ?? findGoMod(dir);
  const governing = above === undefined ? undefined : read(above);
  const direct = named === undefined ? governing : read(named);

  const project: Project =
    direct === undefined
      ? searchBelow(context, read)
      : { ...(direct instanceof UserError ? { fault: direct } : { file: direct }), warnings: [] };
  project.governing = governing instanceof UserError ? 'invalid' : governing;
  if (project.file) project.warnings = project.warnings.concat(needsNewerGo(project.file, read));
  return project;
}

type Read = (file: string) => ModuleFile | UserError;

function searchBelow({ dir, settings }: Context, read: Read): Project {
  const results = moduleFilesBelow(dir)
    .filter((file) => settings.get('GOWORK') !== 'off' || file.endsWith('.mod'))
    .map(read);
  const warnings = results
    .filter((result) => result instanceof UserError)
    .map((error) => ({ ...noteOf(error, 'warning'), message: `Skipping ${error.message}` }));
  const files = results.filter((result): result is ModuleFile => !(result instanceof UserError));

  const members = new Set(files.flatMap((file) => file.uses));
  const candidates = files
    .filter((file) => file.kind === 'work' || !members.has(file.dir))
    .map((file) => ({ file, toolchain: moduleToolchain(file).toolchain }));
  // A file whose lines name a toolchain outranks one that merely gets the pinned release.
  const named = candidates.filter(({ file }) => selectsForItself(file));
  const ranked = (named.length > 0 ? named : candidates).toSorted((a, b) =>
    compare(b.toolchain.version, a.toolchain.version),
  );
  const project: Project = { file: ranked[0]?.file, warnings };
  if (unique(ranked.map(({ toolchain }) => toolchain.name)).length > 1) {
    const list = ranked.map(({ file, toolchain }) => `${file.name} (${toolchain.name})`);
    project.disagreement = {
      level: 'notice',
      message: `These files select different toolchains, so the newest is used: ${some(list, 10)}. Set working-directory to choose one.`,
    };
  }
  return project;
}

function selectsForItself(file: ModuleFile): boolean {
  return !moduleToolchain(file).floor || !older(goVersionOf(file), GO_1_21);
}

/** The go command refuses to build while a member or replacement is ahead of the module file. */
function needsNewerGo(file: ModuleFile, read: Read): Note[] {
  const own = goVersionOf(file);
  return unique([...file.uses, ...file.replacements]).flatMap((dir): Note[] => {
    const goMod = path.join(dir, 'go.mod');
    const other = isFile(goMod) ? read(goMod) : undefined;
    if (other instanceof UserError) return [noteOf(other, 'warning')];
    if (!other?.go || older(other.go.value, GO_1_21) || !older(own, other.go.value)) return [];
    const needs = other.go.value.text;
    const command = file.uses.includes(dir)
      ? ['go', 'work', 'use', relative(file.dir, dir)]
      : ['go', file.kind, 'edit', `-go=${needs}`];
    const message = `${other.name} needs go ${needs}, but ${file.name} has go ${own.text}. Beside ${file.name}, run: ${shellLine(command)}`;
    return [{ level: 'warning', message, file: other.path, line: other.go.line }];
  });
}
