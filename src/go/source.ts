// What the top of a Go file says: its constraints, its directives, and whether it is generated.

import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../base/files.js';
import {
  type Build,
  type Expr,
  hasTag,
  holds,
  fileNameTags,
  parseConstraint,
} from './constraint.js';
import { contentPath, type Overlay } from './overlay.js';

/** The facts that decide whether and how a file is built. */
export interface Header {
  path: string;
  /** The `//go:build` line. Its `expr` is absent if it does not parse. */
  goBuild?: { text: string; expr?: Expr };
  /** The `// +build` lines, which count only without a `//go:build` line. */
  plusBuild: string[];
  /** `//go:debug` settings. */
  debug: { key: string; value: string; line: number }[];
  generated: boolean;
  cgo: boolean;
}

/** Whether the go command would compile a file of this name into a package. */
export function isSource(file: string): boolean {
  return /\.(go|s|S|sx|c|cc|cpp|cxx|m|h|hh|hpp|hxx|f|F|for|f90|swig|swigcxx|syso)$/.test(file);
}

/**
 * How much of a file `readHeader` reads. The header's comments and imports come first in a file.
 */
const HEADER_BYTES = 1 << 20;

/**
 * The offset just after the end of a comment or literal. `opener` is its opening token, such as //
 * or a quote, and `from` is the offset just after that token.
 */
export function endOfCommentOrLiteral(source: string, opener: string, from: number): number {
  if (opener === '"' || opener === "'") {
    let at = from;
    while (at < source.length && source[at] !== opener && source[at] !== '\n') {
      at += source[at] === '\\' ? 2 : 1;
    }
    return Math.min(at + 1, source.length);
  }
  const closer = { '//': '\n', '/*': '*/' }[opener] ?? opener;
  const at = source.indexOf(closer, from);
  return at < 0 ? source.length : at + closer.length;
}

/**
 * Replaces comments and quoted literals with spaces, so that every offset stays the same. Those for
 * which `keep` returns true stay.
 */
export function codeOnly(source: string, keep?: (literal: string) => boolean): string {
  // Match only the opening token. A regular expression for a whole literal would overflow the stack
  // on the huge literals in generated code.
  const opening = /\/[/*]|["'`]/g;
  let [code, end] = ['', 0];
  for (let match; (match = opening.exec(source)); opening.lastIndex = end) {
    code += source.slice(end, match.index);
    end = endOfCommentOrLiteral(source, match[0], opening.lastIndex);
    const text = source.slice(match.index, end);
    code += keep?.(text) ? text : ' '.repeat(text.length);
  }
  return code + source.slice(end);
}

/** The offset at which the first declaration after the imports starts. */
export function endOfImports(code: string): number {
  return /\b(?:func|type|var|const)\b/.exec(code)?.index ?? code.length;
}

/** Parses the start of a Go file. */
export function parseHeader(file: string, source: string): Header {
  const header: Header = { path: file, plusBuild: [], debug: [], generated: false, cgo: false };
  const text = source.replace(/^\uFEFF/, '');
  const piece = /\s+|\/\/.*|\/\*[^]*?\*\//y;
  let pending: string[] = [];
  let onlyLineComments = true;
  let [line, end, startsLine] = [1, 0, true];
  for (let match; (match = piece.exec(text)); end = piece.lastIndex) {
    const [token] = match;
    const breaks = token.split('\n').length - 1;
    const [, directive, rest = ''] =
      /^\/\/(go:build|go:debug|\s*\+build)(\s.*)?$/.exec(token) ?? [];
    if (directive === 'go:build' && startsLine) {
      header.goBuild ??= { text: rest.trim(), expr: parseConstraint(rest.trim()) };
    } else if (directive === 'go:debug') {
      const [key = '', value = ''] = rest.trim().split('=');
      header.debug.push({ key, value, line });
    } else if (directive?.endsWith('+build') && onlyLineComments) {
      pending.push(rest.trim());
    } else if (token.startsWith('/*')) {
      onlyLineComments = false;
    } else if (breaks > 1 && onlyLineComments) {
      // A +build line counts only if a blank line follows it before the package clause.
      for (const constraint of pending) header.plusBuild.push(constraint);
      pending = [];
    }
    header.generated ||= /^\/\/ Code generated .* DO NOT EDIT\.$/m.test(token);
    startsLine = !token.startsWith('/') && (breaks > 0 || startsLine);
    line += breaks;
  }
  if (text.includes('"C"', end)) {
    const code = codeOnly(text.slice(end), (literal) => literal === '"C"');
    header.cgo = code.slice(0, endOfImports(code)).includes('"C"');
  }
  return header;
}

const headerBuffer = Buffer.allocUnsafe(HEADER_BYTES);

/** Reads the start of a Go file. Anything but a regular file reads as empty. */
export function readHeader(file: string, overlay?: Overlay): Header {
  if (!isFile(contentPath(file, overlay))) return parseHeader(file, '');
  const fd = fs.openSync(contentPath(file, overlay), 'r');
  try {
    return parseHeader(file, headerBuffer.toString('utf8', 0, fs.readSync(fd, headerBuffer)));
  } finally {
    fs.closeSync(fd);
  }
}

/** Whether a file's name and constraints hold, given which tags do. */
function matches({ path: file, goBuild, plusBuild }: Header, has: (tag: string) => boolean) {
  if (!fileNameTags(path.basename(file)).every(has)) return false;
  if (goBuild) return goBuild.expr !== undefined && holds(goBuild.expr, has);
  const term = (text: string) => (text.startsWith('!') ? !has(text.slice(1)) : has(text));
  return plusBuild.every((line) => line.split(/\s+/).some((all) => all.split(',').every(term)));
}

/** Whether a build includes a file. */
export function includes(build: Build, header: Header): boolean {
  return (build.cgo || !header.cgo) && matches(header, (tag) => hasTag(build, tag));
}
