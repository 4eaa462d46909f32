// Requests that select nothing, and what the step says about them.

import { expect, test } from '@jest/globals';
import { GO126 } from '../support/pins.js';
import { said } from '../support/runner.js';
import { arrange, BOTH, mod } from '../support/select.js';

test.concurrent.each([
  [mod('go 1.24.x'), {}, {}, /^go.mod:3: invalid go version "1.24.x". Write it like/],
  [BOTH, { 'go-version': 1.2 }, {}, /Quote it: '1.20'/],
  [
    BOTH,
    { 'go-version': 'tip' },
    {},
    new RegExp(`Only releases.*The newest release of each family is: ${GO126}`),
  ],
  [
    BOTH,
    { 'go-version': '1.99' },
    {},
    new RegExp(`matches 1.99. The newest release of each family is: ${GO126}, go1.25.9`),
  ],
  [BOTH, { 'go-version': 'stable' }, { GOPROXY: 'off' }, /list of Go releases is unavailable/],
  [{}, { 'go-version': 'minimum' }, {}, /there is no go.mod/],
  [BOTH, { 'go-version-file': 'nope/go.mod' }, {}, /nope\/go.mod does not exist/],
  [BOTH, { 'go-version': 'nope/go.mod' }, {}, /^go-version: nope\/go.mod does not exist/],
  [BOTH, { 'go-version': '1.25', gotoolchain: 'go1.24.3' }, {}, /Remove one of them/],
  [BOTH, { gotoolchain: '1.24.3' }, {}, /Use auto, path, local or a name like go1.24.3/],
  [BOTH, { gotoolchain: 'path' }, {}, /cannot find "go1.25.0" in PATH/],
  [
    mod('go 1.25.0'),
    {},
    { GOTOOLCHAIN: 'local' },
    /^go.mod requires go >= 1.25.0 \(running go 1.24.9; GOTOOLCHAIN=local\)/,
  ],
  [BOTH, {}, { GOWORK: 'go.work' }, /absolute path/],
  [BOTH, { 'working-directory': 'nope' }, {}, /"nope" does not exist/],
  [BOTH, { architecture: 'amd46' }, {}, /Did you mean amd64\?/],
  [BOTH, { cache: 'yes' }, {}, /cache is "yes". Use one of: auto, true/],
  [mod('go 1.24.9'), { outdated: 'fail' }, {}, /out of support.* upgrade$/],
  [mod('go 1.25.8'), { outdated: 'fail' }, { GOPROXY: 'off' }, /Cannot tell whether/],
])('refuses %j with %j and %j', async (files, inputs, env, message) => {
  const job = await arrange(files, env);
  const { status, errors, exported } = await job.uses(inputs);
  expect([status, said(errors)]).toEqual([1, expect.stringMatching(message)]);
  expect(exported).not.toHaveProperty('GOTOOLCHAIN');
});
