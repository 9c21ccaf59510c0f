import { LIGHT, SHADOW, tint } from './colour'
import { scatter, times } from './geometry'
import type { Sketch } from './sketch'

export function weave(s: Sketch): string {
  return s.pattern(30, 30, () => {
    s.line('M0 2h19M8 7h22M0 12h9m6 0h15M3 17h20M0 22h5m7 0h18M0 27h26', LIGHT, 1, 0.08)
    s.line('M2 0v22M7 9v21M12 0v8m0 6v16M17 2v19M22 0v4m0 8v18M27 0v25', SHADOW, 1, 0.07)
  })
}

/** Shading for something stuffed. */
export function plump(s: Sketch): string {
  return s.radial([
    [0, LIGHT, 0.24], [0.42, LIGHT, 0], [0.43, SHADOW, 0], [0.75, SHADOW, 0.2], [1, SHADOW, 0.45],
  ], [0.38, 0.36], 0.76)
}

/** Shading for something that hangs in soft folds. */
export function drape(s: Sketch): string {
  return s.linear([
    [0, SHADOW, 0.02], [0.14, SHADOW, 0], [0.27, SHADOW, 0.17], [0.34, SHADOW, 0], [0.5, SHADOW, 0.04],
    [0.63, SHADOW, 0.22], [0.71, SHADOW, 0.03], [0.86, SHADOW, 0.1], [1, SHADOW, 0.28],
  ], [1, 0.03])
}

/** Shading for the rolled edge of something folded. */
export function fold(s: Sketch): string {
  return s.vertical([[0, SHADOW, 0.16], [0.22, SHADOW, 0], [0.55, SHADOW, 0.06], [1, SHADOW, 0.42]])
}

export function cloth(s: Sketch, shape: string, colour: string, shading: string, decorate?: () => void): void {
  s.path(shape, tint(colour, 0.03))
  if (decorate) s.clip(shape, decorate)
  s.path(shape, weave(s))
  s.path(shape, shading)
}

/** The shadow on the wall behind a hanging object. Faint, offset copies imitate a blur. */
export function wallShadow(s: Sketch, shape: string): void {
  for (const step of [6, 11, 16, 21, 26]) s.stamp(step, step * 0.7, 1, () => s.path(shape, SHADOW, 0.05))
}

export function fringe(s: Sketch, from: number, to: number, y: number, colour: string): void {
  const strands = times(Math.floor((to - from) / 11) + 1, (index) => {
    const sway = Math.round(scatter(index) * 10 - 5)
    return `M${from + index * 11} ${y}q-3 18 ${sway} ${Math.round(32 + scatter(index + 9) * 9)}`
  })
  s.line(strands.join(''), colour, 5)
}
