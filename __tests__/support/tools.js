// Small tools and libraries, and a module proxy that serves them.

import { PINNED, V126 } from './pins.js';
import { moduleProxy, releaseList } from './releases.js';
import { goJob, goMod } from './runner.js';
import { half, serve } from './server.js';

/** A program that prints a text. It imports nothing, so that it builds in a moment. */
export const printing = (text) => `package main\n\nfunc main() { println("${text}") }\n`;

const tool = (name, version, go = '1.22') => ({
  [`example.com/${name}@${version}`]: {
    'go.mod': goMod(`go ${go}`, `example.com/${name}`),
    'lib.go': `package ${name}\n`,
    [`cmd/${name}/main.go`]: printing(`${name} ${version}`),
    [`cmd/${name}/extra.go`]:
      '//go:build extra\n\npackage main\n\nfunc init() { print("extra ") }\n',
  },
});

export const published = moduleProxy({
  ...tool('one', 'v1.0.0'),
  ...tool('one', 'v1.1.0'),
  ...tool('two', 'v1.0.0'),
  ...tool('modern', 'v1.0.0', '1.27.0'),
  ...tool('future', 'v1.0.0', '1.99.0'),
});

/** The line that installs one of those tools. */
export const line = (name, version = 'v1.0.0') => `example.com/${name}/cmd/${name}@${version}`;

/** The files of a module in `dir` that imports one of those modules. */
export const requiring = (name, { dir = '.', lines = `go ${V126}`, version = 'v1.0.0' } = {}) => ({
  [`${dir}/go.mod`]: goMod(
    `${lines}\n\nrequire example.com/${name} ${version}`,
    `example.com/uses${name}`,
  ),
  [`${dir}/go.sum`]: published.sum(`example.com/${name}@${version}`),
  [`${dir}/a.go`]: `package m\n\nimport _ "example.com/${name}"\n`,
});

const releases = releaseList(PINNED);
export const toolProxy = () => serve((request) => published.handler(request) ?? releases(request));

/** A job with real toolchains and that proxy. */
export async function toolJob(files, env) {
  const proxy = await toolProxy();
  const job = await goJob(files, {
    GOPROXY: proxy.url,
    GOSUMDB: 'off',
    ...env,
  });
  return Object.assign(job, { proxy });
}

/** Answers a job's next requests for a zip with these statuses, or with "drop" or "half". */
export function stumble({ proxy, env }, ...faults) {
  env.SETUP_GOTOOLCHAIN_TEST_TIME_SCALE = '0.1';
  proxy.intercept = (request, response) => {
    const fault = request.path.endsWith('.zip') ? faults.shift() : undefined;
    if (fault === 'half') return half(response, published.handler(request));
    return fault === 'drop' ? Boolean(response.destroy()) : fault;
  };
}

/** The zips that a proxy was asked for, as "one@v1.0.0". */
export const zipsAsked = ({ requests }) =>
  requests.flatMap(({ path }) => /(\w+)\/@v\/(.+)\.zip$/.exec(path)?.slice(1).join('@') ?? []);
