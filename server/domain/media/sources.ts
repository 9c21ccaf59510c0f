import { copyPath, parseMedia } from '#shared/media'

/** Whether an image's source is a URL, and not a file name. */
export function isAddress(source: string): boolean {
  return /^(?:[a-z][a-z\d+.-]+:)?\/\//i.test(source)
}

/**
 * The URL that an export writes for an image. A picture that only this shop has gets a URL on this shop, with its
 * original file name after a `#`, so that `sourceBehind` can recognise it.
 */
export function publicImageUrl(image: { source: string, media: string | null }, siteUrl: string): string {
  const media = parseMedia(image.media ?? image.source)
  if (!media || isAddress(image.source)) return image.source
  const fragment = image.source === media.name ? '' : `#${encodeURIComponent(image.source)}`
  return siteUrl + copyPath(media) + fragment
}

/** The reverse of `publicImageUrl`: finds the product's source for a URL. Any other URL is returned unchanged. */
export function sourceBehind(address: string, sources: string[]): string {
  const [, path = '', fragment] = /^https?:\/\/[^/]+(\/media\/[^#]+)(?:#(.+))?$/.exec(address) ?? []
  const media = parseMedia(path)
  if (!media) return address
  return sources.find(source => fragment ? encodeURIComponent(source) === fragment : source === media.name) ?? address
}
