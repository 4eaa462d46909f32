// The flags that stand for the action's inputs. They are made from the table in config/table.ts.

import { type Command, Option } from 'commander';
import type { Env } from '../base/process.js';
import { flagOf } from '../config/names.js';
import { type CommandName, ROWS } from '../config/table.js';

/** Gives the text of an input, by its name, as the parsed command line has it. */
export type ReadInput = (input: string) => string | undefined;

/** Collects the values of a repeated flag. A line break separates the items of any list. */
const collect = (value: string, previous?: string) => (previous ? `${previous}\n${value}` : value);

/** Adds the flags that the table has for a command. */
export function addInputFlags(command: Command, name: CommandName, env: Env): ReadInput {
  const readers = new Map<string, () => string | undefined>();
  for (const { input, type, flag, setting } of ROWS) {
    if (!flag?.commands.includes(name)) continue;
    const long = flagOf(input, name);
    const usage = [flag.short && `-${flag.short},`, long, flag.value && `<${flag.value}>`];
    const help = flag.env ? `${flag.help} (env: ${flag.env})` : flag.help;
    const option = new Option(usage.filter(Boolean).join(' '), help).default(flag.default);
    if (type.form === 'list' || type.form === 'lines') option.argParser(collect);
    // The target of `upgrade` chooses the Go. The flag is still parsed, so that an error can say so.
    option.hideHelp(name === 'upgrade' && input === 'go-version');
    command.addOption(option);
    if (type.form === 'switch' && setting) {
      command.option(
        long.replace('--', '--no-'),
        `turn ${long} off, whatever the settings file says`,
      );
    }
    readers.set(input, () => {
      const value = command.getOptionValue(option.attributeName()) as string | boolean | undefined;
      return value?.toString() ?? (flag.env && env[flag.env]);
    });
  }
  return (input) => readers.get(input)?.();
}
