import { LIGHT, SHADOW, shade, tint } from './colour'
import { ring, TILT, type Point } from './geometry'
import { cylinder, haze } from './light'
import type { Sketch } from './sketch'

export function grain(s: Sketch, degrees = 0): string {
  return s.pattern(300, 46, () => {
    const rings = 'M0 5Q75 0 150 5T300 5M0 17Q90 24 170 16T300 17M0 30Q60 27 140 32T300 30M30 39Q120 44 230 39'
    s.line(rings, SHADOW, 1.3, 0.13)
    s.line('M0 11Q80 8 160 11T300 11M60 25Q150 27 260 23', LIGHT, 1.6, 0.11)
  }, degrees)
}

export function board(s: Sketch, x: number, y: number, width: number, height: number, colour: string, rx = 4): void {
  s.rect(x, y, width, height, s.linear([[0, tint(colour, 0.1)], [1, shade(colour, 0.2)]], [1, 0.6]), rx)
  s.rect(x, y, width, height, grain(s, height > width ? 90 : 0), rx)
  s.line(`M${x + rx} ${y + 1}h${width - 2 * rx}`, LIGHT, 2, 0.3)
}

/** A centred rectangular top, seen a little from above; `y` is its front edge. */
export function slab(s: Sketch, half: number, y: number, depth: number, thickness: number, colour: string): void {
  const top = `M${2 - half} ${y + 1}l${depth * 0.9} ${-depth}H${half - depth * 0.9}L${half - 2} ${y + 1}Z`
  s.path(top, s.linear([[0, tint(colour, 0.32)], [1, tint(colour, 0.08)]]))
  s.path(top, grain(s))
  board(s, -half, y, half * 2, thickness, colour)
}

export function disc(s: Sketch, radius: number, y: number, thickness: number, colour: string): void {
  s.path(`${ring(radius, y + thickness)}V${y}H${-radius}Z`, cylinder(s, shade(colour, 0.08)))
  s.ellipse(0, y, radius, radius * TILT, s.linear([[0, tint(colour, 0.3)], [1, colour]]))
  s.ellipse(0, y, radius, radius * TILT, grain(s))
  s.line(ring(radius - 1, y), LIGHT, 2, 0.3)
}

/** A turned, tapering rod. */
export function dowel(s: Sketch, from: Point, to: Point, start: number, end: number, colour: string): void {
  const length = Math.round(Math.hypot(to[0] - from[0], to[1] - from[1]))
  const degrees = Math.atan2(from[0] - to[0], to[1] - from[1]) * 180 / Math.PI
  s.group({ transform: `translate(${from.join(' ')}) rotate(${degrees})` }, () => {
    const [head, tip] = [start / 2, end / 2]
    const shape = `M${-head} 0L${-tip} ${length}q${tip} ${tip} ${end} 0L${head} 0q${-head} ${-head} ${-start} 0`
    s.path(shape, cylinder(s, colour))
  })
}

export function leg(s: Sketch, from: Point, to: Point, width: number, colour: string): void {
  haze(s, [to[0] + width * 0.7, to[1] + 2], width * 1.7, width * 0.33, SHADOW, 0.5)
  dowel(s, from, to, width, width * 0.62, colour)
}

/** The shadow under something that stands on legs. */
export function underside(s: Sketch, half: number): void {
  haze(s, [half * 0.3, -22], half * 1.5, 62, SHADOW, 0.36)
}
