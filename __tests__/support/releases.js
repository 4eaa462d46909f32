// Small stand-ins for Go's releases, and the servers that publish them.

import { createHash, generateKeyPairSync, sign } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { Zip, ZipDeflate } from 'fflate';
import { Header } from 'tar/header';
import { fixtures, GOARCH, GOOS, writeFiles } from './fixtures.js';
import { EXE, WINDOWS } from './machine.js';

export const sha256 = (...parts) =>
  parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest();

/** The files of a toolchain whose go command only tells its version. */
export function toolchainFiles(name, platform = `${GOOS}/${GOARCH}`) {
  const script = `#!/bin/sh\n[ "$1" = env ] && echo "\${0%/bin/*}" || echo "go version ${name} ${platform}"\n`;
  // Windows runs no scripts. Unit tests have no fixtures, and never run the command.
  const program =
    WINDOWS && process.env.TEST_FIXTURES ? fs.readFileSync(fixtures().standInGo) : script;
  return {
    VERSION: `${name}\ntime 2026-01-01T00:00:00Z\n`,
    [`bin/go${EXE}`]: program,
    'go.env': 'GOTOOLCHAIN=auto\n',
    'src/_go.mod': 'module std\n',
    'pkg/tool/compile': '#!/bin/sh\n',
    'lib/wasm/go_js_wasm_exec': '#!/bin/sh\n',
  };
}

/** Writes such a toolchain to a directory, and returns that. */
export function writeToolchain(goroot, name) {
  writeFiles(goroot, toolchainFiles(name));
  fs.chmodSync(path.join(goroot, 'bin', `go${EXE}`), 0o755);
  return goroot;
}

export const under = (prefix, files) =>
  Object.entries(files).map(([name, content]) => [prefix + name, content]);

/** A zip file with data descriptors, as Go writes them. */
export function zip(entries) {
  const chunks = [];
  const archive = new Zip((_, chunk) => chunks.push(chunk));
  for (const [name, content] of entries) {
    const file = Object.assign(new ZipDeflate(name), { mtime: '2026-01-01' });
    archive.add(file);
    file.push(Buffer.from(content), true);
  }
  archive.end();
  return Buffer.concat(chunks);
}

/** A tar.gz file. An entry's third item overrides fields of its header. */
export function tarGz(entries) {
  const blocks = entries.flatMap(([name, content, fields]) => {
    const data = Buffer.from(content);
    const mode = /bin\/|pkg\/tool/.test(name) ? 0o755 : 0o644;
    const header = new Header({ path: name, size: data.length, mode, type: 'File', ...fields });
    header.encode();
    return [header.block, data, Buffer.alloc(-data.length & 511)];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
}

export function h1(entries) {
  const lines = entries
    .toSorted(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)))
    .map(([name, content]) => `${sha256(content).toString('hex')}  ${name}\n`);
  return `h1:${sha256(...lines).toString('base64')}`;
}

/** A key that signs notes. */
export function signer(name = 'sum.test') {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const key = Buffer.concat([
    Buffer.of(1),
    publicKey.export({ type: 'spki', format: 'der' }).subarray(-32),
  ]);
  const id = sha256(`${name}\n`, key).subarray(0, 4);
  return {
    verifier: `${name}+${id.toString('hex')}+${key.toString('base64')}`,
    line: (text) =>
      `— ${name} ${Buffer.concat([id, sign(null, Buffer.from(text), privateKey)]).toString('base64')}\n`,
  };
}

/** The root hash of RFC 6962, by its definition. */
function treeHash(leaves) {
  if (leaves.length === 1) return leaves[0];
  const split = 2 ** Math.ceil(Math.log2(leaves.length) - 1);
  return sha256(Buffer.of(1), treeHash(leaves.slice(0, split)), treeHash(leaves.slice(split)));
}

/** A checksum database of fewer than 256,000 records: the files that it serves, by path. */
export function database(records, key) {
  const files = new Map();
  let row = records.map((record) => sha256(Buffer.of(0), record));
  const head = `go.sum database tree\n${records.length}\n${treeHash(row).toString('base64')}\n`;
  const note = `${head}\n${key.line(head)}`;
  for (const [id, record] of records.entries()) {
    files.set(`lookup/${record.split(' ', 2).join('@')}`, `${id}\n${record}\n${note}`);
  }
  for (let level = 0; row.length > 0; level++) {
    const above = [];
    for (let index = 0; index * 256 < row.length; index++) {
      const tile = row.slice(index * 256, (index + 1) * 256);
      const name = `tile/8/${level}/${`${index}`.padStart(3, '0')}`;
      files.set(tile.length < 256 ? `${name}.p/${tile.length}` : name, Buffer.concat(tile));
      if (tile.length === 256) above.push(treeHash(tile));
    }
    row = above;
  }
  return files;
}

