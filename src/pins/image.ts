// The version in the name of the official golang image.

import { familyOf } from '../go/releases.js';
import { compare, type GoVersion, isLanguage } from '../go/version.js';
import type { Occurrence } from './pin.js';

/** From any registry. The tag is a version, and then perhaps a system. */
const IMAGE = /^((?:[\w-]+\.[\w.:-]+\/|\S*library\/)?golang:)(\d[\w.]*)(?:-([\w.-]+))?(@\S*)?$/;

/** The version in an image's name, and its offset in that name. */
export function imageVersion(image: string): Occurrence | undefined {
  const [, lead = '', version, system = '', digest] = IMAGE.exec(image) ?? [];
  if (!version) return undefined;
  return { version, offset: lead.length, system, obstacle: digest ? 'digest' : undefined };
}

/** Whether an image is known to exist. A later patch than the table's may have dropped an OS release. */
export function isPublished(go: GoVersion, system: string): boolean {
  if (system === '' || system === 'alpine') return true;
  const family = familyOf(go);
  if (!family?.images.includes(system)) return false;
  return isLanguage(go) || compare(go, family.pinned.version) === 0;
}
