import { MAX_IMAGE_BYTES } from '#shared/image-files'
import type { Upload } from '#layers/admin/shared/media'
import { toPicture } from '#server/domain/catalog/display'
import { storeOriginal } from '#server/domain/media/originals'
import { readBytes } from '#server/utils/body'
import { defineRoute } from '#server/utils/errors'
import { useDb } from '#server/utils/shop'

export default defineRoute(async (event): Promise<Upload> => {
  const source = await storeOriginal(useDb(), await readBytes(event, MAX_IMAGE_BYTES))
  return { source, picture: toPicture({ source, alt: '' }) }
})
