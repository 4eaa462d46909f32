// The gate: plan what to check, run `go fix`, and judge what it says.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { once } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { discard, readBytes, realPath, relative, stat } from '../base/files.js';
import { type Allowance, parseBaseline } from './judge/baseline.js';
import { judge, type Verdict } from './judge/verdict.js';
import { gateCommand } from './output/command.js';
import { withSubmodules } from './plan/changed.js';
import type { GateConfig } from './plan/config.js';
import { makePlan } from './plan/plan.js';
import { survey } from './run/survey.js';

/** Runs the gate. It changes nothing in the checkout. */
export async function runGate(given: GateConfig, baseline = readBaseline(given)): Promise<Verdict> {
  const { tree, dir } = given.context;
  const findChanges = once(async () => withSubmodules(await given.findChanges(), tree(dir)));
  const config = { ...given, findChanges };
  const temp = realPath(fs.mkdtempSync(path.join(os.tmpdir(), 'gotoolchain-fix-')));
  try {
    const plan = await makePlan(config, temp);
    const results = await survey(plan, config.options.targets.includes('auto'), config.context);
    return await judge(config, results, baseline, temp);
  } finally {
    discard(temp);
  }
}

/** Reads the baseline that the options name, if they name one. */
export function readBaseline(config: GateConfig): Allowance[] | undefined {
  const { options, context } = config;
  if (!options.baseline) return undefined;
  const file = path.resolve(context.workspace, options.baseline);
  const name = relative(context.workspace, file);
  if (stat(file)) return parseBaseline(readBytes(file, name), name);
  const command = gateCommand(
    {
      ...config,
      options: { ...options, packages: options.packages.filter((p) => p !== 'changed') },
    },
    '--update-baseline',
  );
  throw new UserError(`The baseline ${name} does not exist. To write it, run: ${command}`);
}
