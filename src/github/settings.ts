// Which copy of the settings file counts: the checkout's, or that of the workflow's own commit.

import path from 'node:path';
import { UserError } from '../base/error.js';
import type { Context } from '../config/context.js';
import { PRIVILEGED_EVENTS } from '../config/events.js';
import type { FixOptions } from '../config/options.js';
import {
  applySettings,
  findSettingsFiles,
  readSettingsFile,
  SETTINGS_FILES,
} from '../config/settingsfile.js';
import { type CommandName, settingsOf } from '../config/table.js';
import { findCommit, textAt } from '../git/repository.js';
import { Unavailable } from '../net/unavailable.js';
import { createApi, readContents, withPeriod } from './api.js';
import { commitId } from './event.js';

/** Fills in the options that `command` reads from the settings file, and logs which those were. */
export async function withSettings<T extends { options: FixOptions; context: Context }>(
  config: T,
  token: string,
  command: CommandName = 'fix',
): Promise<T> {
  const { context } = config;
  const { repository, env, log } = context;
  const isPrivileged = PRIVILEGED_EVENTS.includes(env.GITHUB_EVENT_NAME ?? '');
  const [found, other] = isPrivileged
    ? await readTrusted(context, token)
    : findSettingsFiles(context).map((name) => ({
        name,
        bytes: readSettingsFile(context, name),
      }));
  if (!found) return config;
  if (other) throw new UserError(`There are both ${found.name} and ${other.name}. Keep one.`);

  const { parseSettings } = await import('../config/settingsyaml.js');
  const file = parseSettings(found.bytes, repository, found.name);
  const wanted = settingsOf(command);
  const options = applySettings(config.options, file, wanted, context);
  const has = [...file.lines.keys()].filter((name) => wanted.includes(name));
  const taken = has.filter((name) => !options.given.includes(name));
  const overridden = has.filter((name) => options.given.includes(name));
  if (has.length > 0) {
    const source = isPrivileged ? `${file.name} in the workflow's own commit` : file.name;
    const rest = overridden.length > 0 ? ` (overridden: ${overridden.join(', ')})` : '';
    log.info(`Settings from ${source}: ${taken.join(', ') || 'none'}${rest}`);
  }
  return { ...config, options };
}

/** The file as the workflow's commit has it. On a privileged event, the checkout's is not trusted. */
async function readTrusted(context: Context, token: string) {
  const { env, log } = context;
  const [unused] = findSettingsFiles(context);
  const why = `On ${env.GITHUB_EVENT_NAME ?? ''}, the settings file is read from the workflow's own commit`;
  try {
    const read = await readerOf(commitId(env.GITHUB_SHA), context, token);
    const files = await Promise.all(
      SETTINGS_FILES.map(async (name) => ({ name, bytes: await read(name) })),
    );
    const found = files.flatMap(({ name, bytes }) => (bytes ? { name, bytes } : []));
    if (unused && found.length === 0) log.info(`${why}, which has none. ${unused} is not used.`);
    return found;
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    const message = `${why}, but ${withPeriod(error)} Give the token "contents: read", or check out with "fetch-depth: 0".`;
    if (unused) throw new UserError(message);
    // Most likely the repository has no such file, and the job should not fail for lack of it.
    log.note({ level: 'warning', message: `${message} Only the inputs are used.` });
    return [];
  }
}

/** Reads a commit's files with git, or else from GitHub. An absent file gives nothing. */
async function readerOf(commit: string, context: Context, token: string) {
  if (!commit) throw new Unavailable('GITHUB_SHA does not name it');
  if (await findCommit(context, commit).catch(() => undefined)) {
    return async (name: string) => {
      const text = await textAt(context, commit, path.join(context.repository, name));
      return text === undefined ? undefined : Buffer.from(text);
    };
  }
  const api = createApi(context.env, token);
  return (name: string) =>
    readContents(api, name, commit).catch((error: unknown) => {
      if (error instanceof Unavailable && error.notFound) return undefined;
      throw error;
    });
}
