// Packages in two modules, for fix-packages: changed.

import { old } from './code.js';
import { MOD } from './gate.js';
import { goMod } from './runner.js';

export const BASE = {
  ...MOD,
  'README.md': '',
  'a/a.go': old('a'),
  'a/deep/d.go': old('deep'),
  'b/b.go': old('b'),
  'b/b_plan9.go': old('b', 'P'),
  'sub/go.mod': goMod('go 1.26.0', 'example.com/sub'),
  'sub/s.go': old('sub'),
};
