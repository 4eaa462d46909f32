// Passing the token for private modules to the git that a go command starts. The token travels only
// in that command's environment, and is never written to a file.

import type { Env } from '../base/process.js';

/** A token for private modules, and the only server that may get it, such as https://github.com. */
export interface Login {
  server: string;
  token: string;
}

const TOKEN = 'SETUP_GOTOOLCHAIN_MODULES_TOKEN';

/**
 * A credential helper, which git runs with its own sh. The script has only the name of the
 * variable, so the token never appears on a command line.
 */
const HELPER = `!f() { test "$1" != get || printf "username=x-access-token\\npassword=%s\\n" "$${TOKEN}"; }; f`;

/** The environment in which git logs in to the server. The user's settings for other hosts stay. */
export function withLogin(env: Env, { server, token }: Login): Env {
  const settings = [
    // An empty value drops the user's helpers, which git would otherwise ask to store the token.
    `'credential.${server}.helper'=''`,
    `'credential.${server}.helper'='${HELPER}'`,
  ];
  // A trace can write headers and variables to a file.
  const kept = Object.entries(env).filter(([name]) => !/^GIT_(TRACE|CURL_VERBOSE)/.test(name));
  return {
    ...Object.fromEntries(kept),
    // This is how `git -c` passes settings on. git reads it last, even after GIT_CONFIG_COUNT.
    GIT_CONFIG_PARAMETERS: [env.GIT_CONFIG_PARAMETERS, ...settings].filter(Boolean).join(' '),
    // A download builds nothing, so do not start a GOCACHEPROG program, which would inherit the
    // token.
    GOCACHEPROG: '',
    [TOKEN]: token,
  };
}

/** What git says when a server refuses a login, or hides a repository from it. */
const REFUSED =
  /fatal: (?:Authentication failed for|could not read \w+ for|repository|unable to access(?=.*error: 40[13])) '(https?:\/\/[^']+?)\/?'/;

/** Advice for a go command that had the token but could not read a repository, if that happened. */
export function explainLoginFailure(stderr: string, { server }: Login): string | undefined {
  if (stderr.includes('Permission denied (publickey')) {
    return 'git used SSH, and modules-token works only over https. Remove the url.*.insteadOf that says to use SSH.';
  }
  if (/\?go-get=1: 40[13]\b/.test(stderr)) {
    return 'Go asked the server where the repository is, and only git gets modules-token. Give Go a login in .netrc, or end the module path in .git.';
  }
  if (stderr.includes('no secure protocol found')) {
    return `git could not read the repository. Check its name, that it is on ${server}, and that modules-token may read it.`;
  }
  const [, url] = REFUSED.exec(stderr) ?? [];
  if (!url) return undefined;
  return `${url}/`.startsWith(`${server}/`)
    ? `modules-token cannot read ${url}. Check the name, that the token has not expired, and that it may read that repository's contents. A job's own token can read no other private repository. If git's settings have a login in url.*.insteadOf or http.extraheader, git sends that instead: remove it.`
    : `modules-token goes only to ${server}. For ${url}, check the name, and give git a login before this step.`;
}
