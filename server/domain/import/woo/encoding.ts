import { isUtf8 } from 'node:buffer'
import iconv from 'iconv-lite'
import { t } from '../../../language'
import type { Findings } from '../report'
import { englishOf } from './headers'

/** What Excel saves a CSV file in, by the language of Windows. The first is the one that is taken when in doubt. */
const ENCODINGS = ['1252', '1250', '1251', '1254', '1256'].map(page => `windows-${page}`)
  .concat('shift_jis', 'gb18030', 'big5')
const HEADER_BYTES = 2000

/** For a file that is not Unicode: the encoding in which its first line has the most of WooCommerce's headers. */
export function encodingOfHeaders(file: Uint8Array, findings: Findings): string | undefined {
  const start = Buffer.from(file.subarray(0, HEADER_BYTES))
  if (start.includes(0) || isUtf8(file)) return undefined
  const scores = ENCODINGS.map((encoding) => {
    const [line = ''] = iconv.decode(start, encoding).split(/[\r\n]/)
    // Other words would be known in any encoding, since a wrong sign between their letters does not count.
    return line.split(/[,;\t]/).filter(header => /(?!\p{ASCII})\p{L}/u.test(header) && englishOf(header)).length
  })
  const best = Math.max(...scores)
  const encoding = ENCODINGS[scores.indexOf(best)]
  if (!encoding || best < Number(scores[0]) + 2) return undefined
  findings.warn(t('The file is not UTF-8, so it was read as {encoding}, which fits its headers.', { encoding }))
  return encoding
}
