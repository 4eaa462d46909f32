// The version files of goenv (.go-version), asdf (.tool-versions) and mise (mise.toml).

import { parse as parseToml, TomlError } from 'smol-toml';
import { UserError } from '../base/error.js';
import { decode } from '../base/files.js';
import { isRecord } from '../base/json.js';
import { quote } from '../base/words.js';
import { parseSpec, type Spec } from './spec.js';

const GO_TOOLS = ['go', 'golang', 'core:go'];

/** The first version that a file asks for, as written and as parsed. */
export function parseVersionFile(bytes: Buffer, name: string): { text: string; spec: Spec } {
  const content = decode(bytes);
  const [text, example] = /\.toml$/i.test(name)
    ? [fromMise(content, name), 'go = "1.25.3" under [tools]']
    : /\.tool-versions$/i.test(name)
      ? [fromToolVersions(content), 'golang 1.25.3']
      : [fromPlain(content), '1.25.3'];
  if (!text) throw new UserError(`${name} names no Go version. Add a line like: ${example}`);
  return { text, spec: parseToolVersion(text, name) };
}

function meaningfulLines(content: string): string[] {
  return content
    .split('\n')
    .map((line) => line.replace(/#.*/s, '').trim())
    .filter(Boolean);
}

function fromPlain(content: string): string | undefined {
  const [line] = meaningfulLines(content);
  // Several words on a line are a list of versions, of which the first counts, unless they make up
  // a range such as ">=1.24 <1.26".
  return line && /[<>=|^~]| - /.test(line) ? line : line?.split(/\s/, 1)[0];
}

function fromToolVersions(content: string): string | undefined {
  return meaningfulLines(content)
    .map((line) => line.split(/\s+/, 2))
    .find(([tool = '']) => GO_TOOLS.includes(tool))?.[1];
}

function fromMise(content: string, name: string): string | undefined {
  let tools;
  try {
    tools = parseToml(content).tools;
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [cause] = error.message.split('\n');
    throw new UserError(`${name}:${error.line}: ${cause ?? ''}. Fix that line.`);
  }
  if (!isRecord(tools)) return undefined;
  const [first] = [GO_TOOLS.map((tool) => tools[tool]).find(Boolean)].flat() as unknown[];
  let value = first;
  if (isRecord(first)) {
    const [key, inner] = Object.entries(first).find(([k]) => /^(prefix|ref|path)$/.test(k)) ?? [];
    value = key && typeof inner === 'string' ? `${key}:${inner}` : first.version;
  }
  if (typeof value === 'number') {
    throw new UserError(`${name}: the Go version is a number, so 1.20 would be 1.2. Quote it.`);
  }
  return typeof value === 'string' ? value.trim() : undefined;
}

/**
 * Parses a version from a version file: any form that go-version takes, and the forms of asdf and
 * mise, such as `system`, `prefix:1.20` and `sub-0.1:latest` (one minor version before the latest).
 */
function parseToolVersion(text: string, name: string): Spec {
  if (text === 'system') return { kind: 'system' };
  if (text === 'sub-0.1:latest') return { kind: 'oldstable' };
  const [, minors, major, minor] = /^sub-0\.(\d+):(\d+)\.(\d+)/.exec(text) ?? [];
  if (major) return parseSpec(`${major}.${Number(minor) - Number(minors)}`, name);
  if (/^(ref|path|sub-[\d.]+):/.test(text)) {
    throw new UserError(`${name}: ${quote(text)} is not a release of Go. Name one, as in 1.25.3.`);
  }
  return parseSpec(text.replace(/^(prefix|latest):/, ''), name);
}
