import path from 'node:path';
import { GO126 } from '../support/pins.js';
import { go, once, prepareFixtures } from '../support/prepare.js';
import { buildPrograms } from '../support/setup.js';

export default function setup() {
  // act does not run from a path with a space.
  const fixtures = prepareFixtures('gotoolchain-workflows-');
  const source = path.join(import.meta.dirname, 'driver');
  const files = ['main.go', 'go.mod', 'go.sum'].map((name) => path.join(source, name));
  const built = once('act', files, (dir) => {
    const args = ['build', '-tags=WITHOUT_DOCKER', '-o', path.join(dir, 'driver')];
    go(fixtures.goroots[GO126], args, {}, source);
  });
  buildPrograms(fixtures);
  const download = ['mod', 'download', '-json', 'github.com/google/uuid@v1.6.0'];
  const realModule = JSON.parse(go(fixtures.goroots[GO126], download)).Dir;
  const act = path.join(built, 'driver');
  process.env.TEST_FIXTURES = JSON.stringify({ ...fixtures, act, realModule });
}
