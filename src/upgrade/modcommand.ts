// Running `go mod` and `go work` on copies of a module file and its sums.

import path from 'node:path';
import { contentsOf, type FileEdit, sameContents } from '../base/overwrite.js';
import type { Env, RunResult } from '../base/process.js';
import type { Context } from '../config/context.js';
import { runDownload } from '../go/download.js';
import type { Go } from '../go/goroot.js';
import type { ModuleFile } from '../go/modfile.js';
import { neutralEnv } from '../go/neutral.js';
import { overlayFlag, standInFor, withApparentPaths } from '../go/overlay.js';
import { downloadFault, explainFailure } from '../go/retry.js';
import { withEdits } from '../impact/edited.js';
import { NothingChanged } from './error.js';

/** A command that failed, or that we could not safely run, and that the user has to run. */
export interface FailedCommand {
  file: string;
  command: string;
  error: string;
}

/** The contents of a go.mod and its go.sum, or of a go.work and its sums, with LF line ends. */
export interface ModTexts {
  file: Buffer;
  sums?: Buffer;
  /** The new go.mod files of the modules that it builds from source. */
  local?: Omit<FileEdit, 'from'>[];
}

/** The go command for one module file. */
export interface ModCommand {
  file: ModuleFile;
  /** The texts as they were read. */
  old: ModTexts;
  /** Runs a command such as `mod tidy` on copies of `texts`, and returns their new contents. */
  run(texts: ModTexts, args: string[], env?: Env): Promise<RunResult & { texts: ModTexts }>;
  /**
   * Runs `go mod ARGS` or `go work ARGS` as `run` does. If the command fails, this returns
   * undefined and adds it to `failedCommands`. A failed download or a failed `edit` throws. If the
   * command fails on an import that no requirement provides, it only returns undefined.
   */
  tryMod(texts: ModTexts, ...args: string[]): Promise<ModTexts | undefined>;
  failedCommands: FailedCommand[];
  /** The edits that put these texts in the checkout. */
  editsFor(texts: ModTexts): FileEdit[];
}

/** Prepares to run `go` for a module file. The checkout is never written. */
export function modCommandFor(file: ModuleFile, go: Go, context: Context): ModCommand {
  const sumsPath = file.kind === 'mod' ? path.join(file.dir, 'go.sum') : `${file.path}.sum`;
  const sums = contentsOf(sumsPath);
  const failedCommands: FailedCommand[] = [];

  const run: ModCommand['run'] = (texts, args, more) => {
    // Without a stand-in for go.work.sum, `go work vendor` would write the real one.
    const noSums = file.kind === 'work' ? Buffer.alloc(0) : undefined;
    const edits = [
      ...(texts.local ?? []),
      { file: file.path, to: texts.file },
      { file: sumsPath, to: texts.sums ?? noSums },
    ];
    return withEdits(context, edits, async ({ overlay }) => {
      const copyOf = (name: string) => standInFor(name, overlay.dir);
      const isEdit = args[1] === 'edit';
      const flags = [
        overlayFlag(overlay.dir, Object.fromEntries(overlay.replace)),
        ...(file.kind === 'mod' ? [`-modfile=${copyOf(file.path)}`] : []),
      ];
      const all = isEdit ? [...args, copyOf(file.path)] : args.toSpliced(2, 0, ...flags);
      const env = {
        ...neutralEnv(context, context.host, ['modcacherw']),
        GOWORK: file.kind === 'work' && !isEdit ? file.path : 'off',
        ...more,
      };
      const result = await runDownload(context, go.goroot, all, file.dir, env);
      const left = {
        ...texts,
        file: contentsOf(copyOf(file.path)) ?? texts.file,
        sums: file.kind === 'mod' ? contentsOf(copyOf(sumsPath)) : texts.sums,
      };
      const stderr = withApparentPaths(result.stderr, overlay, file.dir, context.repository);
      return { ...result, stderr: stderr.replaceAll(file.path, () => file.name), texts: left };
    });
  };

  return {
    file,
    old: { file: withLF(file.bytes), sums: sums && withLF(sums) },
    run,
    failedCommands,
    async tryMod(texts, ...args) {
      const result = await run(texts, [file.kind, ...args]);
      if (result.status === 0) return result.texts;
      // An import that no requirement provides means that the module was not tidy before the
      // upgrade either, so this failure is not reported.
      if (result.stderr.includes('go: finding module for package')) return undefined;
      const [command, error] = [`go ${file.kind} ${args[0] ?? ''}`, explainFailure(result)];
      if (args[0] === 'edit' || downloadFault(result)) {
        throw new NothingChanged(`${command} fails for ${file.name}:\n${error}`);
      }
      failedCommands.push({ file: file.name, command, error });
      return undefined;
    },
    editsFor: (texts) =>
      [
        { file: file.path, from: file.bytes, to: endedLike(file.bytes, texts.file) },
        { file: sumsPath, from: sums, to: endedLike(sums, texts.sums) },
      ].filter(({ from, to }) => !sameContents(from, to)),
  };
}

/** Whether a command left the texts as they were. */
export function sameTexts(a: ModTexts, b: ModTexts | undefined): boolean {
  return b !== undefined && sameContents(a.file, b.file) && sameContents(a.sums, b.sums);
}

function withLF(bytes: Buffer): Buffer {
  return Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
}

/** Gives `bytes` the line ends of `old`. The go command writes LF, but a CRLF file stays CRLF. */
export function endedLike(old: Buffer | undefined, bytes: Buffer | undefined): Buffer | undefined {
  if (!bytes || !old?.includes('\r\n')) return bytes;
  if (withLF(old).equals(bytes)) return old;
  return Buffer.from(bytes.toString('latin1').replace(/\r?\n/g, '\r\n'), 'latin1');
}
