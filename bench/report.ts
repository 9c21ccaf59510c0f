/** Prints one row of a table: a name, and then its figures. */
export function report(...cells: (string | number)[]): void {
  const texts = cells.map(cell => typeof cell === 'string' ? cell : cell.toFixed(cell < 10 ? 2 : cell < 100 ? 1 : 0))
  console.log(texts.map((text, index) => index ? text.padStart(12) : text.padEnd(36)).join(''))
}
