import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../../base/collections.js';
import { relative } from '../../base/files.js';
import type { Outputs } from '../../config/outputs.js';
import { convertedFiles } from '../../git/eol.js';
import type { Verdict } from '../judge/verdict.js';
import { formatPatch } from './patch.js';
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
  const { findings, patches } = verdict;
  const files = unique([...findings, ...patches].map(({ file }) => file));
  const hasCRLF = patches.some(({ lines }) => lines.some((line) => line.endsWith('\r\n')));
  const converted = hasCRLF ? await convertedFiles(context) : undefined;
  return {
    'fix-result': verdict.result,
    'fix-count': findings.length,
    'fix-files': files.map((file) => relative(workspace, file)),
    'fix-patch-file': write('go-fix.patch', formatPatch(patches, repository, converted)),
    'fix-sarif-file': write('go-fix.sarif', formatSarif(verdict, repository, level)),
    targets: verdict.targets,
  };
}
