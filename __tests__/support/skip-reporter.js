// Says what the skipped tests lacked, which Jest's own summary does not.

export default class SkipReporter {
  onRunComplete(_, { testResults }) {
    const counts = new Map();
    for (const { fullName } of testResults.flatMap((file) => file.testResults)) {
      const reason = /\[skipped: (.*?)\]/.exec(fullName)?.[1];
      if (reason) counts.set(reason, (counts.get(reason) ?? 0) + 1);
    }
    for (const [reason, count] of counts) process.stderr.write(`Skipped ${count}: ${reason}\n`);
  }
}
