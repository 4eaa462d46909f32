// Signed notes, the form in which a checksum database publishes its tree head.
// See pkg.go.dev/golang.org/x/mod/sumdb/note.

import { createPublicKey, type KeyObject, verify } from 'node:crypto';
import { sha256 } from '../../base/hash.js';
import { VerificationError } from '../failure.js';

/** A public key with the name and 32-bit id that its signatures carry. */
export interface Verifier {
  name: string;
  id: Buffer;
  key: KeyObject;
}

const ED25519 = 1;
const MAX_SIGNATURES = 100;

/** Parses "NAME+ID+KEY". */
export function parseVerifier(text: string): Verifier | undefined {
  const [, name, hex, base64] = /^([^\s+]+)\+([\da-f]{8})\+([\w+/]{44})$/i.exec(text) ?? [];
  if (!name || !hex || !base64) return undefined;
  const bytes = Buffer.from(base64, 'base64');
  const id = sha256(`${name}\n`, bytes).subarray(0, 4);
  if (bytes[0] !== ED25519 || !id.equals(Buffer.from(hex, 'hex'))) return undefined;
  const jwk = { kty: 'OKP', crv: 'Ed25519', x: bytes.subarray(1).toString('base64url') };
  return { name, id, key: createPublicKey({ key: jwk, format: 'jwk' }) };
}

/** Returns a note's text if the verifier signed it. Signatures by other keys are skipped. */
export function openNote(note: string, { name, id, key }: Verifier): string {
  const split = note.lastIndexOf('\n\n');
  const text = note.slice(0, split + 1);
  const lines = note.slice(split + 2, -1).split('\n');
  if (split < 0 || !note.endsWith('\n') || lines.length > MAX_SIGNATURES) {
    throw new VerificationError('the signed tree head is malformed');
  }
  for (const line of lines) {
    const [dash, signer, base64 = ''] = line.split(' ');
    if (dash !== '—') throw new VerificationError('the tree head has a malformed signature');
    const signature = Buffer.from(base64, 'base64');
    if (signer !== name || !signature.subarray(0, 4).equals(id)) continue;
    if (verify(null, Buffer.from(text), key, signature.subarray(4))) return text;
    throw new VerificationError(`the tree head's signature by ${name} is invalid`);
  }
  throw new VerificationError(`the tree head is not signed by the key of ${name}`);
}
