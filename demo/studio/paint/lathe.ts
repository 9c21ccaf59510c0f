// Draws round objects, such as pots, from their profile: [radius, height] pairs from the bottom up.
import { LIGHT, SHADOW, shade, tint } from './colour'
import { curve, ring, sample, scatter, TILT, times, type Point } from './geometry'
import { cylinder } from './light'
import type { Sketch, Stop } from './sketch'

export type Profile = readonly [Point, ...Point[]]

interface Finish {
  gloss?: number
  /** The colour inside an open vessel. Without it the top is closed. */
  inside?: string
  decorate?: () => void
}

export function lip(profile: Profile): Point {
  return profile.at(-1) ?? profile[0]
}

export function outline(profile: Profile): string {
  const [foot, bottom] = profile[0]
  const [rim, top] = lip(profile)
  const right = profile.map(([r, h]): Point => [r, -h])
  const left = profile.map(([r, h]): Point => [-r, -h]).reverse()
  return `M${foot} ${-bottom}${curve(right)}A${rim} ${rim * TILT} 0 0 0 ${-rim} ${-top}`
    + `${curve(left)}A${foot} ${foot * TILT} 0 0 0 ${foot} ${-bottom}Z`
}

/** A line up the near wall; `across` runs from -1 at the left edge to 1 at the right. */
export function meridian(profile: readonly Point[], across: number): Point[] {
  return profile.map(([r, h]) => [Math.round(r * across), Math.round(r * TILT * Math.sqrt(1 - across ** 2) - h)])
}

export function flutes(profile: Profile, count: number, shift = 0): string {
  return times(count, (index) => {
    const points = meridian(profile, -Math.cos(Math.PI * (index + 0.5 + shift) / count))
    return `M${points[0]?.join(' ')}${points.length > 2 ? curve(points) : `L${points[1]?.join(' ')}`}`
  }).join('')
}

/** The window's reflection, following the wall. */
export function glint(s: Sketch, profile: Profile, from: number, to: number, opacity: number): void {
  const out = meridian(profile, from)
  const back = meridian(profile, to).reverse()
  const fade = s.vertical([[0.04, LIGHT, 0], [0.25, LIGHT], [0.55, LIGHT, 0.6], [0.9, LIGHT, 0]])
  s.path(`M${out[0]?.join(' ')}${curve(out)}L${back[0]?.join(' ')}${curve(back)}`, fade, opacity)
}

// One gradient would make a narrow neck look flat, so the wall is shaded in bands, each as wide as the pot there.
function courses(profile: Profile): string[] {
  const kept: Point[] = []
  for (const point of sample(profile, 24)) {
    const previous = kept.at(-1)
    if (!previous || (Math.abs(point[0] / previous[0] - 1) > 0.035 && point[1] - previous[1] > 3)) kept.push(point)
  }
  return kept.map(([radius, height], index) => {
    const next = kept[index + 1] ?? [lip(profile)[0], lip(profile)[1] + radius]
    const half = Math.ceil(Math.max(radius, next[0]) * 1.04)
    const from = Math.round(index ? 2 - height : radius - height)
    return `M${-half} ${from}V${Math.round(-next[1])}H${half}V${from}`
  })
}

// Parts that face upwards are lit, and parts that face downwards are shaded.
function slopeLight(s: Sketch, profile: Profile): string {
  const [rim, top] = lip(profile)
  const span = top - profile[0][1] + (rim + profile[0][0]) * TILT
  return s.vertical(profile.map((point, index): Stop => {
    const below = profile[index - 1] ?? point
    const above = profile[index + 1] ?? point
    const flare = Math.sin(Math.atan2(above[0] - below[0], above[1] - below[1]))
    return [(top + rim * TILT - point[1]) / span, SHADOW, Math.max(0, 0.07 + flare * 0.2)]
  }).reverse())
}

export function turn(s: Sketch, profile: Profile, colour: string, { gloss, inside, decorate }: Finish = {}): void {
  const [rim, top] = lip(profile)
  const shape = outline(profile)
  s.clip(shape, () => {
    s.group({ fill: cylinder(s, colour) }, () => courses(profile).forEach(course => s.path(course)))
    decorate?.()
    s.path(shape, slopeLight(s, profile))
    if (gloss) glint(s, profile, -0.68, -0.55, gloss)
  })
  s.ellipse(0, -top, rim, rim * TILT, tint(colour, inside ? 0.35 : 0.14))
  if (!inside) return
  const hollow = s.linear([[0, shade(inside, 0.5)], [0.55, shade(inside, 0.17)], [1, inside]])
  s.ellipse(0, -top, rim - 7, Math.max(2, rim * TILT - 4), hollow)
}

export function speckle(s: Sketch): void {
  const flecks = times(16, index => `M${Math.round(scatter(index) * 130)} ${Math.round(scatter(index + 40) * 110)}h.4`)
  s.rect(-300, -700, 600, 760, s.pattern(130, 110, () => s.line(flecks.join(''), '#4a2c1a', 2.6, 0.42), 24))
}

/** Bare clay below the line where the glaze stops. */
export function dip(s: Sketch, radius: number, height: number, clay: string): void {
  s.path(`${ring(radius, -height)}V60H${-radius}Z`, cylinder(s, clay))
  s.line(ring(radius, -height), SHADOW, 3, 0.2)
}
