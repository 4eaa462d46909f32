// An option has two names: the action's input and the command's flag. Advice uses the reader's.

/** Whether the reader of a message sets inputs in a workflow, or flags on a command line. */
export type Frontend = 'action' | 'command';

/** An input's flag, which drops the name of its command. --go-version is taken, so that one keeps "fix-". */
export function flagOf(input: string): string {
  return `--${input === 'fix-go-version' ? input : input.replace(/^(fix|upgrade)-/, '')}`;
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
