// Operating systems and architectures, by Go's names and by everyone else's.

import os from 'node:os';
import { UserError } from '../base/error.js';
import { didYouMean, quote } from '../base/words.js';

/** A GOOS and GOARCH pair. */
export interface Platform {
  goos: string;
  goarch: string;
}

/** "linux/amd64". */
export function platformName({ goos, goarch }: Platform): string {
  return `${goos}/${goarch}`;
}

/** The architectures that toolchains are published for. */
const ARCHITECTURES =
  '386 amd64 arm arm64 loong64 mips mips64 mips64le mipsle ppc64 ppc64le riscv64 s390x'.split(' ');

const ALIASES = new Map([
  ['x64', 'amd64'],
  ['x86_64', 'amd64'],
  ['x86', '386'],
  ['x32', '386'],
  ['ia32', '386'],
  ['i386', '386'],
  ['i686', '386'],
  ['aarch64', 'arm64'],
  ['armv6l', 'arm'],
  ['armv7l', 'arm'],
  ['loongarch64', 'loong64'],
  ['mipsel', 'mipsle'],
  ['mips64el', 'mips64le'],
]);

/** The platform that a Node process runs on. Node calls both byte orders of POWER "ppc64". */
export function hostPlatform(
  platform: string = process.platform,
  arch: string = process.arch,
  endianness = os.endianness(),
): Platform {
  return {
    goos: { win32: 'windows', sunos: 'solaris' }[platform] ?? platform,
    goarch: arch === 'ppc64' && endianness === 'LE' ? 'ppc64le' : (ALIASES.get(arch) ?? arch),
  };
}

/** The platform to install for, given an architecture by Node's, the runner's or Go's name. */
export function withArchitecture(host: Platform, architecture: string): Platform {
  const name = architecture.toLowerCase();
  if (name === '' || (name === 'ppc64' && host.goarch === 'ppc64le')) return host;
  const goarch = ALIASES.get(name) ?? name;
  if (name.includes('/')) {
    throw new UserError(
      `architecture is the toolchain's own, not a target like ${quote(architecture)}. To cross-compile, set GOOS and GOARCH; for the gate, fix-targets.`,
    );
  }
  if (!ARCHITECTURES.includes(goarch)) {
    throw new UserError(
      `architecture: Go ships no toolchain for ${quote(architecture)}.` +
        `${didYouMean(name, [...ARCHITECTURES, ...ALIASES.keys()])} ` +
        `It has ${ARCHITECTURES.join(', ')}.`,
    );
  }
  return { goos: host.goos, goarch };
}

/** The architecture's directory in a tool cache, as hosted images name it. */
export function toolCacheArch({ goarch }: Platform): string {
  return { amd64: 'x64', 386: 'x86' }[goarch] ?? goarch;
}

/** A program's file name. */
export function executable(name: string, { goos }: Platform): string {
  return goos === 'windows' ? `${name}.exe` : name;
}
