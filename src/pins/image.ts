// The version in the name of the official golang image.

import type { Occurrence } from './pin.js';

/** From any registry. The tag is a version, and then perhaps a system. */
const IMAGE = /^((?:[\w-]+\.[\w.:-]+\/|\S*library\/)?golang:)(\d[\w.]*)([-@]\S*)?$/;

/** The version in an image's name. Not every Go is built for a given release of a system. */
export function imageVersion(image: string): Occurrence | undefined {
  const [, lead = '', version, rest = ''] = IMAGE.exec(image) ?? [];
  if (!version) return undefined;
  const system = /^(-alpine)?$/.test(rest) ? undefined : 'system';
  return { version, offset: lead.length, obstacle: rest.includes('@') ? 'digest' : system };
}
