// Parsing the options of table.ts. The action's inputs and the command's flags both come here.

import { UserError } from '../base/error.js';
import { plural } from '../base/words.js';
import { type Frontend, optionName } from './names.js';
import {
  CACHE,
  GATE,
  GATE_ROWS,
  GENERAL,
  type Rows,
  SELECT,
  type Setting,
  SETTINGS,
  settingsOf,
  SOURCE,
  type ValuesOf,
} from './table.js';

export type SelectOptions = ValuesOf<typeof SELECT>;
export type SourceOptions = ValuesOf<typeof SOURCE>;
export type CacheOptions = ValuesOf<typeof CACHE>;
export type GateValues = ValuesOf<typeof GATE>;

/** The gate's options, and where they came from. */
export interface FixOptions extends GateValues {
  /** The settings that an input or a flag gave. The settings file does not override them. */
  given: string[];
  /** The settings file, once it is applied. Its `lines` then has only the settings that were used. */
  file?: SettingsFile;
}

/** A settings file, parsed. */
export interface SettingsFile {
  path: string;
  /** What messages call the file: its path from the root of the repository. */
  name: string;
  /** An option that the file does not set has its default here. */
  values: GateValues;
  /** The line number of each setting that the file has. */
  lines: Map<Setting, number>;
}

/** Every option. */
export interface Options extends ValuesOf<typeof GENERAL> {
  select: SelectOptions;
  source: SourceOptions;
  cache: CacheOptions;
  fix: FixOptions;
  /** The inputs that were given but do nothing, because fix-check is not set. */
  unusedInputs: string[];
}

/**
 * The toolchain line after an upgrade: the newest `patch` of a supported Go, the newest `stable`
 * Go, or `none` if the file had no such line.
 */
export type ToolchainRule = Options['upgradeToolchain'];

const MAX_INPUT = 64 << 10;

/** Parses and checks the inputs. `read` gives an input's text by name; empty means the default. */
export function parseOptions(
  read: (input: string) => string | undefined,
  frontend: Frontend = 'action',
): Options {
  const nameOf = (input: string) => optionName({ frontend }, input);
  const textOf = (input: string) => {
    const text = (read(input) ?? '').trim();
    if (text.length <= MAX_INPUT) return text;
    throw new UserError(
      `${nameOf(input)} has ${plural(text.length, 'character')}; the limit is 65,536.`,
    );
  };
  const parse = <R extends Rows>(rows: R) =>
    Object.fromEntries(
      Object.entries(rows).map(([field, { input, type }]) => [
        field,
        type.parse(textOf(input), nameOf(input)),
      ]),
    ) as ValuesOf<R>;

  const general = parse(GENERAL);
  const source = parse(SOURCE);
  // Workflows written for setup-go pass the job's token as `token`. No mirror should see it.
  if (source.mirrorToken === general.githubToken) source.mirrorToken = '';
  return {
    ...general,
    downloadModules: general.downloadModules || general.modulesToken !== '',
    select: parse(SELECT),
    source,
    cache: parse(CACHE),
    fix: { ...parse(GATE), given: SETTINGS.map(({ input }) => input).filter(textOf) },
    unusedInputs: textOf(GATE.check.input) ? [] : givenForTheGate(textOf, general.upgrade !== ''),
  };
}

/** The gate's options when no input is given. */
export function defaultGateValues(): GateValues {
  return parseOptions(() => '').fix;
}

/** The inputs that are set, and that only the gate would read. */
function givenForTheGate(textOf: (input: string) => string, isUpgrade: boolean): string[] {
  const readElsewhere: string[] = settingsOf(isUpgrade ? 'upgrade' : 'report');
  return GATE_ROWS.map(({ input }) => input).filter(
    (input) => !readElsewhere.includes(input) && !/^(false)?$/i.test(textOf(input)),
  );
}
