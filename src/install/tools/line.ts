// Parses a line of `tools`. A line is what follows "go install", such as "-tags=postgres
// example.com/migrate@v4.18.1". Only a few flags are allowed, none of which can run a program.

import { PRIVILEGED_EVENTS } from '../../config/events.js';

/** A line, taken apart. */
export interface ToolLine {
  text: string;
  /** A package or a pattern. */
  pkg: string;
  /** What follows the "@", such as v1.2.3 or latest. If absent, go.mod decides the version. */
  version?: string;
  flags: Partial<Record<Flag, string>>;
}

const FLAGS = ['C', 'tags', 'modfile'] as const;
type Flag = (typeof FLAGS)[number];

/** Parses a line, or says why it is refused. `event` is what started the workflow. */
export function parseLine(text: string, event: string): ToolLine | { refused: string } {
  // Quotes group words as they do in a shell, since that is where such lines are copied from.
  const words = (text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) =>
    word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'),
  );
  const flags: ToolLine['flags'] = {};
  while (words[0]?.startsWith('-')) {
    const [, name = '', attached] = /^--?([^=]*)(?:=(.*))?/.exec(words.shift() ?? '') ?? [];
    const flag = FLAGS.find((known) => known === name);
    if (!flag) {
      return { refused: `the flag -${name} is not allowed. Only -C, -tags and -modfile are.` };
    }
    const value = attached ?? words.shift();
    if (!value) return { refused: `-${flag} needs a value.` };
    flags[flag] = value;
  }
  const [target = ''] = words;
  if (words.length !== 1 || /^$|^#|[\s,]/.test(target)) {
    return {
      refused: 'write one package on each line, after any flags, without "go install" or comments.',
    };
  }
  const [pkg = '', version] = target.split(/@(.*)/);
  const line = { text, pkg, version, flags };
  const refused = whyRefused(line, event);
  return refused ? { refused } : line;
}

function whyRefused({ pkg, version, flags }: ToolLine, event: string): string | undefined {
  if (version === undefined) {
    if (!PRIVILEGED_EVENTS.includes(event)) return undefined;
    return `the checkout decides what that builds, which is not safe on ${event}. Name a package with @version, or run this on pull_request.`;
  }
  if (!/^[^./]/.test(pkg)) {
    return 'a version goes with an import path, as in example.com/cmd/x@v1.2.3.';
  }
  if (version === '') return 'the version is empty. Add one, such as v1.2.3 or latest.';
  if (flags.C || flags.modfile) {
    return `-${flags.C ? 'C' : 'modfile'} chooses a module, and a package with a version is built outside any. Remove the flag or the version.`;
  }
  return undefined;
}

/** A line's -tags, for the go command. */
export function tagsFlag({ flags }: ToolLine): string[] {
  return flags.tags ? [`-tags=${flags.tags}`] : [];
}
