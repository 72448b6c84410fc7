/** Results remembered for each arithmetic. There are at most four, so a list beats a Map. */
export class ByArithmetic {
  private readonly entries: unknown[] = [];

  get<R>(m: object): R | undefined {
    const { entries } = this;
    for (let k = 0; k < entries.length; k += 2) if (entries[k] === m) return entries[k + 1] as R;
    return undefined;
  }

  set<R>(m: object, result: R): R {
    this.entries.push(m, result);
    return result;
  }
}
