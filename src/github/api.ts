// The part of GitHub's REST API that we use.

import { isRecord, recordsOf, textOf } from '../base/json.js';
import type { Env } from '../base/process.js';
import { request, type Request } from '../net/http.js';
import { MAX_ANSWER_BYTES, parseJsonAnswer, readAll } from '../net/response.js';
import { Unavailable } from '../net/unavailable.js';
import { join } from '../net/url.js';

/** The API of this repository. Every failure is an `Unavailable`, with GitHub's own message. */
export interface Api {
  get(path: string, query?: Record<string, string>): Promise<unknown>;
  /** Reads every page of a list. */
  list(path: string): Promise<Record<string, unknown>[]>;
  post(path: string, body: unknown): Promise<unknown>;
  delete(path: string): Promise<unknown>;
}

const MAX_PAGES = 100;

/** The longest wait before a retry. GitHub's secondary rate limit usually asks for 60 seconds. */
const MAX_WAIT_MS = 65_000;

/** Creates a client that sends the token to GITHUB_API_URL and nowhere else. */
export function createApi(env: Env, token: string): Api {
  const urlOf = (path: string, query: Record<string, string> = {}) => {
    const { GITHUB_API_URL: base = '', GITHUB_REPOSITORY: repository } = env;
    if (!URL.canParse(base) || !repository) {
      throw new Unavailable("GitHub's API needs GITHUB_API_URL and GITHUB_REPOSITORY");
    }
    const url = join(new URL(base), `repos/${repository}/${path}`);
    url.search = new URLSearchParams(query).toString();
    return url;
  };
  const call = (url: URL, options: Request = {}) =>
    request(
      url,
      {
        authorize: ({ origin }) =>
          token && origin === urlOf('').origin ? `Bearer ${token}` : undefined,
        headers: { accept: 'application/vnd.github+json', 'content-type': 'application/json' },
        maxWaitMs: MAX_WAIT_MS,
        ...options,
      },
      async (response) => ({
        data: await readAll(response),
        next: /<([^>]+)>;\s*rel="next"/.exec(String(response.headers.link))?.[1],
      }),
    );
  const ask = async (url: URL, options?: Request) =>
    parseJsonAnswer(url, (await call(url, options)).data);

  return {
    get: async (path, query) => ask(urlOf(path, query)),
    post: async (path, body) => ask(urlOf(path), { body: JSON.stringify(body) }),
    delete: async (path) => call(urlOf(path), { method: 'DELETE' }),
    async list(path) {
      const pages = [];
      let total = 0;
      let url = urlOf(path, { per_page: '100' });
      while (pages.length < MAX_PAGES) {
        const { data, next } = await call(url);
        // The size limit is for all pages together, since anyone who can comment on a pull request
        // can make the list longer.
        if ((total += data.length) > MAX_ANSWER_BYTES) {
          throw new Unavailable(`GitHub's list exceeds the limit of ${MAX_ANSWER_BYTES >> 20} MiB`);
        }
        const json = parseJsonAnswer(url, data);
        if (!Array.isArray(json)) throw new Unavailable("GitHub's answer is not a list");
        pages.push(recordsOf(json));
        if (!next) return pages.flat();
        if (!URL.canParse(next, url.href)) throw new Unavailable("GitHub's next page has no URL");
        url = new URL(next, url);
      }
      throw new Unavailable(`GitHub's list has more than ${MAX_PAGES} pages`);
    },
  };
}

/** Reads a file in the commit `ref`. `name` is relative to the root of the repository. */
export async function readContents(api: Api, name: string, ref: string): Promise<Buffer> {
  const encoded = name.split('/').map(encodeURIComponent).join('/');
  const answer = await api.get(`contents/${encoded}`, { ref });
  if (!isRecord(answer) || answer.encoding !== 'base64') {
    throw new Unavailable(`GitHub does not give the earlier text of ${name}`);
  }
  return Buffer.from(textOf(answer.content), 'base64');
}

/**
 * Whether GitHub refused the token. A 404 counts, since that is GitHub's answer for something
 * private that the token may not see. A 403 counts unless it is a rate limit.
 */
export function lacksPermission(error: unknown): boolean {
  if (!(error instanceof Unavailable)) return false;
  const { status, limited } = error.detail;
  return status === 401 || status === 404 || (status === 403 && !limited);
}

/** A failure's message with one final period, whether or not GitHub's own text ends in one. */
export function withPeriod({ message }: Unavailable): string {
  return message.replace(/\.?$/, '.');
}
