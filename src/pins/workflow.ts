// The versions of Go in YAML files: workflows, composite actions and golangci-lint's settings.

import { isMap, isScalar, isSeq } from 'yaml';
import { UserError } from '../base/error.js';
import { parseYaml } from '../base/yaml.js';
import { imageVersion } from './image.js';
import type { Occurrence } from './pin.js';

const at = (node: unknown, ...keys: string[]) => (isMap(node) ? node.getIn(keys, true) : undefined);
const itemsOf = (node: unknown) => (isSeq(node) ? node.items : []);
const textOf = (node: unknown) => (isScalar(node) ? String(node.value).trim() : '');

function parse(text: string, name: string): unknown {
  // With this schema every value is text, so 1.20 stays 1.20.
  const { contents, errors } = parseYaml(text, { name }, { schema: 'failsafe' });
  if (!errors[0]) return contents;
  throw new UserError(`${name}:${errors[0].linePos?.[0].line ?? 1}: this is not valid YAML.`);
}

/** A YAML scalar as a version. Empty if escapes or folding make the value differ from its text. */
function occurrenceOf(node: unknown, text: string): Occurrence[] {
  if (!isScalar(node) || !node.range) return [];
  const [version, [start, end]] = [textOf(node), node.range];
  const index = text.slice(start, end).indexOf(version);
  // Versions within a `${{ }}` expression are left to search.ts.
  return index < 0 || version.includes('${{') ? [] : [{ version, offset: start + index }];
}

/** The `run.go` of golangci-lint, which overrides the go line for its linters. */
export function linterVersions(text: string, name: string): Occurrence[] {
  return occurrenceOf(at(parse(text, name), 'run', 'go'), text).map((m) => ({
    ...m,
    obstacle: 'linter',
  }));
}

/** Each go-version and golang container of a workflow or an action, with its job's directory. */
export function workflowVersions(text: string, name: string): Occurrence[] {
  const file = parse(text, name);
  const jobs = at(file, 'jobs');
  return (isMap(jobs) ? jobs.items.map(({ value }) => value) : [at(file, 'runs')]).flatMap((job) =>
    // The job is read like a step, for its `container`, and for its `with` if it calls a workflow.
    [job, ...itemsOf(at(job, 'steps'))].flatMap((step) => {
      const dirs = [
        at(step, 'with', 'working-directory'),
        ...[job, file].map((scope) => at(scope, 'defaults', 'run', 'working-directory')),
      ];
      const dir = dirs.map(textOf).find(Boolean) ?? '.';
      if (dir.includes('${{')) return [];
      const read = (node: unknown) => valuesOf(node, [step, job, file], text);
      const images = read(at(step, 'container', 'image') ?? at(step, 'container')).flatMap((m) => {
        const found = imageVersion(m.version);
        const obstacle = m.obstacle ?? found?.obstacle;
        return found ? { ...m, ...found, offset: m.offset + found.offset, obstacle } : [];
      });
      const doubt = buildsOtherCode(job) ? 'unsure' : undefined;
      return [...images, ...read(at(step, 'with', 'go-version'))].map((m) => ({
        ...m,
        dir,
        obstacle: m.obstacle ?? doubt,
      }));
    }),
  );
}

/** Whether a job checks out another repository, or a fixed branch other than main or master. */
function buildsOtherCode(job: unknown): boolean {
  return itemsOf(at(job, 'steps'))
    .filter((step) => textOf(at(step, 'uses')).startsWith('actions/checkout@'))
    .flatMap((step) => ['ref', 'repository'].map((input) => textOf(at(step, 'with', input))))
    .some((value) => !/^(main|master|)$|\$\{\{/.test(value));
}

/** Where a value is written, following `matrix.NAME`, `env.NAME` and an action's `inputs.NAME`. */
function valuesOf(node: unknown, scopes: unknown[], text: string): Occurrence[] {
  const [, job, file] = scopes;
  const [, context, name = ''] =
    /^\$\{\{\s*(matrix|env|inputs)\.([\w-]+)\s*\}\}$/.exec(textOf(node)) ?? [];
  if (!context) return occurrenceOf(node, text);
  if (context !== 'matrix') {
    const places = scopes.map((scope) => at(scope, 'env', name));
    const value = context === 'env' ? places.find(Boolean) : at(file, 'inputs', name, 'default');
    return occurrenceOf(value, text).map((occurrence) => ({ ...occurrence, variable: name }));
  }
  const matrix = at(job, 'strategy', 'matrix');
  const included = itemsOf(at(matrix, 'include')).map((leg) => at(leg, name));
  return [...itemsOf(at(matrix, name)), ...included]
    .flatMap((leg) => occurrenceOf(leg, text))
    .map((occurrence) => ({ ...occurrence, obstacle: 'matrix' }));
}
