type Rgb = number[]

// The background colours of assets/css/tokens.css on which the accent colour is hardest to read.
const LIGHT_SURFACE = [0xEE, 0xE6, 0xD9]
const DARK_SURFACE = [0x2B, 0x26, 0x21]
/** A little over WCAG's 4.5, since badges set the accent on a tint of itself. */
const CONTRAST = 5

function luminance(colour: Rgb): number {
  const [red = 0, green = 0, blue = 0] = colour.map(channel => channel / 255)
    .map(value => value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

function contrast(a: Rgb, b: Rgb): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05)
  return Math.max(ratio, 1 / ratio)
}

/** Mixes the colour with just enough black or white to be readable on the surface. */
function readableOn(surface: Rgb, colour: Rgb, towards: number): string {
  let mixed = colour
  for (let share = 0.02; contrast(mixed, surface) < CONTRAST; share += 0.02) {
    mixed = colour.map(channel => Math.round(channel + (towards - channel) * share))
  }
  return `#${Buffer.from(mixed).toString('hex')}`
}

function toRgb(hex: string): Rgb {
  return [...Buffer.from(hex.slice(1), 'hex')]
}

export function accentOnLight(hex: string): string {
  return readableOn(LIGHT_SURFACE, toRgb(hex), 0)
}

/** The merchant's `#rrggbb` as a CSS colour that can be read in both themes, whatever they chose. */
export function readableAccent(hex: string): string {
  return `light-dark(${accentOnLight(hex)}, ${readableOn(DARK_SURFACE, toRgb(hex), 255)})`
}
