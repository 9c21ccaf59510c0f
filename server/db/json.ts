/** Reads a column that stores a list of strings as JSON text, such as a product's tags. */
export function parseList(json: string): string[] {
  return JSON.parse(json) as string[]
}

/** A column that holds a list of ids. */
export function parseIds(json: string): number[] {
  const ids: unknown = JSON.parse(json)
  return Array.isArray(ids) ? ids.map(Number) : []
}
