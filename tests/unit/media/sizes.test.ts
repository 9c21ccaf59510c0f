import { expect, it } from 'vitest'
import { parseMedia, sizesToCover, widthsOf } from '#shared/media'

const media = size => parseMedia(`/media/${'a'.repeat(24)}-${size}`)

it('offers no copy wider than the original, or than 1920', () => {
  expect(['100x100', '480x600', '700x700'].map(size => widthsOf(media(size))))
    .toEqual([[100], [160, 320, 480], [160, 320, 480, 640, 700]])
  expect(widthsOf(media('6000x4000')).slice(-2)).toEqual([1280, 1920])
})

it('asks for a wider copy of a photo that its frame crops at the sides', () => {
  const sizes = '(min-width: 60rem) 20rem, 45vw'
  expect(sizesToCover(media('1600x1000'), sizes, 4 / 5)).toBe('(min-width: 60rem) 40rem, 90vw')
  expect(sizesToCover(media('1000x1600'), sizes, 4 / 5)).toBe(sizes)
})
