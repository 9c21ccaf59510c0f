import { contrast, mixColours } from './colours'

// The backgrounds on which the accent colour is hardest to read. No theme's are closer to grey.
const LIGHT_SURFACE = '#eee6d9'
const DARK_SURFACE = '#2b2621'
/** A little over WCAG's 4.5, since badges set the accent on a tint of itself. */
const CONTRAST = 5

/** Mixes the colour with just enough black or white to be readable on the surface. */
function readableOn(surface: string, colour: string, towards: string): string {
  let mixed = colour.toLowerCase()
  for (let share = 0.02; contrast(mixed, surface) < CONTRAST; share += 0.02) mixed = mixColours(colour, towards, share)
  return mixed
}

export function accentOnLight(hex: string): string {
  return readableOn(LIGHT_SURFACE, hex, '#000000')
}

/** The merchant's `#rrggbb` as a CSS colour that can be read on light and on dark pages, whatever they chose. */
export function readableAccent(hex: string): string {
  return `light-dark(${accentOnLight(hex)}, ${readableOn(DARK_SURFACE, hex, '#ffffff')})`
}
