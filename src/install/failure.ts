import { UserError } from '../error.js';

/** What arrived is not what was published. Unlike an unavailable source, this ends the step. */
export class VerificationError extends UserError {}
