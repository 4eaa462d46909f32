import { UserError } from '../base/error.js';
import type { Place } from '../base/log.js';

/** An error that stops an upgrade before it writes. `reason` ends the sentence "…, since". */
export class NothingChanged extends UserError {
  constructor(
    readonly reason: string,
    place?: Place,
  ) {
    super(`Nothing is changed, since ${reason}`, place);
  }
}
