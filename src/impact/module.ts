// The questions that the report and the upgrade ask about one module. The go command runs only when
// a question is asked, and answers that are needed again are kept.

import { memoize, once } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { textOf } from '../base/json.js';
import type { FixConfig } from '../fix/plan/config.js';
import { fixToolchain } from '../fix/plan/toolchain.js';
import { defaultTarget, goCommandFor } from '../go/command.js';
import { goList } from '../go/list.js';
import type { Module } from '../go/modules.js';
import { coveringPorts, listPorts } from '../go/ports.js';
import { type Header, readHeader } from '../go/source.js';
import { GO_1_21, type GoVersion, language, older, release } from '../go/version.js';
import { builds } from '../select/decide.js';
import { moduleToolchain, switchFrom } from '../select/lines.js';
import type { Selection } from '../select/select.js';
import { fileVersion } from './files.js';
import { listFixes, listFixesAt } from './fixes.js';
import { dependencyFloor } from './floor.js';
import { readGodebugTable } from './godebug.js';
import { changedLoops } from './loops.js';
import { listBinaries } from './programs.js';

/** The gate's configuration, with the job's selected toolchain, which is required here. */
export type ReportConfig = FixConfig & { selection: Selection };

/** A module, and the questions that can be asked about it. */
export type ModuleView = ReturnType<typeof viewModule>;

/** The job's toolchain, unless the module asks for a newer one. */
function toolchainOf({ file, work }: Module, selection: Selection) {
  const decides = work ?? file;
  // The go command would switch toolchains for this module, unless the job's toolchain comes from
  // go-version, a version file, GOTOOLCHAIN, or this module's own lines. In those cases the job's
  // toolchain only has to be able to build the module.
  const keepsJobToolchain =
    selection.explicit || selection.setting || decides.path === selection.file?.path;
  const { toolchain } = selection;
  const suffices = keepsJobToolchain
    ? builds(toolchain.version, decides)
    : !switchFrom(toolchain, decides);
  return suffices ? selection : moduleToolchain(decides);
}

/** Prepares the questions. Nothing is installed or run until one is asked. */
export function viewModule(module: Module, config: ReportConfig) {
  const { context, installer, selection, options } = config;
  const { pathOnly } = selection;
  const chosen = toolchainOf(module, selection);
  const { toolchain, reason } = chosen;
  const jobTarget = defaultTarget(context, installer.platform);
  const commandFor = async (wanted: Parameters<typeof installer.install>[0]) =>
    goCommandFor(module, await installer.install(wanted), options.tags, context);
  const cmd = once(() => commandFor({ ...chosen, pathOnly }));

  /**
   * The go command that counts fixes: the gate's Go, or a newer one if the go line `go` needs it.
   */
  const fixCommand = async (go: GoVersion) => {
    const fixer = await fixToolchain(module, options.goVersion, selection, installer, context.log);
    if (!older(fixer.toolchain.version, go)) return commandFor(fixer);
    return older(toolchain.version, go) ? commandFor({ toolchain: release(go), pathOnly }) : cmd();
  };
  const fixesNow = new Map<string, Promise<string[]>>();

  const headers = module.files.map((file) => readHeader(file));
  const cover = async (files: Header[]) => {
    const command = await cmd();
    return coveringPorts(command.build(jobTarget), await listPorts(command.go, context.env), files);
  };
  const targets = once(() => cover(headers));
  const tableAt = memoize(readGodebugTable);

  return {
    ...module,
    toolchain,
    reason,
    headers,
    /** The targets that cover the given files. */
    cover,
    targets,
    floor: once(async () => dependencyFloor(await cmd(), jobTarget)),
    /** Whether the module has a package that another module can import. */
    async isImportable() {
      const listed = await goList(
        await cmd(),
        jobTarget,
        '-find',
        '-json=ImportPath,Name,GoFiles',
        './...',
      );
      return listed.some(
        ({ ImportPath, Name, GoFiles }) =>
          GoFiles && Name !== 'main' && !/\/internal(\/|$)/.test(textOf(ImportPath)),
      );
    },
    /** The loops that go 1.22 changes, given that the go line is at least that. */
    async loops() {
      const ownVersion = headers.filter(fileVersion).map(({ path }) => path);
      return changedLoops(await cmd(), jobTarget, ownVersion, context);
    },
    binaries: once(async () => {
      if (older(toolchain.version, GO_1_21)) {
        throw new UserError(
          `GODEBUG defaults need Go 1.21 or later, and this is ${toolchain.name}`,
        );
      }
      return listBinaries(await cmd(), await targets().catch(() => [jobTarget]), context.workspace);
    }),
    /** The GODEBUG table of a toolchain that knows every setting up to the go line `go`. */
    async godebugTable(go = toolchain.version) {
      const command = older(toolchain.version, language(go)) ? fixCommand(go) : cmd();
      return tableAt((await command).go);
    },
    /** The fixes on offer now, and a way to list those at the go line `go` with the same Go. */
    async fixes(go: GoVersion) {
      const command = await fixCommand(go);
      const now = fixesNow.get(command.go.goroot) ?? listFixes(command, jobTarget);
      fixesNow.set(command.go.goroot, now);
      return {
        now: await now,
        atLine: (goMod?: string) => listFixesAt(command, config, jobTarget, go, goMod),
      };
    },
  };
}
