// Selects the toolchain for a run. Start reading this folder here. The steps are:
// 1. Gather the facts: go-version (spec.ts) or a version file (versionfile.ts), the GOTOOLCHAIN
//    setting (setting.ts), and go.mod or go.work (project.ts).
// 2. Decide what to ask for, such as "stable" or "at least go1.24.0" (decide.ts). lines.ts has the
//    rules for the go and toolchain lines.
// 3. Resolve that request to one toolchain (resolve.ts).
// 4. Say whether the toolchain is outdated (outdated.ts), and list its security advisories
//    (advisories.ts).
//
// newer.ts is separate: it picks a newer Go for installing a tool that needs one.

import path from 'node:path';
import type { Context } from '../config/context.js';
import { UserError } from '../base/error.js';
import { entriesOf, readBytes, realPath, relative, stat } from '../base/files.js';
import { goVersionOf, type ModuleFile } from '../go/modfile.js';
import { contentPath } from '../go/overlay.js';
import { type GoVersion, language, suffixOf } from '../go/version.js';
import { isForRelease } from '../config/events.js';
import { optionName } from '../config/names.js';
import type { SelectOptions } from '../config/options.js';
import { decide, type SelectionFacts, type ToolchainRequest, tooOldWarnings } from './decide.js';
import { checkOutdated, checkOutdatedOffline } from './outdated.js';
import { readProject } from './project.js';
import { type Catalog, resolve, type Resolved } from './resolve.js';
import { parseSetting, type ToolchainSetting } from './setting.js';
import { parseSpecInput } from './spec.js';

/** The toolchain for a job, and why. */
export interface Selection extends Resolved {
  /** One line: which file, line or input decided. */
  reason: string;
  /** The language version of the module in the working directory, else of the toolchain. */
  language: GoVersion;
  /** Whether go-version decided, or a version file such as .go-version (but not go.mod). */
  explicit: boolean;
  /** Whether downloads are forbidden: GOTOOLCHAIN ends in `path`, and no version was asked for. */
  pathOnly: boolean;
  setting?: ToolchainSetting;
  /** The go.mod or go.work that was read to select the toolchain. */
  file?: ModuleFile;
  /** The module file that the go command reads in the working directory. */
  governing?: ModuleFile | 'invalid';
}

/** Selects the toolchain and logs why. This may fetch the list of releases, but not a toolchain. */
export async function select(
  options: SelectOptions,
  context: Context,
  catalog: Catalog,
): Promise<Selection> {
  const { log } = context;
  const facts = await gatherFacts(options, context);
  const { version, setting, project } = facts;
  const { want, notes, ...decision } = decide(facts);
  const pathOnly = !version && setting?.switching === 'path';
  const resolved = await resolve(want, options.checkLatest && !pathOnly, catalog, log);
  const { toolchain, how } = resolved;
  const { file, governing, module } = project;

  // Advice on getting a later patch is of no use when check-latest has just found one.
  const raised = want.kind === 'floor' && how !== undefined;
  for (const note of notes) if (!(raised && note.aboutPatch)) log.note(note);
  for (const note of tooOldWarnings(toolchain, facts)) log.note(note);
  const decidingFile = decision.byLines ? file : undefined;
  const warned =
    options.outdated !== 'off' &&
    (await checkOutdated(toolchain, decidingFile, options.outdated, catalog, context));
  // `outdated: off` turns off only the check above, which needs the network.
  const isJob = context.frontend === 'action';
  const old = isJob && !warned ? checkOutdatedOffline(toolchain, decidingFile, context) : undefined;
  const reason = `${decision.reason}${how ? `; ${how}` : ''}`.replace(/\p{Cc}/gu, ' ');
  const remark = old || (isJob && warned) ? '' : patchRemark(want, resolved, options, context);
  log.info(`Selected ${toolchain.name}: ${reason}${remark}`);
  // Testing with an old Go is often intended, so that gets only a line in the log. It gets a
  // warning if the job is for a tag or a release, and the module's own lines chose the old Go,
  // as they do by default and with `go-version: module`.
  if (old && decidingFile && isForRelease(context.env)) log.note(old);
  else if (old) log.info(old.message);
  return {
    ...resolved,
    reason,
    language: language(module ? goVersionOf(module) : toolchain.version),
    explicit: version !== undefined,
    pathOnly,
    setting,
    file,
    governing,
  };
}

