import { expect, test } from '@jest/globals';
import { splitGoflags } from '../../../src/go/flags.js';

test.each([
  ['-tags=a,b -trimpath', ['a', 'b'], ['-trimpath']],
  [
    "'--tags=a b' -json -mod=mod '-ldflags=-s -w'",
    ['a', 'b'],
    ['-mod=readonly', "'-ldflags=-s -w'"],
  ],
  ['-cover -coverprofile=c.out -race -cpuprofile=p', [], ['-race']],
  ['-tags=a -tags=b -mod=vendor', ['b'], ['-mod=vendor']],
])('GOFLAGS %s has tags %j', (goflags, tags, rest) => {
  expect(splitGoflags(goflags)).toMatchObject({ tags, rest });
});
