// The little of GitHub's REST API that we use.

import { parseJson, recordsOf } from '../base/json.js';
import { join, MAX_ANSWER_BYTES, readAll, request, Unavailable } from '../net/http.js';
import type { Env } from '../base/process.js';

/** The API of this repository. Every failure is an `Unavailable`. */
export interface Api {
  get(path: string): Promise<unknown>;
  /** Reads every page of a list. */
  list(path: string): Promise<Record<string, unknown>[]>;
  post(path: string, body: unknown): Promise<unknown>;
}

const MAX_PAGES = 100;

/** Creates a client that sends the token to GITHUB_API_URL and nowhere else. */
export function createApi(env: Env, token: string): Api {
  const urlOf = (path: string) => {
    const { GITHUB_API_URL: base = '', GITHUB_REPOSITORY: repository } = env;
    if (!URL.canParse(base) || !repository) throw new Unavailable('there is no GitHub API here');
    return join(new URL(base), `repos/${repository}/${path}`);
  };
  const call = (url: URL, body?: unknown) =>
    request(
      url,
      {
        authorize: ({ origin }) =>
          token && origin === urlOf('').origin ? `Bearer ${token}` : undefined,
        headers: { accept: 'application/vnd.github+json', 'content-type': 'application/json' },
        body: body === undefined ? undefined : JSON.stringify(body),
      },
      async (response) => {
        const data = await readAll(response);
        const next = /<([^>]+)>;\s*rel="next"/.exec(String(response.headers.link))?.[1];
        try {
          return { json: parseJson(data.toString()), bytes: data.length, next };
        } catch {
          throw new Unavailable("GitHub's answer is not JSON");
        }
      },
    );

  return {
    get: async (path) => (await call(urlOf(path))).json,
    post: async (path, body) => (await call(urlOf(path), body)).json,
    async list(path) {
      const pages = [];
      let total = 0;
      let url = new URL('?per_page=100', urlOf(path));
      while (pages.length < MAX_PAGES) {
        const { json, bytes, next } = await call(url);
        if (!Array.isArray(json)) throw new Unavailable("GitHub's answer is not a list");
        // The pages count as one answer, since whoever can comment on a pull request adds to them.
        if ((total += bytes) > MAX_ANSWER_BYTES) {
          throw new Unavailable(`GitHub's list exceeds the limit of ${MAX_ANSWER_BYTES >> 20} MiB`);
        }
        pages.push(recordsOf(json));
        if (!next) return pages.flat();
        if (!URL.canParse(next, url.href)) throw new Unavailable("GitHub's next page has no URL");
        url = new URL(next, url);
      }
      throw new Unavailable(`GitHub's list has more than ${MAX_PAGES} pages`);
    },
  };
}
