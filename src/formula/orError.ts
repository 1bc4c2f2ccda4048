/** The result, or in its place an error of one kind. Any other error is a fault, and is thrown on. */
export function orError<Result, Kind extends Error>(
  kind: abstract new (...args: never[]) => Kind,
  make: () => Result,
): Result | Kind {
  try {
    return make();
  } catch (error) {
    if (error instanceof kind) return error;
    throw error;
  }
}
