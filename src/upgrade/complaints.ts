// A complaint is anything that a check reports: an error, a finding of `go vet`, or a file that
// gofmt would change. This file parses the go command's complaints, and tells which are new.

import path from 'node:path';
import { groupBy } from '../base/collections.js';
import { relative, within } from '../base/files.js';
import type { GoCommand } from '../go/command.js';

/** An error of the compiler, the linker, vet or the go command. */
export interface Failure {
  /** The file with the error, or the module's go.mod if the error names no file of the user's. */
  file: string;
  line?: number;
  /** The package or the tool, if the error has no line. With neither, the module does not load. */
  package?: string;
  message: string;
}

/** A failure, a finding of plain `go vet`, or a file that gofmt would change. */
export interface Complaint extends Failure {
  kind: 'failure' | 'finding' | 'format';
  /** The directory of the module's package that it is about, if it is about one. */
  dir?: string;
  /** What this error kept from being checked, so that more errors may be hidden there. */
  hides?: 'package' | 'module';
}

/** The module that was checked, and the directory of each of its packages by import path. */
export interface Origin {
  cmd: GoCommand;
  workspace: string;
  dirs: Map<string, string>;
}

const NO_COMPLAINT = /^(\s|$|go: (downloading|warning:) |(go: )?no packages to )/;
const PLACED = /^(vet(?:\.exe)?: )?(.+?\.\w+):(\d+)(?::\d+)?: (.*)/;

/** Parses a go command's output. It keeps the first complaint for each line of code or package. */
export function parseComplaints(output: string, kind: Complaint['kind'], origin: Origin) {
  const { cmd, workspace, dirs } = origin;
  const { file: goMod, work } = cmd.module;
  const complaints = new Map<string, Complaint>();
  let pkg: string | undefined;
  for (const whole of output.split(/\r?\n/).filter((line) => !NO_COMPLAINT.test(line))) {
    if (whole.startsWith('#')) {
      // "# example.com/m_test [example.com/m.test]"
      pkg = /[^#\s[\]]+/.exec(whole)?.[0];
      if (pkg && !dirs.has(pkg)) pkg = pkg.replace(/[._]test$/, '');
      continue;
    }
    const [, vet, name, line, message = ''] = PLACED.exec(whole) ?? [];
    const file = name && cmd.fromGoPath(name);
    const hides = vet ? 'package' : undefined;
    let complaint: Complaint;
    if (file && (within(goMod.dir, file) || within(workspace, file) || file === work?.path)) {
      const place = { file: relative(workspace, file), line: Number(line) };
      complaint = { kind, ...place, message, dir: path.dirname(file), hides };
    } else {
      // The path of a dependency's file, or of the module, would differ on the reader's machine.
      const text = file ? `${path.basename(file)}:${line ?? ''}: ${message}` : whole;
      const local = text.replaceAll(cmd.toGoPath(goMod.dir), '.');
      complaint = {
        kind,
        file: goMod.name,
        package: pkg,
        message: local,
        dir: dirs.get(pkg ?? ''),
        hides,
      };
    }
    // "error loading go.mod:" only introduces the error.
    if (/^go: .*go\.(mod|work):$/.test(whole) || complaints.has(placeOf(complaint))) continue;
    complaints.set(placeOf(complaint), complaint);
  }
  return [...complaints.values()];
}

/** The key by which complaints are compared. It omits the message, which differs by release. */
export function placeOf({ file, line, package: pkg }: Failure): string {
  return `${file}:${line ?? pkg ?? ''}`;
}

/**
 * The complaints in `after` that are not in `before`. Code that an error in `before` kept from
 * being checked is left out, since its complaints may be old.
 */
export function newComplaints(before: Complaint[], after: Complaint[]): Complaint[] {
  if (before.some(({ hides }) => hides === 'module')) return [];
  const known = new Set(before.map((one) => `${one.kind} ${placeOf(one)}`));
  const blockers = groupBy(
    before.filter(({ hides }) => hides),
    ({ dir }) => dir,
  );
  const isInTest = ({ file }: Complaint) => file.endsWith('_test.go');
  // If only a test file did not compile before, vet skipped the package, but the compiler still
  // checked the other files. So a compile error in one of those files is new.
  const wasHidden = (one: Complaint) =>
    one.dir !== undefined &&
    blockers.get(one.dir)?.some((blocker) => !isInTest(blocker) || isInTest(one) || !one.hides);
  return after.filter((one) => !known.has(`${one.kind} ${placeOf(one)}`) && !wasHidden(one));
}

/** Whether a complaint makes the build or `go test` fail. */
export function isFailure({ kind }: Complaint): boolean {
  return kind === 'failure';
}
