import type { Point } from './geometry'

export type Stop = readonly [offset: number, colour: string, opacity?: number]

type Attributes = Record<string, string | number | undefined>
type Paint = () => void

function round(text: string, places: number): string {
  return text
    .replace(/-?\d+\.\d+(e-\d+)?/g, number => String(Number(Number(number).toFixed(places))))
    .replace(/\b0\./g, '.')
}

function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return ''
    return ` ${key}="${key === 'd' ? round(String(value), 1).replaceAll(' -', '-') : round(String(value), 2)}"`
  }).join('')
  return content ? `<${name}${written}>${content}</${name}>` : `<${name}${written}/>`
}

function stopList(stops: readonly Stop[]): string {
  return stops
    .map(([offset, colour, opacity]) => element('stop', { offset, 'stop-color': colour, 'stop-opacity': opacity }))
    .join('')
}

/** Builds an SVG. Later shapes cover earlier ones, and equal definitions are written once. */
export class Sketch {
  private readonly definitions = new Map<string, string>()
  private marks = ''

  path(d: string, fill?: string, opacity?: number): void {
    this.marks += element('path', { d, fill, opacity })
  }

  line(d: string, stroke: string, width: number, opacity?: number, dashes?: string): void {
    const pen = { 'stroke-width': width, 'stroke-dasharray': dashes }
    this.marks += element('path', { d, fill: 'none', stroke, opacity, ...pen })
  }

  ellipse(cx: number, cy: number, rx: number, ry: number, fill: string, opacity?: number): void {
    this.marks += element('ellipse', { cx: cx || undefined, cy: cy || undefined, rx, ry, fill, opacity })
  }

  rect(x: number, y: number, width: number, height: number, fill: string, rx?: number, opacity?: number): void {
    this.marks += element('rect', { x, y, width, height, fill, rx: rx || undefined, opacity })
  }

  group(attributes: Attributes, paint: Paint): void {
    const content = this.capture(paint)
    this.marks += element('g', attributes, content)
  }

  at(x: number, y: number, scale: number, paint: Paint, degrees = 0): void {
    this.group({ transform: placement(x, y, scale, degrees) }, paint)
  }

  clip(d: string, paint: Paint): void {
    this.group({ 'clip-path': `url(#${this.define('clipPath', {}, element('path', { d }))})` }, paint)
  }

  /** Like `at`, for something repeated (a leaf, a tassel): its shapes are stored only once. */
  stamp(x: number, y: number, scale: number, paint: Paint, degrees = 0): void {
    const id = this.define('g', {}, this.capture(paint))
    const transform = placement(Math.round(x), Math.round(y), scale, degrees)
    this.marks += element('use', { href: `#${id}`, transform })
  }

  /** A gradient over the shape's own box: left to right, unless `towards` names another corner. */
  linear(stops: readonly Stop[], towards?: Point): string {
    return `url(#${this.define('linearGradient', { x2: towards?.[0], y2: towards?.[1] }, stopList(stops))})`
  }

  vertical(stops: readonly Stop[]): string {
    return this.linear(stops, [0, 1])
  }

  radial(stops: readonly Stop[], centre?: Point, r?: number): string {
    return `url(#${this.define('radialGradient', { cx: centre?.[0], cy: centre?.[1], r }, stopList(stops))})`
  }

  pattern(width: number, height: number, paint: Paint, degrees = 0): string {
    const patternTransform = degrees ? `rotate(${degrees})` : undefined
    const attributes = { width, height, patternUnits: 'userSpaceOnUse', patternTransform }
    return `url(#${this.define('pattern', attributes, this.capture(paint))})`
  }

  toSvg(width: number, height: number): string {
    const definitions = [...this.definitions].map(([markup, id]) => markup.replace(/^<\w+/, `$& id="${id}"`))
    const root = {
      'xmlns': 'http://www.w3.org/2000/svg',
      'viewBox': `0 0 ${width} ${height}`,
      width,
      height,
      'stroke-linecap': 'round',
      'stroke-linejoin': 'round',
    }
    return `${element('svg', root, element('defs', {}, definitions.join('')) + this.marks)}\n`
  }

  private define(name: string, attributes: Attributes, content: string): string {
    const markup = element(name, attributes, content)
    const id = this.definitions.get(markup) ?? `d${this.definitions.size.toString(36)}`
    this.definitions.set(markup, id)
    return id
  }

  private capture(paint: Paint): string {
    const outer = this.marks
    this.marks = ''
    paint()
    const inner = this.marks
    this.marks = outer
    return inner
  }
}

function placement(x: number, y: number, scale: number, degrees: number): string | undefined {
  const steps = [
    (x || y) && `translate(${x} ${y})`,
    degrees && `rotate(${Math.round(degrees)})`,
    scale !== 1 && `scale(${scale})`,
  ]
  return steps.filter(Boolean).join(' ') || undefined
}
