// GODEBUG defaults: which a program gets, where each comes from, and which would change.

import path from 'node:path';
import { byText, groupBy, unique } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { contentsOf } from '../base/overwrite.js';
import type { Go } from '../go/goroot.js';
import { goVersionOf, type ModuleFile } from '../go/modfile.js';
import { older, parseVersion, version } from '../go/version.js';
import type { Binary } from './programs.js';

/** A toolchain's list of GODEBUG settings. Releases are minor numbers: 22 is Go 1.22. */
export interface GodebugTable {
  /** `changed` is the release that changed the default, or 0; `old` is the value before it. */
  settings: Map<string, { package: string; changed: number; old: string }>;
  /** The release that removed a setting. Older toolchains do not list these. */
  removed: Map<string, number>;
}

/** Reads the table from the toolchain's source, since no command prints it. */
export function readGodebugTable({ goroot, toolchain }: Go): GodebugTable {
  const file = path.join(goroot, 'src', 'internal', 'godebugs', 'table.go');
  const table = parseGodebugTable(contentsOf(file)?.toString() ?? '');
  // Check that we understood the file. Every real table has a setting whose default changed, and
  // from Go 1.26 on also a setting that was removed.
  const hasChanged = [...table.settings.values()].some(({ changed, old }) => changed > 0 && old);
  if (hasChanged && (table.removed.size > 0 || older(toolchain.version, version('1.26')))) {
    return table;
  }
  throw new UserError(`${toolchain.name} lists its GODEBUG settings in a way that we cannot read`);
}

/** Parses lines such as `{Name: "panicnil", Package: "runtime", Changed: 21, Old: "1"},`. */
export function parseGodebugTable(source: string): GodebugTable {
  const table: GodebugTable = { settings: new Map(), removed: new Map() };
  for (const [, name = '', rest = ''] of source.matchAll(/^\s*\{Name: +"(\w+)",(.*)/gm)) {
    const fields = rest.replace(/\/\/.*/, '').matchAll(/(\w+): +"?([^",}]*)/g);
    const field = new Map(Array.from(fields, ([, key, value]) => [key, value]));
    const [pkg, removed] = [field.get('Package'), field.get('Removed')];
    if (removed) table.removed.set(name, Number(removed));
    if (!pkg) continue;
    const [changed, old] = [Number(field.get('Changed') ?? 0), field.get('Old') ?? ''];
    table.settings.set(name, { package: pkg, changed, old });
  }
  return table;
}

/** What the table says of a setting. */
export interface GodebugSetting {
  name: string;
  /** The package that reads it. */
  package?: string;
  /** The Go version that changed its default, such as "1.22". */
  changedIn?: string;
  /** Whether that package is linked. A setting that the table lacks is taken to apply. */
  applies: boolean;
}

/** A GODEBUG value that is built into a binary. Other settings have the toolchain's default. */
export interface Default extends GodebugSetting {
  value: string;
  origin: 'go line' | 'godebug line' | '//go:debug' | 'environment';
  /** The line or variable that decides, such as "go.mod:3 (go 1.22)". */
  source: string;
}

function settingOf(name: string, binary: Binary, table: GodebugTable): GodebugSetting {
  const info = table.settings.get(name);
  return {
    name,
    package: info?.package,
    changedIn: info?.changed ? `1.${info.changed}` : undefined,
    applies: !info || binary.links(info.package),
  };
}

/**
 * A binary's `godebug` and `//go:debug` lines by key, which is a setting or "default". A
 * `//go:debug` line wins over the module file.
 */
function linesFor({ directives }: Binary, file: ModuleFile) {
  const lines = [
    ...Array.from(file.godebug, ([key, line]) => ({
      key,
      ...line,
      file: file.name,
      origin: 'godebug line' as const,
    })),
    ...directives.map((line) => ({ ...line, origin: '//go:debug' as const })),
  ];
  return new Map(lines.map((line) => [line.key, line]));
}

