import { t } from '../../../language'
import { splitImages } from '../cells'
import type { ImageDraft } from '../drafts'
import { splitItems, type WixRow } from './columns'

const MEDIA_HOST = 'https://static.wixstatic.com/media/'
/** As in `wix:image://v1/<name>/<original name>#originWidth=800`. */
const IMAGE_LINK = /^(?:wix:)?image:\/\/v1\/([^/#]+)/i
const BARE_NAME = /^\w[\w~.%-]*$/
/** A video's bare name has no extension. */
const VIDEO = /^wix:video:|^[\da-f]{6}_[\da-f]{32}$|\.(?:mp4|mov|webm)$|^https?:\/\/(?:www\.)?(?:youtu\.?be|vimeo)[./]/i

function addressOf(source: string): string {
  const name = IMAGE_LINK.exec(source)?.[1] ?? source
  return BARE_NAME.test(name) ? MEDIA_HOST + name : source
}

export function readImages(row: WixRow): ImageDraft[] {
  const sources = splitItems(row.text('image')).flatMap(item => /^https?:/i.test(item) ? splitImages(item) : item)
  const pictures = sources.filter(source => !VIDEO.test(source))
  if (pictures.length < sources.length) row.warn(t('Videos were left out.'))
  return pictures.map(source => ({ source: addressOf(source), alt: row.line('imageAlt') }))
}
