// Builds dist/, or the directory given as an argument: one ncc bundle for each process or thread.

import fs from 'node:fs';
import path from 'node:path';
import ncc from '@vercel/ncc';

const BUNDLES = {
  main: 'src/main.ts',
  post: 'src/post.ts',
  cli: 'src/cli.ts',
  unpack: 'src/install/archive/worker.ts',
  transfer: 'src/cache/transport/transfer.ts',
};

/** The license of every package in a bundle. ncc's own list misses those that it inlines. */
function licenses({ compilation }) {
  const dirs = Array.from(compilation.modules, ({ resource }) =>
    /^.*node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/.exec(resource ?? ''),
  ).flatMap((match) => (match && !match[0].endsWith('ncc') ? match[0] : []));
  const texts = [...new Set(dirs)].map((dir) => {
    const read = (name) => fs.readFileSync(path.join(dir, name), 'utf8');
    const { name, license } = JSON.parse(read('package.json'));
    const files = fs.readdirSync(dir).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    return [name, license, ...files.sort().map(read)].join('\n');
  });
  return texts.sort().join('\n\n');
}

const out = process.argv[2] ?? 'dist';
const built = [];
for (const [name, entry] of Object.entries(BUNDLES)) {
  // Types are checked once by tsc, not once for each bundle.
  const options = { cache: false, quiet: true, transpileOnly: true };
  const { code, assets, stats } = await ncc(path.resolve(entry), options).catch((error) => {
    console.error(error.message);
    process.exit(1);
  });
  const index = { source: code, permissions: name === 'cli' ? 0o755 : 0o644 };
  built.push([name, { ...assets, 'index.js': index, 'licenses.txt': { source: licenses(stats) } }]);
}

fs.rmSync(out, { recursive: true, force: true });
for (const [name, files] of built) {
  fs.mkdirSync(path.join(out, name), { recursive: true });
  for (const [file, { source, permissions = 0o644 }] of Object.entries(files)) {
    fs.writeFileSync(path.join(out, name, file), source, { mode: permissions });
  }
}
