import { openDestination } from "./destination.js";
import { fileError } from "./file-error.js";

const BLOCK_LENGTH = 1 << 16;

/**
 * Streams text to a file, which appears only once it is complete, or to standard output.
 * Gives false if the reader closed the pipe first, which is no error.
 */
export async function writeOutput(
  path: string | undefined,
  pieces: Iterable<string> | AsyncIterable<string>,
): Promise<boolean> {
  const fail = (error: unknown): never => {
    throw fileError(`write ${path ?? "to standard output"}`, error);
  };
  const destination = await openDestination(path).catch(fail);
  let block = "";
  let written = Promise.resolve();
  let failed = false;
  let idleFlush: NodeJS.Immediate | undefined;
  const flush = () => {
    const text = block;
    block = "";
    clearImmediate(idleFlush);
    idleFlush = undefined;
    written = written.then(() => destination.write(text));
    written.catch(() => {
      failed = true;
    });
    return written.catch(fail);
  };
  try {
    for await (const piece of pieces) {
      block += piece;
      if (block.length >= BLOCK_LENGTH || failed) await flush();
      // This runs only when the source has to wait for input, and then its reader should not wait too.
      else idleFlush ??= setImmediate(() => flush().catch(() => {}));
    }
    await flush();
    await destination.commit().catch(fail);
    return true;
  } catch (error) {
    if (((error as Error).cause as NodeJS.ErrnoException | undefined)?.code === "EPIPE") return false;
    await flush().catch(() => {}); // A pipe still gets the rows before the error.
    throw error;
  } finally {
    await destination.close();
  }
}
