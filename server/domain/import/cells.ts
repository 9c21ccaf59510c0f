// How text is written into a cell, and read out of it again. The export and the import must agree on this.

const FORMULA = /^'*[=+\-@\t\r]/
/** What a spreadsheet would turn into a date or another number. */
const LIKE_A_NUMBER = /^'*(?:0\d+|\d{12,}|\d+(?:[-/]\d+){1,2}|\d+e\d+)$/i

/** The import drops an apostrophe before either kind, since spreadsheets and earlier exports put one there. */
export function unguard(cell: string): string {
  return cell.startsWith('\'') && (FORMULA.test(cell) || LIKE_A_NUMBER.test(cell)) ? cell.slice(1) : cell
}

/** Other programs keep an apostrophe as part of the text, so only a formula gets one, and text that would lose its own. */
export function guardText(text: string): string {
  return FORMULA.test(text) || unguard(text) !== text ? `'${text}` : text
}

/** A code must keep its zeros in a spreadsheet. The import drops one apostrophe from any code, so its own is doubled. */
export function guardCode(code: string): string {
  return code.startsWith('\'') || FORMULA.test(code) || LIKE_A_NUMBER.test(code) ? `'${code}` : code
}

/** A mark after a backslash belongs to its item. */
function split(text: string, mark: ',' | '>'): string[] {
  return text.split(mark === ',' ? /(?<!\\),/ : /(?<!\\)>/).map(item => item.replaceAll(`\\${mark}`, mark).trim())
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

/** An address may hold a comma itself, so in a list of addresses the next must show that it is one. */
export function splitImages(text: string): string[] {
  if (!/^https?:/i.test(text)) return text.split(/[,;|\n]/).map(name => name.trim()).filter(Boolean)
  // Each gap is matched once and whole: a pattern that could fail at its end would try it again from every place in it.
  const marked = text.replace(/[\s,;|]+(?=(https?:)?)/gi, (gap, address?: string) => address || /[,;|]\s|\n/.test(gap) ? '\n' : gap)
  return marked.split('\n').filter(Boolean)
}
