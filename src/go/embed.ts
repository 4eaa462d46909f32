// Which files a //go:embed line may match. This is used only to choose which packages to check, so
// when in doubt it says that a file matches. The go command then makes the exact decision.

/** Whether a line of Go may embed the file at `name`, a path from the package's directory. */
export function mayEmbed(line: string, name: string): boolean {
  const [, list = ''] = /^\s*\/\/go:embed\s(.*)/s.exec(line) ?? [];
  const parts = name.split('/');
  return (list.match(/"[^"]*"|`[^`]*`|\S+/g) ?? []).some((word) => {
    if (word.includes('\\')) return true;
    const globs = word.replace(/^["`]?(all:)?|["`]$/g, '').split('/');
    // A pattern that matches a directory embeds all that is below it.
    return parts.slice(0, globs.length).every((part, i) => mayMatch(globs[i] ?? '', part));
  });
}

/** Compares only what is before a glob's first wildcard, and after its last. */
function mayMatch(glob: string, part: string): boolean {
  const [first = '', ...rest] = glob.split(/[*?[\]]/);
  const last = rest.at(-1);
  return last === undefined ? part === first : part.startsWith(first) && part.endsWith(last);
}

/**
 * Whether the go command is sure to accept a new file at this path in an embedded directory. Some
 * names can break the build. The go command skips a name such as .keep, which may leave a directory
 * with nothing to embed, and it rejects names such as a:b.txt and aux.txt.
 */
export function hasPlainName(name: string): boolean {
  const plain = /^(?!(con|prn|aux|nul|com\d|lpt\d)\b)[a-z\d][\w.-]*(?<!\.)$/i;
  return name.split('/').every((part) => plain.test(part));
}