/**
 * A remark for the log that a toolchain such as go1.24.0 lacks later security patches. It is left
 * out if the list of releases has just shown that there is no later match.
 */
function patchRemark(
  { kind }: ToolchainRequest,
  { toolchain, listed }: Resolved,
  { checkLatest }: SelectOptions,
  context: Context,
): string {
  if (toolchain.version.patch !== '0' || suffixOf(toolchain) || listed) return '';
  const option = optionName(context, 'check-latest', context.frontend === 'action' ? 'true' : '');
  const helps = !checkLatest && (kind === 'floor' || kind === 'range');
  return `. This first release lacks any later security patches${helps ? `; for those, set ${option}` : ''}.`;
}

const MODULE_FILE = /\.(mod|work)$/i;

/** Matches a go-version that is really a file name, such as go.mod. It acts as go-version-file. */
const FILE_NAME = /\.(mod|work|go-version|tool-versions|toml)$/i;

async function gatherFacts(options: SelectOptions, context: Context): Promise<SelectionFacts> {
  const { workspace, dir, settings, local, log } = context;
  const isFileName = FILE_NAME.test(options.goVersion);
  const goVersion = isFileName ? '' : options.goVersion;
  const goVersionFile = isFileName ? options.goVersion : options.goVersionFile;
  const warnOfBoth = () => {
    const message = 'Both go-version and go-version-file are set. go-version decides.';
    log.note({ level: 'warning', message });
  };
  if (isFileName && options.goVersionFile) warnOfBoth();
  let version: SelectionFacts['version'];
  let named: string | undefined;

  if (goVersion) {
    version = {
      spec: parseSpecInput(goVersion, 'go-version'),
      reason: `go-version is ${goVersion}`,
    };
    // With minimum and module, a module file says which go line is meant.
    const needsFile = version.spec.kind === 'minimum' || version.spec.kind === 'module';
    if (goVersionFile && !(needsFile && MODULE_FILE.test(goVersionFile))) warnOfBoth();
  }
  if (goVersionFile) {
    const from = context.frontend === 'command' ? context.cwd : workspace;
    const file = locate(path.resolve(from, goVersionFile));
    const input = isFileName ? 'go-version' : 'go-version-file';
    if (!version) checkVersionFile(file, goVersionFile, input, context);
    if (MODULE_FILE.test(file)) {
      named = file;
    } else if (!version) {
      const name = relative(workspace, file);
      const { parseVersionFile } = await import('./versionfile.js');
      const { text, spec } = parseVersionFile(
        readBytes(contentPath(file, context.overlay), name),
        name,
      );
      version = { spec, reason: `${name} says ${text}` };
    }
  }
  return {
    version,
    setting: parseSetting(options.gotoolchain, settings.chosen('GOTOOLCHAIN')),
    project: readProject(context, named),
    named: named !== undefined,
    local,
    hint:
      entriesOf(dir).length === 0
        ? 'The directory is empty: run actions/checkout before this step.'
        : 'Set working-directory to the module, or set go-version.',
  };
}

/**
 * The canonical path of a version file, comparable with the workspace's path. If the file is itself
 * a symbolic link, that link is not followed: the link's name tells the file's format, and the go
 * command resolves the file's relative paths from the link's directory.
 */
function locate(file: string): string {
  const inRealDir = path.join(realPath(path.dirname(file)), path.basename(file));
  const real = realPath(inRealDir);
  return real.toLowerCase() === inRealDir.toLowerCase() ? real : inRealDir;
}

/** Throws if the version file does not exist, with advice for the usual mistakes. */
function checkVersionFile(
  file: string,
  given: string,
  input: string,
  { workspace, dir }: Context,
): void {
  if (stat(file)) return;
  const below = path.resolve(dir, given);
  let remedy = 'Check the path, and that the repository is checked out first.';
  if (/^(go|v)?\d+\.\d/.test(given)) remedy = 'Give a version as go-version.';
  if (stat(below)) {
    remedy = `The path does not start at working-directory: write ${relative(workspace, below)}.`;
  }
  throw new UserError(`${input}: ${relative(workspace, file)} does not exist. ${remedy}`);
}
