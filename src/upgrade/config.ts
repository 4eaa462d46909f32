import type { SelectOptions } from '../config/options.js';
import type { FixConfig } from '../fix/plan/config.js';
import type { Go } from '../go/goroot.js';
import type { Module } from '../go/modules.js';
import type { Toolchain } from '../go/version.js';
import type { Step } from './plan.js';

/** What to do. `options` are the gate's, with the settings file applied. */
export interface UpgradeConfig extends FixConfig {
  target: string;
  select: SelectOptions;
  commit: boolean;
  /** Whether the fixes are applied next, so that there is no need to count them. */
  willFix: boolean;
}

/** A module whose build changes, and the Go that builds it from now on. */
export type Affected = { module: Module } & Pick<Step, 'toolchain' | 'earlier' | 'held'>;

/** Gets a toolchain. */
export type Install = (toolchain: Toolchain) => Promise<Go>;
