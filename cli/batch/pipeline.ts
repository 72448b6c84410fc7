// Steps over a stream. Neither holds an item back while it waits for the next, or drops one when the source fails.
import { setImmediate } from "node:timers/promises";

/** For a promise that is awaited later, or never if the reader leaves: its rejection must not end the process. */
function deferred<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

/** Groups the items that are there without waiting, up to `size()` of them. The event loop turns after each block. */
export async function* inBlocks<T>(items: AsyncIterable<T>, size: () => number): AsyncGenerator<T[]> {
  const iterator = items[Symbol.asyncIterator]();
  let next = iterator.next();
  for (let first = await next; !first.done; first = await next) {
    const block = [first.value];
    const idle = setImmediate();
    for (;;) {
      next = iterator.next();
      // An error or the end is left in `next` for the outer loop.
      const following = await Promise.race([next, idle]).catch(() => undefined);
      if (!following || following.done || block.length >= size()) break;
      block.push(following.value);
    }
    await idle;
    yield block;
  }
}

/** Works on up to `limit` items at a time, and gives the results in the items' order. */
export async function* mapInOrder<T, R>(
  items: AsyncIterator<T>,
  work: (item: T) => Promise<R>,
  limit: number,
): AsyncGenerator<R> {
  const running: Promise<{ result: R }>[] = [];
  let next = deferred(items.next());
  for (;;) {
    const arrival = next.catch(() => ({ done: true }) as const);
    const event = await Promise.race([...running.slice(0, 1), ...(running.length < limit ? [arrival] : [])]);
    if ("result" in event) {
      running.shift();
      yield event.result;
    } else if (event.done) {
      break;
    } else {
      running.push(deferred(work(event.value).then((result) => ({ result }))));
      next = deferred(items.next());
    }
  }
  for (const task of running) yield (await task).result;
  await next; // Throws if the source failed.
}
