export const MAX_TAX_CLASS_LENGTH = 60

/** The stored form of a class's name: `Reduced rate` is `reduced-rate`, as WooCommerce writes it. Standard is blank. */
export function toTaxClass(name: string): string {
  const slug = name.trim().toLowerCase().replace(/[\s_]+/g, '-')
  return /^standard(?:-rate)?$/.test(slug) ? '' : slug
}
