// Build constraints, as packages go/build and go/build/constraint have them.

import type { Platform } from './platform.js';

/** A parsed `//go:build` expression. */
export type Expr =
  { op: 'tag'; tag: string } | { op: 'not'; x: Expr } | { op: 'and' | 'or'; x: Expr; y: Expr };

/** Go's own limit on the size of an expression, which also bounds the recursion here. */
const MAX_OPERANDS = 1000;

/** Parses the text after `//go:build`; nothing if the go command would refuse it. */
export function parseConstraint(text: string): Expr | undefined {
  const pattern = /[ \t]*(&&|\|\||[()!]|[\p{L}\p{Nd}_.]+|$|[^])/uy;
  let token = '';
  let operands = 0;
  const advance = () => {
    const taken = token;
    token = pattern.exec(text)?.[1] ?? '';
    return taken;
  };
  const chain = (op: 'and' | 'or', symbol: string, operand: () => Expr | undefined) => {
    let x = operand();
    while (x && token === symbol) {
      advance();
      const y = operand();
      x = y && { op, x, y };
    }
    return x;
  };
  const or = (): Expr | undefined => chain('or', '||', () => chain('and', '&&', not));
  const not = (): Expr | undefined => {
    if (++operands > MAX_OPERANDS) return undefined;
    if (token !== '!') return atom();
    advance();
    const x = atom();
    return x && { op: 'not', x };
  };
  const atom = (): Expr | undefined => {
    const first = advance();
    if (first !== '(') {
      return /^[\p{L}\p{Nd}_.]/u.test(first) ? { op: 'tag', tag: first } : undefined;
    }
    const inner = or();
    return advance() === ')' ? inner : undefined;
  };
  advance();
  const expr = or();
  return token === '' ? expr : undefined;
}

/** Whether an expression holds, given which tags do. */
export function holds(expr: Expr, has: (tag: string) => boolean): boolean {
  switch (expr.op) {
    case 'tag':
      return has(expr.tag);
    case 'not':
      return !holds(expr.x, has);
    case 'and':
      return holds(expr.x, has) && holds(expr.y, has);
    case 'or':
      return holds(expr.x, has) || holds(expr.y, has);
  }
}

/** The N of a release tag go1.N. In this file, a "release" is such a number, as in go/build. */
export function releaseOf(tag: string): number | undefined {
  const digits = /^go1\.(\d+)$/.exec(tag)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/**
 * The lowest N such that the expression requires go1.N, or -1 if it requires no release. For "linux
 * && go1.22" it is 22. This follows Go's `constraint.GoVersion`.
 */
export function impliedRelease(expr: Expr, negated = false): number {
  if (expr.op === 'tag') {
    // Like Go, this finds a release at the end of any tag.
    const release = expr.tag === 'go1' ? 0 : releaseOf(expr.tag.replace(/^.*?(?=go1\.)/, ''));
    return negated ? -1 : (release ?? -1);
  }
  if (expr.op === 'not') return impliedRelease(expr.x, !negated);
  const combine = (expr.op === 'and') !== negated ? Math.max : Math.min;
  return combine(impliedRelease(expr.x, negated), impliedRelease(expr.y, negated));
}

/** The tags that an expression mentions. */
export function tagsOf(expr: Expr): string[] {
  if (expr.op === 'tag') return [expr.tag];
  return expr.op === 'not' ? tagsOf(expr.x) : tagsOf(expr.x).concat(tagsOf(expr.y));
}

const words = (text: string) => new Set(text.split(' '));
const UNIX = words(
  'aix android darwin dragonfly freebsd hurd illumos ios linux netbsd openbsd solaris',
);
const KNOWN_OS = new Set([...UNIX, ...words('js nacl plan9 wasip1 windows zos')]);
const KNOWN_ARCH = words(
  '386 amd64 amd64p32 arm armbe arm64 arm64be loong64 mips mipsle mips64 mips64le mips64p32 ' +
    'mips64p32le ppc ppc64 ppc64le riscv riscv64 s390 s390x sparc sparc64 wasm',
);
const ALSO_MATCHES: Record<string, string> = {
  android: 'linux',
  illumos: 'solaris',
  ios: 'darwin',
};

/** The tags that a name like x_linux_arm64_test.go requires. */
export function fileNameTags(filename: string): string[] {
  const [, ...parts] = (filename.split('.')[0] ?? '').split('_');
  if (parts.at(-1) === 'test') parts.pop();
  const [last = '', before = ''] = parts.reverse();
  if (KNOWN_OS.has(before) && KNOWN_ARCH.has(last)) return [before, last];
  return KNOWN_OS.has(last) || KNOWN_ARCH.has(last) ? [last] : [];
}

/** Whether a tag is one that people set with -tags, and not one that the go command sets. */
export function isUserTag(tag: string): boolean {
  const builtIn = /^(unix|cgo|gc|gccgo|race|msan|asan|boringcrypto)$|\./.test(tag);
  return !builtIn && !KNOWN_OS.has(tag) && !KNOWN_ARCH.has(tag);
}

/** One configuration of a build. */
export interface Build extends Platform {
  /** The N of the toolchain's go1.N. */
  release: number;
  cgo: boolean;
  tags: readonly string[];
}

/** Whether a build has a tag. Experiments and feature levels such as amd64.v3 count as unset. */
export function hasTag(build: Build, tag: string): boolean {
  const release = releaseOf(tag);
  return (
    [build.goos, build.goarch, ALSO_MATCHES[build.goos], 'gc'].includes(tag) ||
    (tag === 'unix' && UNIX.has(build.goos)) ||
    (tag === 'cgo' && build.cgo) ||
    (release !== undefined && release >= 1 && release <= build.release) ||
    build.tags.includes(tag)
  );
}
