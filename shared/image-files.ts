import { inEnglish, type Translate } from './messages'

export const MAX_IMAGE_MB = 20
export const MAX_IMAGE_BYTES = MAX_IMAGE_MB * 1024 * 1024
export const IMAGE_TOO_LARGE = imageTooLarge()

export function imageTooLarge(t: Translate = inEnglish): string {
  return t('The file is larger than {megabytes} MB. Save a smaller copy.', { megabytes: MAX_IMAGE_MB })
}

export interface ImageFailure {
  source: string
  reason: string
}

/** The catalogue's images that are not stored yet. Each URL counts once, however many products use it. */
export interface ImageBacklog {
  /** URLs that were not tried yet. */
  pending: number
  /** The number of URLs that failed, and the first few failures. */
  failed: number
  failures: ImageFailure[]
  /** Images given as file names, which cannot be downloaded. */
  files: number
}
