export type Point = readonly [x: number, y: number]

type Segment = readonly [Point, Point, Point, Point]

/** How flat a horizontal circle looks from the eye height that all pictures use. */
export const TILT = 0.17

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index))
}

/** A number in [0, 1) that looks random but depends only on the seed, so a second run changes no file. */
export function scatter(seed: number): number {
  const first = Math.imul(seed + 17, 0x9e3779b1)
  const second = Math.imul(first ^ (first >>> 15), 0x85ebca6b)
  return ((second ^ (second >>> 13)) >>> 0) / 2 ** 32
}

function segments(points: readonly Point[]): Segment[] {
  return points.slice(1).map((end, index) => {
    const start = points[index] ?? end
    const reach = Math.hypot(end[0] - start[0], end[1] - start[1]) / 2.85
    // Handles scale with the segment, so a short lip beside a long wall does not overshoot.
    const handle = (anchor: Point, from: Point, to: Point): Point => {
      const length = Math.hypot(to[0] - from[0], to[1] - from[1])
      return [anchor[0] + (to[0] - from[0]) * reach / length, anchor[1] + (to[1] - from[1]) * reach / length]
    }
    return [start, handle(start, points[index - 1] ?? start, end), handle(end, points[index + 2] ?? end, start), end]
  })
}

/** SVG path commands for a smooth curve through the points. The path must already be at the first point. */
export function curve(points: readonly Point[]): string {
  return segments(points).map(([, ...rest]) => `C${rest.flat().map(Math.round).join(' ')}`).join('')
}

/** Points along that same curve. */
export function sample(points: readonly Point[], perSegment: number): Point[] {
  const along = segments(points).flatMap(([a, b, c, d]) => times(perSegment, (step): Point => {
    const t = step / perSegment
    const u = 1 - t
    const at = (axis: 0 | 1): number => u ** 3 * a[axis] + 3 * u * t * (u * b[axis] + t * c[axis]) + t ** 3 * d[axis]
    return [at(0), at(1)]
  }))
  return [...along, ...points.slice(-1)]
}

export function through(points: readonly Point[]): string {
  return `M${points[0]?.join(' ')}${curve(points)}`
}

/** The front half of a horizontal circle. */
export function ring(radius: number, y: number): string {
  return `M${-radius} ${y}A${radius} ${radius * TILT} 0 0 0 ${radius} ${y}`
}

export function polar(radius: number, degrees: number): Point {
  const angle = degrees * Math.PI / 180
  return [radius * Math.sin(angle), -radius * Math.cos(angle)]
}
