// The forms that go-version takes.

import validRange from 'semver/ranges/valid.js';
import { UserError } from '../base/error.js';
import { fromSemver, parseToolchain, published, type Toolchain } from '../go/version.js';
import { quote } from '../base/words.js';

/** A request that names releases without reference to a module. */
export type ReleaseSpec =
  /** `spelling` is the version as written, for the file names on a mirror that has no listing. */
  | { kind: 'exact'; toolchain: Toolchain; spelling?: string }
  | { kind: 'range'; range: string; spelling?: string }
  | { kind: 'stable' | 'oldstable' | 'next' }
  /** Go's development branch. It is refused later, so that the error can list the releases. */
  | { kind: 'unreleased'; name: string };

/**
 * What go-version or a version file asks for. `minimum` is the release that the go line names, and
 * `module` is what the go and toolchain lines select. `system`, which only a version file can say,
 * is the go on PATH.
 */
export type Spec = ReleaseSpec | { kind: 'minimum' } | { kind: 'module' } | { kind: 'system' };

const MAX_SPEC = 256;

/** Parses a version, a range or a keyword. `origin` is the input or file that it came from. */
export function parseSpec(text: string, origin: string): Spec {
  const keyword = text.toLowerCase();
  if (keyword === 'stable' || keyword === 'latest') return { kind: 'stable' };
  const kind = (['oldstable', 'next', 'minimum', 'module'] as const).find((one) => one === keyword);
  if (kind) return { kind };
  if (text.length <= MAX_SPEC && !/[\r\n]/.test(text)) {
    const bare = text.replace(/^=?\s*v?/, '');
    const toolchain = /^[\w.+-]+$/.test(bare) ? parseExactVersion(bare) : undefined;
    if (toolchain) return { kind: 'exact', toolchain, spelling: bare.replace(/^go/, '') };
    if (text && validRange(text)) {
      return { kind: 'range', range: text, spelling: /^\d+\.\d+$/.exec(bare)?.[0] };
    }
  }
  if (/^(go)?tip$|^master$/.test(keyword)) return { kind: 'unreleased', name: text };
  throw new UserError(`${origin}: ${quote(text)} is not a Go version. ${remedyFor(keyword)}`);
}

function remedyFor(text: string): string {
  if (/\.(mod|work)$/.test(text)) return 'Name a file with go-version-file, or use module.';
  if (text.startsWith('$')) return 'No shell reads this. In a workflow, write ${{ env.NAME }}.';
  if (/^\[|^array$|,/.test(text)) return 'Give one version. For several, use a matrix.';
  return 'Use a release (1.25.3, 1.26rc1), a range (1.25, ^1.24), stable, oldstable, next, minimum or module.';
}

function parseExactVersion(text: string): Toolchain | undefined {
  const isGoName = text.startsWith('go') || /^\d+\.\d+(alpha|beta|rc)\d/.test(text);
  if (!isGoName) return fromSemver(text);
  const toolchain = parseToolchain(`go${text.replace(/^go/, '')}`);
  return toolchain && published(toolchain);
}

/** Parses a workflow's input, where YAML may have read an unquoted 1.20 as the number 1.2. */
export function parseSpecInput(text: string, input: string): Spec {
  if (/^1\.[123]$/.test(text)) {
    throw new UserError(
      `${input} is ${text}, which is how YAML reads an unquoted ${text}0. Quote it: '${text}0'. For Go ${text} itself, write ${text}.x.`,
    );
  }
  return parseSpec(text, input);
}
