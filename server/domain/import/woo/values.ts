import { unescape } from 'node:querystring'
import { MAX_TAX_CLASS_LENGTH, toTaxClass } from '#shared/tax-class'
import type { Flag } from '../../../db/tables'
import { splitPaths } from '../cells'
import { readTaxClass } from '../fields'
import type { WooField, WooRow } from './columns'
import { dictionaryOf } from './dictionary'

// WooCommerce exports its keywords in English in every language. People who edit the file write them in their own.
const translateKeyword = dictionaryOf({
  simple: 'einfach|semplice|simpel|simples|prosty|basit|простой',
  variable: 'variabel|variabile|variável|вариативный',
  variation: 'Variante|variación|variazione|variatie|variação|wariant|varyasyon|вариация',
  yes: 'ja|oui|sí|sim|tak|evet|да|はい|是|نعم',
  no: 'nein|non|nee|não|nie|hayır|нет|いいえ|否|لا',
  published: 'veröffentlicht|publié|publicado|pubblicato|gepubliceerd|opublikowany|опубликован',
  draft: 'Entwurf|brouillon|borrador|bozza|concept|rascunho|szkic|taslak|черновик|下書き|草稿|مسودة',
  private: 'privat|privé|privado|privato|prywatny|özel|личное|非公開|私密|خاص',
  hidden: 'invisible|versteckt|verborgen|caché|masqué|oculto|nascosto|ukryty|gizli|скрыто|скрытый|非表示|隐藏|隱藏|مخفي',
  taxable: 'besteuerbar|steuerpflichtig|imponible|imponibile|tassabile|belastbaar|tributável',
  none: 'keine|aucun|aucune|ninguno|nessuno|geen|nenhum|brak',
})

/** The category that WordPress gives a product that has none. It is named in the language that the shop began in. */
const translateCategory = dictionaryOf({
  Uncategorized: 'Uncategorised|Unkategorisiert|Nicht kategorisiert|Non classé|Sin categorizar|Sin categoría'
    + '|Senza categoria|Non categorizzato|Geen categorie|Ongecategoriseerd|Niet gecategoriseerd|Sem categoria'
    + '|Não categorizado|Bez kategorii|Kategorisiz|Kategori yok|Без категории|Без рубрики|未分類|未分类|غير مصنف',
})

/** A keyword in English and lower case. Any other text is only put in lower case. */
export function keywordOf(text: string): string {
  return translateKeyword(text) ?? text.toLowerCase()
}

export function keywordIn(row: WooRow, field: WooField): string | undefined {
  const text = row.text(field)
  return text && keywordOf(text)
}

export function flagIn(row: WooRow, field: WooField, blank: Flag): Flag | undefined {
  const keyword = keywordIn(row, field)
  if (keyword === 'yes') return 1
  return keyword === 'no' ? 0 : row.flag(field, blank)
}

/** Such as `simple` and `virtual`. Empty where the file does not say. */
export function typesOf(row: WooRow): string[] {
  return row.text('type')?.split(',').map(type => keywordOf(type.trim())).filter(Boolean) ?? []
}

export function categoriesOf(cell: string): string[][] {
  return splitPaths(cell).filter(([name = '', child]) => child || !translateCategory(name))
}

/** WordPress writes a name in another alphabet as it would in an address: `%d0%bd%d0%b4%d1%81`. */
export function taxClassOf(row: WooRow): string | undefined {
  const cell = row.text('taxClass') ?? ''
  const name = cell.includes('%') ? toTaxClass(unescape(cell)) : ''
  return /^[\p{L}\p{M}\p{N}-]+$/u.test(name) && name.length <= MAX_TAX_CLASS_LENGTH
    ? name
    : readTaxClass(row, 'taxClass')
}
