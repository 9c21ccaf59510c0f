import pLimit from 'p-limit'
import type Sharp from 'sharp'
import { ShopError } from '#shared/errors'
import { t } from '../../language'

const MAX_MEGAPIXELS = 50
/** The most that WebP can hold. */
const MAX_SIDE = 16_383
const DECODERS = ['Jpeg', 'Png', 'Webp', 'Nsgif', 'Heif'].map(format => `VipsForeignLoad${format}Buffer`)

// Sharp uses Node's pool of four threads, which file access and password hashing need too.
const enqueue = pLimit(2)
let loaded: Promise<typeof Sharp> | undefined

/** Loaded on first use, so that a process that resizes nothing does not pay its memory. */
function loadSharp(): Promise<typeof Sharp> {
  return loaded ??= import('sharp').then(({ default: sharp }) => {
    sharp.cache(false)
    sharp.block({ operation: ['VipsForeignLoad'] })
    sharp.unblock({ operation: DECODERS })
    return sharp
  })
}

/** Makes a copy in sRGB, rotated upright. It drops all metadata, such as where a photo was taken. */
export function resize(original: Buffer, width: number, format: 'webp' | 'png' = 'webp'): Promise<Buffer> {
  return enqueue(async () => {
    const sharp = await loadSharp()
    // Cameras and editors write many small faults that every browser forgives.
    return sharp(original, { autoOrient: true, failOn: 'truncated' })
      .resize({ width, withoutEnlargement: true }).toFormat(format, { quality: 80 }).timeout({ seconds: 30 }).toBuffer()
  })
}

/** A copy of at most 96 pixels a side, as four bytes for each pixel: red, green, blue and opacity. */
export function samplePixels(original: Buffer): Promise<Buffer> {
  return enqueue(async () => (await loadSharp())(original, { failOn: 'truncated' })
    .resize(96, 96, { fit: 'inside', kernel: 'nearest' }).toColourspace('srgb').ensureAlpha()
    .raw({ depth: 'uchar' }).timeout({ seconds: 30 }).toBuffer())
}

function unreadable(bytes: Buffer): ShopError {
  const start = bytes.toString('latin1', 0, 1024)
  if (/^.{4}ftyphei[cx]/s.test(start)) {
    return new ShopError('BAD_IMAGE', t('HEIC is not taken. Save the photo as a JPEG.'))
  }
  if (/<svg\b/i.test(start) && !/<html\b/i.test(start)) {
    return new ShopError('BAD_IMAGE', t('SVG is not taken, since it can hold scripts. Save the picture as a PNG.'))
  }
  return new ShopError('BAD_IMAGE', t('The file is damaged, or is not a JPEG, PNG, WebP, AVIF or GIF picture.'))
}

/** The picture's size after rotation. Throws BAD_IMAGE if the shop cannot show it. */
export async function measure(bytes: Buffer): Promise<{ width: number, height: number }> {
  const sharp = await loadSharp()
  try {
    const { width, height } = (await sharp(bytes, { limitInputPixels: false }).metadata()).autoOrient
    if (width * height > MAX_MEGAPIXELS * 1e6 || Math.max(width, height) > MAX_SIDE) {
      throw new ShopError('BAD_IMAGE', t('The picture is {width} × {height} pixels. '
        + 'Save a copy within {megapixels} megapixels and {side} pixels a side.',
      { width, height, megapixels: MAX_MEGAPIXELS, side: MAX_SIDE }))
    }
    // Only decoding finds a file that was cut short.
    await resize(bytes, 16)
    return { width, height }
  }
  catch (error) {
    throw error instanceof ShopError ? error : unreadable(bytes)
  }
}
