import { MAX_WORKBOOK_LIST, tooMany } from '../file-limits'
import { splitWeight } from '../weights'
import type { Archive } from './archive'
import { readXml } from './xml'

/** What a cell's format says about the meaning of its number. */
export type NumberFormat =
  | { kind: 'plain' | 'date' | 'time' | 'percent' }
  /** Such as `00000` or `000-000`, which keeps a code's leading zeros. */
  | { kind: 'digits', pattern: string }
  | { kind: 'rounded', decimals: number }
  | { kind: 'weight', unit: string }

export const PLAIN: NumberFormat = { kind: 'plain' }
/** Excel's own limit. */
const LONGEST_FORMAT = 255

/** The formats that a workbook names by number alone. Those from 27 to 36 and 50 to 58 are East Asian. */
const BUILT_IN: [code: string, ids: number[]][] = [
  ['0', [1, 3, 5, 6, 37, 38, 41, 42]],
  ['0.00', [2, 4, 7, 8, 39, 40, 43, 44]],
  ['0%', [9, 10]],
  ['y', [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58]],
  ['h', [18, 19, 20, 21, 32, 33, 45, 46, 47]],
]

function parseFormat(code: string): NumberFormat {
  // The other sections are for zero, negative numbers and text.
  const [section = ''] = code.slice(0, LONGEST_FORMAT).split(';')
  const literal = section.replace(/["\\]/g, '')
  if (/^0[0 -]*0$/.test(literal)) return { kind: 'digits', pattern: literal }
  const unit = literal.replace(/^(?:[#0,.]+|General) ?/i, '')
  if (unit !== literal && splitWeight(`1 ${unit}`).unit) return { kind: 'weight', unit }

  const signs = section.replace(/"[^"]*"|\[[^[\]]*\]|[\\_*].|General|Standard|(?<=s)\.0+/gi, '')
  if (signs.includes('%')) return { kind: 'percent' }
  if (/E[+-]|\?\//i.test(signs)) return PLAIN
  if (/[0#]/.test(signs)) return { kind: 'rounded', decimals: Math.min(/\.([0#]+)/.exec(signs)?.[1]?.length ?? 0, 15) }
  if (/[dy]|mmm/i.test(signs)) return { kind: 'date' }
  return /[hms]/i.test(signs) ? { kind: 'time' } : PLAIN
}

/** The number format of each of the workbook's cell styles. */
export async function readNumberFormats(archive: Archive, part: string): Promise<NumberFormat[]> {
  const byId = new Map(BUILT_IN.flatMap(([code, ids]) => ids.map(id => [id, parseFormat(code)] as const)))
  const formats: NumberFormat[] = []
  // Other lists have elements of the same names.
  let list: string | undefined
  let count = 0
  await readXml(archive, part, {
    open(name, { numFmtId, formatCode = '' }) {
      if (name === 'numFmts' || name === 'cellXfs') list = name
      else if (list === 'numFmts' && name === 'numFmt') byId.set(Number(numFmtId), parseFormat(formatCode))
      else if (list === 'cellXfs' && name === 'xf') formats.push(byId.get(Number(numFmtId)) ?? PLAIN)
      if (++count > MAX_WORKBOOK_LIST) throw tooMany('listed')
    },
    close(name) {
      if (name === list) list = undefined
    },
  })
  return formats
}
