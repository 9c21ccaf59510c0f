import { toPicture } from '#server/domain/catalog/display'
import { storeOriginal } from '#server/domain/media/originals'
import { readBytes } from '#server/utils/body'
import { useDb } from '#server/utils/shop'
import { MAX_IMAGE_BYTES } from '#shared/image-files'
import type { Upload } from '#layers/admin/shared/media'

export default defineEventHandler(async (event): Promise<Upload> => {
  const source = await storeOriginal(useDb(), await readBytes(event, MAX_IMAGE_BYTES))
  return { source, picture: toPicture({ source, alt: '' }) }
})
