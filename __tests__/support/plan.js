// Planning an upgrade for module files that are only text.

import path from 'node:path';
import { parseModuleFile } from '../../src/go/modfile.js';
import { parseToolchain } from '../../src/go/version.js';
import { planUpgrade } from '../../src/upgrade/plan.js';
import { goLineFor, parseTarget } from '../../src/upgrade/target.js';
import { GO126, GO127 } from './pins.js';

export const ROOT = path.resolve('/repo');
const releases = ['go1.20.14', 'go1.24.3', 'go1.24.9', 'go1.26.0', 'go1.26.1', GO126, GO127]
  .concat('go1.28rc1', 'go1.28rc2')
  .map(parseToolchain);

/** Plans for files given as { name: 'line; line' }. Modules in testdata are not asked for. */
export function plan(target, texts, toolchainRule = 'patch') {
  const files = Object.entries(texts).map(([name, text]) =>
    parseModuleFile(Buffer.from(text.replaceAll(';', '\n')), path.join(ROOT, name), name),
  );
  const modules = files
    .filter(({ kind, name }) => kind === 'mod' && !name.startsWith('testdata'))
    .map((file) => ({ file, work: files.find(({ uses }) => uses.includes(file.dir)) }));
  const go = goLineFor(parseTarget(target), releases);
  return planUpgrade({ go, toolchainRule, releases, modules, others: files, repository: ROOT });
}
