const SIGNATURES: [start: RegExp, cause: string][] = [
  [/^(?:504b0304|d0cf11e0)/, "this is a spreadsheet or an archive, not text; save it as CSV"],
  [/^1f8b/, "this is compressed; pipe it in through zcat"],
  [/^(?:fffe0000|0000feff)/, "this is UTF-32; save it as UTF-8"],
];

/** A byte-order mark decides, then the user's word. Without either, zero bytes give UTF-16 away. */
function detectEncoding(head: Buffer, declared: string | undefined): string {
  const start = head.toString("hex", 0, 4);
  for (const [signature, cause] of SIGNATURES) if (signature.test(start)) throw new Error(cause);
  if (start.startsWith("efbbbf")) return "utf-8";
  if (start.startsWith("fffe")) return "utf-16le";
  if (start.startsWith("feff")) return "utf-16be";
  if (declared) return declared;
  if (/^..00..00/.test(start)) return "utf-16le";
  return /^00..00../.test(start) ? "utf-16be" : "utf-8";
}

/** Undecodable bytes become U+FFFD, so that they cost one row and not the file: see `checkDecoded`. */
export async function* decode(bytes: AsyncIterable<Buffer>, declared?: string): AsyncGenerator<string> {
  let head = Buffer.alloc(0);
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const chunk of bytes) {
    if (decoder) {
      yield decoder.decode(chunk, { stream: true });
      continue;
    }
    head = Buffer.concat([head, chunk]);
    if (head.length < 4) continue;
    decoder = new TextDecoder(detectEncoding(head, declared));
    yield decoder.decode(head, { stream: true });
  }
  yield decoder ? decoder.decode() : new TextDecoder(detectEncoding(head, declared)).decode(head);
}

export function checkDecoded(text: string): void {
  if (text.includes("\uFFFD")) {
    throw new RangeError("some bytes are not valid text; name the file's encoding, as in --encoding windows-1252");
  }
}
