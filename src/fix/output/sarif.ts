// The verdict as a SARIF 2.1.0 log.

import { counter, groupBy, memoize, unique } from '../../base/collections.js';
import { relative } from '../../base/files.js';
import { hashOf } from '../../base/hash.js';
import { findingText, problemText } from './describe.js';
import { lineHashes } from './linehash.js';
import type { Verdict } from '../verdict.js';
import type { Finding } from '../run/model.js';
import { guideTo } from './analyzers.js';

/** Code scanning rejects a log with more results. */
export const MAX_SARIF_RESULTS = 25_000;

/** Escapes text for SARIF, in which brackets make links and braces make placeholders. */
function plain(text: string): { text: string } {
  return { text: text.replace(/[[\]\\]/g, '\\$&').replace(/[{}]/g, '$&$&') };
}

/** Formats the log, with paths from the repository's root. */
export function formatSarif(verdict: Verdict, root: string, level: 'error' | 'warning'): string {
  const analyzers = unique(verdict.findings.map(({ analyzer }) => analyzer)).sort();
  const artifactLocation = (file: string) => ({
    uri: relative(root, file).split('/').map(encodeURIComponent).join('/'),
    uriBaseId: '%SRCROOT%',
  });
  // The fingerprint has no line numbers, so that an alert survives edits above it.
  const ordinalOf = counter();
  const fingerprint = ({ file, analyzer, edits }: Finding) => {
    const identity = JSON.stringify([relative(root, file), analyzer, edits.map((e) => e.text)]);
    const hash = hashOf(identity, 32);
    return `${hash}:${ordinalOf(hash)}`;
  };

  const hashesOf = memoize((file: string) => lineHashes(verdict.sources(file).text));

  const result = (finding: Finding) => ({
    ruleId: finding.analyzer,
    ruleIndex: analyzers.indexOf(finding.analyzer),
    level,
    message: plain(findingText(finding)),
    locations: [
      {
        physicalLocation: {
          artifactLocation: artifactLocation(finding.file),
          region: {
            startLine: finding.line,
            startColumn: finding.column,
            endLine: finding.endLine,
            endColumn: finding.endColumn,
          },
        },
      },
    ],
    partialFingerprints: {
      // GitHub's code scanning reads only this one.
      primaryLocationLineHash: hashesOf(finding.file)[finding.line - 1],
      'gotoolchain/v1': fingerprint(finding),
    },
    fixes: [
      {
        artifactChanges: Array.from(
          groupBy(finding.edits, (e) => e.file),
          ([file, edits]) => ({
            artifactLocation: artifactLocation(file),
            replacements: edits.map(({ start, end, text }) => ({
              deletedRegion: { byteOffset: start, byteLength: end - start },
              insertedContent: { text },
            })),
          }),
        ),
      },
    ],
    properties: { targets: finding.targets },
  });

  const rules = analyzers.map((id) => ({
    id,
    shortDescription: { text: `go fix: ${id}` },
    fullDescription: { text: `Code that the ${id} analyzer of go fix would change.` },
    help: { text: `For what this analyzer changes, run: go tool fix help ${id}` },
    helpUri: guideTo(id).url,
  }));
  const invocation = {
    // Code scanning rejects a log in which this is false. Errors go in the notifications instead.
    executionSuccessful: true,
    toolExecutionNotifications: verdict.problems.map((problem) => ({
      level: 'error',
      message: plain(problemText(problem)),
    })),
  };
  return JSON.stringify({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'go fix', informationUri: 'https://go.dev/blog/gofix', rules } },
        columnKind: 'utf16CodeUnits',
        invocations: [invocation],
        results: verdict.findings.slice(0, MAX_SARIF_RESULTS).map(result),
      },
    ],
  });
}
