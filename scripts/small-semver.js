// Stands in for semver's index in the bundles; see "paths" in tsconfig.json. The toolkit calls only
// these functions, and loading the other forty files slows every step's start.

export { default as clean } from 'semver/functions/clean.js';
export { default as gt } from 'semver/functions/gt.js';
export { default as satisfies } from 'semver/functions/satisfies.js';
export { default as valid } from 'semver/functions/valid.js';
