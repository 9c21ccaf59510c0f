import type { Selectable } from 'kysely'
import type { Tables } from '#server/db/tables'
import { copyPath, parseMedia } from '#shared/media'
import { element } from './xml'

const MAX_ADDITIONAL = 10
const MAX_URL_LENGTH = 2000
/** Many image hosts give their files no ending, so this names the formats that Google does not take. */
const OTHER_FORMAT = /\.(?:svgz?|avif|hei[cf]|jxl|pdf|mp4|mov|webm)$/i
/** `URL` leaves these as they are, but RFC 3986 does not allow them. */
const UNENCODED = /[[\\\]^`{|}]|%(?![\da-f]{2})/gi

export type FeedImage = Pick<Selectable<Tables['images']>, 'id' | 'source' | 'media' | 'failure'>

/** Until a picture is downloaded, Google can fetch it from where the merchant's file said. */
function sourceUrl({ source, failure }: FeedImage): string | undefined {
  const address = source.startsWith('//') ? `https:${source}` : source
  if (failure !== null || !/^https?:\/\//i.test(address) || !URL.canParse(address)) return undefined
  const { origin, pathname, search, username, password } = new URL(address)
  const url = origin + (pathname + search).replace(UNENCODED, encodeURIComponent)
  return username || password || OTHER_FORMAT.test(pathname) || url.length > MAX_URL_LENGTH ? undefined : url
}

/** The addresses that Google can use, by image id. The pictures that the product's page shows come first. */
export function imageUrls(images: FeedImage[], siteUrl: string): Map<number | null, string> {
  const stored: [number, string][] = []
  const elsewhere: [number, string][] = []
  for (const image of images) {
    const media = parseMedia(image.media ?? image.source)
    const url = media ? siteUrl + copyPath(media) : sourceUrl(image)
    if (url) (media ? stored : elsewhere).push([image.id, url])
  }
  return new Map([...stored, ...elsewhere])
}

/** Empty for a product without a picture, since Google forbids a placeholder. */
export function imageElements(urls: Map<number | null, string>, variantImageId: number | null): string {
  const own = urls.get(variantImageId)
  const [main, ...others] = new Set([...own ? [own] : [], ...urls.values()])
  return element('g:image_link', main)
    + others.slice(0, MAX_ADDITIONAL).map(url => element('g:additional_image_link', url)).join('')
}
