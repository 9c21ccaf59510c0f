import type { Flag } from '../../../db/tables'
import { t } from '../../../language'
import type { VariantDraft, VariantFields } from '../drafts'
import { readContentsCell } from '../fields'
import { quoted } from '../report'
import { readGrams } from '../weights'
import type { ShopifyField, ShopifyRow } from './columns'
import { readDatedSale } from './dated-sale'

export interface Option {
  /** Undefined where the file has no column for it. */
  name: string | undefined
  nameField: ShopifyField
  valueField: ShopifyField
}

function valueFields(row: ShopifyRow): ShopifyField[] {
  return row.fields.filter(field => /^option\d+value$/.test(field))
    .sort((a, b) => a.length - b.length || (a < b ? -1 : 1))
}

/** The options that a product's rows give values for, or undefined where the file has no such columns. */
export function readOptions(rows: ShopifyRow[]): Option[] | undefined {
  if (rows[0]?.text('option1value') === undefined) return undefined
  return valueFields(rows[0]).flatMap((valueField) => {
    const nameField = valueField.replace('value', 'name') as ShopifyField
    const name = (rows.find(row => row.text(nameField)) ?? rows[0])?.line(nameField)
    // "Title / Default Title" is how Shopify writes that there is no option.
    const placeholder = name?.toLowerCase() === 'title' ? /^(?:default(?: title)?)?$/i : /^(?:default title)?$/i
    return rows.every(row => placeholder.test(row.line(valueField) ?? '')) ? [] : [{ name, nameField, valueField }]
  })
}

/** False for a row that only adds an image. */
export function describesVariant(row: ShopifyRow): boolean {
  const variantFields: ShopifyField[] = ['sku', 'price']
  if (!row.text('image')) variantFields.push('barcode', 'quantity', 'compareAtPrice', 'cost')
  return variantFields.some(field => row.text(field)) || valueFields(row).some(field => row.text(field))
}

function readStock(row: ShopifyRow): number | null | undefined {
  const tracker = row.text('tracker')
  const quantity = row.count('quantity')
  if (tracker === undefined) return quantity
  if (/^(?:false|no|none|not.managed)?$/i.test(tracker)) {
    if (quantity) {
      row.warn(t('Stock is not counted, as the inventory tracker is blank. Write "shopify" there to count it.'))
    }
    return null
  }
  if (quantity === undefined) {
    row.warn(t('Stock is tracked, but the file has no quantity column. New variants can be sold without limit.'))
  }
  return quantity === null ? 0 : quantity
}

function readBackorder(row: ShopifyRow, field: ShopifyField): Flag | undefined {
  const policy = row.text(field)?.toLowerCase()
  if (policy === 'continue' || policy === 'deny') return policy === 'continue' ? 1 : 0
  try {
    return row.flag(field, 0)
  }
  catch {
    throw row.bad(field, t('{value} is neither "deny" nor "continue".', { value: quoted(policy ?? '') }))
  }
}

/**
 * Our export marks a variant without a price as sold out, and puts its real stock in the "Unpriced" columns. Those are
 * used unless the merchant has edited the normal columns since.
 */
function readInventory(row: ShopifyRow): Partial<VariantFields> {
  const [stock, backorder] = [readStock(row), readBackorder(row, 'policy')]
  if (!row.text('unpricedPolicy')) return { stock, backorder }
  return {
    stock: stock === 0 ? row.count('unpricedQuantity') : stock,
    backorder: backorder === 0 ? readBackorder(row, 'unpricedPolicy') : backorder,
  }
}

function readOptionValue(row: ShopifyRow, { name, valueField }: Option): string {
  const value = row.line(valueField)
  if (value) return value
  throw row.bad(valueField, name
    ? t('This variant needs a value for {option}.', { option: quoted(name) })
    : t('This variant needs a value for the option.'))
}

function contentsIn(row: ShopifyRow): string | undefined {
  const measure = row.text('measure')
  const shopifys = measure && `${measure} ${row.text('measureUnit') ?? ''}`
  return readContentsCell(row, row.text('contents') || (shopifys ?? row.text('contents')))
}

export function readVariant(row: ShopifyRow, options: Option[] | undefined): VariantDraft {
  const [image, grams] = [row.text('variantImage'), readGrams(row, 'grams')]
  return {
    row: row.number,
    optionValues: options?.map(option => readOptionValue(row, option)),
    fields: {
      sku: row.code('sku'),
      barcode: row.code('barcode'),
      price: row.money('price'),
      compare_at_price: row.money('compareAtPrice'),
      cost: row.money('cost'),
      contents: contentsIn(row),
      ...readDatedSale(row),
      ...readInventory(row),
      grams: grams === null ? 0 : grams,
      taxable: row.flag('taxable', 1),
      requires_shipping: row.flag('requiresShipping', 1),
      image: image === '' ? null : image,
    },
  }
}
