// Compiling patched packages and their tests through -overlay. Nothing is linked or run, and the
// checkout is not touched.

import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import { relative } from '../../base/files.js';
import { hashOf } from '../../base/hash.js';
import { textOf } from '../../base/json.js';
import { originalLine } from '../../base/lines.js';
import { goListAll, listedError } from '../../go/list.js';
import { type Listing, type Package, QUICK_BUILD } from '../plan/packages.js';
import { reuseFlags } from '../run/cachekey.js';
import type { Finding } from '../run/model.js';
import type { Rewrite, Rewriter } from './rewrite.js';

/** What the compiler says of one package. Paths and lines are those of the real files. */
export interface CompileError {
  /** A package and its tests share a directory, but each has an ID, such as "p_test [p.test]". */
  packageId: string;
  dir: string;
  text: string;
  places: { file: string; line: number }[];
}

/** Compiles some packages with the fixes of some findings applied. */
export type Compiler = (
  listing: Listing,
  packages: Package[],
  findings: Finding[],
) => Promise<CompileError[]>;

/** An error that says nothing about the code. */
const MACHINE_FAULT = /\bsignal: |no space left|out of memory|cannot allocate/;

const POSITION = /^([ \t]*)(\S.*?\.go):(\d+)(?::\d+)?: (.*)/gm;

/** Prepares to compile. The same question is put to the go command only once. */
export function createCompiler(rewrite: Rewriter, temp: string, workspace: string): Compiler {
  const answers = new Map<string, Promise<Omit<CompileError, 'places'>[]>>();

  const compile: Compiler = async (listing, packages, findings) => {
    const { cmd, target } = listing;
    const rewrites = await rewrite(findings);
    const Replace = Object.fromEntries(
      rewrites.map(({ file, copy }) => [cmd.toGoPath(file), copy]),
    );
    const id = hashOf(JSON.stringify([target, packages.map(({ dir }) => dir), Replace]), 20);
    const overlay = path.join(temp, `${id}.json`);
    if (!answers.has(id)) {
      fs.writeFileSync(overlay, JSON.stringify({ Replace }));
      answers.set(id, listErrors(listing, packages, overlay));
    }
    const copies = new Map(rewrites.map((one) => [one.copy, one]));
    const errors = (await answers.get(id)) ?? [];

    // A package's name need not be the end of its path, so tidying imports can miss one.
    const unused = errors.flatMap(({ text }) =>
      Array.from(text.matchAll(POSITION), ([, , name = '', , message = '']) => {
        const importPath = /^"(.+)" imported (as \S+ )?and not used/.exec(message)?.[1];
        return importPath && copies.get(cmd.fromGoPath(name))?.dropImport(importPath);
      }),
    );
    if (unused.some(Boolean)) return compile(listing, packages, findings);
    return errors.map((error) => ({
      ...error,
      ...onRealFiles(error.text, listing, copies, workspace),
    }));
  };
  return compile;
}

async function listErrors(listing: Listing, packages: Package[], overlay: string) {
  const { cmd, target } = listing;
  const flags = [
    ...['-export', '-test', '-deps', '-buildvcs=false', `-overlay=${overlay}`],
    '-json=ImportPath,Dir,Error',
    ...listing.buildFlags,
    ...reuseFlags(listing),
    `-gcflags=${QUICK_BUILD}`,
  ];
  try {
    const errors = (await goListAll(cmd, target, flags, listing.patterns(packages)))
      .filter(({ Error }) => Error)
      .map(({ ImportPath, Dir, Error }) => ({
        packageId: textOf(ImportPath),
        dir: cmd.fromGoPath(textOf(Dir)),
        text: listedError(Error)
          .replace(/^# .*\n/gm, '')
          .trim(),
      }));
    const fault = errors.find(({ text }) => MACHINE_FAULT.test(text) && !text.match(POSITION));
    if (fault) throw new UserError(fault.text);
    return errors;
  } catch (error) {
    // A fix may import a package of a module that go.mod does not list.
    if (!(error instanceof UserError) || !error.message.includes('updates to go.mod')) throw error;
    return [{ packageId: '', dir: cmd.module.root, text: error.message }];
  }
}

/** The compiler names the scratch copies, and counts their lines. */
function onRealFiles(
  text: string,
  { cmd }: Listing,
  copies: Map<string, Rewrite>,
  workspace: string,
) {
  const places: CompileError['places'] = [];
  const real = text.replace(
    POSITION,
    (_, indent: string, name: string, n: string, message: string) => {
      const patched = copies.get(cmd.fromGoPath(name));
      const file = patched?.file ?? cmd.fromGoPath(name);
      const line = originalLine(patched?.changes ?? [], Number(n) - 1) + 1;
      places.push({ file, line });
      return `${indent}${relative(workspace, file)}:${line}: ${message}`;
    },
  );
  return { text: unique(real.split('\n')).join('\n'), places };
}
