// Commands as a person types them: for PowerShell on Windows, and for a POSIX shell elsewhere.

function posixWord(word: string): string {
  return /^[\w@%+=:,./-][\w@%+=:,./#-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** PowerShell takes curly quotes for quotes too. */
function powerShellString(text: string): string {
  return `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}

/** PowerShell splits a bare word at a comma, and one that starts with "-" at a dot as well. */
function powerShellWord(word: string): string {
  return /^(-[\w=/-]+|[\w./][\w=:./-]*)$/.test(word) ? word : powerShellString(word);
}

/** A line that the shell of `goos` splits back into these words, run with these variables. */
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
  // In PowerShell a variable outlasts its line, so GOOS or GOWORK would sway the next command too.
  const set = variables.map(([name, value]) => `$env:${name}=${powerShellString(value)}`);
  const unset = variables.map(([name]) => `$env:${name}=`).join('');
  return [...set, words.map(powerShellWord).join(' '), ...(unset ? [`${unset}$null`] : [])].join(
    '; ',
  );
}
