// The files that a new gofmt formats differently.

import path from 'node:path';
import { relative } from '../base/files.js';
import { contentsOf, type FileEdit } from '../base/overwrite.js';
import { inParallel } from '../base/parallel.js';
import { run } from '../base/process.js';
import type { Context } from '../config/context.js';
import { program } from '../go/goroot.js';
import { inBatches } from '../go/patterns.js';
import type { Complaint } from './complaints.js';
import type { AffectedModule, UpgradeConfig } from './config.js';
import type { Probe } from './probes.js';

/** A probe for the files that gofmt would change. It skips a file that gofmt cannot parse. */
export function formatProbe(files: string[], { workspace, env }: Context): Probe {
  return async ({ go }, suspects) => {
    const lists = [];
    for (const batch of inBatches(
      suspects?.map(({ file }) => path.resolve(workspace, file)) ?? files,
    )) {
      const gofmt = program(go.goroot, 'gofmt');
      const { stdout } = await run(gofmt, ['-l', ...batch], { cwd: workspace, env });
      lists.push(stdout.split('\n').filter(Boolean));
    }
    return lists
      .flat()
      .map((file) => ({ kind: 'format', file: relative(workspace, file), message: '' }));
  };
}

/** The edits for the files that only the new gofmt would change. */
export async function reformat(
  complaints: Complaint[],
  affected: AffectedModule[],
  config: UpgradeConfig,
) {
  const { workspace, env } = config.context;
  const files = new Set(
    complaints.flatMap(({ kind, file }) =>
      kind === 'format' ? path.resolve(workspace, file) : [],
    ),
  );
  const jobs = affected.flatMap(({ module, toolchain }) =>
    module.files.filter((file) => files.has(file)).map((file) => ({ file, toolchain })),
  );
  const edits = await inParallel(jobs, async ({ file, toolchain }): Promise<FileEdit[]> => {
    const [gofmt, from] = [
      program((await config.install(toolchain)).goroot, 'gofmt'),
      contentsOf(file),
    ];
    const { status, stdout } = await run(gofmt, [], { cwd: workspace, env, input: String(from) });
    return status === 0 ? [{ file, from, to: Buffer.from(stdout) }] : [];
  });
  return edits.flat();
}
