// A pull request with old and new findings, for fix-only-new and fix-suggest.

import { old, searching } from './code.js';
import { V126 } from './pins.js';
import { pullRequest } from './pull-request.js';
import { goJob, goMod } from './runner.js';

const filler = (name) => Array.from({ length: 8 }, (_, i) => `// ${name} ${i}\n`).join('');
export const A = `package m\n\n${filler('top')}var Old interface{}\n\n${filler('middle')}`;
const BASE = {
  'go.mod': goMod('go 1.26.0'),
  'a.go': A,
  'before.go': `${old('m', 'Renamed')}\n${filler('renamed')}`,
  'far.go': `package m\n\n${filler('far')}`,
};
// The pull request adds line 21 to a.go, a file with a fix in two parts, and a fix whose import
// lies outside its diff. Meanwhile the base gains three lines at the top of a.go.
const HEAD = {
  'before.go': null,
  'after.go': BASE['before.go'],
  'a.go': `${A}var New interface{}\n`,
  'nëw file.go': `package m\n\n${searching('Has')}`,
  'far.go': `${BASE['far.go']}${searching('Far')}`,
};
export const NEW = ['a.go', 'far.go', 'nëw file.go'];

/** A job on the pull request. GitHub's list of files has two pages. */
export async function arrange(how) {
  const padding = Array.from({ length: 120 }, (_, i) => ({ filename: `docs/${i}.md`, patch: '' }));
  const pull = await pullRequest({
    base: BASE,
    head: HEAD,
    meanwhile: { 'a.go': A.replace('\n\n', '\n\n// 1\n// 2\n// 3\n') },
    listed: (files) => [...padding, ...files],
  });
  const leg = async (how) => {
    const job = await goJob({}, pull.api.env);
    job.event('pull_request', pull.payload);
    pull.checkout(job.workspace, how);
    const gate = (inputs) =>
      job.uses({ 'go-version': V126, 'fix-check': 'fail', 'fix-only-new': true, ...inputs });
    return { job, gate };
  };
  return { ...pull, ...(await leg(how)), leg };
}

export const filesOf = ({ outputs }) => JSON.parse(outputs['fix-files']);
