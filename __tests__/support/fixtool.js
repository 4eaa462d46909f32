// Tools for fix-tool: the example, and shell scripts.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { modern } from './code.js';
import { fixtures, ROOT, snapshot } from './fixtures.js';
import { MOD } from './gate.js';
import { goJob } from './runner.js';

/** A job with a tool that runs `script` on each package. Its $out is where the go command reads. */
export async function jobWithTool(script, files, env, analyzers = ['myRule']) {
  const job = await goJob({ ...MOD, 'a/a.go': modern('a'), ...files }, env);
  const flags = analyzers.map((Name) => ({ Name, Bool: true, Usage: `enable ${Name} analysis` }));
  const tool = `#!/bin/sh
env >> "${job.root}/env"
[ "$1" = -flags ] && { echo '${JSON.stringify([...flags, { Name: 'json', Bool: true }])}'; exit; }
[ "$1" = -V=full ] && { echo 'tool version devel buildID=${path.basename(job.root)}'; exit; }
for cfg; do :; done; out="\${cfg%.cfg}.stdout"
${script}\n`;
  fs.writeFileSync(path.join(job.workspace, 'tool'), tool, { mode: 0o755 });
  return job;
}
export const says = (results) =>
  `printf '%s\\n' '${JSON.stringify(results, null, 1).replaceAll('@', '\'"$PWD"\'')}' > "$out"`;
export const edit = (start, end, text, name = 'a.go') => ({
  'example.com/m/a': {
    myRule: [
      {
        posn: '@/a.go:3:5',
        message: 'm',
        suggested_fixes: [{ edits: [{ filename: `@/${name}`, start, end, new: text }] }],
      },
    ],
  },
});

export const EXAMPLE = snapshot(path.join(ROOT, 'examples', 'fixtool'));

const temp = { TMPDIR: os.tmpdir(), TEMP: os.tmpdir() };
export const exampleJob = (files) =>
  goJob({ ...EXAMPLE, ...files }, { GOMODCACHE: fixtures().gomodcache, ...temp });
