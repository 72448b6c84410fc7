export function row(name: string, ...cells: string[]): void {
  console.log(name.padEnd(36) + cells.map((cell) => cell.padStart(12)).join(""));
}

const threeDigits = (value: number) => (value < 100 ? value.toPrecision(3) : value.toFixed(0));

export const duration = (micros: number) =>
  micros < 1e4 ? `${threeDigits(micros)} µs` : `${threeDigits(micros / 1e3)} ms`;

export const times = (ratio: number) => `${ratio.toFixed(ratio < 10 ? 1 : 0)}×`;
