import { LIGHT, SHADOW, shade, tint } from './colour'
import { ring, TILT, type Point } from './geometry'
import { flutes, glint, lip, outline, type Profile } from './lathe'
import { haze } from './light'
import type { Sketch } from './sketch'

export const CLEAR = '#dcebe6'

interface Contents {
  /** The [radius, height] of the surface, and the colour of the drink. */
  drink?: readonly [Point, string]
  ribs?: number
  /** The height of a solid base. */
  base?: number
}

export function blow(s: Sketch, profile: Profile, colour: string, { drink, ribs, base }: Contents = {}): void {
  const shape = outline(profile)
  const [rim, top] = lip(profile)
  const [foot, bottom] = profile[0]
  if (drink) {
    const [[radius, level], liquid] = drink
    s.clip(shape, () => {
      const depth = s.linear([[0.1, shade(liquid, 0.2)], [0.6, liquid], [1, tint(liquid, 0.15)]])
      s.rect(-300, -level, 600, level + 60, depth, 0, liquid === CLEAR ? 0.3 : 0.88)
      s.ellipse(0, -level, radius, radius * TILT, tint(liquid, 0.25), liquid === CLEAR ? 0.5 : undefined)
      s.line(ring(radius, -level), LIGHT, 2, 0.6)
    })
  }
  // Glass is densest at its edges, where the eye looks through the most of it.
  const density = colour === CLEAR ? 0.4 : 1
  s.path(shape, s.linear([
    [0, colour, 0.95 * density],
    [0.2, colour, 0.6 * density],
    [0.6, colour, 0.45 * density],
    [0.88, shade(colour, 0.12), 0.72 * density],
    [1, shade(colour, 0.35), 0.95 * density],
  ]))
  s.clip(shape, () => {
    if (base) s.path(`${ring(foot + 14, -base)}V60H${-foot - 14}Z`, colour, 0.6)
    if (base) s.ellipse(0, -base, foot - 6, foot * TILT, tint(colour, 0.55), 0.5)
    if (ribs) s.line(flutes(profile, ribs), shade(colour, 0.4), 5, 0.25)
    if (ribs) s.line(flutes(profile, ribs, 0.3), LIGHT, 3, 0.4)
    s.line(shape, shade(colour, 0.3), 13, 0.28)
  })
  s.line(shape, tint(colour, 0.65), 2.5, 0.8)
  s.line(`${ring(rim, -top)}A${rim} ${rim * TILT} 0 0 0 ${-rim} ${-top}`, tint(colour, 0.75), 3.5, 0.9)
  s.line(ring(foot * 0.8, -bottom - 4), LIGHT, 3, 0.5)
  glint(s, profile, -0.8, -0.62, 0.8)
  glint(s, profile, 0.76, 0.82, 0.5)
}

/** Glass casts a pale shadow with a bright, coloured centre. */
export function caustic(s: Sketch, radius: number, colour: string): void {
  haze(s, [radius * 0.9, 0], radius * 2.1, radius * 0.4, SHADOW, 0.3)
  haze(s, [radius * 1.4, 0], radius * 0.9, radius * 0.15, tint(colour, 0.45), 0.85)
}

export function stem(s: Sketch, radius: number, height: number, colour: string): void {
  const shape = `M-40-5Q-7-12-6-50V${30 - height}Q-7 ${8 - height}-24 ${-height}`
    + `H24Q7 ${8 - height} 6 ${30 - height}V-50Q7-12 40-5Z`
  s.ellipse(0, 0, radius, radius * TILT, colour, 0.55)
  s.line(`${ring(radius, 0)}A${radius} ${radius * TILT} 0 0 0 ${-radius} 0`, tint(colour, 0.7), 3, 0.85)
  s.line(ring(radius, 4), shade(colour, 0.4), 3, 0.5)
  s.path(shape, s.linear([[0.4, tint(colour, 0.4)], [0.6, shade(colour, 0.25)]]), 0.85)
  s.line(`M-2-36V${26 - height}`, LIGHT, 2.5, 0.85)
}
