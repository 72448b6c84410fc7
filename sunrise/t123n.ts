export interface T123nResult {
  converged: boolean;
}

export function t123n(): T123nResult {
  throw new Error("t123n is not ported to the core yet");
}
