// The new module files, sums and vendor directories. The go command works them out on copies, so
// that the checkout is not touched until all are known.

import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { filesBelow, isFile } from '../base/files.js';
import { contentsOf, type FileEdit, sameContents } from '../base/overwrite.js';
import { inParallel } from '../base/parallel.js';
import type { RunResult } from '../base/process.js';
import { withScratchDir } from '../base/scratch.js';
import type { Context } from '../config/context.js';
import { type Go, runGo } from '../go/goroot.js';
import { goVersionOf, type ModuleFile } from '../go/modfile.js';
import { neutralEnv } from '../go/neutral.js';
import { overlayFlag } from '../go/overlay.js';
import { downloadFault, explainFailure, withRetries } from '../go/retry.js';
import { older, type Toolchain, version } from '../go/version.js';
import { withEdits } from '../impact/trial.js';
import type { Step } from './plan.js';

/** From this go line on, go.mod lists every module that the build needs. */
const PRUNED = version('1.17');

/** Gets a toolchain. */
export type Install = (toolchain: Toolchain) => Promise<Go>;

/** A go command that could not be run for a file, so that the user has to. */
export interface Undone {
  file: string;
  command: string;
  error: string;
}

/** A module file and its sums. */
interface Texts {
  file: Buffer;
  sums?: Buffer;
}

/** Works out the edits that carry out the steps. A download that fails is an error. */
export async function draft(
  steps: Step[],
  install: Install,
  context: Context,
): Promise<{ edits: FileEdit[]; undone: Undone[] }> {
  const undone: Undone[] = [];
  const drafts = await inParallel(
    steps.filter(({ go, toolchainLine, tidy }) => go ?? toolchainLine ?? tidy),
    async (step) => {
      const draft = openDraft(step, await install(step.toolchain), context, undone);
      await draft.editLines();
      return draft;
    },
  );
  // Each module is tidied against the new lines of those that it replaces.
  const newLines = new Map(drafts.map((each) => [each.step.file, each.text()]));
  const edits = await inParallel(drafts, (each) => {
    const local = each.step.local.filter((file) => newLines.has(file));
    return each.finish(local.map((file) => ({ file: file.path, to: newLines.get(file) })));
  });
  return { edits: edits.flat().filter(({ from, to }) => !sameContents(from, to)), undone };
}

