// The version in the name of the official golang image.

import { familyOf } from '../go/releases.js';
import { compare, type GoVersion, isLanguage } from '../go/version.js';
import type { Occurrence } from './pin.js';

/**
 * The golang image in any registry, such as docker.io/library/golang:1.24-alpine. The groups are
 * the text before the version, the version, the system and the digest.
 */
const IMAGE = /^((?:[\w-]+\.[\w.:-]+\/|\S*library\/)?golang:)(\d[\w.]*)(?:-([\w.-]+))?(@\S*)?$/;

/** The version in an image's name, and its offset in that name. */
export function imageVersion(image: string): Occurrence | undefined {
  const [, lead = '', version, system = '', digest] = IMAGE.exec(image) ?? [];
  if (!version) return undefined;
  return { version, offset: lead.length, system, obstacle: digest ? 'digest' : undefined };
}

/**
 * Whether the image golang:GO-SYSTEM is known to exist. The table in go/releases.ts lists the
 * systems of one patch of each Go version. Another patch may not be built for the same systems.
 */
export function isPublished(go: GoVersion, system: string): boolean {
  if (system === '' || system === 'alpine') return true;
  const family = familyOf(go);
  if (!family?.images.includes(system)) return false;
  return isLanguage(go) || compare(go, family.pinned.version) === 0;
}
