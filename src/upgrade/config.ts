// The types that the stages of an upgrade share.

import type { SelectOptions, ToolchainRule } from '../config/options.js';
import type { FixConfig } from '../fix/plan/config.js';
import type { Go } from '../go/goroot.js';
import type { Module } from '../go/modules.js';
import type { Toolchain } from '../go/version.js';
import type { FilePlan } from './plan.js';

/** The upgrade that the user asks for. `options` are the gate's, with the settings file applied. */
export interface UpgradeRequest extends FixConfig {
  target: string;
  toolchainRule: ToolchainRule;
  select: SelectOptions;
  commit: boolean;
  /**
   * Whether `go fix` runs right after the upgrade. If so, the upgrade does not count the fixes, and
   * it applies the new gofmt instead of only listing the files.
   */
  willFix: boolean;
}

/** A request, with a function that installs a toolchain. */
export interface UpgradeConfig extends UpgradeRequest {
  install: (toolchain: Toolchain) => Promise<Go>;
}

/** A module whose build changes, and the Go that builds it from now on. */
export type AffectedModule = { module: Module } & Pick<
  FilePlan,
  'toolchain' | 'earlier' | 'whyNoNewToolchain'
>;