function openDraft(step: Step, go: Go, context: Context, undone: Undone[]) {
  const { file } = step;
  const isModule = file.kind === 'mod';
  const sumsPath = isModule ? path.join(file.dir, 'go.sum') : `${file.path}.sum`;
  const vendorDir = path.join(file.dir, 'vendor');
  const onDisk = { file: fs.readFileSync(file.path), sums: contentsOf(sumsPath) };
  const old: Texts = { file: withLF(onDisk.file), sums: onDisk.sums && withLF(onDisk.sums) };
  const prunes =
    isModule && older(goVersionOf(file), PRUNED) && !older(step.go ?? goVersionOf(file), PRUNED);
  let now = old;

  /** Runs `go mod ARGS` or `go work ARGS` on a copy, and returns what became of that. */
  const onCopy = (texts: Texts, others: FileEdit[], verb: string, ...args: string[]) =>
    withScratchDir('gotoolchain-upgrade-', async (dir) => {
      const [copy, sums] = [path.join(dir, `go.${file.kind}`), path.join(dir, 'go.sum')];
      fs.writeFileSync(copy, texts.file);
      if (texts.sums) fs.writeFileSync(sums, texts.sums);
      // `go work vendor` has to see go.work in its place. It does not write to an overlay.
      const inPlace = !isModule && verb !== 'edit';
      const own = [
        { file: file.path, to: texts.file },
        { file: sumsPath, to: texts.sums ?? Buffer.alloc(0) },
      ];
      const env = {
        ...neutralEnv(context, context.host, ['modcacherw']),
        GOWORK: inPlace ? file.path : 'off',
      };
      const result = await withEdits(context, [...others, ...(inPlace ? own : [])], (trial) => {
        const overlay = overlayFlag(trial.overlay.dir, Object.fromEntries(trial.overlay.replace));
        const where =
          verb === 'edit' ? [copy] : [overlay, ...(isModule ? [`-modfile=${copy}`] : [])];
        const all = [file.kind, verb, ...args, ...where];
        return withRetries(context.log, () => runGo(go.goroot, all, file.dir, env));
      });
      if (result.status === 0) return { file: fs.readFileSync(copy), sums: contentsOf(sums) };
      return failed(verb, { ...result, stderr: result.stderr.replaceAll(copy, file.name) });
    });

  function failed(verb: string, result: RunResult): undefined {
    // It looks for a package that no requirement provides, so it was not tidy to begin with.
    if (result.stderr.includes('go: finding module for package')) return;
    const [command, error] = [`go ${file.kind} ${verb}`, explainFailure(result)];
    if (verb === 'edit' || downloadFault(result)) {
      throw new UserError(`Nothing is changed, since ${command} fails for ${file.name}:\n${error}`);
    }
    undone.push({ file: file.name, command, error });
  }

  async function edit(texts: Texts): Promise<Texts> {
    // `go mod tidy` removes "toolchain default".
    const toolchain = step.held === 'default' ? 'default' : step.toolchainLine;
    const flags = [step.go && `-go=${step.go.text}`, toolchain && `-toolchain=${toolchain}`];
    if (!step.go && !toolchain) return texts;
    return (await onCopy(texts, [], 'edit', ...flags.flatMap((flag) => flag || []))) ?? texts;
  }

  /** What was not tidy is left so, since tidying would add and drop requirements. */
  async function tidy(others: FileEdit[]): Promise<void> {
    const tidied = await onCopy(now, others, 'tidy');
    if (!tidied || sameTexts(tidied, now)) return;
    if (!prunes && !sameTexts(old, await onCopy(old, [], 'tidy'))) return;
    now = step.held === 'default' ? await edit(tidied) : tidied;
  }

  const vendored = (texts: Texts, others: FileEdit[]) =>
    withScratchDir('gotoolchain-vendor-', async (dir) => {
      if (!(await onCopy(texts, others, 'vendor', '-o', dir))) return undefined;
      return new Map(filesBelow(dir).map((f) => [path.relative(dir, f), fs.readFileSync(f)]));
    });

  /** Only what the upgrade itself changes in vendor, so that patches to vendored code stay. */
  async function vendor(others: FileEdit[]): Promise<FileEdit[]> {
    const before = await vendored(old, []);
    const after = before && (await vendored(now, others));
    if (!after) return [];
    return unique([...before.keys(), ...after.keys()])
      .filter((name) => !sameContents(before.get(name), after.get(name)))
      .map((name) => {
        const from = contentsOf(path.join(vendorDir, name));
        return { file: path.join(vendorDir, name), from, to: endedLike(from, after.get(name)) };
      });
  }

  return {
    step,
    text: () => now.file,
    async editLines(): Promise<void> {
      // Only from the old line can the go command tell which versions the build has today.
      if (prunes) now = (await onCopy(old, [], 'tidy', '-go=1.17', '-compat=1.17')) ?? old;
      now = await edit(now);
    },
    async finish(others: FileEdit[]): Promise<FileEdit[]> {
      if (step.tidy && isModule) await tidy(others);
      return [
        { file: file.path, from: onDisk.file, to: endedLike(onDisk.file, now.file) },
        { file: sumsPath, from: onDisk.sums, to: endedLike(onDisk.sums, now.sums) },
        ...(step.tidy && hasVendor(file) ? await vendor(others) : []),
      ];
    },
  };
}

/** A vendor directory beside both a go.mod and a go.work says whose it is. */
function hasVendor({ dir, kind }: ModuleFile): boolean {
  const list = path.join(dir, 'vendor', 'modules.txt');
  return (
    isFile(list) && fs.readFileSync(list, 'utf8').startsWith('## workspace') === (kind === 'work')
  );
}

function sameTexts(a: Texts, b: Texts | undefined): boolean {
  return b !== undefined && sameContents(a.file, b.file) && sameContents(a.sums, b.sums);
}

function withLF(bytes: Buffer): Buffer {
  return Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
}

/** The go command writes LF. A file that had CRLF keeps it. */
function endedLike(old: Buffer | undefined, bytes: Buffer | undefined): Buffer | undefined {
  if (!bytes || !old?.includes('\r\n')) return bytes;
  if (withLF(old).equals(bytes)) return old;
  return Buffer.from(bytes.toString('latin1').replace(/\r?\n/g, '\r\n'), 'latin1');
}
