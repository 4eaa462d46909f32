// Jobs that restore and save in this process, with made-up results and a cache that is a list.

import fs from 'node:fs';
import path from 'node:path';
import { hashOf } from '../../src/base/hash.js';
import { buildsToSave } from '../../src/cache/build.js';
import { moduleKey } from '../../src/cache/keys.js';
import { downloadsOf, modulesToSave } from '../../src/cache/modules.js';
import { createOutcomeLog } from '../../src/cache/outcomes.js';
import { restoreBuilds } from '../../src/cache/restore/builds.js';
import { fetchFrom } from '../../src/cache/restore/fetch.js';
import { restoreModules } from '../../src/cache/restore/modules.js';
import { saveLayers } from '../../src/cache/save/layers.js';
import { listFiles } from '../../src/cache/tree.js';
import { fileName } from '../../src/go/buildcache.js';
import { scratch, writeFiles } from './fixtures.js';

export const file = (name, kind) => fileName(hashOf(name), kind);
export const split = (text) => text.match(/\S+/g) ?? [];

/** A result's name ends in its size in kB. One that starts with "test" or "vet" is of that kind. */
export const sizeOf = (name) => 1000 * Number(/\d*$/.exec(name)[0]);

function content(name, go) {
  if (name.startsWith('test')) return '\nok  \tp\n'.padStart(sizeOf(name));
  const header = name.startsWith('vet') ? '' : `!<arch>\ngo object linux amd64 go${go} X:none\n`;
  return header.padEnd(sizeOf(name));
}

/** An action's file, which names the output of `output`. */
export const actionText = (output, created = 0) =>
  `v1 ${hashOf('action')} ${hashOf(output)} ${sizeOf(output)} ${created}\n`.padEnd(175);

/** The files of some results. */
export const results = (names, go = '1.27.3') =>
  Object.fromEntries(
    names.flatMap((name) => [
      [file(name, 'a'), actionText(name)],
      [file(name, 'd'), content(name, go)],
    ]),
  );

const LINUX = { goos: 'linux', goarch: 'amd64' };
const zipOf = (name) => `a.b/${name}/@v/v1.0.0.zip`;

/** A repository's cache. `kind` is the second word of an entry's key. */
export function cacheInMemory() {
  const entries = [];
  const known = new Set();
  const namesIn = ({ files }) =>
    [...known].filter((name) => file(name, 'a') in files || zipOf(name) in files).sort();
  const cache = { entries, namesIn, fails: () => false };
  let runs = 0;

  /** The service as one job sees it. Its uploads go to `saved`. */
  function serviceFor(ref, downloaded, saved) {
    const lookUp = (prefixes) =>
      [ref, 'main']
        .flatMap((from) =>
          prefixes.map((p) => entries.findLast((e) => e.ref === from && e.key.startsWith(p))),
        )
        .find(Boolean);
    const answer = (entry) => (entry ? { status: 'done', ...entry } : { status: 'miss' });
    return {
      find: async (_, prefixes) => answer(lookUp(prefixes)),
      async restore(stage, prefixes) {
        const entry = lookUp(prefixes);
        if (entry) downloaded.push(entry);
        writeFiles(path.join(stage, 'entry'), entry?.files ?? {});
        return answer(entry);
      },
      async save(stage, key) {
        if (cache.fails(key)) return { status: 'failed', why: 'it broke off' };
        if (entries.some((e) => e.key === key && e.ref === ref)) return { status: 'taken' };
        const read = (name) => [name, fs.readFileSync(path.join(stage, 'entry', name))];
        const files = Object.fromEntries(listFiles(path.join(stage, 'entry')).map(read));
        const bytes = Object.values(files).reduce((sum, { length }) => sum + length, 0);
        saved.push({ key, kind: key.split('-')[1], ref, files, bytes });
        return answer(saved.at(-1));
      },
    };
  }

  /** Restores a job's cache and does its work. A job with a `goSum` downloads modules instead. */
  async function begin({ uses, scope = 'job', go, goSum, pull, failed, cacheTests, work }) {
    const [dir, downloaded, saved, names] = [scratch(), [], [], split(uses)];
    for (const name of names) known.add(name);
    const service = serviceFor(pull ?? 'main', downloaded, saved);
    const outcomes = createOutcomeLog({ info() {}, note() {} });
    const fetch = fetchFrom(service, outcomes);
    const rules = { pullRequest: Boolean(pull), addOnly: Boolean(failed), cacheTests };
    const identity = { system: 's', host: LINUX, target: LINUX, toolchain: 'go', scope: [scope] };
    let pending, made;
    if (goSum) {
      const sum = split(goSum).map((name) => `a.b/${name} v1.0.0 h1:x=\n`);
      const sums = [path.join(writeFiles(dir, { 'go.sum': sum.join('') }), 'go.sum')];
      const key = moduleKey('.', new Map([['go.sum', goSum]]));
      pending = await restoreModules(fetch, { key, sums }, dir);
      made = names.filter((name) => !fs.existsSync(path.join(downloadsOf(dir), zipOf(name))));
      for (const name of made) {
        writeFiles(downloadsOf(dir), { [zipOf(name)]: Buffer.alloc(sizeOf(name)) });
      }
    } else {
      pending = await restoreBuilds(fetch, identity, dir, rules);
      made = names.filter((name) => !fs.existsSync(path.join(dir, file(name, 'a'))));
      writeFiles(dir, results(names, go));
    }
    work?.(dir);
    const [{ result }] = outcomes.all;
    const restored = downloaded.flatMap(namesIn).sort().join(' ');

    return async function finish(run) {
      const contents = pending && (goSum ? modulesToSave : buildsToSave)(pending, rules);
      const saver = { service, outcomes, run, ...rules };
      downloaded.length = 0;
      if (contents) {
        await saveLayers(pending, goSum ? downloadsOf(dir) : dir, contents, saver).catch(
          ({ message }) => outcomes.add({ why: message, fault: true }),
        );
      }
      return {
        dir,
        result,
        restored,
        made: made.join(' '),
        saved,
        uploads: saved.map((entry) => [`${entry.kind}:`, ...namesIn(entry)].join(' ')),
        readAtEnd: downloaded.map(({ kind }) => kind),
        faults: outcomes.all.filter(({ fault }) => fault).map(({ why }) => why),
      };
    };
  }

  /** Runs jobs that all restore before any saves. `atOnce` lets none see what another saves. */
  cache.commit = async (jobs, { atOnce } = {}) => {
    const [run, started, done] = [`${runs++}`, [], []];
    for (const job of jobs) started.push(await begin(job));
    const publish = ({ saved }) =>
      entries.push(
        ...saved.filter((s) => !entries.some((e) => e.key === s.key && e.ref === s.ref)),
      );
    for (const finish of started) {
      done.push(await finish(run));
      if (!atOnce) publish(done.at(-1));
    }
    done.forEach(publish);
    return done;
  };
  cache.job = async (uses, options) => (await cache.commit([{ uses, ...options }]))[0];
  cache.evict = (test) => entries.splice(0, Infinity, ...entries.filter((entry) => !test(entry)));
  return cache;
}
