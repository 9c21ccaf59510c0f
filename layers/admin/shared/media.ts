import * as v from 'valibot'
import type { Picture } from '#shared/types/catalog'

// Forks import these from `#shared/admin/media`.
export * from '#shared/image-files'

export interface Upload {
  /** What to save as an image's source, or as a picture in the settings. */
  source: string
  picture: Picture
}

export const DownloadRequest = v.object({ retry: v.optional(v.boolean(), false) })
