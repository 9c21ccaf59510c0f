import type { Listing } from './catalog/product'
import { COLOURS, type ColourName } from './paint/colour'
import { closeUp, portrait } from './scenes'

export interface Picture {
  file: string
  alt: string
  svg: string
  /** The variant that this picture shows. */
  colour?: ColourName
}

/** One picture for each colour. The close-up comes second, where a product card looks for its other view. */
export function picturesOf({ handle, title, drawing, backdrop, pictured, colours }: Listing): Picture[] {
  const name = (colour?: ColourName): string => colour ? `${title} in ${colour}` : title
  const portraitIn = (colour?: ColourName): Picture => ({
    file: `${handle}${colour ? `-${colour.toLowerCase()}` : ''}.svg`,
    alt: `${name(colour)}: ${pictured}`,
    svg: portrait(drawing, COLOURS[colour ?? 'Chalk'], backdrop),
    ...(colour && { colour }),
  })
  const [first, ...others] = colours ?? []
  const detail = {
    file: `${handle}-detail.svg`,
    alt: `Close view of the ${name(first)}`,
    svg: closeUp(drawing, COLOURS[first ?? 'Chalk'], backdrop),
  }
  return [portraitIn(first), detail, ...others.map(portraitIn)]
}
