import { randomBytes } from 'node:crypto'
import { mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises'
import { join } from 'node:path'

// A file waits here between its previews and its import, so that it is uploaded once.

const KEPT_MS = 60 * 60 * 1000
const MOST_KEPT = 5
const ID = /^[\da-f]{32}$/

const folderIn = (dataDir: string): string => join(dataDir, 'uploads')

export async function dropUpload(dataDir: string, id: string): Promise<void> {
  if (ID.test(id)) await rm(join(folderIn(dataDir), id), { force: true })
}

/** Makes room for one more. It also removes the files whose timers were lost in a restart. */
async function dropOldUploads(dataDir: string): Promise<void> {
  const folder = folderIn(dataDir)
  const files = await Promise.all((await readdir(folder)).map(async id =>
    ({ id, time: await stat(join(folder, id)).then(({ mtimeMs }) => mtimeMs, () => 0) })))
  for (const [index, { id, time }] of files.sort((a, b) => b.time - a.time).entries()) {
    if (index >= MOST_KEPT - 1 || time < Date.now() - KEPT_MS) await dropUpload(dataDir, id)
  }
}

/** Returns the file's id. */
export async function keepUpload(dataDir: string, bytes: Uint8Array): Promise<string> {
  const id = randomBytes(16).toString('hex')
  await mkdir(folderIn(dataDir), { recursive: true, mode: 0o700 })
  await dropOldUploads(dataDir)
  setTimeout(() => void dropUpload(dataDir, id).catch(() => undefined), KEPT_MS).unref()
  await writeFile(join(folderIn(dataDir), id), bytes, { mode: 0o600 })
  return id
}

/** Undefined if the file has expired, or if another host has it. */
export async function readUpload(dataDir: string, id: string): Promise<Buffer | undefined> {
  return ID.test(id) ? readFile(join(folderIn(dataDir), id)).catch(() => undefined) : undefined
}
