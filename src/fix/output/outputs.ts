import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../../base/collections.js';
import { relative } from '../../base/files.js';
import type { Outputs } from '../../config/outputs.js';
import type { Verdict } from '../check.js';
import { formatPatch } from './patch.js';
import { formatSarif } from './sarif.js';
import type { FixConfig } from '../plan/config.js';

/** Writes the patch and the SARIF log to a new directory under `temp`, and returns the outputs. */
export function gateOutputs(
  verdict: Verdict,
  { options, context }: FixConfig,
  temp: string,
): Outputs {
  const { repository, workspace } = context;
  const dir = fs.mkdtempSync(path.join(temp, 'go-fix-'));
  const write = (name: string, text: string) => {
    fs.writeFileSync(path.join(dir, name), text);
    return path.join(dir, name);
  };
  const level = options.check === 'fail' ? 'error' : 'warning';
  const files = unique(verdict.findings.map(({ file }) => file));
  return {
    'fix-result': verdict.result,
    'fix-count': verdict.findings.length,
    'fix-files': files.map((file) => relative(workspace, file)),
    'fix-patch-file': write('go-fix.patch', formatPatch(verdict.patches, repository)),
    'fix-sarif-file': write('go-fix.sarif', formatSarif(verdict, repository, level)),
    targets: verdict.targets,
  };
}
