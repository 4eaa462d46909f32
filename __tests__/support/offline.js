// Keeps src/ from reaching an outside host when it runs in the test's own process, where the HTTP
// client takes its proxy from process.env and not from a job. Importing this file is enough.

import { serve } from './server.js';

// This server opens no tunnel.
const { url } = await serve(() => 403);
Object.assign(process.env, { https_proxy: url, http_proxy: url, no_proxy: '127.0.0.1' });
