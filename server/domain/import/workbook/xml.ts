import { StringDecoder } from 'node:string_decoder'
import { Parser } from 'htmlparser2'
import { t } from '../../../language'
import { MAX_CELL_LENGTH } from '../file-limits'
import { formatCount, UnreadableFile } from '../report'
import type { Archive } from './archive'
import { damagedWorkbook } from './refusals'

/** No spreadsheet nests deeper or writes more, and the parser slows down with either. */
const MAX_DEPTH = 64
const MAX_ATTRIBUTES = 256
/** A character takes up to three bytes. */
const MAX_BYTES_BETWEEN_TAGS = 3 * MAX_CELL_LENGTH

export type Attributes = Partial<Record<string, string>>

/** Gets the names of elements without their namespace prefix. */
export interface XmlReader {
  open: (name: string, attributes: Attributes) => void
  text?: (text: string) => void
  close?: (name: string) => void
  /** Whether the rest of the part is not needed. */
  isDone?: () => boolean
}

export function textTooLong(): UnreadableFile {
  return new UnreadableFile(t('A cell can have up to {max} characters.', { max: formatCount(MAX_CELL_LENGTH) }))
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1)
}

/** Streams a part through the reader. The parser knows no document types, so a file cannot define entities. */
export async function readXml(archive: Archive, part: string, reader: XmlReader): Promise<void> {
  let [depth, attributeCount, bytesSinceTag] = [0, 0, 0]
  const parser = new Parser({
    onattribute() {
      if (++attributeCount > MAX_ATTRIBUTES) throw damagedWorkbook()
    },
    onopentag(name, attributes) {
      if (++depth > MAX_DEPTH) throw damagedWorkbook()
      attributeCount = bytesSinceTag = 0
      reader.open(localName(name), attributes)
    },
    ontext: reader.text,
    onclosetag(name) {
      depth--
      reader.close?.(localName(name))
    },
  }, { xmlMode: true })
  const decoder = new StringDecoder()
  await archive.read(part, (chunk) => {
    if ((bytesSinceTag += chunk.length) > MAX_BYTES_BETWEEN_TAGS) throw textTooLong()
    parser.write(decoder.write(chunk))
    return !reader.isDone?.()
  })
  if (depth && !reader.isDone?.()) throw damagedWorkbook()
}
