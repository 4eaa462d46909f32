// Finding the module file (a go.mod or go.work) that decides the toolchain.

import path from 'node:path';
import { memoize, unique } from '../base/collections.js';
import type { Context } from '../config/context.js';
import { noteOf, UserError } from '../base/error.js';
import { isFile, relative, within } from '../base/files.js';
import { goVersionOf, type ModuleFile, readModuleFile } from '../go/modfile.js';
import { findGoMod, findGoWork } from '../go/find.js';
import { ownModuleFiles } from '../go/modules.js';
import { compare, GO_1_21, older } from '../go/version.js';
import type { Note } from '../base/log.js';
import { shortList } from '../base/words.js';
import { commandBeside, moduleToolchain } from './lines.js';

/** The module files that affect the choice of toolchain. */
export interface Project {
  /** The go.mod or go.work whose lines decide the toolchain. */
  file?: ModuleFile;
  /** Set in place of `file` if that file is invalid. */
  fault?: UserError;
  /**
   * The file that the go command will read in the working directory. It may differ from `file`,
   * since the go command does not know about go-version-file.
   */
  governing?: ModuleFile | 'invalid';
  /** The files that the go command will read in place of the one that go-version-file names. */
  overriding?: ModuleFile[];
  /** The file that sets the language version. In a workspace, that is the member's own go.mod. */
  module?: ModuleFile;
  /** Problems in other module files, such as a workspace member that needs a newer Go. */
  warnings: Note[];
  /** A notice, if the module files below the working directory select different toolchains. */
  disagreement?: Note;
}

/**
 * Reads the module file that decides the toolchain. That is `named`, from go-version-file, if it is
 * given. Otherwise it is the file that the go command would use in the working directory. If there
 * is none, it is the file below the working directory that selects the newest toolchain.
 */
export function readProject(context: Context, named: string | undefined): Project {
  const { dir, workspace, settings, overlay } = context;
  const read = memoize((file: string) => {
    try {
      return readModuleFile(file, workspace, overlay);
    } catch (error) {
      if (error instanceof UserError) return error;
      throw error;
    }
  });
  const gowork = settings.get('GOWORK');
  const above = findGoWork(dir, gowork, overlay) ?? findGoMod(dir, overlay);
  const governing = above === undefined ? undefined : read(above);
  const direct = named === undefined ? governing : read(named);
  const found: Found =
    direct === undefined
      ? searchBelow(context, read)
      : { ...(direct instanceof UserError ? { fault: direct } : { file: direct }), warnings: [] };
  const { file } = found;

  // The go command ignores go-version-file. Find the files that it would read instead: the one for
  // the working directory, and any go.work above the named file.
  const others = (
    named === undefined ? [] : unique([above, findGoWork(path.dirname(named), gowork, overlay)])
  ).flatMap((other) => (other === undefined || other === named ? [] : read(other)));
  const overriding = others.filter((other): other is ModuleFile => !(other instanceof UserError));
  return {
    ...found,
    governing: governing instanceof UserError ? 'invalid' : governing,
    overriding,
    module: (file?.kind === 'work' && memberAt(context, file, read)) || file,
    warnings: [
      ...found.warnings,
      ...others.filter((other) => other instanceof UserError).map((e) => noteOf(e, 'warning')),
      ...[file ?? [], overriding].flat().flatMap((each) => newerGoWarnings(each, read)),
    ],
  };
}

type Read = (file: string) => ModuleFile | UserError;

/** The module that `dir` is in, if the workspace lists it or lies above it. */
function memberAt({ dir, overlay }: Context, work: ModuleFile, read: Read): ModuleFile | undefined {
  const goMod = findGoMod(dir, overlay);
  const member = goMod === undefined ? undefined : read(goMod);
  if (!member || member instanceof UserError) return undefined;
  return work.uses.includes(member.dir) || within(work.dir, member.dir) ? member : undefined;
}

type Found = Pick<Project, 'file' | 'fault' | 'warnings' | 'disagreement'>;

function searchBelow(context: Context, read: Read): Found {
  const results = ownModuleFiles(context)
    .filter((file) => context.settings.get('GOWORK') !== 'off' || file.endsWith('.mod'))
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
  const named = candidates.filter(({ file }) => namesToolchain(file));
  const ranked = (named.length > 0 ? named : candidates).toSorted((a, b) =>
    compare(b.toolchain.version, a.toolchain.version),
  );
  const project: Found = { file: ranked[0]?.file, warnings };
  if (unique(ranked.map(({ toolchain }) => toolchain.name)).length > 1) {
    const list = ranked.map(({ file, toolchain }) => `${file.name} (${toolchain.name})`);
    project.disagreement = {
      level: 'notice',
      message: `These files select different toolchains, so the newest is used: ${shortList(list, 10)}. Set working-directory to choose one.`,
    };
  }
  return project;
}

/**
 * Whether the file's own lines select a toolchain, so that it does not get the action's default.
 */
function namesToolchain(file: ModuleFile): boolean {
  return !moduleToolchain(file).floor || !older(goVersionOf(file), GO_1_21);
}

/**
 * Warns of each workspace member or local replacement that needs a newer Go than `file` declares.
 * The go command refuses to build in that case.
 */
function newerGoWarnings(file: ModuleFile, read: Read): Note[] {
  const declared = goVersionOf(file);
  return unique([...file.uses, ...file.replacements]).flatMap((dir): Note[] => {
    const goMod = path.join(dir, 'go.mod');
    const other = isFile(goMod) ? read(goMod) : undefined;
    if (other instanceof UserError) return [noteOf(other, 'warning')];
    if (!other?.go || older(other.go.value, GO_1_21) || !older(declared, other.go.value)) return [];
    const needs = other.go.value.text;
    const command = file.uses.includes(dir)
      ? ['work', 'use', relative(file.dir, dir)]
      : [file.kind, 'edit', `-go=${needs}`, path.basename(file.path)];
    const message = `${other.name} needs go ${needs}, but ${file.name} has go ${declared.text}. Run: ${commandBeside(file, command)}`;
    return [{ level: 'warning', message, file: other.path, line: other.go.line }];
  });
}
