// The versions that a workflow gives as go-version.

import { isMap, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';

/** A version, the line that it stands on, and the directory in which its job works. */
export interface WorkflowPin {
  line: number;
  version: string;
  dir: string;
}

const at = (node: unknown, ...keys: string[]) => (isMap(node) ? node.getIn(keys, true) : undefined);
const itemsOf = (node: unknown) => (isSeq(node) ? node.items : []);
const textOf = (node: unknown) => (isScalar(node) ? String(node.value).trim() : '');

/** Reads a workflow. It follows `${{ matrix.NAME }}` and `${{ env.NAME }}`, and no other expression. */
export function workflowPins(text: string): WorkflowPin[] {
  const lineCounter = new LineCounter();
  // With this schema every value is text, so 1.20 stays 1.20.
  const { contents: workflow, errors } = parseDocument(text, { schema: 'failsafe', lineCounter });
  const jobs = at(workflow, 'jobs');
  if (errors.length > 0 || !isMap(jobs)) return [];

  return jobs.items.flatMap(({ value: job }) =>
    // A job that calls another workflow has inputs of its own.
    [job, ...itemsOf(at(job, 'steps'))].flatMap((step) => {
      const dirs = [
        at(step, 'with', 'working-directory'),
        ...[job, workflow].map((scope) => at(scope, 'defaults', 'run', 'working-directory')),
      ];
      const dir = dirs.map(textOf).find(Boolean) ?? '.';
      if (dir.includes('${{')) return [];
      return valuesOf(at(step, 'with', 'go-version'), step, job, workflow).flatMap((node) => {
        if (!isScalar(node) || !node.range) return [];
        return { line: lineCounter.linePos(node.range[0]).line, version: textOf(node), dir };
      });
    }),
  );
}

/** The nodes that an input's value comes from. */
function valuesOf(input: unknown, step: unknown, job: unknown, workflow: unknown): unknown[] {
  const [, context, name = ''] =
    /^\$\{\{\s*(matrix|env)\.([\w-]+)\s*\}\}$/.exec(textOf(input)) ?? [];
  if (!context) return [input];
  if (context === 'env') {
    return [[step, job, workflow].map((scope) => at(scope, 'env', name)).find(Boolean)];
  }
  const matrix = at(job, 'strategy', 'matrix');
  const included = itemsOf(at(matrix, 'include')).map((leg) => at(leg, name));
  return [...itemsOf(at(matrix, name)), ...included];
}
