// Colours are written as `#rrggbb`.

function channelsOf(colour: string): number[] {
  return [1, 3, 5].map(at => Number.parseInt(colour.slice(at, at + 2), 16))
}

/** WCAG's relative luminance, from 0 for black to 1 for white. */
export function luminance(channels: number[]): number {
  const [red = 0, green = 0, blue = 0] = channels.map(channel => channel / 255)
    .map(value => value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

export function contrast(a: string, b: string): number {
  const ratio = (luminance(channelsOf(a)) + 0.05) / (luminance(channelsOf(b)) + 0.05)
  return Math.max(ratio, 1 / ratio)
}

/** Moves a colour towards another by a share from 0 to 1. */
export function mixColours(colour: string, other: string, share: number): string {
  const towards = channelsOf(other)
  const mixed = channelsOf(colour).map((channel, at) => Math.round(channel + ((towards[at] ?? 0) - channel) * share))
  return `#${mixed.map(channel => channel.toString(16).padStart(2, '0')).join('')}`
}
