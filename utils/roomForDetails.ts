import type { Product } from '#shared/types/catalog'

/**
 * A style that tells the gallery how much of a phone's first screen to leave for the header, the title, the price, two
 * rows of choices and the button. It is an estimate: if more is needed, the button still sticks to the bottom.
 */
export function roomForDetails({ title, options, variants }: Product): Record<string, string> {
  const choices = Math.min(Math.max(options.filter(({ values }) => values.length > 1).length, 1), 2)
  const hasNotes = variants.some(variant => variant.unitPricing ?? variant.priorPrice)
  const rem = 15.5 + 3.3 * choices + (title.length > 45 ? 2 : 0) + (hasNotes ? 2.75 : 0)
  return { '--beside-gallery': `calc(${rem.toFixed(2)}rem + var(--announcement, 0rem))` }
}
