import { expect, test } from '@jest/globals';
import { commandLine } from '../../../src/base/shell.js';

const WORDS = ['go', '-C', "it's here", '-tags=a,b', '-go=1.25', '.\\cmd\\...', './...'];

test.each([
  ['linux', String.raw`go -C 'it'\''s here' -tags=a,b -go=1.25 '.\cmd\...' ./...`],
  ['windows', String.raw`go -C 'it''s here' '-tags=a,b' '-go=1.25' '.\cmd\...' ./...`],
])("words are quoted for %s's shell", (goos, line) => {
  expect(commandLine(WORDS, goos)).toBe(line);
});

test.each([
  ['linux', 'GOOS=js GOWORK=off go fix'],
  ['windows', "$env:GOOS='js'; $env:GOWORK='off'; go fix; $env:GOOS=$env:GOWORK=$null"],
])('on %s, variables hold for one command only', (goos, line) => {
  expect(commandLine(['go', 'fix'], goos, { GOOS: 'js', GOWORK: 'off' })).toBe(line);
});
