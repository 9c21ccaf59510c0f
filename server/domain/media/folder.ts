import { readFile, realpath, stat } from 'node:fs/promises'
import { isAbsolute, relative, resolve, sep } from 'node:path'
import { IMAGE_TOO_LARGE, MAX_IMAGE_BYTES } from '#shared/image-files'
import { ShopError } from '#shared/errors'

function inside(folder: string, file: string): string {
  const path = relative(folder, file)
  if (path.split(sep)[0] !== '..' && !isAbsolute(path)) return file
  throw new ShopError('BAD_IMAGE', 'The file is outside the folder of the CSV file. Move it there.')
}

/** Reads a file in the folder or a subfolder. Neither `..` nor a symlink can leave it. It throws only ShopError. */
export async function readFromFolder(folder: string, name: string): Promise<Buffer> {
  try {
    const named = inside(resolve(folder), resolve(folder, name.replaceAll('\\', '/')))
    const file = inside(await realpath(folder), await realpath(named))
    const facts = await stat(file)
    if (!facts.isFile()) throw new ShopError('BAD_IMAGE', 'This is not a file. Name a picture.')
    if (facts.size > MAX_IMAGE_BYTES) throw new ShopError('BAD_IMAGE', IMAGE_TOO_LARGE)
    return await readFile(file)
  }
  catch (error) {
    if (error instanceof ShopError) throw error
    const { code } = error as NodeJS.ErrnoException
    const reason = code === 'ENOENT'
      ? 'There is no such file beside the CSV file.'
      : `The file cannot be read (${code}).`
    throw new ShopError('BAD_IMAGE', reason)
  }
}
