/** Reads a column that stores a list of strings as JSON text, such as a product's tags. */
export function parseList(json: string): string[] {
  return JSON.parse(json) as string[]
}
