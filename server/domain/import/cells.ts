// Escaping and list formats for CSV cells. The export and the import must agree on these.

const FORMULA = /^'*[=+\-@\t\r]/
/** What a spreadsheet would turn into a date or another number. */
const LIKE_A_NUMBER = /^'*(?:0\d+|\d{12,}|\d+(?:[-/]\d+){1,2}|\d+e\d+)$/i

/** Removes the apostrophe that spreadsheets and our exports put before a formula or a number-like text. */
export function unescapeCell(cell: string): string {
  return cell.startsWith('\'') && (FORMULA.test(cell) || LIKE_A_NUMBER.test(cell)) ? cell.slice(1) : cell
}

/**
 * Puts an apostrophe before a formula, so that a spreadsheet does not run it, and before text whose own apostrophe the
 * import would remove. Other text gets none, because other programs would keep it.
 */
export function escapeText(text: string): string {
  return FORMULA.test(text) || unescapeCell(text) !== text ? `'${text}` : text
}

/**
 * Escapes a SKU or barcode, so that a spreadsheet keeps its leading zeros. The import removes one leading apostrophe
 * from any code, so a code that starts with one gets a second.
 */
export function escapeCode(code: string): string {
  return code.startsWith('\'') || FORMULA.test(code) || LIKE_A_NUMBER.test(code) ? `'${code}` : code
}

/** Splits at the separator, except where a backslash escapes it. */
function split(text: string, separator: ',' | '>'): string[] {
  return text.split(separator === ',' ? /(?<!\\),/ : /(?<!\\)>/)
    .map(item => item.replaceAll(`\\${separator}`, separator).trim())
    .filter(Boolean)
}

export function splitList(text: string): string[] {
  return [...new Set(split(text, ','))]
}

export function joinList(items: string[]): string {
  return items.map(item => item.replaceAll(',', '\\,')).join(', ')
}

/** `Home > Lamps, Gifts` as one path of names for each category. */
export function splitPaths(text: string): string[][] {
  return splitList(text).map(path => split(path, '>'))
}

export function joinPaths(paths: string[][]): string {
  return joinList(paths.map(path => path.map(name => name.replaceAll('>', '\\>')).join(' > ')))
}

/** A URL may contain a comma, so a list of URLs is split only before the next `http`, or at a comma and a space. */
export function splitImages(text: string): string[] {
  if (!/^https?:/i.test(text)) return text.split(/[,;|\n]/).map(name => name.trim()).filter(Boolean)
  // The pattern always matches a whole gap. One that could fail at the gap's end would take quadratic time.
  const marked = text.replace(/[\s,;|]+(?=(https?:)?)/gi,
    (gap, address?: string) => address || /[,;|]\s|\n/.test(gap) ? '\n' : gap)
  return marked.split('\n').filter(Boolean)
}
