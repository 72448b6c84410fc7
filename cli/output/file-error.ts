import { getSystemErrorMap } from "node:util";

/** Words a system error for users: "cannot read a.csv: no such file or directory". */
export function fileError(action: string, error: unknown): Error {
  const { errno, message } = error as NodeJS.ErrnoException;
  const cause = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  return new Error(`cannot ${action}: ${cause ?? message}`, { cause: error });
}