export const filler = (count) =>
  Array.from({ length: count }, (_, i) => `example.com/m v0.0.${i} h1:AAAA\n`);

export const moduleVersion = (name, platform = `${GOOS}-${GOARCH}`) => `v0.0.1-${name}.${platform}`;

/**
 * A module proxy with a checksum database. `entriesOf` may change what a zip holds, and the
 * database then vouches for that. `files` is open to tampering.
 */
export function toolchainProxy(
  names,
  { platform = `${GOOS}-${GOARCH}`, entriesOf = (e) => e } = {},
) {
  const key = signer();
  const files = new Map([['/sumdb/sum.test/supported', '']]);
  const versions = names.map((name) => moduleVersion(name, platform));
  const records = versions.map((version, i) => {
    const prefix = `golang.org/toolchain@${version}/`;
    const entries = entriesOf(
      under(prefix, toolchainFiles(names[i], platform.replace('-', '/'))),
      prefix,
    );
    files.set(`/golang.org/toolchain/@v/${version}.zip`, zip(entries));
    return `golang.org/toolchain ${version} ${h1(entries)}\n`;
  });
  files.set('/golang.org/toolchain/@v/list', [...versions, 'v0.0.1-go1.99.0.plan9-arm'].join('\n'));
  for (const [name, data] of database([...filler(300), ...records, ...filler(300)], key)) {
    files.set(`/sumdb/sum.test/${name}`, data);
  }
  return { files, gosumdb: key.verifier, handler: ({ path }) => files.get(path) };
}

/** A module proxy that names these toolchains, to the action and to `go get`, but serves none. */
export function releaseList(names) {
  const versions = names.map((name) => moduleVersion(name, 'linux-amd64'));
  const files = new Map(versions.map((Version) => [`${Version}.info`, { json: { Version } }]));
  files.set('list', [...new Set([...versions, ...names.map((n) => moduleVersion(n))])].join('\n'));
  return ({ path }) => files.get(path.replace('/golang.org/toolchain/@v/', ''));
}

/** A site laid out as go.dev/dl, under /dl. */
export function downloadSite(names, { listing = true, arch = GOARCH, os = GOOS } = {}) {
  const files = new Map();
  const releases = names.map((version) => {
    const entries = under('go/', toolchainFiles(version, `${os}/${arch}`));
    const [ending, data] = os === 'windows' ? ['zip', zip(entries)] : ['tar.gz', tarGz(entries)];
    const filename = `${version}.${os}-${arch}.${ending}`;
    const sum = sha256(data).toString('hex');
    files.set(`/dl/${filename}`, data);
    if (!listing) files.set(`/dl/${filename}.sha256`, `${sum}  ${filename}\n`);
    const file = { filename, os, arch, version, sha256: sum, kind: 'archive' };
    return { version, stable: !/rc|beta/.test(version), files: [file] };
  });
  if (listing) files.set('/dl/', JSON.stringify(releases));
  return { files, handler: ({ path }) => files.get(path) };
}

/** A module proxy for ordinary modules, given as { 'PATH@VERSION': files }. */
export function moduleProxy(modules) {
  const files = new Map();
  const sums = new Map();
  for (const [id, contents] of Object.entries(modules)) {
    const [name, version] = id.split('@');
    const base = `/${name.replace(/[A-Z]/g, (c) => `!${c.toLowerCase()}`)}/@v/`;
    const entries = under(`${id}/`, contents);
    files.set(`${base}${version}.zip`, zip(entries));
    files.set(`${base}${version}.mod`, contents['go.mod']);
    files.set(`${base}${version}.info`, JSON.stringify({ Version: version }));
    files.set(`${base}list`, `${files.get(`${base}list`) ?? ''}${version}\n`);
    const goMod = h1([['go.mod', contents['go.mod']]]);
    sums.set(id, `${name} ${version} ${h1(entries)}\n${name} ${version}/go.mod ${goMod}\n`);
  }
  return {
    sum: (...ids) => ids.map((id) => sums.get(id)).join(''),
    handler: ({ path }) => files.get(path),
  };
}
