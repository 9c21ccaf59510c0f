const WIDTHS = [160, 320, 480, 640, 960, 1280]
const MAX_WIDTH = 1920

/** A stored picture. Its name, `/media/HASH-WIDTHxHEIGHT`, includes the size, so a page needs no other data. */
export interface Media {
  name: string
  width: number
  height: number
}

/** Reads a stored picture's name, or the path of one of its copies. */
export function parseMedia(path: string): Media | null {
  const [, name, width, height] = /^(\/media\/[\da-f]{24}-(\d{1,5})x(\d{1,5}))(?:\/\d+\.webp)?$/.exec(path) ?? []
  return name ? { name, width: Number(width), height: Number(height) } : null
}

/** No copy is wider than its original. */
export function largestWidth(media: Media): number {
  return Math.min(media.width, MAX_WIDTH)
}

export function widthsOf(media: Media): number[] {
  return [...WIDTHS.filter(width => width < media.width), largestWidth(media)]
}

export function copyPath(media: Media, width = largestWidth(media)): string {
  return `${media.name}/${width}.webp`
}

export function srcsetOf(media: Media): string {
  return widthsOf(media).map(width => `${copyPath(media, width)} ${width}w`).join(', ')
}

/** Scales `sizes` for `object-fit: cover`: a wide photo in a tall frame is drawn wider than the frame. */
export function sizesToCover(media: Media, sizes: string, frameRatio: number): string {
  const zoom = Math.max(1, media.width / media.height / frameRatio)
  return sizes.replace(/[\d.]+(?=[a-z]+(?:,|$))/g, length => String(Math.round(Number(length) * zoom * 10) / 10))
}

/** The shop's own URL for an image source: a stored picture's largest copy, or a sample drawing. Otherwise null. */
export function pictureUrl(source: string): string | null {
  const media = parseMedia(source)
  if (media) return copyPath(media)
  return /^\/demo\/[\w-]+\.svg$/.test(source) ? source : null
}

/** The smallest copy of a stored picture. A sample drawing has only one size. */
export function thumbnailUrl(url: string): string {
  const media = parseMedia(url)
  return media ? copyPath(media, widthsOf(media)[0]) : url
}
