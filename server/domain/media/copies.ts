import { randomUUID } from 'node:crypto'
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import pLimit from 'p-limit'
import { ShopError } from '#shared/errors'
import { copyPath, parseMedia, widthsOf } from '#shared/media'
import type { Database } from '../../db/tables'
import { log } from '../../log'
import { resize } from './codec'
import { readOriginal } from './originals'

const underWay = new Map<string, Promise<Buffer>>()
// An original is read only when its turn comes, or a page of new pictures would hold them all in memory.
const enqueue = pLimit(2)

/** No reader, in any process, sees half a file. A full disk costs time, and not the picture. */
async function keep(file: string, bytes: Buffer): Promise<void> {
  const draft = `${file}.${randomUUID()}`
  try {
    await mkdir(dirname(file), { recursive: true })
    await writeFile(draft, bytes, { flush: true })
    await rename(draft, file)
  }
  catch (error) {
    log.warn({ err: error }, 'could not keep a resized picture')
    await rm(draft).catch(() => undefined)
  }
}

/** The resized copy at a path that `copyPath` gave. It is made on first request, and kept on disk. */
export async function readCopy(db: Database, dataDir: string, path: string): Promise<Buffer> {
  const media = parseMedia(path)
  const width = media && widthsOf(media).find(width => copyPath(media, width) === path)
  if (!media || !width) throw new ShopError('NOT_FOUND', 'We have no such picture.')

  const file = join(dataDir, 'cache', path)
  const make = async (): Promise<Buffer> => {
    const bytes = await resize(await readOriginal(db, media.name), width)
    await keep(file, bytes)
    return bytes
  }
  const copy = underWay.get(file) ?? readFile(file).catch(() => enqueue(make)).finally(() => underWay.delete(file))
  underWay.set(file, copy)
  return copy
}
