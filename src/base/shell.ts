// Commands as a person types them: for PowerShell on Windows, and for a POSIX shell elsewhere.

function posixWord(word: string): string {
  return /^[\w@%+=:,./-][\w@%+=:,./#-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** Quotes a string for PowerShell, which also treats curly single quotes as quotes. */
function powerShellString(text: string): string {
  return `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}

/**
 * Quotes a word if needed. PowerShell splits an unquoted word at a comma, and also at a dot if the
 * word starts with "-", as in -go=1.24.
 */
function powerShellWord(word: string): string {
  return /^(-[\w=/-]+|[\w./][\w=:./-]*)$/.test(word) ? word : powerShellString(word);
}

/** Formats a command and its environment variables as one line, quoted for the shell of `goos`. */
export function commandLine(
  words: readonly string[],
  goos: string,
  env: Record<string, string> = {},
): string {
  const variables = Object.entries(env);
  if (goos !== 'windows') {
    const settings = variables.map(([name, value]) => `${name}=${posixWord(value)}`);
    return [...settings, ...words.map(posixWord)].join(' ');
  }
  // In PowerShell a variable stays set after the command, so GOOS or GOWORK would affect the user's
  // next command too. The line therefore ends by unsetting them: `$env:GOOS=$env:GOARCH=$null`.
  const set = variables.map(([name, value]) => `$env:${name}=${powerShellString(value)}`);
  const unset = variables.map(([name]) => `$env:${name}=`).join('');
  return [...set, words.map(powerShellWord).join(' '), ...(unset ? [`${unset}$null`] : [])].join(
    '; ',
  );
}
