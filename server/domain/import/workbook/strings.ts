import { tidy } from '../decode'
import { MAX_CELL_LENGTH, MAX_WORKBOOK_LIST, tooMany } from '../file-limits'
import type { Archive } from './archive'
import { readXml, textTooLong } from './xml'

/** Collects the text of a cell or a shared string, which comes in several runs if parts of it are styled. */
export class CellText {
  #text = ''
  #isInside = false
  /** Japanese text carries its pronunciation along, which is no part of it. */
  #isPhonetic = false

  open(name: string): void {
    if (name === 'rPh') this.#isPhonetic = true
    this.#isInside = (name === 't' || name === 'v') && !this.#isPhonetic
  }

  add(text: string): void {
    if (this.#isInside && (this.#text += text).length > MAX_CELL_LENGTH) throw textTooLong()
  }

  close(name: string): void {
    if (name === 'rPh') this.#isPhonetic = false
    this.#isInside = false
  }

  /** The text so far, as it is in the file. */
  take(): string {
    const text = this.#text
    this.#text = ''
    return text
  }
}

/** A workbook writes a character that XML cannot hold as `_x000D_`. */
export function plainText(written: string): string {
  const text = written.replaceAll('\r\n', '\n')
  if (!text.includes('_x')) return tidy(text).trim()
  const unescaped = text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
  // Through bytes, to replace half of a surrogate pair: PostgreSQL refuses one in JSON.
  return tidy(Buffer.from(unescaped).toString()).trim()
}

/** The texts that cells refer to by number. */
export async function readSharedStrings(archive: Archive, part: string): Promise<string[]> {
  const strings: string[] = []
  const text = new CellText()
  await readXml(archive, part, {
    open: name => text.open(name),
    text: piece => text.add(piece),
    close(name) {
      text.close(name)
      if (name === 'si' && strings.push(plainText(text.take())) > MAX_WORKBOOK_LIST) throw tooMany('listed')
    },
  })
  return strings
}
