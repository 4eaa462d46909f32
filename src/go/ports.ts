// The ports of a toolchain, which are the GOOS/GOARCH pairs that it builds for, and how to choose
// the fewest ports that together build a set of files.

import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { isFile } from '../base/files.js';
import type { Env } from '../base/process.js';
import type { Build } from './constraint.js';
import { type Go, withoutGoSettings, runGo } from './goroot.js';
import { type Platform, platformName } from './platform.js';
import { type Header, includes } from './source.js';

/** Asks a toolchain for its ports. */
export async function listPorts({ goroot }: Go, env: Env): Promise<Platform[]> {
  // `go tool dist` has to be compiled first, which takes seconds. So read the list of ports from
  // the toolchain's source, and run `go tool dist list` only if that fails.
  const table = path.join(goroot, 'src', 'internal', 'platform', 'zosarch.go');
  const source = isFile(table) ? fs.readFileSync(table, 'utf8') : '';
  let rows = [...source.matchAll(/^\t\{"(\w+)", "(\w+)"\}: +\{(?!.*Broken)/gm)];
  if (rows.length === 0) {
    const { stdout, stderr } = await runGo(
      goroot,
      ['tool', 'dist', 'list'],
      goroot,
      withoutGoSettings(env),
    );
    rows = [...stdout.matchAll(/^(\w+)\/(\w+)/gm)];
    if (rows.length === 0) throw new UserError(`go tool dist list failed: ${stderr.trim()}`);
  }
  return rows.map(([, goos = '', goarch = '']) => ({ goos, goarch }));
}

/** When several ports would do, prefer the most widely used, in this order. */
const OS_ORDER = 'linux windows darwin freebsd openbsd netbsd dragonfly solaris js wasip1'.split(
  ' ',
);
const ARCH_ORDER = 'amd64 arm64 386 arm'.split(' ');

function rank({ goos, goarch }: Platform): number {
  const place = (order: string[], name: string) =>
    order.includes(name) ? order.indexOf(name) : order.length;
  return (
    10 * place(OS_ORDER, goos) +
    place(ARCH_ORDER, goos === 'darwin' ? archForMacRank(goarch) : goarch)
  );
}

/** Makes arm64 rank first for darwin, since most Macs are ARM. */
function archForMacRank(goarch: string): string {
  return goarch === 'arm64' ? 'amd64' : 'arm64';
}

/**
 * Whether a port needs cgo to link. Cross-compiling turns cgo off, so the go command refuses it.
 */
function needsCgo({ goos, goarch }: Platform): boolean {
  return goos === 'ios' || (goos === 'android' && goarch !== 'arm64');
}

/** The ports that any machine can build for, the most common first. */
export function crossPorts(ports: Platform[]): Platform[] {
  return ports.filter((port) => !needsCgo(port)).sort((a, b) => rank(a) - rank(b));
}

/**
 * The port of `first`, followed by the fewest other ports that build the files that `first` leaves
 * out. A file that no port builds is ignored.
 */
export function coveringPorts(first: Build, ports: Platform[], files: Header[]): Platform[] {
  const candidates = crossPorts(ports).filter((port) => platformName(port) !== platformName(first));
  const needs = files
    .filter((file) => !includes(first, file))
    .map((file) => candidates.filter((port) => includes({ ...first, ...port, cgo: false }, file)));
  return [{ goos: first.goos, goarch: first.goarch }, ...fewestPorts(candidates, needs)];
}

/** The smallest subset of `ports` that has a port from each of `lists`. Empty lists are ignored. */
export function fewestPorts(ports: Platform[], lists: Platform[][]): Platform[] {
  const sets = unique(lists.map((list) => list.map((port) => ports.indexOf(port)).join()));
  const cover = smallestCover(sets.filter(Boolean).map((set) => set.split(',').map(Number)));
  return ports.filter((_, i) => cover.includes(i));
}

/** The search is exact up to this many steps. Past it, the best cover found so far stands. */
const MAX_STEPS = 50_000;

/** The fewest numbers that include one from each set, by branch and bound. */
export function smallestCover(sets: number[][]): number[] {
  let best: number[] | undefined;
  let steps = 0;
  const extend = (chosen: number[], uncovered: number[][]) => {
    const [smallest] = uncovered;
    if (!smallest) {
      best = chosen;
      return;
    }
    // Try first the number that covers the most sets, so that the first cover found is the greedy
    // one.
    const options = smallest
      .map((pick) => ({ pick, rest: uncovered.filter((set) => !set.includes(pick)) }))
      .sort((a, b) => a.rest.length - b.rest.length);
    for (const { pick, rest } of options) {
      const least = chosen.length + (rest.length > 0 ? 2 : 1);
      if (best && (least >= best.length || ++steps > MAX_STEPS)) return;
      extend([...chosen, pick], rest);
    }
  };
  extend(
    [],
    sets.toSorted((a, b) => a.length - b.length),
  );
  return best ?? [];
}
