import { orError } from '../formula/orError';

/** Input that is refused. The message names the cause and the line or field, for people to read. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** The result, or the refusal in its place. */
export const orRefusal = <T>(make: () => T): T | InputError => orError(InputError, make);
