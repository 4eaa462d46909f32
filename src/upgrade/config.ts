import type { SelectOptions, ToolchainRule } from '../config/options.js';
import type { FixConfig } from '../fix/plan/config.js';
import type { Go } from '../go/goroot.js';
import type { Module } from '../go/modules.js';
import type { Toolchain } from '../go/version.js';
import type { FilePlan } from './plan.js';

/** What to do. `options` are the gate's, with the settings file applied. */
export interface UpgradeRequest extends FixConfig {
  target: string;
  toolchainRule: ToolchainRule;
  select: SelectOptions;
  commit: boolean;
  /** Whether the fixes are applied next. They are then not counted, and files are reformatted. */
  willFix: boolean;
}

/** The same, with a way to get a toolchain. */
export interface UpgradeConfig extends UpgradeRequest {
  install: (toolchain: Toolchain) => Promise<Go>;
}

/** A module whose build changes, and the Go that builds it from now on. */
export type AffectedModule = { module: Module } & Pick<
  FilePlan,
  'toolchain' | 'earlier' | 'noToolchainLine'
>;
