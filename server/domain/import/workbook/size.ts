import { MAX_ROWS, MAX_STORED_CELLS, MAX_UNPACKED_MB, tooMany } from '../file-limits'

const CELL = /<(?:\w{1,9}:)?c[ />]/g
const END_OF_FILLED_ROW = /<\/(?:\w{1,9}:)?c><\/(?:\w{1,9}:)?row>/g

/**
 * Adds up what a workbook unpacks to. Searching is many times faster than parsing, so this refuses a large workbook
 * early. It may miss a few rows or cells, and the exact check comes when a sheet is read.
 */
export class UnpackedSize {
  #bytes = 0
  #cells = 0
  #rows = 0

  startPart(): void {
    this.#rows = 0
  }

  add(chunk: Uint8Array): void {
    const text = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).toString('latin1')
    if ((this.#bytes += chunk.length) > MAX_UNPACKED_MB * 2 ** 20) throw tooMany('megabytes')
    if ((this.#cells += text.match(CELL)?.length ?? 0) > MAX_STORED_CELLS) throw tooMany('storedCells')
    if ((this.#rows += text.match(END_OF_FILLED_ROW)?.length ?? 0) > MAX_ROWS) throw tooMany('rows')
  }
}
