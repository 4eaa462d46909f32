// Prints the path of a Node 24, which is what GitHub runs actions with: this one, or conda-forge's.

import path from 'node:path';
import { which } from '../__tests__/support/machine.js';
import { fromConda } from './conda.js';

if (process.version.startsWith('v24.')) {
  console.log(process.execPath);
} else if (which('micromamba')) {
  console.log(path.join(fromConda('nodejs=24'), 'bin', 'node'));
} else {
  console.error(`This is Node ${process.version}. Use Node 24, or install micromamba to fetch it.`);
  process.exitCode = 1;
}
