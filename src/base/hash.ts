import { createHash } from 'node:crypto';

/** The first `digits` hexadecimal digits of the SHA-256 of a text, or of a list of values. */
export function hashOf(content: string | Iterable<string | Buffer>, digits = 64): string {
  const hash = createHash('sha256');
  if (typeof content === 'string') hash.update(content);
  else for (const part of content) hash.update(part).update('\0');
  return hash.digest('hex').slice(0, digits);
}

/**
 * The SHA-256 of the concatenated parts. Unlike `hashOf`, this adds no separators, so it suits
 * formats that specify their own hashes, such as Go's build cache.
 */
export function sha256(...parts: (string | Buffer)[]): Buffer {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest();
}
