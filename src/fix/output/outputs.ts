// The gate's outputs, such as fix-result, and the files that they name.

import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../../base/collections.js';
import { relative } from '../../base/files.js';
import type { Context } from '../../config/context.js';
import type { Outputs } from '../../config/outputs.js';
import { convertedFiles } from '../../git/eol.js';
import type { Verdict } from '../verdict.js';
import { formatPatch } from './diff.js';
import { formatSarif } from './sarif.js';
import type { FixConfig } from '../plan/config.js';

/** Writes the patch and the SARIF log to a new directory under `temp`, and returns the outputs. */
export async function gateOutputs(
  verdict: Verdict,
  { options, context }: FixConfig,
  temp: string,
): Promise<Outputs> {
  const { repository, workspace } = context;
  const dir = fs.mkdtempSync(path.join(temp, 'go-fix-'));
  const write = (name: string, text: string) => {
    fs.writeFileSync(path.join(dir, name), text);
    return path.join(dir, name);
  };
  const level = options.check === 'fail' ? 'error' : 'warning';
  const { findings, patch } = verdict;
  const files = unique([...findings, ...patch.files].map(({ file }) => file));
  return {
    'fix-result': verdict.result,
    'fix-count': findings.length,
    'fix-files': files.map((file) => relative(workspace, file)),
    'fix-patch-file': write('go-fix.patch', await patchText(verdict, context)),
    'fix-sarif-file': write('go-fix.sarif', formatSarif(verdict, repository, level)),
    targets: verdict.targets,
  };
}

/** The patch, as `git apply` takes it in any clone. */
export async function patchText({ patch: { files } }: Verdict, context: Context): Promise<string> {
  const hasCRLF = files.some(({ lines }) => lines.some((line) => line.endsWith('\r\n')));
  return formatPatch(
    files,
    context.repository,
    hasCRLF ? await convertedFiles(context) : undefined,
  );
}
