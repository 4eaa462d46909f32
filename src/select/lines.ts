// What a module file's go and toolchain lines select. See go.dev/doc/toolchain.

import path from 'node:path';
import { commandLine } from '../base/shell.js';
import type { ModuleFile } from '../go/modfile.js';
import { hostPlatform } from '../go/platform.js';
import { DEFAULT_RELEASE } from '../go/releases.js';
import {
  GO_1_21,
  isLanguage,
  language,
  older,
  published,
  release,
  suffixOf,
  type Toolchain,
} from '../go/version.js';
import type { Note } from '../base/log.js';

/** A note from selection. `aboutPatch` marks advice on how to get a later patch. */
export type SelectionNote = Note & { aboutPatch?: boolean };

/** A toolchain, with what decided it. */
export interface Choice {
  toolchain: Toolchain;
  reason: string;
  /** Whether the toolchain is only a minimum, which check-latest may raise to a later patch. */
  floor: boolean;
  notes: SelectionNote[];
}

/**
 * A go command line that runs in a module file's directory when it is typed at the root of the
 * GitHub workspace, such as `go -C api get toolchain@go1.24.3`.
 */
export function commandBeside(file: ModuleFile, args: string[]): string {
  const dir = path.posix.dirname(file.name);
  return commandLine(['go', ...(dir === '.' ? [] : ['-C', dir]), ...args], hostPlatform().goos);
}

/** The command that sets a module file's toolchain line. */
export function pinCommand(file: ModuleFile, name: string): string {
  const base = path.posix.basename(file.name);
  const isUsual = base === `go.${file.kind}`;
  return commandBeside(
    file,
    file.kind === 'work'
      ? ['work', 'edit', `-toolchain=${name}`, ...(isUsual ? [] : [base])]
      : ['get', ...(isUsual ? [] : [`-modfile=${base}`]), `toolchain@${name}`],
  );
}

/** Cites a line of a module file as the reason for a choice: go.mod:3 says "go 1.24.0". */
export function lineSays(file: ModuleFile, line: number, text: string): string {
  return `${file.name}:${line} says "${text}"`;
}

/** The module's toolchain, whatever is installed: what its lines select, or else the default. */
export function moduleToolchain(file: ModuleFile): Choice {
  const notes: SelectionNote[] = [];
  const note = (level: Note['level'], line: number | undefined, message: string, more = {}) =>
    notes.push({ level, file: file.path, line, message: `${file.name}: ${message}`, ...more });
  const { go } = file;

  if (file.toolchain) {
    const { value, line } = file.toolchain;
    if (value === 'default' || older(value.version, GO_1_21)) {
      const name = value === 'default' ? value : value.name;
      note('warning', line, `"toolchain ${name}" selects nothing, and go mod tidy removes it.`);
    } else if (go && older(value.version, go.value)) {
      const lines = `"toolchain ${value.name}" is older than "go ${go.value.text}"`;
      note('warning', line, `${lines}, so the go line decides. Raise or remove the line.`);
    } else {
      const toolchain = published(value);
      if (isLanguage(value.version) && !suffixOf(value)) {
        const fault = `${value.name} is not a release, so an older go command cannot download it`;
        note('warning', line, `${fault}. Write "toolchain ${toolchain.name}" or a later patch.`);
      }
      const reason = lineSays(file, line, `toolchain ${value.name}`);
      return { toolchain, reason, floor: false, notes };
    }
  }

  if (!go || older(go.value, GO_1_21)) {
    const toolchain = DEFAULT_RELEASE;
    const says = go ? `"go ${go.value.text}" only sets the language` : 'there is no go line';
    const used = `this action's default, Go ${language(toolchain.version).text}, is used`;
    const oldest = go
      ? `To test with Go ${go.value.text} itself, set \`go-version: minimum\`. `
      : '';
    const pin = `To choose a toolchain, run: ${pinCommand(file, toolchain.name)}`;
    note('notice', go?.line, `${says}, so ${used}. ${oldest}${pin}`);
    const where = go ? `${file.name}:${go.line}` : file.name;
    const reason = `${where}: ${says}, and ${toolchain.name} is the pinned release`;
    return { toolchain, reason, floor: true, notes };
  }

  const toolchain = release(go.value);
  if (isLanguage(go.value)) {
    const says = `"go ${go.value.text}" selects ${toolchain.name}, not the latest patch`;
    const later = pinCommand(file, `go${go.value.text}${file.kind === 'work' ? '.N' : ''}`);
    note('notice', go.line, `${says}. To pin a later one, run: ${later}`, { aboutPatch: true });
  }
  const reason = lineSays(file, go.line, `go ${go.value.text}`);
  return { toolchain, reason, floor: true, notes };
}

/**
 * The toolchain that the go command of `start` would switch to under GOTOOLCHAIN=auto, or undefined
 * if it would not switch. It switches only to a newer Go, and never under `toolchain default`.
 */
export function switchFrom(start: Toolchain, file: ModuleFile | undefined): Choice | undefined {
  if (!file) return undefined;
  const { go, toolchain: named } = file;
  let choice: Choice | undefined;
  let minimum = start.version;
  if (named) {
    const { value, line } = named;
    if (value === 'default') return undefined;
    if (older(minimum, value.version)) {
      minimum = value.version;
      const reason = lineSays(file, line, `toolchain ${value.name}`);
      choice = { toolchain: published(value), reason, floor: false, notes: [] };
    }
  }
  if (go && older(minimum, go.value)) {
    const reason = lineSays(file, go.line, `go ${go.value.text}`);
    choice = { toolchain: release(go.value), reason, floor: true, notes: [] };
  }
  return choice;
}
