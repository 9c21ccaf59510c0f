import { defineRoute } from '#server/define-route'
import { forgetFailures, imageBacklog } from '#server/domain/media/backlog'
import { fetchImages } from '#server/domain/media/fetch-images'
import { useDb, useSettings } from '#server/utils/shop'
import { DownloadRequest } from '#layers/admin/shared/media'

/** Small enough that the slowest batch ends before a proxy's usual timeout of one minute. */
const BATCH = 8

export default defineRoute({ body: DownloadRequest }, async (_event, readBody) => {
  const { retry } = await readBody()
  if (retry) await forgetFailures(useDb())
  await fetchImages(useDb(), { download: true, allowPrivate: useSettings().allowPrivateImageHosts, batch: BATCH })
  return imageBacklog(useDb())
})
