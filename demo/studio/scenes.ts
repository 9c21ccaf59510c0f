import type { Drawing } from './drawings/drawing'
import { LIGHT, SHADOW, shade, tint } from './paint/colour'
import { times } from './paint/geometry'
import { haze } from './paint/light'
import { Sketch } from './paint/sketch'

// Mid tones, so that a picture is not too bright on a dark page and still stands out on a light one.
const BACKDROPS = {
  sand: { wall: '#dfc9a6', surface: '#c9a67b' },
  peach: { wall: '#e2b592', surface: '#ecd6b9' },
  rose: { wall: '#d8aea2', surface: '#b98577' },
  sage: { wall: '#b4bda0', surface: '#ddd3b8' },
  mist: { wall: '#aebfc0', surface: '#dbd2c0' },
  straw: { wall: '#e1c382', surface: '#ecdcb8' },
  rust: { wall: '#ac6c50', surface: '#d2a581' },
  olive: { wall: '#767c5b', surface: '#b8a67e' },
  slate: { wall: '#617a81', surface: '#b7a98f' },
  plum: { wall: '#8a6667', surface: '#c7a590' },
} as const

export type BackdropName = keyof typeof BACKDROPS

const WIDTH = 800
const HEIGHT = 1000

/** Sunlight from a window with four panes. Faint, offset copies soften the edge without an SVG filter. */
export function windowLight(s: Sketch, x: number, y: number, scale: number): void {
  const panes = 'M0 0l190 70v250L0 250ZM214 79l190 70v250l-190-70ZM0 276l190 70v250L0 526ZM214 355l190 70v250l-190-70Z'
  for (const step of [0, 3, 6, 9]) {
    s.stamp(x + step, y + step, scale, () => s.path(panes, LIGHT, 0.05))
  }
}

function room(s: Sketch, backdrop: BackdropName, horizon: number, place: Drawing['place']): void {
  const { wall, surface } = BACKDROPS[backdrop]
  s.rect(0, 0, WIDTH, HEIGHT, s.linear([[0, tint(wall, 0.12)], [1, shade(wall, 0.13)]], [1, 0.7]))
  windowLight(s, 30, 20, 1.05)
  s.rect(0, horizon - 60, WIDTH, 60, s.vertical([[0, SHADOW, 0], [1, SHADOW, 0.09]]))
  s.rect(0, horizon, WIDTH, HEIGHT - horizon, s.linear([[0, tint(surface, 0.2)], [1, shade(surface, 0.08)]], [1, 0.3]))
  s.line(`M0 ${horizon}H${WIDTH}`, LIGHT, 2, 0.25)
  if (place !== 'floor') return
  s.rect(0, horizon - 44, WIDTH, 44, tint(wall, 0.35))
  s.line(`M0 ${horizon - 36}H${WIDTH}M0 ${horizon}H${WIDTH}`, SHADOW, 2, 0.13)
  s.line(times(9, index => `M${index * 110 - 40} ${horizon}L${index * 180 - 320} ${HEIGHT}`).join(''), SHADOW, 2, 0.08)
}

function stage(s: Sketch, drawing: Drawing, colour: string, backdrop: BackdropName): readonly [number, number] {
  const [width, height] = drawing.size
  const scale = Math.min(640 / width, 730 / height, 1.25)
  const foot = Math.round(Math.min(880, 540 + height * scale / 2))
  const hung = drawing.place === 'wall'
  room(s, backdrop, hung ? 930 : foot - 130, drawing.place)
  if (!hung) haze(s, [520, foot - height * scale * 0.4], width * scale * 0.5, height * scale * 0.5, SHADOW, 0.1)
  const y = hung ? Math.min(foot, 850) : foot
  s.at(WIDTH / 2, y, scale, () => drawing.paint(s, colour))
  return [WIDTH / 2 + drawing.focus[0] * scale, y + drawing.focus[1] * scale]
}

export function portrait(drawing: Drawing, colour: string, backdrop: BackdropName): string {
  const s = new Sketch()
  stage(s, drawing, colour, backdrop)
  return s.toSvg(WIDTH, HEIGHT)
}

export function closeUp(drawing: Drawing, colour: string, backdrop: BackdropName): string {
  const zoom = 1.8
  const [x, y] = stage(new Sketch(), drawing, colour, backdrop)
  // The crop stops at the edge of the backdrop.
  const offset = (centre: number, side: number): number =>
    Math.min(0, Math.max(side - side * zoom, side / 2 - centre * zoom))
  const s = new Sketch()
  s.at(offset(x, WIDTH), offset(y, HEIGHT), zoom, () => stage(s, drawing, colour, backdrop))
  return s.toSvg(WIDTH, HEIGHT)
}
