import { luminance } from '#shared/colours'
import { parseMedia } from '#shared/media'
import type { LogoInk } from '#shared/types/shop'
import type { Database } from '../../db/tables'
import { samplePixels } from './codec'
import { readOriginal } from './originals'

// Below and above these, a colour has less than 3:1 on a dark page, or 1.5:1 on a light one.
const DARK = 0.125
const LIGHT = 0.58

function inkOf(rgba: Buffer): LogoInk | null {
  const pixels = Array.from({ length: rgba.length / 4 }, (_, index) => [...rgba.subarray(4 * index, 4 * index + 4)])
  const ink = pixels.filter(([, , , opacity = 0]) => opacity > 127).map(pixel => pixel.slice(0, 3))
  // A logo that fills its picture brings its own background.
  if (!ink.length || ink.length > 0.9 * pixels.length) return null
  const shareOf = (test: (pixel: number[]) => boolean): number => ink.filter(test).length / ink.length
  const isGrey = shareOf(pixel => Math.max(...pixel) - Math.min(...pixel) > 40) < 0.02
  if (shareOf(pixel => luminance(pixel) < DARK) > 0.15) return isGrey ? 'black' : 'dark'
  if (shareOf(pixel => luminance(pixel) > LIGHT) > 0.4) return isGrey ? 'white' : 'light'
  return null
}

/** A picture's name is a hash of its content, so the answer for a name never changes. */
let known: { name: string, ink: LogoInk | null } | undefined

/** Null if the logo can be seen on any page, or cannot be read. */
export async function logoInkOf(db: Database, source: string): Promise<LogoInk | null> {
  const name = parseMedia(source)?.name
  if (!name) return null
  if (known?.name === name) return known.ink
  const pixels = await readOriginal(db, name).then(samplePixels).catch(() => null)
  if (!pixels) return null
  known = { name, ink: inkOf(pixels) }
  return known.ink
}
