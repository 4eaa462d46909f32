import { prepareFixtures } from './prepare.js';

export default function setup() {
  process.env.TEST_FIXTURES = JSON.stringify(prepareFixtures());
}
