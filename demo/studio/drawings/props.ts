// Decorations that appear beside the products and are not for sale.
import { COLOURS, LIGHT, SHADOW } from '../paint/colour'
import { GREENS, leaf, LEAVES } from '../paint/foliage'
import { glow, cylinder, haze, sphere } from '../paint/light'
import type { Sketch } from '../paint/sketch'

export function lemon(s: Sketch, x: number, y: number, scale = 1): void {
  s.at(x, y, scale, () => {
    haze(s, [26, -2], 92, 17, SHADOW, 0.5)
    const peel = 'M-66-40Q-64-49-54-52C-34-94 36-94 55-54Q68-50 68-42T55-31C36 9-36 9-55-29Q-65-32-66-40'
    s.path(peel, sphere(s, '#ecc23f'))
    leaf(s, LEAVES.oval, [-56, -46], 0.55, -38, GREENS.fresh)
  })
}

export function steam(s: Sketch, x: number, y: number): void {
  const fade = s.vertical([[0, LIGHT, 0], [0.55, LIGHT, 0.5], [1, LIGHT, 0]])
  s.path(`M${x} ${y}c-60-60 34-92-12-170c74 70-22 110 12 170m40-6c-30-44 30-62 10-112c44 50-20 72-10 112`, fade)
}

export function candle(s: Sketch, radius: number, foot: number, top: number): void {
  glow(s, [0, top - 36], 150)
  s.rect(-radius, top, radius * 2, foot - top, cylinder(s, '#f8e9c8'), 7)
  s.ellipse(0, top + 3, radius - 1, radius * 0.17, '#fff4d6')
  s.path(`M0 ${top - 6}c-22-10-11-36 2-60c7 24 21 50-2 60`, s.vertical([[0, '#ffb547'], [0.7, '#fffbe6']]))
  s.line(`M0 ${top + 2}v-14`, SHADOW, 2.5)
}

const SPINES = [COLOURS.Terracotta, COLOURS.Chalk, COLOURS.Ink, COLOURS.Ochre, COLOURS.Moss, COLOURS.Blush]

export function books(s: Sketch, x: number, y: number, heights: readonly number[]): void {
  heights.forEach((height, index) => {
    const left = x + index * 25
    s.rect(left, y - height, 24, height, SPINES[(index + heights.length) % SPINES.length] ?? COLOURS.Oat, 2)
    s.line(`M${left + 6} ${y - height + 16}h12m-12 7h12M${left + 6} ${y - 14}h12`, LIGHT, 2, 0.55)
    s.rect(left + 18, y - height, 6, height, SHADOW, 0, 0.18)
  })
}
