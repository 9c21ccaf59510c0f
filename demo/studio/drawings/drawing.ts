import type { Point } from '../paint/geometry'
import type { Sketch } from '../paint/sketch'

/** One product's picture. The origin is the middle of its foot, so heights are negative. */
export interface Drawing {
  size: readonly [width: number, height: number]
  /** The point that the close-up picture is centred on. */
  focus: Point
  /** On a table unless this says otherwise. */
  place?: 'floor' | 'wall'
  paint: (s: Sketch, colour: string) => void
}
