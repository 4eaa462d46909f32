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

export async function githubApi({ files, head }) {
  const reviews = [];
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

  const site = await serve((request) => {
    if (request.headers.authorization !== `Bearer ${JOB_TOKEN}`) return 401;
    const route = request.path.replace('/api/v3/repos/octo/repo/', '');
    if (route === 'pulls/7') return { json: { head: { sha: head } } };
    if (route === 'pulls/7/files') return page(request, files.slice(0, 3000));
    if (route === 'pulls/7/comments') {
      return page(
        request,
        reviews.flatMap(({ comments }) => comments),
      );
    }
    if (route.startsWith('compare/')) return { json: { files: files.slice(0, 300) } };
    if (route !== 'pulls/7/reviews' || request.method !== 'POST') return 404;
    const review = JSON.parse(request.body);
    const valid = review.commit_id === head && review.event === 'COMMENT' && review.body;
    if (!valid || !review.comments.every(acceptable)) {
      return { status: 422, json: { errors: ['Line could not be resolved'] } };
    }
    reviews.push(review);
    return { json: { id: reviews.length } };
  });
  const env = { GITHUB_API_URL: `${site.url}/api/v3`, GITHUB_REPOSITORY: 'octo/repo' };
  return Object.assign(site, { reviews, env });
}
