import { fold } from './text'

/** The kinds of option that schema.org has a property for. */
export type OptionKind = 'color' | 'size' | 'material' | 'pattern'

// Merchants name options freely and in any language: "Frame colour", "Schuhgröße". These match the name after `fold`.
const NAMES: [OptionKind, RegExp][] = [
  ['color', /colou?r|couleur|farbe|kleur|\bcor\b|farg|farve|kolor|barva|\brenk|цвет|колір|χρωμα|لون|رنگ|צבע|色|カラー|색상/],
  ['size', /\bsizes?\b|gro(?:e)?sse|taille|pointure|talla|tamanh?o|taglia|maat\b|storlek|storrelse|rozmiar|velikost/],
  ['size', /beden|размер|розмір|μεγεθοσ|مقاس|حجم|سايز|מידה|サイズ|尺码|尺寸|사이즈/],
  ['material', /materia|matiere|fabric|stoff|материал|خامه|素材|材质/],
  ['pattern', /pattern|muster|motif|estampado|patroon|узор|柄/],
]

export function optionKind(name: string): OptionKind | undefined {
  const folded = fold(name)
  return NAMES.find(([, pattern]) => pattern.test(folded))?.[0]
}
