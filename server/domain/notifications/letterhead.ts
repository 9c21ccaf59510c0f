import { accentOnLight } from '#shared/accent-colour'
import { parseMedia } from '#shared/media'
import type { Shop } from '#shared/types/shop'
import type { Database } from '../../db/tables'
import type { Letterhead } from '../mail/layout'
import { mailCopyPath } from '../media/copies'
import { readSetting } from '../settings/stored-settings'

const LOGO_BOX = { width: 240, height: 64 }

function logoOf(source: string, siteUrl: string): Letterhead['logo'] {
  const media = parseMedia(source)
  if (!media) return null
  const scale = Math.min(1, LOGO_BOX.width / media.width, LOGO_BOX.height / media.height)
  const [width, height] = [Math.ceil(media.width * scale), Math.ceil(media.height * scale)]
  return { url: siteUrl + mailCopyPath(media), width, height }
}

export async function readLetterhead(db: Database, { name, siteUrl }: Shop): Promise<Letterhead> {
  const { logo, accent } = await readSetting(db, 'look')
  const colours = accent ? { band: accent, text: accentOnLight(accent) } : null
  return { name, siteUrl, logo: logoOf(logo, siteUrl), colours }
}
