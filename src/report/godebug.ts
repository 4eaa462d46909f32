// The GODEBUG defaults of main packages. Values come from the go command; we only add origins.

import path from 'node:path';
import { relative } from '../base/files.js';
import { goList } from '../go/list.js';
import { goVersionOf } from '../go/modfile.js';
import type { Platform } from '../go/platform.js';
import { readHeader } from '../go/source.js';
import type { GoCommand } from '../go/command.js';
import { textOf, textsOf } from '../base/json.js';

/** A default that a program is built with. Others are as the toolchain has them. */
export interface Default {
  name: string;
  value: string;
  origin: 'go line' | 'godebug line' | '//go:debug';
  /** The line that decides, such as "go.mod:3 (go 1.22)". */
  source: string;
}

/** A main package. */
export interface Program {
  importPath: string;
  defaults: Default[];
}

/** Lists the main packages that any of the targets builds, each as the first of them has it. */
export async function listPrograms(
  cmd: GoCommand,
  targets: Platform[],
  workspace: string,
): Promise<Program[]> {
  const programs = new Map<string, Program>();
  for (const target of targets) {
    const fields = '-json=ImportPath,Name,Dir,GoFiles,CgoFiles,DefaultGODEBUG';
    for (const pkg of await goList(cmd, target, '-find', fields, './...')) {
      const importPath = textOf(pkg.ImportPath);
      if (pkg.Name !== 'main' || programs.has(importPath)) continue;
      const files = [pkg.GoFiles, pkg.CgoFiles].flatMap(textsOf).sort();
      const explain = origins(
        cmd,
        files.map((f) => path.join(textOf(pkg.Dir), f)),
        workspace,
      );
      const pairs = textOf(pkg.DefaultGODEBUG).split(',').filter(Boolean);
      const defaults = pairs.map((pair) => {
        const [name = '', value = ''] = pair.split('=');
        return { name, value, ...explain(name) };
      });
      programs.set(importPath, { importPath, defaults });
    }
  }
  return [...programs.values()];
}

/** A setting's own line wins over a "default" line, and //go:debug over the module file. */
function origins({ module }: GoCommand, files: string[], workspace: string) {
  type Origin = Pick<Default, 'origin' | 'source'>;
  const file = module.work ?? module.file;
  const lines = new Map<string, Origin>();
  const add = (origin: Origin['origin'], name: string, key: string, value: string, line: number) =>
    lines.set(key, {
      origin,
      source: `${name}:${line}${key === 'default' ? ` (default=${value})` : ''}`,
    });

  for (const [key, { value, line }] of file.godebug) {
    add('godebug line', file.name, key, value, line);
  }
  for (const header of files.map(readHeader)) {
    for (const { key, value, line } of header.debug) {
      add('//go:debug', relative(workspace, header.path), key, value, line);
    }
  }
  const where = file.go ? `${file.name}:${file.go.line}` : file.name;
  const goLine: Origin = { origin: 'go line', source: `${where} (go ${goVersionOf(file).text})` };
  return (name: string) => lines.get(name) ?? lines.get('default') ?? goLine;
}
