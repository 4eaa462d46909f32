// modules-token: checks that this job may use the token, and has the GOPRIVATE and git it needs.

import { UserError } from '../base/error.js';
import type { Context } from '../config/context.js';
import { PRIVILEGED_EVENTS } from '../config/events.js';
import { gitVersion } from '../git/run.js';
import type { Login } from '../go/login.js';

/** The first git that reads its settings from the variables that go/login.ts sets. */
const OLDEST_GIT = '2.31';

const byVersion = new Intl.Collator('en', { numeric: true }).compare;

/**
 * The login for the GitHub server that runs this job. A mistake in the setup throws here, before
 * any download.
 */
export async function loginFor(token: string, { env, settings }: Context): Promise<Login> {
  const fault = (why: string) => new UserError(`modules-token ${why}`);
  const event = env.GITHUB_EVENT_NAME ?? '';
  if (PRIVILEGED_EVENTS.includes(event)) {
    throw fault(
      `is not safe on ${event}, where a stranger's go.mod could choose what is fetched. Use it on pull_request or push.`,
    );
  }
  if (/\s/.test(token)) {
    throw fault('has a space or a line break in it. Give one access token, and not an SSH key.');
  }
  const address = env.GITHUB_SERVER_URL || 'https://github.com';
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== 'https:') {
    throw fault('is sent only over https, and GITHUB_SERVER_URL is not an https URL.');
  }
  if (!settings.get('GOPRIVATE') && !settings.get('GONOPROXY')) {
    const example = `${url.hostname}/${env.GITHUB_REPOSITORY_OWNER || 'OWNER'}`;
    throw fault(
      `needs GOPRIVATE, which tells Go which modules are private. Set it in the env of the workflow or the job, as in "GOPRIVATE: ${example}".`,
    );
  }
  const git = await gitVersion(env);
  if (!git || byVersion(git, OLDEST_GIT) < 0) {
    const found = git ? `this is git ${git}` : 'there is no working git on PATH';
    throw fault(`needs git ${OLDEST_GIT} or later, and ${found}. Install it before this step.`);
  }
  return { server: url.origin, token };
}
