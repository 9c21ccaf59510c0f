// This entry of the library uses Node's own inflater, and brings no worker or WebAssembly.
import { type FileEntry, Uint8ArrayReader, ZipReader } from '@zip.js/zip.js/lib/zip-core-custom.js'
import { MAX_WORKBOOK_PARTS, tooMany } from '../file-limits'
import { UnreadableFile } from '../report'
import { damagedWorkbook, lockedWorkbook } from './refusals'
import { UnpackedSize } from './size'

/** Takes the next bytes of a part, and says whether it wants more. */
type Consumer = (chunk: Uint8Array) => boolean

async function unpack(entry: FileEntry, consume: Consumer): Promise<void> {
  if (entry.encrypted) throw lockedWorkbook()
  // The library fails alike for a damaged file and when we stop it, so our own reason is kept here.
  let stop: { error?: unknown } | undefined
  const write = (chunk: Uint8Array): void => {
    try {
      if (!consume(chunk)) stop = {}
    }
    catch (error) {
      stop = { error }
    }
    if (stop) throw new Error('Stopped')
  }
  await entry.getData(new WritableStream({ write }), { checkCrc32: true, useWebWorkers: false }).catch(() => {
    if (!stop) throw damagedWorkbook()
  })
  if (stop?.error) throw stop.error
}

/** A workbook's zip archive. Its files are called parts, and their names are in lower case here. */
export class Archive {
  readonly #measured = new Set<string>()
  readonly #size = new UnpackedSize()

  constructor(private readonly parts: Map<string, FileEntry>) {}

  get names(): string[] {
    return [...this.parts.keys()]
  }

  #part(name: string): FileEntry {
    const part = this.parts.get(name)
    if (!part) throw damagedWorkbook()
    return part
  }

  /** Unpacks a part only to measure it, since the size that an archive declares may be false. */
  async measure(name: string): Promise<void> {
    if (this.#measured.has(name)) return
    this.#measured.add(name)
    this.#size.startPart()
    await unpack(this.#part(name), (chunk) => {
      this.#size.add(chunk)
      return true
    })
  }

  async read(name: string, consume: Consumer): Promise<void> {
    await this.measure(name)
    await unpack(this.#part(name), consume)
  }
}

export async function openArchive(bytes: Uint8Array): Promise<Archive> {
  const parts = new Map<string, FileEntry>()
  let count = 0
  try {
    // No part is written to disk, so any name is safe.
    for await (const entry of new ZipReader(new Uint8ArrayReader(bytes))
      .getEntriesGenerator({ filenameValidation: 'tolerant' })) {
      if (++count > MAX_WORKBOOK_PARTS) throw tooMany('parts')
      if (!entry.directory) parts.set(entry.filename.toLowerCase().replaceAll('\\', '/').replace(/^\//, ''), entry)
    }
  }
  catch (error) {
    throw error instanceof UnreadableFile ? error : damagedWorkbook()
  }
  return new Archive(parts)
}
