/** The sets of rows that depend on each other, each after those that it depends on (Tarjan's algorithm). */
export function blocksOf(dependencies: readonly (readonly number[])[]): number[][] {
  const blocks: number[][] = [];
  const open: number[] = [];
  const lowest = new Map<number, number>();
  const visit = (row: number): number => {
    const known = lowest.get(row);
    if (known !== undefined) return known;
    const place = open.push(row) - 1;
    lowest.set(row, place);
    const reach = dependencies[row].reduce((least, other) => Math.min(least, visit(other)), place);
    lowest.set(row, reach);
    if (reach < place) return reach;
    const block = open.splice(place);
    for (const member of block) lowest.set(member, Infinity);
    blocks.push(block.sort((a, b) => a - b));
    return Infinity;
  };
  for (const row of dependencies.keys()) visit(row);
  return blocks;
}
