import { isUtf8 } from 'node:buffer'
import iconv from 'iconv-lite'
import { hasTooManyAccents, TOO_MANY_ACCENTS } from '#shared/accents'
import { t } from '../../language'
import { type Findings, quoted, UnreadableFile } from './report'

const SAMPLES = 100_000
const PIECE_LENGTH = 100_000

function wrongEncoding(reason: string): UnreadableFile {
  const advice = t('Save it as "CSV UTF-8", or name its encoding, such as --encoding windows-1251 or shift_jis.')
  return new UnreadableFile(`${reason} ${advice}`)
}

function unicodeOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4)
  if (start === 'fffe0000' || start === '0000feff') return 'utf-32'
  // Without a byte order mark, UTF-16 shows by the zero byte in each letter of the header.
  if (/^(?:fffe|feff|(?!00)..00(?!00)..00|00(?!00)..00(?!00)..)/.test(start)) return 'utf-16'
  return start.startsWith('efbbbf') ? 'utf-8' : undefined
}

function decodeWhole(bytes: Buffer, encoding: string): string {
  if (!iconv.encodingExists(encoding)) {
    throw wrongEncoding(t('{encoding} is no known encoding.', { encoding: quoted(encoding) }))
  }
  const text = iconv.decode(bytes, encoding)
  const damage = text.indexOf('\ufffd')
  if (damage < 0 || (/^utf-?8$/i.test(encoding) && isUtf8(bytes))) return text
  let line = 1
  for (let at = 0; at < damage; at++) if (text[at] === '\n') line++
  throw wrongEncoding(t('Line {line} of the file is not {encoding} text.', { line, encoding }))
}

/**
 * The first matches only, which are enough to guess an encoding. All matches of a large file would not fit in memory.
 */
function firstMatches(text: string, pattern: RegExp): string[] {
  const found: string[] = []
  for (const [match] of text.matchAll(pattern)) if (found.push(match) >= SAMPLES) break
  return found
}

function decodeLegacy(bytes: Buffer, findings: Findings): string {
  const asUtf8 = firstMatches(bytes.toString(), /[^\0-\x7f]/gu)
  const mostlyUtf8 = asUtf8.filter(letter => letter === '\ufffd').length * 2 <= asUtf8.length
  const text = decodeWhole(bytes, mostlyUtf8 ? 'utf-8' : 'windows-1252')
  // Western text has one or two accented letters in a row. Other alphabets, read as Windows-1252, give long runs.
  const garbled = firstMatches(text, /[^\0-\x7f\xa0]{4,60}/g).find(run => run.replace(/(.)\1+/g, '$1').length >= 4)
  if (garbled) {
    throw wrongEncoding(t('The file is not UTF-8, and as Windows-1252 it has {sample}.', { sample: quoted(garbled) }))
  }
  const around = Math.max(0, text.search(/[^\0-\x7f]/) - 20)
  const [sample = ''] = /[\w ]{0,20}[^\0-\x7f][\w ]{0,20}/u.exec(text.slice(around)) ?? []
  findings.warn(t('The file is not UTF-8, so it was read as Windows-1252. If {sample} looks wrong, '
    + 'import it again with --encoding.', { sample: quoted(sample.trim()) }))
  return text
}

function tidyPiece(piece: string): string {
  // PostgreSQL cannot store a NUL, and old Windows programs end a file with Ctrl-Z.
  const clean = piece.replaceAll('\0', '').replaceAll('\x1a', '')
  if (!/[\u0300-\uffff]/.test(clean)) return clean
  if (hasTooManyAccents(clean)) throw new UnreadableFile(`${t(TOO_MANY_ACCENTS)} ${t('This file is damaged.')}`)
  const composed = clean.normalize('NFC')
  return composed === piece ? piece : composed
}

/** Composes accents and drops control marks. Works in pieces to save memory, since each step copies its text. */
export function tidy(text: string): string {
  if (text.length <= PIECE_LENGTH) return tidyPiece(text)
  const pieces: string[] = []
  // No piece may end between a letter and its accent, or inside a Korean syllable.
  const boundary = /[^\p{M}\u1160-\u11ff]/gu
  let changed = false
  for (let start = 0; start < text.length;) {
    boundary.lastIndex = start + PIECE_LENGTH
    const end = boundary.exec(text)?.index ?? text.length
    const piece = text.slice(start, end)
    pieces.push(tidyPiece(piece))
    changed ||= pieces.at(-1) !== piece
    start = end
  }
  return changed ? pieces.join('') : text
}

/** Whether the file begins as a zip archive does, such as .xlsx, or as an older Office file. */
export function isContainer(file: Uint8Array): boolean {
  return /^(?:504b0304|504b0506|d0cf11e0)/.test(Buffer.from(file.subarray(0, 4)).toString('hex'))
}

/** A file's own mark outranks the encoding that was asked for. */
export function decode(file: Uint8Array, encoding: string | undefined, findings: Findings): string {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.byteLength)
  if (isContainer(bytes)) {
    throw new UnreadableFile(t('This is a workbook or a zip archive. Unpack it, or save the sheet as "CSV UTF-8".'))
  }
  const known = unicodeOf(bytes) ?? encoding ?? (isUtf8(bytes) ? 'utf-8' : undefined)
  if (!known && bytes.includes(0)) throw new UnreadableFile(t('This is not a text file. Choose a product CSV.'))
  return tidy(known ? decodeWhole(bytes, known) : decodeLegacy(bytes, findings))
}
