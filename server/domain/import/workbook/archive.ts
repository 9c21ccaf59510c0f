// This entry of the library uses Node's own inflater, and brings no worker or WebAssembly.
import {
  type FileEntry, Uint8ArrayReader, Uint8ArrayWriter, ZipReader, ZipWriter,
} from '@zip.js/zip.js/lib/zip-core-custom.js'
import { MAX_UNPACKED_MB, MAX_WORKBOOK_PARTS, tooMany } from '../file-limits'
import { UnreadableFile } from '../report'
import { damagedWorkbook, lockedWorkbook, refusalOfArchive } from './refusals'

/** A workbook is a zip archive, whose files are called parts. These are their bytes, by name. */
export type Parts = Map<string, Buffer>

export const MAIN_PART = 'xl/workbook.xml'
/** The sheets, texts and styles. Pictures, charts and the order of calculation stay packed. */
const NEEDED = /^xl\/(?:_rels\/workbook\.xml\.rels|(?:worksheets\/)?(?!calcChain)[^/]+\.xml)$/

async function listParts(bytes: Uint8Array): Promise<Map<string, FileEntry>> {
  const entries = new Map<string, FileEntry>()
  let count = 0
  // No part is written to disk, so any name is safe.
  for await (const entry of new ZipReader(new Uint8ArrayReader(bytes))
    .getEntriesGenerator({ filenameValidation: 'tolerant' })) {
    if (++count > MAX_WORKBOOK_PARTS) throw tooMany('parts')
    if (!entry.directory) entries.set(entry.filename.replaceAll('\\', '/').replace(/^\//, ''), entry)
  }
  return entries
}

/** The size that an archive declares may be false, so the part is refused as soon as it passes that. */
async function unpack(entry: FileEntry): Promise<Buffer> {
  if (entry.encrypted) throw lockedWorkbook()
  const bytes = Buffer.alloc(entry.uncompressedSize)
  let size = 0
  function write(chunk: Uint8Array): void {
    if (size + chunk.length > bytes.length) throw damagedWorkbook()
    bytes.set(chunk, size)
    size += chunk.length
  }
  await entry.getData(new WritableStream({ write }), { checkCrc32: true, useWebWorkers: false })
  return bytes
}

export async function unpackParts(bytes: Uint8Array): Promise<Parts> {
  try {
    const entries = await listParts(bytes)
    if (!entries.has(MAIN_PART)) throw refusalOfArchive([...entries.keys()].map(name => name.toLowerCase()))
    const needed = [...entries].filter(([name]) => NEEDED.test(name))
    const size = needed.reduce((sum, [, entry]) => sum + entry.uncompressedSize, 0)
    if (size > MAX_UNPACKED_MB * 2 ** 20) throw tooMany('megabytes')
    const parts: Parts = new Map()
    for (const [name, entry] of needed) parts.set(name, await unpack(entry))
    return parts
  }
  catch (error) {
    throw error instanceof UnreadableFile ? error : damagedWorkbook()
  }
}

/** An archive of these parts alone, without compression. It empties `parts`, to free their memory. */
export async function packParts(parts: Parts): Promise<Uint8Array> {
  const size = [...parts.values()].reduce((sum, bytes) => sum + bytes.length + 1024, 1024)
  const zip = new ZipWriter(new Uint8ArrayWriter(size), { level: 0, useWebWorkers: false, dataDescriptor: true })
  for (const [name, bytes] of parts) {
    await zip.add(name, new Uint8ArrayReader(bytes))
    parts.delete(name)
  }
  return zip.close()
}
