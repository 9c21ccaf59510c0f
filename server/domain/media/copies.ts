import { randomUUID } from 'node:crypto'
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import pLimit from 'p-limit'
import { ShopError } from '#shared/errors'
import { copyPath, type Media, parseMedia, widthsOf } from '#shared/media'
import type { Database } from '../../db/tables'
import { log } from '../../log'
import { resize } from './codec'
import { noSuchPicture, readOriginal } from './originals'

const MAIL_WIDTH = 480

const pendingCopies = new Map<string, Promise<Buffer>>()
// An original is loaded only when it is resized. Otherwise a page of new pictures would load them all at once.
const enqueue = pLimit(2)

/** Writes the file atomically, so that no process reads half of it. A failure, such as a full disk, is only logged. */
async function writeToCache(file: string, bytes: Buffer): Promise<void> {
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

/** A PNG, since some mail programs show no WebP, or lose its transparency. */
export function mailCopyPath(media: Media): string {
  return `${media.name}/mail.png`
}

/** The resized copy for a path from `copyPath` or `mailCopyPath`. It is made once, and cached on disk. */
export async function readCopy(db: Database, dataDir: string, path: string): Promise<Buffer> {
  const media = parseMedia(dirname(path))
  const isForMail = media && path === mailCopyPath(media)
  const width = isForMail ? MAIL_WIDTH : media && widthsOf(media).find(width => copyPath(media, width) === path)
  if (!media || !width) throw noSuchPicture()

  const file = join(dataDir, 'cache', path)
  const make = async (): Promise<Buffer> => {
    const bytes = await resize(await readOriginal(db, media.name), width, isForMail ? 'png' : 'webp')
    await writeToCache(file, bytes)
    return bytes
  }
  const copy = pendingCopies.get(file)
    ?? readFile(file).catch(() => enqueue(make)).finally(() => pendingCopies.delete(file))
  pendingCopies.set(file, copy)
  // Visitors share the promise, but each needs the error in their own language.
  return copy.catch((error: unknown) => Promise.reject(error instanceof ShopError ? noSuchPicture() : error))
}
