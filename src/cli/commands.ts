// The commands select, install and report.

import { localChanges } from '../git/repository.js';
import { openChanges } from '../github/changes.js';
import { withSettings } from '../github/settings.js';
import { goDirs } from '../go/settings.js';
import { moduleOutputs, pathOutputs, selectionOutputs } from '../config/outputs.js';
import { finishSetup } from '../install/finish.js';
import { layOutReport } from '../report/layout.js';
import { buildReport } from '../report/report.js';
import { select, type Selection } from '../select/select.js';
import type { Invocation } from './invocation.js';
import { reportJson } from './json.js';
import { toText } from './text.js';

/** What a command prints on stdout, with and without --json, and its exit status. */
export interface CommandOutput {
  text: string;
  json: object;
  status?: 0 | 1 | 2;
}

function choose({ options, context, installer }: Invocation): Promise<Selection> {
  return select(options.select, context, installer);
}

/** Prints the toolchain's name. */
export async function selectCommand(invocation: Invocation): Promise<CommandOutput> {
  const selection = await choose(invocation);
  return { text: selection.toolchain.name, json: selectionOutputs(selection.toolchain, selection) };
}

/** Installs the toolchain, and any modules and tools, and prints its GOROOT. */
export async function installCommand(
  invocation: Invocation,
  { json }: { json?: boolean },
): Promise<CommandOutput> {
  const { options, context, installer } = invocation;
  const { settings, env, host } = context;
  const selection = await choose(invocation);
  const go = await installer.install(selection);
  await finishSetup(options, { context, installer, go, pathOnly: selection.pathOnly });
  const { toolchain, goroot } = go;
  const paths = pathOutputs(goroot, goDirs(settings, env, host));
  return {
    text: goroot,
    json: {
      ...selectionOutputs(toolchain, selection),
      ...paths,
      ...(json && moduleOutputs(context)),
    },
  };
}

/** Prints the compatibility report. */
export async function reportCommand(
  invocation: Invocation,
  { base }: { base?: string },
): Promise<CommandOutput> {
  const { options, context, installer } = invocation;
  const given = { options: options.fix, context };
  const settled = await withSettings(given, options.githubToken, 'report');
  // A --base that cannot be used ends the command, before any work is done.
  const sinceBase = base ? await localChanges(context, base) : undefined;
  const event = openChanges(context, options.githubToken);
  const findChanges = sinceBase
    ? () => Promise.resolve(sinceBase)
    : event.base
      ? event.find
      : undefined;
  const selection = await choose(invocation);
  const config = { ...settled, installer, selection };
  const report = await buildReport(config, findChanges);
  return {
    text: toText(layOutReport(report)),
    json: { ...selectionOutputs(selection.toolchain, selection), ...reportJson(report) },
  };
}
