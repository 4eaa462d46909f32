// The new go and toolchain lines of each module file. Nothing here does I/O.

import { memoize, unique } from '../base/collections.js';
import { within } from '../base/files.js';
import type { ToolchainRule } from '../config/options.js';
import { goVersionOf, type ModuleFile } from '../go/modfile.js';
import {
  compare,
  GO_1_21,
  type GoVersion,
  newest,
  older,
  release,
  suffixOf,
  type Toolchain,
  version,
} from '../go/version.js';
import { isBehind, localModules, membersOf } from '../go/dependents.js';
import { moduleToolchain } from '../select/lines.js';
import { whyOutdated } from '../select/outdated.js';
import { latestByFamily } from '../select/resolve.js';

/** Everything that the plan depends on. */
export interface UpgradeFacts {
  /** The go line to reach. If it is absent, only toolchain lines are raised. */
  go?: GoVersion;
  toolchainRule: ToolchainRule;
  releases: Toolchain[];
  /** The modules to upgrade. */
  modules: { file: ModuleFile; work?: ModuleFile }[];
  /** Every go.mod and go.work, chosen or not. A file that builds a raised module may follow it. */
  others: ModuleFile[];
  repository: string;
}

/** Why a file gets no new toolchain line. All but `bystander` are printed in the JSON's `held`. */
export type WhyNoNewToolchain =
  /** Its go line stays below 1.21, and a Go that old cannot read a toolchain line. */
  | 'below 1.21'
  /** It has `toolchain default`, which is kept. */
  | 'default'
  /** It names a custom build, such as go1.26.1-corp, that is new enough for the go line. */
  | 'custom'
  /** It has no toolchain line, and `--toolchain=none` says not to add one. */
  | 'none'
  /** It is outside the repository, as ../go.work may be. It is not edited at all. */
  | 'outside'
  /**
   * It is not among the modules to upgrade, and its go line is high enough already. But it builds a
   * raised module from source, so its sums and vendor directory may have to follow.
   */
  | 'bystander';

/** What happens to one go.mod or go.work. */
export interface FilePlan {
  file: ModuleFile;
  /** The new go line, if that changes. */
  go?: GoVersion;
  /** The new toolchain line, if that changes. As in `go mod edit -toolchain`, "none" removes it. */
  toolchainLine?: string;
  /** The Go to build it with from now on. */
  toolchain: Toolchain;
  /** The Go that its lines select today. */
  earlier: Toolchain;
  whyNoNewToolchain?: WhyNoNewToolchain;
  /** The raised modules that it builds from source. */
  local: ModuleFile[];
  /** Whether to tidy and vendor it again, since its sums and vendor directory may change. */
  tidy: boolean;
  /** Whether it requires a module that its go.work supplies. */
  needsWorkspace?: boolean;
}

/** Plans the upgrade. A file that the upgrade does not concern gets no plan. */
export function planUpgrade(facts: UpgradeFacts): FilePlan[] {
  const { modules, repository } = facts;
  const works = modules.flatMap(({ work }) => work ?? []);
  const listed = [...works, ...facts.others, ...modules.map(({ file }) => file)];
  const files = [...new Map(listed.map((file) => [file.path, file])).values()];
  const chosen = new Map(modules.map((module) => [module.file.dir, module]));
  const builtFrom = memoize((file: ModuleFile) => localModules(file, files));
  const raised = raiseGoLines(files, facts.go, (file) => chosen.has(file.dir), builtFrom);

  return files.flatMap((file): FilePlan[] => {
    const go = raised.get(file);
    const local = [...raised.keys()].filter((other) => isModuleIn(builtFrom(file), other));
    const tidy = local.length > 0 || (go !== undefined && changesTidy(goVersionOf(file), go));
    const own = file.kind === 'mod' ? chosen.get(file.dir) : undefined;
    const moves = Boolean(own ?? go) || file.uses.some((dir) => chosen.has(dir));
    if (!moves && !tidy) return [];

    const earlier = moduleToolchain(file).toolchain;
    const toolchain = newToolchain(file, own?.work, go, facts);
    const whyNoNewToolchain = moves
      ? whyKeepToolchain(file, go ?? goVersionOf(file), facts)
      : 'bystander';
    const toolchainLine = whyNoNewToolchain ? undefined : lineFor(file, go, toolchain);
    const plan = { file, toolchain, earlier, whyNoNewToolchain, tidy, local };
    const needsWorkspace = tidy && dependsOnWorkspace(file, files);
    if (within(repository, file.dir)) return [{ ...plan, go, toolchainLine, needsWorkspace }];
    return (go ?? toolchainLine)
      ? [{ ...plan, whyNoNewToolchain: 'outside', tidy: false, local: [] }]
      : [];
  });
}

