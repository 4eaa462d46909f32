import { fixtures, remove } from './fixtures.js';

export default function teardown() {
  remove(fixtures().scratch);
}
