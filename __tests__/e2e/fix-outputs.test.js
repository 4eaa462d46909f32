// The annotations, log, summary, patch and SARIF log.

import { describe, expect, test } from '@jest/globals';
import { constrained, crlf, modern, old } from '../support/code.js';
import { gate, MOD } from '../support/gate.js';
import { needs } from '../support/needs.js';
import { repository } from '../support/pull-request.js';
import { goJob, readLog } from '../support/runner.js';

test.concurrent("thousands of findings stay within GitHub's limits", async () => {
  const declarations = (n) =>
    Array.from({ length: 100 }, (_, i) => `var V${n}_${i}_${'x'.repeat(200)} interface{}\n\n`);
  const files = Array.from({ length: 40 }, (_, n) => [
    `f${n}.go`,
    `package m\n\n${declarations(n).join('')}`,
  ]);
  const step = await gate(await goJob({ ...MOD, ...Object.fromEntries(files) }), {
    report: true,
  });
  expect([step.outputs['fix-count'], step.errors.length]).toEqual(['4000', 10]);
  expect(new Set(step.errors.map(({ file }) => file)).size).toBe(10);
  expect(step.errors[0].message).toContain('3991 more');
  expect(Buffer.byteLength(step.summary)).toBeLessThan(1 << 20);
  expect(step.summary).toMatch(
    /\| <code>any<\/code> \| 4000 \| 40 \|[^]*sections left out[^]*Go compatibility/,
  );
});

needs('posix').test.concurrent('source text and file names stay text', async () => {
  const text =
    '::set-output name=x::1\n##[error]boom\nmain.go:1:2: boom\n```\n</details><img src=x>';
  const job = await goJob({
    ...MOD,
    'a ##[error]<b>|x.go': `package m\n\nvar X interface{} /*\n${text}\n*/\nvar Y interface{} // \r::error::boom\n`,
    'line\n::error::boom.go': constrained('foo', modern('m', 'Z')),
  });
  const step = await gate(job);
  const commands = step.commands.map(({ command }) => command);
  expect(new Set(commands)).toEqual(
    new Set(['debug', 'add-matcher', 'group', 'endgroup', 'notice', 'error']),
  );
  expect(step.errors).toHaveLength(3);
  expect(step.log).toContain('boom');
  expect(step.log).not.toMatch(/\.go:(\d+:\d+:)? /);
  const [, ticks] = /^(`+)diff$/m.exec(step.summary);
  const outside = step.summary.replace(new RegExp(`^${ticks}diff\n[^]*?^${ticks}$`, 'm'), '');
  expect(outside).not.toMatch(/<img|<b>/);

  for (const flags of [[], ['--json']]) {
    const { stdout, stderr } = await job.cli(['fix', ...flags], {
      env: { GITHUB_ACTIONS: 'true' },
    });
    expect(readLog(stdout + stderr).commands).toEqual([]);
  }
});

describe('a checkout with CRLF', () => {
  const long = `${old('m')}\n${'// filler\n'.repeat(4000)}`;
  const fixed = long.replace('interface{}', 'any');

  test.concurrent.each([
    ['core.autocrlf', {}, ['-c', 'core.autocrlf=true']],
    ['.gitattributes', { '.gitattributes': '*.go text eol=crlf\n' }, []],
  ])(
    'from %s gets a small patch that applies there and in a clone with LF',
    async (_, files, flags) => {
      const origin = repository();
      origin.commit({ ...MOD, ...files, 'a.go': long });
      const job = await goJob({});
      origin.git('clone', '-q', ...flags, '.', job.workspace);
      expect(job.read('a.go')).toBe(crlf(long));

      const step = await gate(job);
      const patch = step.outputs['fix-patch-file'];
      expect(job.read(patch).match(/^[-+]v.*/gm)).toEqual(['-var X interface{}', '+var X any']);
      expect(Math.max(job.read(patch).length, step.log.length, step.summary.length)).toBeLessThan(
        2500,
      );
      await job.sh(`git apply "${patch}"`);
      expect(job.read('a.go')).toBe(crlf(fixed));
      origin.git('apply', patch);
      expect(origin.git('diff', '--numstat')).toBe('1\t1\ta.go');
    },
  );
});
