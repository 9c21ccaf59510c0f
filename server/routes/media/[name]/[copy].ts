import { readCopy } from '../../../domain/media/copies'
import { textParam } from '../../../utils/input'
import { useDb, useSettings } from '../../../utils/shop'

export default defineEventHandler(async (event) => {
  const path = `/media/${textParam(event, 'name')}/${textParam(event, 'copy')}`
  const bytes = await readCopy(useDb(), useSettings().dataDir, path)
  setResponseHeaders(event, {
    'content-type': path.endsWith('.png') ? 'image/png' : 'image/webp',
    'cache-control': 'public, max-age=31536000, immutable',
    'x-content-type-options': 'nosniff',
  })
  return bytes
})
