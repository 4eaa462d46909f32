// Private modules: git's own http-backend behind a login, as github.com on loopback.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { fixtures, scratch } from './fixtures.js';
import { which } from './machine.js';
import { V126 } from './pins.js';
import { gitEnv, repository } from './pull-request.js';
import { moduleProxy } from './releases.js';
import { goMod } from './runner.js';
import { internet } from './server.js';
import { printing, published, toolJob } from './tools.js';

export const TOKEN = 'made-up-modules-token';
export const ORG = 'github.com/octo-org';
const BASIC = btoa(`x-access-token:${TOKEN}`);

const lib = (text, go = '1.16') => ({
  'go.mod': goMod(`go ${go}`, `${ORG}/lib`),
  'lib.go': `package lib\n\nconst Text = "${text}"\n`,
});
const MODULES = {
  [`${ORG}/lib@v1.0.0`]: lib('lib 1.0'),
  [`${ORG}/lib@v1.1.0`]: lib('lib 1.1'),
  [`${ORG}/lib@v1.2.0`]: lib('lib 1.2', '1.24.0'),
};
const libSum = moduleProxy(MODULES).sum(`${ORG}/lib@v1.0.0`);
/** A private tool, with one private and one public dependency. */
const tool = (text) => ({
  'go.mod': goMod(
    `go 1.22\n\nrequire ${ORG}/lib v1.0.0\nrequire example.com/one v1.0.0`,
    `${ORG}/tool`,
  ),
  'go.sum': published.sum('example.com/one@v1.0.0') + libSum,
  'cmd/gen/main.go': printing(text),
  'cmd/gen/deps.go': `package main\n\nimport _ "${ORG}/lib"\nimport _ "example.com/one"\n`,
});
MODULES[`${ORG}/tool@v1.0.0`] = tool('gen 1.0');
MODULES[`${ORG}/tool@v1.1.0`] = tool('gen 1.1');
export const { sum } = moduleProxy(MODULES);

const root = scratch();
const repositories = {};
for (const [id, files] of Object.entries(MODULES)) {
  const [name, version] = id.slice(ORG.length + 1).split('@');
  fs.mkdirSync(path.join(root, 'octo-org', name), { recursive: true });
  repositories[name] ??= repository(path.join(root, 'octo-org', name));
  repositories[name].commit(files);
  repositories[name].git('tag', version);
}
/** A commit of the tool that has no tag. */
export const UNTAGGED = repositories.tool.commit(tool('gen untagged'));

export const ASK_FOR_LOGIN = { status: 401, headers: { 'www-authenticate': 'Basic realm="git"' } };

/** Serves the repositories to anyone. */
export function gitServer({ method, url, headers, body }) {
  const env = {
    ...gitEnv(),
    GIT_PROJECT_ROOT: root,
    GIT_HTTP_EXPORT_ALL: '1',
    GIT_PROTOCOL: headers['git-protocol'],
    REQUEST_METHOD: method,
    PATH_INFO: url.pathname.replace('.git/', '/'),
    QUERY_STRING: url.search.slice(1),
    CONTENT_TYPE: headers['content-type'],
    HTTP_CONTENT_ENCODING: headers['content-encoding'],
  };
  const input = method === 'POST' ? body : undefined;
  const answer = execFileSync('git', ['http-backend'], { env, input, stdio: 'pipe' });
  const end = answer.indexOf('\r\n\r\n');
  const head = answer.toString('latin1', 0, end);
  return {
    status: Number(/^Status: (\d+)/m.exec(head)?.[1] ?? 200),
    headers: { 'content-type': /^Content-Type: (.*)/m.exec(head)?.[1] ?? 'text/plain' },
    body: answer.subarray(end + 4),
  };
}

/** Serves them for the token alone. */
export const github = (request) =>
  request.headers.authorization === `Basic ${BASIC}` ? gitServer(request) : ASK_FOR_LOGIN;

/** A module in `dir` whose program prints the private library's text. */
export const app = ({ dir = '.', go = V126, version = 'v1.0.0', name = 'example.com/m' } = {}) => ({
  [`${dir}/go.mod`]: goMod(`go ${go}\n\nrequire ${ORG}/lib ${version}`, name),
  [`${dir}/go.sum`]: sum(`${ORG}/lib@${version}`),
  [`${dir}/main.go`]: `package main\n\nimport "${ORG}/lib"\n\nfunc main() { println(lib.Text) }\n`,
});

/** Lets a job reach that server as github.com, and other `hosts`. Their requests go to `job.outside`. */
export async function connect(job, hosts) {
  job.outside = await internet({ 'github.com': github, ...hosts });
  const { cert } = fixtures();
  Object.assign(job.env, job.outside.env, {
    GOPRIVATE: ORG,
    GIT_SSL_CAINFO: cert,
    GIT_CONFIG_NOSYSTEM: '1',
    SSL_CERT_FILE: cert,
  });
  return job;
}

export const privateJob = async (files, env, hosts) => connect(await toolJob(files, env), hosts);

/** Whether some bytes have the token, as it is or as it is sent. */
export const hasToken = (bytes) => bytes.includes(TOKEN) || bytes.includes(BASIC);

/** The files of a job that have it: in its home, workspace, temporary and command files. */
export function filesWithToken(dir) {
  return fs.readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(dir, entry.name);
    if (entry.isDirectory()) return filesWithToken(file);
    return entry.isFile() && hasToken(fs.readFileSync(file)) ? file : [];
  });
}

/** The tar file in a cache entry. */
export const unpacked = ({ data }) =>
  data[0] === 0x1f
    ? zlib.gunzipSync(data)
    : execFileSync(which('zstd'), ['-dc', '--long=30'], { input: data, maxBuffer: 1 << 30 });
