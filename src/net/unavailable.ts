// The error for anything that a server or the network fails to deliver.

import { codeOf, messageOf, UserError } from '../base/error.js';
import { redact } from './url.js';

/**
 * A server or the network failed to deliver. This never means that a download failed verification,
 * so it is safe for the caller to try another source.
 */
export class Unavailable extends UserError {
  constructor(
    message: string,
    readonly detail: {
      status?: number;
      /** The server's explanation, from the body of its response. It is in the message too. */
      reason?: string;
      /** Whether another try may succeed. */
      transient?: boolean;
      /** Whether the server sent nothing for too long. */
      stalled?: boolean;
      /** Whether the server is limiting the rate of requests. */
      limited?: boolean;
      /**
       * Whether the server is known not to have acted on the request, so even a POST can be
       * retried.
       */
      notActedOn?: boolean;
      /** The wait that the server asked for, in milliseconds. */
      wait?: number;
    } = {},
  ) {
    super(message);
  }

  /** Whether the source answered that it has no such thing. */
  get notFound(): boolean {
    return this.detail.status === 404 || this.detail.status === 410;
  }
}

/** The error for a connection that failed. */
export function networkError(url: URL, error: unknown, notActedOn = false): Unavailable {
  const code = codeOf(error);
  const untrusted = /CERT|SIGNATURE/.test(code);
  const hint = untrusted ? ' (name a private CA in NODE_EXTRA_CA_CERTS)' : '';
  return new Unavailable(`${redact(url)}: ${messageOf(error) || code}${hint}`, {
    transient: !untrusted && code !== 'ENOTFOUND' && !code.startsWith('ERR_'),
    notActedOn,
  });
}
