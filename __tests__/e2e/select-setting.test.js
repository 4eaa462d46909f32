// The GOTOOLCHAIN setting, and the outdated input.

import { BOTH, mod, selects } from '../support/select.js';

selects([
  ['by auto', BOTH, {}, { GOTOOLCHAIN: 'auto' }, 'go1.25.0', 'auto'],
  ['by a name', BOTH, { gotoolchain: 'go1.24.3' }, { GOTOOLCHAIN: 'auto' }, 'go1.24.3', 'local'],
  [
    'by a name that the lines raise',
    BOTH,
    {},
    { GOTOOLCHAIN: 'go1.24.3+auto' },
    'go1.25.0',
    'auto',
  ],
  ['by a name above the lines', BOTH, {}, { GOTOOLCHAIN: 'go1.26.0+auto' }, 'go1.26.0', 'auto'],
  ['by local+auto', mod('go 1.24.0'), { gotoolchain: 'local+auto' }, {}, 'go1.24.9', 'auto'],
  ['by path', mod('go 1.24.0'), { gotoolchain: 'path' }, {}, 'go1.24.9', 'path'],
  ['by local', BOTH, {}, { GOTOOLCHAIN: 'local' }, 'go1.24.9', 'local', /gotoolchain: auto/],
  [
    'by local with a named file',
    BOTH,
    { 'go-version-file': 'go.mod' },
    { GOTOOLCHAIN: 'local' },
    'go1.24.0',
    'local',
    /gotoolchain: auto/,
  ],

  [
    'a release with a later patch',
    mod('go 1.25.8'),
    { outdated: 'warn' },
    {},
    'go1.25.8',
    undefined,
    /later patch, go1.25.9.* upgrade$/,
  ],
  ['a current release', mod('go 1.25.9'), { outdated: 'fail' }, {}, 'go1.25.9'],
  [
    'when outdated has no list',
    mod('go 1.25.8'),
    { outdated: 'warn' },
    { GOPROXY: 'off' },
    'go1.25.8',
  ],
]);
