import { namesOf, normalizeHeader, type Vocabulary } from '../columns'
import type { Row } from '../row'

// Etsy writes the headers in the seller's language.

const NAMES = namesOf({
  title: 'Title|Titel|Titre|Titolo|Título|Tytuł|Название|Заголовок|タイトル',
  description: 'Description|Beschreibung|Descrizione|Descripción|Descrição|Beschrijving|Omschrijving|Opis|Описание|説明',
  price: 'Price|Preis|Prix|Prezzo|Precio|Preço|Prijs|Cena|Цена|価格',
  currency: 'Currency code|Währungscode|Code devise|Codice valuta|Código de divisa|Código divisa|Código de moneda'
    + '|Código moneda|Código da moeda|Código de moeda|Código moeda|Valutacode|Kod waluty|Код валюты|通貨コード'
    + '|Currency|Währung|Devise|Valuta|Divisa|Moneda|Moeda|Waluta|Валюта|通貨',
  quantity: 'Quantity|Stückzahl|Menge|Quantité|Quantità|Cantidad|Quantidade|Aantal|Hoeveelheid|Ilość|Количество|数量',
  tags: 'Tags|Tag|Etiquetas|Labels|Tagi|Теги|タグ',
  materials: 'Materials|Materialien|Matériaux|Materiali|Materiales|Materiais|Materialen|Materiały|Материалы|素材|材料',
  sku: 'SKU|Bestandseinheit|Référence|Referencia|Артикул',
})

/** Where they differ, `name` is the option that buyers see, and `type` is Etsy's kind of option. */
const PARTS = [
  ['type', /typ|tipo|rodzaj|тип|タイプ|種類/u],
  ['name', /name|nom|naam|nazwa|название|名/u],
  ['value', /value|wert|valeur|valor|waarde|wartosc|значени|値/u],
] as const
const VARIATION = /[vw]aria|вариа|バリエーション/u
const IMAGE = /^(?:image[nm]?|bild|immagine|afbeelding|foto|obraz|zdjecie|изображение|фото|画像)(\d{1,3})$/u

export type EtsyField = keyof typeof NAMES | `image${number}` | `attribute${number}${typeof PARTS[number][0]}`
export type EtsyRow = Row<EtsyField>

/** The words of a variation's header are in another order in each language. */
function numberedField(name: string): EtsyField | undefined {
  const [, image] = IMAGE.exec(name) ?? []
  if (image) return `image${Number(image)}`
  const [, number] = /^\D{0,30}(\d{1,2})\D{0,30}$/.exec(name) ?? []
  const [part] = (number && VARIATION.test(name) && PARTS.find(([, words]) => words.test(name))) || []
  return part && `attribute${Number(number)}${part}`
}

export const ETSY_COLUMNS: Vocabulary<EtsyField> = {
  names: NAMES,
  byPattern: name => numberedField(normalizeHeader(name)),
}

/** A plain sheet can have any of these columns, so it takes several. Etsy's files of orders have no title. */
export function isEtsyHeader(names: Set<string>): boolean {
  const has = (field: keyof typeof NAMES): boolean => NAMES[field].some(name => names.has(name))
  if (!has('title')) return false
  const numbered = new Set([...names].map(numberedField))
  if (numbered.has('attribute1type') && numbered.has('attribute1value')) return true
  if (!has('currency') || names.has('category') || names.has('handle')) return false
  if (numbered.has('attribute1value')) return true
  return names.has('currencycode')
    ? has('materials') || (has('tags') && numbered.has('image1'))
    : has('materials') && has('tags') && has('quantity') && numbered.has('image1')
}
