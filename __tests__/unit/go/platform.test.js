import { expect, test } from '@jest/globals';
import {
  executable,
  hostPlatform,
  platformName,
  withArchitecture,
} from '../../../src/go/platform.js';
import { goDirs, loadSettings } from '../../../src/go/settings.js';

const WINDOWS = { goos: 'windows', goarch: 'amd64' };
const dirsOf = (env, host) => goDirs(loadSettings({ GOENV: 'off', ...env }, host), env, host);

test.each([
  ['win32', 'ia32', 'LE', '', 'windows/386'],
  ['darwin', 'arm64', 'LE', 'X64', 'darwin/amd64'],
  ['linux', 'ppc64', 'LE', '', 'linux/ppc64le'],
  ['linux', 'ppc64', 'LE', 'ppc64', 'linux/ppc64le'],
  ['aix', 'ppc64', 'BE', '', 'aix/ppc64'],
  ['linux', 'x64', 'LE', 'armv6l', 'linux/arm'],
  ['linux', 'loong64', 'LE', 'riscv64', 'linux/riscv64'],
])(
  'Node on %s %s %s, with architecture %j, installs for %s',
  (platform, arch, order, input, name) => {
    expect(platformName(withArchitecture(hostPlatform(platform, arch, order), input))).toBe(name);
  },
);

test('Windows has its own file names and directories', () => {
  expect(executable('go', WINDOWS)).toBe('go.exe');
  expect(
    dirsOf({ USERPROFILE: 'C:\\U', LOCALAPPDATA: 'C:\\L', GOPATH: 'D:\\a;D:\\b' }, WINDOWS),
  ).toEqual({
    gopath: 'D:\\a;D:\\b',
    gobin: 'D:\\a\\bin',
    gomodcache: 'D:\\a\\pkg\\mod',
    gocache: 'C:\\L\\go-build',
  });
});

test('macOS keeps the build cache in the Library', () => {
  expect(dirsOf({ HOME: '/U', XDG_CACHE_HOME: '/x' }, { goos: 'darwin' }).gocache).toBe(
    '/U/Library/Caches/go-build',
  );
});
