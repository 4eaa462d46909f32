// The text search, which finds versions of Go in any file without knowing its format. What it finds
// is listed for a person, and never rewritten. A version's "label" is the text before it on its
// line, such as `GO_VERSION ?= `.

import path from 'node:path';
import { binarySearch, memoize } from '../base/collections.js';
import type { Occurrence, Role } from './pin.js';
import { headingsOf, MAX_LABEL, referencesIn, type Subject, subjectOf } from './surroundings.js';

/** 1.24, 1.24.3, 1.24.x or 1.24rc1. A 2 can only start a version of golangci-lint. */
const DOTTED = /(?<![\d.])(?:1\.\d\d|2\.\d+)(?:\.(?:\d+|[x*])|(?:rc|beta)\d+)?(?!\.?\d|[a-z%])/;

/** A version within a name, as Nix and App Engine have it: go_1_24, buildGo124Module, go124. */
const IN_NAME = /(?<=(?:\bgo|Go)_?)1_?(?:1[2-9]|[2-9]\d)(?![\da-z])/;

/** A version without its dot, or without its "1.": GO_VERSION=124, GO_MINOR=24. */
const BARE = /(?<=\bGO(?:LANG)?_(?:VERSION|MINOR)\w{0,20}\W{1,4})(?<!\.)1?[1-9]\d(?![\w.])/;

const VERSION = new RegExp(`(?=\\d)(?:${DOTTED.source}|${IN_NAME.source}|${BARE.source})`, 'g');

/** How many things in a text look like a version. */
export function countVersions(text: string): number {
  return text.match(VERSION)?.length ?? 0;
}

/** Documentation and other files that are only for people to read. */
export const PROSE =
  /\.(mdx?|markdown|rst|adoc|txt|html?|org|\d|patch|diff)$|(^|\/)[A-Z_]+$|ISSUE_TEMPLATE/;

/**
 * Matches a label that makes the version a mere mention: a comment, an echo, a step's name, or a
 * lower bound such as `>= 1.21`.
 */
const MENTION =
  /(^|\s)(#|\/\/|<!--|echo\s)|^[\s-]*(name|displayName|description|title):|(>=?|≥|\^|-compat[= ])\s*v?$/;

/** A team's own image for building, which is usually tagged with the Go in it. */
const BUILD_IMAGE = /[-/](ci|cross|builder|build-?base):v?$/;

/**
 * Finds the versions in the text of a file. `buildArgs` are the names of the variables that hold
 * Go's version in the repository's Dockerfiles, for finding `--build-arg V=1.24`.
 */
export function search(text: string, name: string, buildArgs: string[] = []): Occurrence[] {
  const matches = [...text.matchAll(VERSION)];
  if (matches.length === 0) return godebugSettings(text, name);
  const lineIndex = indexLines(text);
  const variables = new Set(referencesIn(text).flatMap(({ name, isGo }) => (isGo ? name : [])));
  if (text.includes('build-arg')) for (const arg of buildArgs) variables.add(arg);

  const isProse = PROSE.test(name);
  const subjectAbove = memoize((index: number) => {
    // In prose, a sentence may go on from the line before.
    const above = isProse ? [index - 1] : headingsOf(lineIndex.lines, index).slice(0, 3);
    const labels = above.map((i) => (lineIndex.lines[i] ?? '').replace(/@.*| #.*/, ''));
    return labels.map((label) => subjectOf(label.slice(-MAX_LABEL), variables)).find(Boolean);
  });

  const found = matches.flatMap(({ 0: version, index: offset }): Occurrence[] => {
    const { index, start } = lineIndex.lineAt(offset);
    const label = text.slice(Math.max(start, offset - MAX_LABEL), offset);
    const own = ownSubject(label, version, variables) ?? subjectAbove(index);
    const subject = own ?? subjectOf(path.posix.parse(name).name);
    const isMention = (isProse && own !== undefined) || MENTION.test(label);
    if (subject === 'golangci-lint' && !isMention) return [{ version, offset, role: subject }];
    if (subject !== 'go' || version.startsWith('2.')) return [];
    const role = isMention ? 'mention' : roleOf(label);
    const obstacle = label.includes('GOTOOLCHAIN') ? 'unneeded' : 'unsure';
    return [
      { version, offset, role, obstacle, matrix: isMention ? undefined : lineIndex.listAt(offset) },
    ];
  });
  return found.concat(godebugSettings(text, name));
}

/** Whose version it is, judging only by its own line. */
function ownSubject(label: string, version: string, variables: Set<string>): Subject | undefined {
  // A Go module's version follows an @, or a name such as foo-go.
  if (/@v$|\w[-/]go\W+v$/.test(label)) return 'other';
  if (!version.includes('.') || BUILD_IMAGE.test(label)) return 'go';
  // In `go-version: ${{ vars.X || '1.24' }}`, the key before the expression shows that it is Go's.
  const outside = subjectOf(label.replace(/\$\{\{[^}]*$/, ''), variables);
  return outside === 'go' ? outside : subjectOf(label, variables);
}

function roleOf(label: string): Role {
  const repeatsGoLine = /(?<![a-z])(min|minimum|oldest|lang)(?![a-z])|\s-go[= ]$/i;
  return repeatsGoLine.test(label) ? 'language' : 'toolchain';
}

/** Splits a text into lines, with functions that find the line and the list around an offset. */
export function indexLines(text: string) {
  const lines = text.split('\n');
  let next = 0;
  const starts = lines.map(({ length }) => (next += length + 1) - length - 1);
  const lineAt = (offset: number) => {
    const index = binarySearch(starts, (start) => start > offset) - 1;
    return { index, start: starts[index] ?? 0 };
  };
  const listOf = memoize((index: number) => {
    const line = lines[index] ?? '';
    const headings = headingsOf(lines, index);
    const startsMatrix = (i: number) => /\bmatrix\b["']?\s*[:=]/.test(lines[i] ?? '');
    // `if: matrix.go == '1.24'` has to change with the entry that it names.
    const above = line.includes('matrix.') ? [...lines.keys()].slice(0, index).reverse() : headings;
    const matrix = [index, ...above].find(startsMatrix);
    if (matrix !== undefined) return matrix;
    if (/^\s*(- )?["']?[\w.]+["']?,?\s*(#.*)?$/.test(line)) return headings[0];
    return /\d(\.x)?["']?[,\s]+["']?1\.\d/.test(line) ? index : undefined;
  });
  return {
    lines,
    lineAt,
    /** The line that starts the matrix or the list of versions that an offset is in, if any. */
    listAt: (offset: number) => listOf(lineAt(offset).index),
  };
}

/**
 * Finds each name=value after GODEBUG on its line, or on a next line that starts with `value:`, as
 * in a Kubernetes manifest.
 */
function godebugSettings(text: string, name: string): Occurrence[] {
  if (!text.includes('GODEBUG') || PROSE.test(name)) return [];
  return [...text.matchAll(/^([^#\n]*?GODEBUG)(.*(?:\n\s*value:.*)?)/gm)].flatMap((line) => {
    const { 1: lead = '', 2: settings = '', index } = line;
    return Array.from(settings.matchAll(/\b[a-z\d]+=\w+/g), (setting) => {
      return { version: setting[0], offset: index + lead.length + setting.index, role: 'godebug' };
    });
  });
}
