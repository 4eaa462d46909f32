// The GOTOOLCHAIN setting: reading the user's, and deciding what later steps get.

import { UserError } from '../base/error.js';
import type { ModuleFile } from '../go/modfile.js';
import { parseToolchain, type Toolchain } from '../go/version.js';
import { quote } from '../base/words.js';
import { switchFrom } from './lines.js';

/** A parsed GOTOOLCHAIN value. */
export interface ToolchainSetting {
  text: string;
  /** How messages refer to it, such as "GOTOOLCHAIN=local". */
  label: string;
  fromInput: boolean;
  /** The toolchain to start from. A bare `auto` has none: the module's lines alone decide. */
  start?: Toolchain | 'local';
  /** Set if the module's lines may switch to a newer toolchain: any, or only one on PATH. */
  switching?: 'auto' | 'path';
}

/** Parses the `gotoolchain` input if there is one, else the value that Go's own settings have. */
export function parseSetting(input: string, inherited: string): ToolchainSetting | undefined {
  const given = input || inherited;
  if (!given) return undefined;
  const text = given.replace(/(?<=^|\+)(auto|path|local)(?=$|\+)/gi, (word) => word.toLowerCase());
  const label = input ? `gotoolchain: ${text}` : `GOTOOLCHAIN=${text}`;
  const setting = { text, label, fromInput: input !== '' };
  if (text === 'auto') return { ...setting, switching: 'auto' };
  if (text === 'path') return { ...setting, start: 'local', switching: 'path' };

  const [first = '', switching, ...rest] = text.split('+');
  const start = first === 'local' ? first : parseToolchain(first);
  const known = switching === undefined || switching === 'auto' || switching === 'path';
  if (!start || !known || rest.length > 0 || /\s/.test(text)) {
    throw new UserError(
      `${input ? 'gotoolchain' : 'GOTOOLCHAIN'} is ${quote(given)}. Use auto, path, local or a name like go1.24.3; the last two may end in +auto or +path.`,
    );
  }
  return { ...setting, start, switching };
}

/**
 * The value of GOTOOLCHAIN to export so that later steps run `toolchain`. Undefined if the user
 * gave no version and no setting, and Go would not switch for the module. Leaving the variable
 * alone then lets `go install tool@latest` still switch to a newer Go that a tool needs.
 */
export function settingToExport(
  toolchain: Toolchain,
  selection: { setting?: ToolchainSetting; explicit: boolean; governing?: ModuleFile | 'invalid' },
): string | undefined {
  const { setting, explicit, governing } = selection;
  if (governing === 'invalid' || switchFrom(toolchain, governing)) return 'local';
  if (!setting && !explicit) return undefined;
  return setting?.switching ?? 'local';
}
