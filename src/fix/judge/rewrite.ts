// What files look like after some fixes: edited, with imports tidied, and formatted.

import fs from 'node:fs';
import path from 'node:path';
import { groupBy } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import { hashOf } from '../../base/hash.js';
import { type Change, diffLines, splitLines } from '../../base/lines.js';
import { type Env, run } from '../../base/process.js';
import { program } from '../../go/goroot.js';
import { inBatches } from '../../go/patterns.js';
import type { Edit, Finding } from '../run/model.js';
import type { Survey } from '../run/survey.js';
import { applyEdits, mergeFixes } from './edits.js';
import { dropUnusedImports } from './imports.js';

/** The changes to make to one file. */
export interface FilePatch {
  file: string;
  lines: string[];
  changes: Change[];
}

/** A patch, and a scratch copy of the patched file. */
export interface Rewrite extends FilePatch {
  copy: string;
  /** Drops an unused import from later copies. Returns false if this copy already tried to. */
  dropImport(importPath: string): boolean;
}

/** Rewrites the files that some findings edit. */
export type Rewriter = (findings: Finding[]) => Promise<Rewrite[]>;

/** Prepares to rewrite files into `temp`. The same edits to a file are worked out only once. */
export function createRewriter({ plan, sources }: Survey, temp: string, env: Env): Rewriter {
  const done = new Map<string, Promise<Rewrite>>();
  const unusedImports = new Map<string, string[]>();
  const gorootOf = (file: string) =>
    plan.checks.find(({ files }) => files.has(file))?.cmd.go.goroot;

  async function format(drafts: Draft[]): Promise<void> {
    for (const [goroot = '', group] of groupBy(drafts, ({ file }) => gorootOf(file))) {
      for (const names of inBatches(group.map(({ copy }) => path.basename(copy)))) {
        // Status 2 is for a file that does not parse. That stays as it is, and will not compile.
        const { status } = await run(program(goroot, 'gofmt'), ['-w', ...names], {
          cwd: temp,
          env,
        });
        if (status !== 0 && status !== 2) {
          throw new UserError(`gofmt exited with status ${String(status)}.`);
        }
      }
    }
  }

  async function writeCopies(drafts: Draft[]): Promise<void> {
    for (const { file, edits, copy } of drafts) {
      fs.writeFileSync(copy, applyEdits(sources(file).bytes, edits));
    }
    await format(drafts);
    const tidied = drafts.filter(({ file, copy, dropped }) => {
      const formatted = fs.readFileSync(copy, 'utf8');
      const text = dropUnusedImports(sources(file).text, formatted, dropped);
      if (text !== formatted) fs.writeFileSync(copy, text);
      return text !== formatted;
    });
    await format(tidied);
  }

  function toRewrite({ file, copy, id, dropped }: Draft): Rewrite {
    const { lines } = sources(file);
    return {
      ...patchTo(file, lines, fs.readFileSync(copy, 'utf8')),
      copy,
      dropImport(importPath) {
        const known = unusedImports.get(id) ?? [];
        if (!known.includes(importPath)) unusedImports.set(id, [...known, importPath]);
        return !dropped.includes(importPath);
      },
    };
  }

  return (findings) => {
    const drafts = Array.from(mergeFixes(findings).merged, ([file, edits]): Draft => {
      const id = hashOf(JSON.stringify([file, edits]), 20);
      const dropped = unusedImports.get(id) ?? [];
      return { file, edits, id, dropped, copy: path.join(temp, `${id}-${dropped.length}.go`) };
    }).filter(({ edits }) => edits.length > 0);
    const fresh = drafts.filter(({ copy }) => !done.has(copy));
    const written = writeCopies(fresh);
    for (const draft of fresh) {
      done.set(
        draft.copy,
        written.then(() => toRewrite(draft)),
      );
    }
    return Promise.all(drafts.flatMap(({ copy }) => done.get(copy) ?? []));
  };
}

/** One version of a file to work out. `id` stands for the file and its edits. */
interface Draft {
  file: string;
  edits: Edit[];
  id: string;
  /** The imports that this version drops on the compiler's word. */
  dropped: string[];
  copy: string;
}

/** The patch that turns a file into `text`, except that it keeps the file's line ends. */
export function patchTo(file: string, lines: string[], text: string): FilePatch {
  const withLF = (line: string) => line.replace(/\r\n$/, '\n');
  const ending = lines[0]?.endsWith('\r\n') ? '\r\n' : '\n';
  const changes = diffLines(file, lines.map(withLF), splitLines(text).map(withLF)).map(
    (change) => ({
      ...change,
      removed: lines.slice(change.start, change.end),
      added: change.added.map((line) => line.replace(/\n$/, ending)),
    }),
  );
  return { file, lines, changes };
}