/**
 * Computes a binary's defaults by the go command's rule: each setting that changed after the go
 * line's version keeps its old value. We cannot always ask `go list`, which reports them only for a
 * main package, and only for the module file as it is now.
 */
function valuesOf(binary: Binary, file: ModuleFile, table: GodebugTable): Map<string, string> {
  const lines = linesFor(binary, file);
  const named = parseVersion(lines.get('default')?.value.replace(/^go/, '') ?? '');
  const go = named ?? goVersionOf(file);
  // The go command cannot read a prerelease such as 1.24rc1 here, and then keeps no old value.
  const minor = go.kind ? Infinity : Number(go.minor);
  const values = new Map<string, string>();
  for (const [name, { changed, old }] of table.settings) if (minor < changed) values.set(name, old);
  for (const [name, { value }] of lines) if (name !== 'default') values.set(name, value);
  return new Map([...values].sort(([a], [b]) => byText(a, b)));
}

/** A binary's defaults. `file` is the go.work that lists its module, or else its go.mod. */
export function defaultsOf(binary: Binary, file: ModuleFile, table: GodebugTable): Default[] {
  const lines = linesFor(binary, file);
  const listed = binary.defaultGodebug
    ?.split(',')
    .filter(Boolean)
    .map((pair) => pair.split('='));
  return (listed ?? [...valuesOf(binary, file, table)]).map(([name = '', value = '']) => {
    const setting = { ...settingOf(name, binary, table), value };
    if (name === 'fips140' && !lines.has(name)) {
      return { ...setting, origin: 'environment', source: 'GOFIPS140' };
    }
    const line = lines.get(name) ?? lines.get('default');
    if (!line) {
      const place = file.go ? `${file.name}:${file.go.line}` : file.name;
      return { ...setting, origin: 'go line', source: `${place} (go ${goVersionOf(file).text})` };
    }
    const note = line.key === 'default' ? ` (default=${line.value})` : '';
    return { ...setting, origin: line.origin, source: `${line.file}:${line.line}${note}` };
  });
}

/**
 * A flip is a GODEBUG default that changes between two versions of a module file. `from` or `to` is
 * absent where the toolchain's own default holds.
 */
export interface Flip extends GodebugSetting {
  from?: string;
  to?: string;
  /** The programs whose default changes. */
  programs: string[];
  /** The `programs` that link the setting's package. */
  affectedPrograms: string[];
  /** Whether the library imports the setting's package, so that its tests are affected. */
  affectsLibrary: boolean;
}

/** The defaults that differ between two versions of a module file. */
export function flips(
  binaries: Binary[],
  before: ModuleFile,
  after: ModuleFile,
  table: GodebugTable,
): Flip[] {
  const hasPrograms = binaries.some(({ importPath }) => importPath);
  const all = binaries.flatMap((binary) => {
    const [from, to] = [valuesOf(binary, before, table), valuesOf(binary, after, table)];
    return (
      unique([...from.keys(), ...to.keys()])
        .filter((name) => from.get(name) !== to.get(name))
        .map((name) => ({
          program: binary.importPath,
          flip: { ...settingOf(name, binary, table), from: from.get(name), to: to.get(name) },
        }))
        // If the module has programs, a flip for its library counts only if the library imports the
        // setting's package.
        .filter(({ program, flip }) => program ?? (flip.applies || !hasPrograms))
    );
  });
  const groups = groupBy(all, ({ flip }) => JSON.stringify([flip.name, flip.from, flip.to]));
  return Array.from(groups.values(), (group) => {
    const affected = group.filter(({ flip }) => flip.applies);
    return {
      ...group[0].flip,
      applies: affected.length > 0,
      programs: group.flatMap(({ program }) => program ?? []),
      affectedPrograms: affected.flatMap(({ program }) => program ?? []),
      affectsLibrary: affected.some(({ program }) => !program),
    };
  }).sort((a, b) => byText(a.name, b.name));
}
