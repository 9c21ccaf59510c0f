const REASONS = ['removed', 'sold_out', 'short', 'cart_full'] as const

/** A line of an order that could not be bought again in full. */
export interface Shortfall {
  variantId: number
  added: number
  reason: typeof REASONS[number]
}

/** Encodes shortfalls for the query string, so that a page without JavaScript can show them too. */
export function writeShortfalls(shortfalls: Shortfall[]): string {
  return shortfalls.map(({ variantId, added, reason }) => `${variantId}.${added}.${reason}`).join('-') || 'none'
}

export function readShortfalls(text: string): Shortfall[] {
  return [...text.matchAll(/(\d+)\.(\d+)\.(\w+)/g)].flatMap(([, variantId, added, word]) => {
    const reason = REASONS.find(known => known === word)
    return reason ? { variantId: Number(variantId), added: Number(added), reason } : []
  })
}