/**
 * Whether a module requires another member of its workspace, or a module that go.work replaces, and
 * has no `replace` of its own for it.
 */
function dependsOnWorkspace({ dir, requires, replaced }: ModuleFile, files: ModuleFile[]): boolean {
  const work = files.find(({ uses }) => uses.includes(dir));
  const supplied = work
    ? [...work.replaced, ...membersOf(work, files).map((m) => m.modulePath)]
    : [];
  return supplied.some((name) => requires.includes(name) && !replaced.includes(name));
}

/**
 * The toolchain to move to: the latest patch of the Go version in use, or of the oldest supported
 * version if that one is out of support. It is never older than the new go line. With the rule
 * `stable`, it is at least the newest release.
 */
function newToolchain(
  file: ModuleFile,
  work: ModuleFile | undefined,
  go: GoVersion | undefined,
  { releases, toolchainRule }: UpgradeFacts,
): Toolchain {
  const least = release(go ?? goVersionOf(file));
  const today = [file, work ?? file].map((one) => moduleToolchain(one).toolchain);
  const stable = toolchainRule === 'stable' ? latestByFamily(releases).slice(0, 1) : [];
  const floor = release((newest([...today, least, ...stable]) ?? least).version);
  return whyOutdated(floor, releases)?.update ?? floor;
}

/**
 * Whether a new go line may change what `go mod tidy` and `go mod vendor` write. They write the
 * same for all go lines from 1.22 to 1.26.
 */
function changesTidy(from: GoVersion, to: GoVersion): boolean {
  return older(from, version('1.22')) || !older(to, version('1.27'));
}

function isModuleIn(dirs: string[], file: ModuleFile): boolean {
  return file.kind === 'mod' && dirs.includes(file.dir);
}

/** Raises the chosen modules, then whatever builds a raised one from source, and so on. */
function raiseGoLines(
  files: ModuleFile[],
  go: GoVersion | undefined,
  isChosen: (file: ModuleFile) => boolean,
  builtFrom: (file: ModuleFile) => string[],
): Map<ModuleFile, GoVersion> {
  if (!go) return new Map();
  const isLow = (file: ModuleFile) => file.kind === 'mod' && older(goVersionOf(file), go);
  const raised = new Set(files.filter((file) => isChosen(file) && isLow(file)));
  // The loop also visits the files that are added to the set while it runs.
  for (const module of raised) {
    for (const file of files) {
      if (isBehind(goVersionOf(file), go) && isModuleIn(builtFrom(file), module)) {
        raised.add(file);
      }
    }
  }
  return new Map(Array.from(raised, (file) => [file, go]));
}

function whyKeepToolchain(
  { toolchain }: ModuleFile,
  go: GoVersion,
  facts: UpgradeFacts,
): WhyNoNewToolchain | undefined {
  const named = toolchain?.value;
  if (named === 'default') return 'default';
  if (named && suffixOf(named) && !older(named.version, go)) return 'custom';
  if (older(go, GO_1_21)) return 'below 1.21';
  return !named && facts.toolchainRule === 'none' ? 'none' : undefined;
}

/**
 * The new toolchain line: a name, "none" to remove the line, or undefined to leave it as it is. The
 * go command refuses a toolchain line that only repeats the go line.
 */
function lineFor(file: ModuleFile, go: GoVersion | undefined, toolchain: Toolchain) {
  const named = file.toolchain?.value;
  if (compare(toolchain.version, go ?? goVersionOf(file)) === 0) {
    return named && go ? 'none' : undefined;
  }
  const stays = !go && moduleToolchain(file).toolchain.name === toolchain.name;
  return stays || (typeof named === 'object' && named.name === toolchain.name)
    ? undefined
    : toolchain.name;
}

/** The new lines, such as "go 1.26.0 and toolchain go1.26.8". Empty if none changes. */
export function newLines(plans: FilePlan[]): string {
  const [go] = plans.flatMap((plan) => plan.go ?? []).sort(compare);
  const named = plans.filter(({ toolchainLine, toolchain }) => toolchainLine === toolchain.name);
  const toolchains = unique(named.map(({ toolchain }) => toolchain.name)).sort();
  const lines = [go && `go ${go.text}`, named.length > 0 && `toolchain ${toolchains.join(' or ')}`];
  return lines.filter(Boolean).join(' and ');
}
