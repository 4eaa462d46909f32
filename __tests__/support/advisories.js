// A vulnerability database laid out as vuln.go.dev is.

import { gzipSync } from 'node:zlib';

/** An OSV entry. `versions` alternate between introduced and fixed. `on` has each import's systems. */
export function advisory(
  id,
  versions,
  { module = 'stdlib', path = 'net/http', on = [{}], ...fields } = {},
) {
  const events = versions.map((version, i) => ({ [i % 2 ? 'fixed' : 'introduced']: version }));
  const affected = {
    package: { name: module, ecosystem: 'Go' },
    ranges: [{ type: 'SEMVER', events }],
    ecosystem_specific: { imports: on.map((systems) => ({ path, ...systems })) },
  };
  return { id, summary: `A flaw in ${path}`, affected: [affected], ...fields };
}

/** `files` is the database as a directory, and `handler` serves it. */
export function vulnerabilityDatabase(entries) {
  const modules = new Map();
  for (const { id, affected } of entries) {
    for (const { package: pkg, ranges } of affected) {
      const vulns = modules.get(pkg.name) ?? [];
      modules.set(pkg.name, [...vulns, { id, fixed: ranges[0]?.events.at(-1).fixed }]);
    }
  }
  const index = Array.from(modules, ([path, vulns]) => ({ path, vulns }));
  const files = Object.fromEntries([
    ['index/modules.json', JSON.stringify(index)],
    ...entries.map((entry) => [`ID/${entry.id}.json`, JSON.stringify(entry)]),
  ]);
  const handler = ({ path }) => {
    const text = files[/^\/(.*)\.gz$/.exec(path)?.[1]];
    return text && gzipSync(text);
  };
  return { files, handler };
}
