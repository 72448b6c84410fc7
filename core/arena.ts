// The allocator behind `new`: memory is taken in order, and given back all at once to a mark.
import { OBJECT, TOTAL_OVERHEAD } from "rt/common";

const PAGE_BITS = 16;
const ALIGNMENT: usize = 15;

let top: usize = (__heap_base + ALIGNMENT) & ~ALIGNMENT;
let end: usize = top;

/** Makes room for so many bytes from `top` on. Called through a variable, it stays out of line, and `take` small. */
const grow = (bytes: usize): void => {
  const pages = memory.size();
  const missing = <i32>((<u64>top + <u64>bytes + 64) >> PAGE_BITS) + 1 - pages;
  if (missing > 0 && memory.grow(max(missing, pages >> 1)) < 0 && memory.grow(missing) < 0) unreachable();
  end = ((<usize>memory.size()) << PAGE_BITS) - 16;
};

/** The bytes hold whatever was there before. */
export function take(bytes: usize): usize {
  if (bytes > end - top) grow(bytes);
  const start = top;
  top = start + ((bytes + ALIGNMENT) & ~ALIGNMENT);
  return start;
}

export function mark(): usize {
  return top;
}

export function release(to: usize): void {
  top = to;
}

export function newObject(bytes: usize, id: u32): usize {
  // Of an object's header, only the last words are used without a garbage collector.
  const address = take(bytes + 16) + 16;
  const header = changetype<OBJECT>(address - TOTAL_OVERHEAD);
  header.rtId = id;
  header.rtSize = <u32>bytes;
  return address;
}

export function renewObject(old: usize, bytes: usize): usize {
  const header = changetype<OBJECT>(old - TOTAL_OVERHEAD);
  const address = newObject(bytes, header.rtId);
  memory.copy(address, old, min(bytes, <usize>header.rtSize));
  return address;
}

/** A list whose entries are yet to be set, which is quicker than one of zeros. */
export function unsetList<T>(length: i32): StaticArray<T> {
  return changetype<StaticArray<T>>(newObject(<usize>length * sizeof<T>(), idof<StaticArray<T>>()));
}

/** Quicker than `new StaticArray`, which fills byte by byte. */
export function zeroList<T>(length: i32): StaticArray<T> {
  const list = unsetList<T>(length);
  const first = changetype<usize>(list);
  for (let at = first, last = first + <usize>length * sizeof<T>(); at < last; at += 16) store<v128>(at, i64x2(0, 0));
  return list;
}
