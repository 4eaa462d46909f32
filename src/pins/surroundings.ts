// Telling from the text around a version whether it is Go's. The nearest word before the version
// that is not filler decides: GO in `GO_VERSION ?= 1.24`, and nginx in `image: nginx:1.24`.

/** Words that may stand between a name and its version. */
const FILLER = new Set(
  `a an and as at be by for from in is it its least must newer of on or should the to up was with
  v x rc rev ver version versions release releases tag tags value values default defaults string type
  min minimum max current latest stable oldstable previous oldest required requires supported
  image images base builder cross alpine toolchain toolchains toolset tool sdk runtime compiler lang
  language programming boring fips install installed download register setup use input inputs
  with options args env compat tidy mod edit get directive line https www dev org dl doc devel`.split(
    /\s+/,
  ),
);

const GO = /^(x?go(lang)?(ver|versions?|toolchain|root|sdk|image)?|goenv|gimme|gvm)$/;

/** A word that makes the "go" after it a library's name, as in aws-sdk-go and protoc-gen-go. */
const LIBRARY = /(gen|sdk|client|grpc|api|otel|telemetry|rules)[-_]go(lang)?(?![a-z])/i;

/** Whose version it is. */
export type Subject = 'go' | 'golangci-lint' | 'other';

/** The words of a text, in lower case. `goVersion` and `GO_VERSION` have two each. */
function wordsOf(text: string): string[] {
  return (text.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}

/**
 * Whose version follows a label, or nothing if the label does not say, as with `version:`.
 * `variables` are the names that the file is known to use for Go's version.
 */
export function subjectOf(label: string, variables: Set<string> = new Set()): Subject | undefined {
  const name = /([\w-]+)[^\w-]*(?:[\d.x]+[^\w-]+){0,9}$/.exec(label)?.[1];
  if (name && variables.has(name)) return 'go';
  const words = wordsOf(label);
  const significant = words.filter((word) => !FILLER.has(word));
  if (/golangci( lint( action)?)?$/.test(significant.join(' '))) {
    return 'golangci-lint';
  }
  if (LIBRARY.test(label.slice(-40))) return 'other';
  // In a name such as GO_VERSION_FREEBSD, the last word is not the one that decides.
  if (/(?<![a-z])go(lang)?[-_]?version[\w-]*["']?\s*\W?[:=][^a-z]*$/i.test(label)) return 'go';
  const last = significant.at(-1);
  return last === undefined ? undefined : GO.test(last) ? 'go' : 'other';
}

/** A use of a variable: $NAME, ${NAME}, $(NAME), ${{ inputs.NAME }} or YAML's *NAME. */
const REFERENCE = /(?:\$\{\{\s*[\w.]+\.|\$[{(]?|\*(?<=: \*))(\w[\w-]*\w|\w)/g;

/** Each use of a variable in a text, and whether it stands where Go's version would. */
export function referencesIn(text: string): { name: string; isGo: boolean }[] {
  return Array.from(text.matchAll(REFERENCE), ({ 0: all, 1: name = '', index }) => {
    const label = text.slice(Math.max(0, index - MAX_LABEL), index).replace(/^[^]*\n/, '');
    // Only a name in `${{ }}` or a YAML alias can have a dash. In the shell's `$V-alpine`, it is V.
    const own = /^(\*|\$\{\{)/.test(all) ? name : name.replace(/-.*/, '');
    return { name: own, isGo: /go/i.test(label) && subjectOf(label) === 'go' };
  });
}

/** How far we look for a version's subject: characters before it, and lines above it. */
export const MAX_LABEL = 120;
const MAX_LINES_ABOVE = 40;

/** A line that names what the lines beside it are about: `name: GO_VERSION`, or `[tools.go]`. */
const NAMING = /^((name|key|uses|task|repo|repository|image)["']?\s*[:=]|\[[\w["]|.*\{$)/;

/**
 * The indexes of the headings of a line, nearest first. A heading is a line above that is indented
 * less, or that is at the same depth and names the entry, as `name: GO_VERSION` does for
 * `value: 1.24`.
 */
export function headingsOf(lines: string[], index: number): number[] {
  const headings = [];
  let depth = Infinity;
  for (let i = index; i >= 0 && i > index - MAX_LINES_ABOVE; i--) {
    const line = lines[i] ?? '';
    const [indent = ''] = /^[\s-]*["']?/.exec(line) ?? [];
    const [column, rest] = [indent.replace(/["']/, '').length, line.slice(indent.length)];
    if (i < index && (/^(#|\/\/|$)/.test(rest) || column > depth)) continue;
    if (i < index && (column < depth || NAMING.test(rest))) headings.push(i);
    // A dash starts an entry of a YAML list. Lines above it at this depth are of another entry.
    depth = indent.includes('-') ? column - 1 : column;
  }
  return headings;
}
