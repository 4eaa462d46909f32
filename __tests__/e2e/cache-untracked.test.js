// Files that a build depends on and that Go's keys leave out.

import { expect } from '@jest/globals';
import { repository } from '../support/cache-repository.js';
import { needs } from '../support/needs.js';

const main = (pkg) => `package main

import "example.com/m/${pkg}"

func main() { println("${pkg} gives", ${pkg}.V()) }
`;
const FILES = {
  'header/p.go':
    'package header\n\n// #include "../include/v.h"\nimport "C"\n\nfunc V() int { return C.V }\n',
  'assembly/p.go': 'package assembly\n\nvar v int64\n\nfunc V() int64 { return v }\n',
  'assembly/a.s': '#include "../include/v.h"\nDATA ·v(SB)/8, $V\nGLOBL ·v(SB), 16, $8\n',
  'library/p.go':
    'package library\n\n// #cgo LDFLAGS: ${SRCDIR}/../include/v.o\n// int value();\nimport "C"\n\nfunc V() int { return int(C.value()) }\n',
  'include/v.c': '#include "v.h"\nint value() { return V; }\n',
};
const PACKAGES = ['header', 'assembly', 'library'];
for (const pkg of PACKAGES) FILES[`cmd/${pkg}/main.go`] = main(pkg);

needs('linux', 'cc').test(
  'a program is built anew after a header or a library changed',
  async () => {
    const { begin } = await repository();
    async function job(value) {
      const job = await begin({ files: { ...FILES, 'include/v.h': `#define V ${value}\n` } });
      await job.uses();
      await job.sh('gcc -c -fPIC v.c || clang -c -fPIC v.c', { cwd: 'include' });
      const output = await job.sh(PACKAGES.map((pkg) => `go run -v ./cmd/${pkg}`).join('\n'));
      await job.finish();
      return output;
    }
    expect((await job(1)).match(/(?<=gives ).*/g)).toEqual(['1', '1', '1']);
    const second = await job(2);
    expect(second.match(/(?<=gives ).*/g)).toEqual(['2', '2', '2']);
    // The standard library has cgo and assembly too, and comes from the cache.
    expect(second.match(/^(?!example\.com|\w+ gives).+/gm)).toBeNull();
  },
);
