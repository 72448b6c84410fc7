export function reportError(error: unknown): void {
  console.error(`error: ${error instanceof Error ? error.message : error}`);
}
