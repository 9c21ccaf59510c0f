import { DownloadRequest } from '#layers/admin/shared/media'
import { forgetFailures, imageBacklog } from '#server/domain/media/backlog'
import { fetchImages } from '#server/domain/media/fetch-images'
import { defineRoute } from '#server/utils/errors'
import { readInput } from '#server/utils/input'
import { useDb, useSettings } from '#server/utils/shop'

/** Small enough that the slowest batch ends before a proxy's usual timeout of one minute. */
const BATCH = 8

export default defineRoute(async (event) => {
  const { retry } = await readInput(event, DownloadRequest)
  if (retry) await forgetFailures(useDb())
  await fetchImages(useDb(), { download: true, allowPrivate: useSettings().allowPrivateImageHosts, batch: BATCH })
  return imageBacklog(useDb())
})
