// Stands in for undici in the bundles; see "paths" in tsconfig.json. @actions/http-client imports it
// for getAgentDispatcher alone, which nothing here calls, and loading it slows every step's start.

export class ProxyAgent {
  constructor() {
    throw new Error('undici is not bundled');
  }
}
