// An option has two names: the action's input and the command's flag. A message uses the name that
// its reader would type.

import type { CommandName } from './table.js';

/** Whether the reader of a message sets inputs in a workflow, or flags on a command line. */
export type Frontend = 'action' | 'command';

/**
 * An input's flag. A command's own name is dropped: fix-tags is `fix --tags`, but
 * `report --fix-tags`. fix-go-version keeps its whole name, since --go-version is another option.
 */
export function flagOf(input: string, command?: CommandName): string {
  const prefix = new RegExp(`^(${command ?? 'fix|upgrade'})-`);
  return `--${input === 'fix-go-version' ? input : input.replace(prefix, '')}`;
}

/** "fix-tags" or "--tags"; with a value, "fix-tags: e2e" or "--tags=e2e". */
export function optionName(
  { frontend }: { frontend: Frontend },
  input: string,
  value = '',
): string {
  if (frontend === 'action') return value ? `${input}: ${value}` : input;
  return value ? `${flagOf(input)}=${value}` : flagOf(input);
}
