// GitHub's API for one pull request, with the rules that it holds a review to.

import { JOB_TOKEN } from './runner.js';
import { serve } from './server.js';

/** The head commit's lines that each hunk of a patch shows. */
function hunksOf(patch = '') {
  return Array.from(patch.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))?/gm), ([, start, length = 1]) => [
    Number(start),
    Number(start) + Number(length) - 1,
  ]);
}

/** An error as GitHub gives it. */
export const refusal = (status, message, { headers, errors } = {}) => ({
  status,
  headers: { 'content-type': 'application/json; charset=utf-8', ...headers },
  json: { message, errors },
});

export const FORBIDDEN = refusal(403, 'Resource not accessible by integration');

/**
 * `files` is the pull request's list, and `base` its merge base. `contents(commit, path)` gives a
 * file's text, or undefined. A test may set `contentsOnly` for a token without `pull-requests`.
 */
export async function githubApi({ files, head, base, contents }) {
  const reviews = [];
  const comments = [];
  let lastId = 0;
  const page = ({ url }, items) => {
    const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
    const number = Number(url.searchParams.get('page') ?? 1);
    const next = `<${url.origin}${url.pathname}?per_page=${size}&page=${number + 1}>; rel="next"`;
    const headers = number * size < items.length ? { link: next } : {};
    return { headers, json: items.slice((number - 1) * size, number * size) };
  };
  const acceptable = ({ path, line, side, start_line: first, start_side: firstSide }) =>
    side === 'RIGHT' &&
    (first === undefined || (first < line && firstSide === 'RIGHT')) &&
    hunksOf(files.find(({ filename }) => filename === path)?.patch).some(
      ([from, to]) => from <= (first ?? line) && line <= to,
    );

  function postReview(review) {
    const valid = review.commit_id === head && review.event === 'COMMENT' && review.body;
    if (!valid || !review.comments.every(acceptable)) {
      return refusal(422, 'Unprocessable Entity', { errors: ['Line could not be resolved'] });
    }
    const id = reviews.push(review);
    for (const comment of review.comments) {
      comments.push({ ...comment, id: ++lastId, pull_request_review_id: id });
    }
    return { json: { id } };
  }

  function deleteComment(id) {
    const at = comments.findIndex((comment) => comment.id === id);
    if (at < 0) return refusal(404, 'Not Found');
    comments.splice(at, 1);
    return 204;
  }

  async function readFile(commit, path) {
    const text = await contents?.(commit, path);
    if (text === undefined) return refusal(404, 'Not Found');
    const content = Buffer.from(text).toString('base64').replace(/.{60}/g, '$&\n');
    return { json: { type: 'file', encoding: 'base64', content } };
  }

  const site = await serve((request) => {
    if (request.headers.authorization !== `Bearer ${JOB_TOKEN}`) {
      return refusal(401, 'Bad credentials');
    }
    const route = `${request.method} ${request.path.replace('/api/v3/repos/octo/repo/', '')}`;
    const after = (prefix) => (route.startsWith(prefix) ? route.slice(prefix.length) : undefined);
    if (site.contentsOnly && route.includes(' pulls/')) return FORBIDDEN;
    if (route === 'GET pulls/7') return { json: { head: { sha: head } } };
    if (route === 'GET pulls/7/files') return page(request, files.slice(0, 3000));
    if (route === 'GET pulls/7/comments') return page(request, comments);
    if (route === 'POST pulls/7/reviews') return postReview(JSON.parse(request.body));
    if (after('DELETE pulls/comments/')) return deleteComment(Number(route.split('/').at(-1)));
    if (after('GET compare/')?.endsWith(`...${head}`)) {
      return { json: { merge_base_commit: { sha: base }, files: files.slice(0, 300) } };
    }
    const path = after('GET contents/');
    return path ? readFile(request.url.searchParams.get('ref'), path) : refusal(404, 'Not Found');
  });
  const env = { GITHUB_API_URL: `${site.url}/api/v3`, GITHUB_REPOSITORY: 'octo/repo' };
  return Object.assign(site, { reviews, comments, env });
}
