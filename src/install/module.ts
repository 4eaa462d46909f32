// Go publishes each toolchain as a version of one module. This file converts between toolchains and
// those versions, and finds the toolchains in the module cache.

import path from 'node:path';
import { entriesOf, isFile, stat } from '../base/files.js';
import { type Go, program } from '../go/goroot.js';
import type { Platform } from '../go/platform.js';
import { parseToolchain, type Toolchain } from '../go/version.js';

/** The module under which Go publishes toolchains. */
export const TOOLCHAIN_MODULE = 'golang.org/toolchain';

/** Escapes capitals as Go does in URLs and file names, where case may be ignored: "A" is "!a". */
export function escapeModule(text: string): string {
  return text.replace(/[A-Z]/g, (capital) => `!${capital.toLowerCase()}`);
}

/** A toolchain's module version, such as "v0.0.1-go1.24.3.linux-amd64". */
export function moduleVersion({ name }: Toolchain, { goos, goarch }: Platform): string {
  return `v0.0.1-${name}.${goos}-${goarch}`;
}

/** The toolchain that a module version holds, if it is one for this platform. */
export function toolchainOf(version: string, { goos, goarch }: Platform): Toolchain | undefined {
  const [, name, platform] = /^v0\.0\.1-(.+)\.([^.]+)$/.exec(version) ?? [];
  return name && platform === `${goos}-${goarch}` ? parseToolchain(name) : undefined;
}

/** The toolchains that a go command has downloaded, verified and made ready to run. */
export function inModuleCache(gomodcache: string, platform: Platform): Go[] {
  return entriesOf(path.join(gomodcache, 'golang.org')).flatMap(({ name }) => {
    const toolchain = toolchainOf(name.replace(/^toolchain@/, ''), platform);
    const goroot = path.join(gomodcache, 'golang.org', name);
    // Writing src/go.mod is the last thing that the go command does to a download.
    const ready = toolchain && isFile(path.join(goroot, 'src', 'go.mod')) && stat(program(goroot));
    return ready ? [{ toolchain, goroot }] : [];
  });
}
