import type { Product, ProductOption } from '#shared/types/catalog'
import type { Database } from '../../db/tables'
import { loadOptionWording, type OptionWording } from '../translations/options'
import { productTranslations, translateCategories } from '../translations/records'
import { langOf, pickWording, readsTranslations, type Wording } from '../translations/wording'
import { excerptOf } from './description'

function allDiffer(texts: Wording[]): boolean {
  return new Set(texts.map(({ text }) => text)).size === texts.length
}

/** A page tells variants apart by these texts. If two would become the same, they stay as the merchant wrote them. */
function translateOptions(options: ProductOption[], wording: OptionWording): ProductOption[] {
  const namesDiffer = allDiffer(options.map(({ name }) => wording.name(name)))
  return options.map((option) => {
    const name = namesDiffer ? wording.name(option.name) : { text: option.name }
    const values = option.values.map(value => wording.value(option.name, value))
    const shown = allDiffer(values) ? values.map(({ text }) => text) : option.values
    return { ...option, name: name.text, values: shown, ...langOf(name) }
  })
}

/** The product in the current language. Each field falls back by itself. */
export async function translateProduct(db: Database, id: number, product: Product): Promise<Product> {
  if (!readsTranslations()) return product
  const [rows, categories, optionWording] = await Promise.all([
    productTranslations(db, id),
    translateCategories(db, product.categories),
    loadOptionWording(db, product.options.map(({ name, values }) => [name, values])),
  ])
  const title = pickWording(product.title, rows, row => row.title)
  const description = pickWording(product.descriptionHtml, rows, row => row.description_html)
  const safety = pickWording(product.safety ?? '', rows, row => row.safety)
  const options = translateOptions(product.options, optionWording)
  const chosenIn = (chosen: Record<string, string>): [string, string][] => product.options.map((option, at) =>
    [options[at]?.name ?? '', options[at]?.values[option.values.indexOf(chosen[option.name] ?? '')] ?? ''])

  return {
    ...product,
    title: title.text,
    ...langOf(title),
    descriptionHtml: description.text,
    ...description.lang && { descriptionLang: description.lang },
    ...safety.text && { safety: safety.text },
    ...safety.lang && { safetyLang: safety.lang },
    seo: {
      title: pickWording(product.seo.title, rows, row => row.seo_title || row.title).text,
      description: pickWording(product.seo.description, rows, row =>
        row.seo_description || excerptOf(row.description_html) || row.title).text,
    },
    categories,
    options,
    // Alt texts have no translations. The title serves a screen reader better than text in another language.
    pictures: title.lang ? product.pictures : product.pictures.map(picture => ({ ...picture, alt: title.text })),
    variants: product.variants.map(variant => ({ ...variant, options: Object.fromEntries(chosenIn(variant.options)) })),
  }
}
