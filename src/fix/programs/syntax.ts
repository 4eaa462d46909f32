// Questions about Go source, which programs/syntax answers with go/parser and go/format.

import { groupBy, memoize, unique } from '../../base/collections.js';
import { textOf } from '../../base/json.js';
import type { Context } from '../../config/context.js';
import { goListAll } from '../../go/list.js';
import type { Analysis } from '../run/analyze.js';
import { askProgram, type Programs } from './build.js';

/** A comment, and the lines that it would cover as an ignore comment. See outline.go. */
export interface Comment {
  text: string;
  offset: number;
  firstLine: number;
  lastLine: number;
  nodeLine: number;
}

/** Where things are in a file. See outline.go. */
export interface Outline {
  packageLine: number;
  declOffsets: number[];
  comments: Comment[];
}

/** A file as `go fix` would write it. See tidy.go. */
export interface FormattedFile {
  text: string;
  bodyLine: number;
  dropped: string[];
  unnamed: string[];
}

/** Both methods throw a `UserError` if the program cannot be built, or fails. */
export interface Syntax {
  outline(files: string[]): Promise<(file: string) => Outline>;
  /** Removes unused imports and formats. `edited` has each file's text after the analyzers' edits. */
  tidy(edited: Map<string, string>): Promise<Map<string, FormattedFile>>;
}

/** Each file is parsed by the Go that checked it. The program is built when it is first needed. */
export function openSyntax(
  { runs, sources }: Analysis,
  programs: Programs,
  context: Context,
): Syntax {
  const runOf = memoize((file: string) => runs.find(({ plan }) => plan.files.has(file)));

  async function ask<Answer>(verb: string, files: string[], request: (file: string) => unknown) {
    const answers = new Map<string, Answer>();
    for (const [go, group] of groupBy(files, (file) => runOf(file)?.plan.cmd.go)) {
      if (!go) continue;
      const list = await askProgram<Answer>(
        await programs('syntax', go),
        [verb],
        group.map(request),
        context.env,
      );
      for (const [i, file] of group.entries()) answers.set(file, list[i] as Answer);
    }
    return answers;
  }

  /** The package name for each import path, from `go list` for a target that builds the importer. */
  async function packageNames(importsOf: Map<string, string[]>) {
    const names: Record<string, string> = {};
    const builderOf = (file: string) =>
      runs.find(({ packages }) => packages.some(({ files }) => files.includes(file)));
    for (const [builder, group] of groupBy(importsOf, ([file]) => builderOf(file))) {
      if (!builder) continue;
      const { cmd, target } = builder.listing;
      const paths = unique(group.flatMap(([, list]) => list));
      const flags = ['-find', '-json=ImportPath,Name', '--'];
      for (const { ImportPath, Name } of await goListAll(cmd, target, flags, paths)) {
        names[textOf(ImportPath)] = textOf(Name);
      }
    }
    return names;
  }

  const outlines = new Map<string, Outline>();
  return {
    async outline(files) {
      const missing = unique(files).filter((file) => !outlines.has(file));
      const answers = await ask<Outline>('outline', missing, (file) => sources(file).text);
      for (const [file, outline] of answers) outlines.set(file, outline);
      return (file) => outlines.get(file) ?? { packageLine: 1, declOffsets: [], comments: [] };
    },
    async tidy(edited) {
      const tidy = (files: string[], names = {}) =>
        ask<FormattedFile>('tidy', files, (file) => ({
          before: sources(file).text,
          after: edited.get(file),
          names,
        }));
      // Whether an import is unused can depend on its package's name. Ask Go for those, and repeat.
      const first = await tidy([...edited.keys()]);
      const unsure = [...first].filter(([, { unnamed }]) => unnamed.length > 0);
      const importsOf = new Map(unsure.map(([file, { unnamed }]) => [file, unnamed]));
      return new Map([
        ...first,
        ...(await tidy([...importsOf.keys()], await packageNames(importsOf))),
      ]);
    },
  };
}
