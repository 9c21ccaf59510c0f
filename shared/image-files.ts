export const MAX_IMAGE_MB = 20
export const MAX_IMAGE_BYTES = MAX_IMAGE_MB * 1024 * 1024
export const IMAGE_TOO_LARGE = `The file is larger than ${MAX_IMAGE_MB} MB. Save a smaller copy.`

export interface ImageFailure {
  source: string
  reason: string
}

/** The images that the catalogue names and the shop does not have. An address counts once, however often it is named. */
export interface ImageBacklog {
  /** Addresses that were not tried yet. */
  pending: number
  /** Addresses that were tried in vain, and the first few of them. */
  failed: number
  failures: ImageFailure[]
  /** Names of files, which no download can bring. */
  files: number
}
