// Go's settings and directories, worked out as the go command does but without running it, so
// that they are known before there is a toolchain.

import os from 'node:os';
import path from 'node:path';
import { isFile, readBytes } from '../base/files.js';
import type { Env } from '../base/process.js';
import type { Platform } from './platform.js';

/** The go command's layers of configuration. An empty value is an unset one. */
export interface Settings {
  /** From the environment, else the `go env -w` file, else GOROOT/go.env. */
  get(name: string): string;
  /** Like `get`, but ignores GOROOT/go.env, so it returns only a value that the user has set. */
  chosen(name: string): string;
}

/** Where the go command keeps things. */
export interface GoDirs {
  gopath: string;
  gobin: string;
  gomodcache: string;
  gocache: string;
}

/** The user's home, configuration and cache directories, as Go's package os has them. */
export function userDirs(env: Env, { goos }: Platform) {
  const paths = pathsOf(goos);
  const home = (goos === 'windows' ? env.USERPROFILE : env.HOME) || os.homedir();
  const dir = (given: string | undefined, ...fallback: string[]) =>
    given || paths.join(home, ...fallback);
  switch (goos) {
    case 'windows':
      return {
        home,
        config: dir(env.APPDATA, 'AppData', 'Roaming'),
        cache: dir(env.LOCALAPPDATA, 'AppData', 'Local'),
      };
    case 'darwin':
      return {
        home,
        config: paths.join(home, 'Library', 'Application Support'),
        cache: paths.join(home, 'Library', 'Caches'),
      };
    default:
      return {
        home,
        config: dir(env.XDG_CONFIG_HOME, '.config'),
        cache: dir(env.XDG_CACHE_HOME, '.cache'),
      };
  }
}

function pathsOf(goos: string): path.PlatformPath {
  return goos === 'windows' ? path.win32 : path.posix;
}

function readEnvFile(file: string): Map<string, string> {
  const text = isFile(file) ? readBytes(file, file).toString() : '';
  const lines = text.matchAll(/^([A-Z][^=\n]*)=(.*)$/gm);
  return new Map(Array.from(lines, ([, name = '', value = '']) => [name, value]));
}

/** Reads the settings. `goroot` is that of the go on PATH, if there is one. */
export function loadSettings(env: Env, host: Platform, goroot?: string): Settings {
  const none = new Map<string, string>();
  const userFile = env.GOENV || path.join(userDirs(env, host).config, 'go', 'env');
  const user = userFile === 'off' ? none : readEnvFile(userFile);
  const bundled = goroot ? readEnvFile(path.join(goroot, 'go.env')) : none;
  const chosen = (name: string) => env[name] || user.get(name) || '';
  return { chosen, get: (name) => chosen(name) || bundled.get(name) || '' };
}

/** The directories that `go env` would print, with GOBIN's default filled in. */
export function goDirs(settings: Settings, env: Env, host: Platform): GoDirs {
  const paths = pathsOf(host.goos);
  const { home, cache } = userDirs(env, host);
  const gopath = settings.get('GOPATH') || paths.join(home, 'go');
  const first = gopath.split(paths.delimiter).find(Boolean) ?? gopath;
  return {
    gopath,
    gobin: settings.get('GOBIN') || paths.join(first, 'bin'),
    gomodcache: settings.get('GOMODCACHE') || paths.join(first, 'pkg', 'mod'),
    gocache: settings.get('GOCACHE') || paths.join(cache, 'go-build'),
  };
}
