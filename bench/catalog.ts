import { readdirSync } from 'node:fs'
import { slugify } from '../shared/text'
import { type Dice, pick, seededDice } from './dice'

const words = (text: string): string[] => text.split(/\s+/)

export const KINDS = words(`Mug Bowl Plate Vase Jug Lamp Shade Pendant Planter Tumbler Carafe Goblet Throw Cushion Rug
  Napkin Apron Stool Bench Shelf Table Mirror Basket Tray Candle Teapot Platter Runner Towel Hook`)
export const MATERIALS = words(`Stoneware Porcelain Terracotta Linen Wool Cotton Oak Walnut Beech Brass Copper Steel
  Glass Rattan Marble Cork Bamboo Enamel Velvet Slate`)
export const COLOURS = words('Chalk Moss Ink Clay Sand Rust Sage Ochre Plum Slate Sky Cream')
export const SIZES = words('Small Medium Large')
const PROSE = words(`made by hand in a small workshop with a soft glaze that wears well and suits daily use each piece
  varies slightly wash warm dry flat sturdy light generous narrow rounded woven turned pressed fired oiled brushed
  kitchen table window shelf morning evening guests gift lasting repair care edge base rim handle weight texture`)
const SYLLABLES = words('ar bel cor dun el fen gar hol is jor kel lin mar nor os pel quin ros sel tor ul ven wyn yar')
const PICTURES = readdirSync(new URL('../demo/art', import.meta.url))

/** Invented words, so that the vocabulary grows with the catalogue as a real one does. */
function inventWord(dice: Dice, syllables: number): string {
  const word = Array.from({ length: syllables }, () => pick(dice, SYLLABLES)).join('')
  return word.charAt(0).toUpperCase() + word.slice(1)
}

export interface Generated {
  slug: string
  title: string
  rows: string[]
}

function generateProduct(number: number): Generated {
  const dice = seededDice(Math.imul(number + 1, 2654435761))
  const kind = pick(dice, KINDS)
  const title = `${inventWord(dice, 3)} ${pick(dice, MATERIALS)} ${kind}`
  const slug = `${slugify(title)}-${number}`
  const paragraph = (): string => `<p>${Array.from({ length: 40 }, () => pick(dice, PROSE)).join(' ')}.</p>`
  const description = Array.from({ length: 2 }, paragraph)
  const about = [title, description.join(''), inventWord(dice, 2), kind, `${pick(dice, PROSE)} ${pick(dice, PROSE)}`]
  const [colour, price] = [dice(COLOURS.length), 8 + dice(200)]
  const options = [0, 5].flatMap(step => SIZES.slice(number % 2, number % 2 + 2)
    .map(size => ['Colour', COLOURS[(colour + step) % COLOURS.length], 'Size', size]))
  const rows = options.map((values, index) => [
    slug, ...about.map(cell => index ? '' : cell), ...values, `SKU-${number}-${index}`, `${price + index % 2 * 6}.50`,
    'shopify', dice(8) ? 1000 + dice(1000) : 0, `/demo/${pick(dice, PICTURES)}`,
  ].join())
  return { slug, title, rows }
}

/** The same products for the same count. Each has four variants, four pictures and about 500 characters of text. */
export function generateProducts(count: number): Generated[] {
  return Array.from({ length: count }, (_, number) => generateProduct(number))
}

export function shopifyCsv(products: Generated[]): string {
  const header = 'Handle,Title,Body (HTML),Vendor,Type,Tags,Option1 Name,Option1 Value,Option2 Name,Option2 Value,'
    + 'Variant SKU,Variant Price,Variant Inventory Tracker,Variant Inventory Qty,Image Src'
  return [header, ...products.flatMap(product => product.rows), ''].join('\n')
}
