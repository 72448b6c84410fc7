/** Does the work when it is first needed, and remembers its result or the error that came instead. */
export function once<T>(work: () => T): () => T {
  let outcome: { result: T } | { error: unknown } | undefined;
  return () => {
    try {
      outcome ??= { result: work() };
    } catch (error) {
      outcome = { error };
    }
    if ("error" in outcome) throw outcome.error;
    return outcome.result;
  };
}
