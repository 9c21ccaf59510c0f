import { inEnglish, type Translate } from './messages'
import { toDecimal } from './money'
import { type OptionKind, optionKind } from './option-kinds'
import { categoryPath, productPath } from './paths'
import type { Product, Variant } from './types/catalog'
import type { Shop } from './types/shop'

const SCHEMA = 'https://schema.org'
/** Each variant adds about 400 bytes to the page, and a product may have 2,048. */
const MAX_VARIANTS = 250

type Priced = Variant & { price: number }

interface Language {
  t: Translate
  localHref: (path: string) => string
}

/** The shop, with the full address of a page in the language. Pictures have one address in all languages. */
type Site = Shop & { pageUrl: (path: string) => string }

function offerOf({ price, available }: Priced, url: string, { currency }: Shop): object {
  return {
    '@type': 'Offer',
    url,
    'price': toDecimal(price, currency),
    'priceCurrency': currency,
    'availability': `${SCHEMA}/${available ? 'InStock' : 'OutOfStock'}`,
  }
}

/** Google takes no SKU with a space in it. */
function skuOf({ sku }: Variant): string {
  return sku.replace(/\s+/g, '-')
}

function usedOnce(codes: (string | undefined)[]): Set<string | undefined> {
  const [seen, once] = [new Set<string | undefined>(), new Set(codes)]
  for (const code of codes) {
    if (!code || seen.has(code)) once.delete(code)
    seen.add(code)
  }
  return once
}

/** Keeps at most MAX_VARIANTS: first the one in the URL, then those in stock. Their order does not change. */
function limitVariants(variants: Priced[], chosenId: number | undefined): Priced[] {
  const rank = ({ id, available }: Priced): number => id === chosenId ? 2 : Number(available)
  const kept = new Set(variants.toSorted((a, b) => rank(b) - rank(a)).slice(0, MAX_VARIANTS))
  return variants.filter(variant => kept.has(variant))
}

/** The options that schema.org has a property for. Any other shows in the variant's name alone. */
function optionsByKind({ options }: Product): [OptionKind, Product['options']][] {
  const kinds = options.map(({ name }) => optionKind(name))
  return [...new Set(kinds)].filter(kind => kind !== undefined)
    .map(kind => [kind, options.filter((_, at) => kinds[at] === kind)])
}

function groupOf(product: Product, variants: Priced[], shop: Site): object {
  // Google wants each variant to have an id of its own, but real SKUs and barcodes are often blank or reused.
  const [skus, gtins] = [usedOnce(product.variants.map(skuOf)), usedOnce(product.variants.map(({ gtin }) => gtin))]
  const kinds = optionsByKind(product)
  const variesBy = kinds.filter(([, options]) => options.some(({ values }) => values.length > 1))
    .map(([kind]) => `${SCHEMA}/${kind}`)
  return {
    '@type': 'ProductGroup',
    'productGroupID': product.slug,
    'variesBy': variesBy.length ? variesBy : undefined,
    'hasVariant': variants.map((variant) => {
      const valuesOf = (options: Product['options']): string =>
        options.map(({ name }) => variant.options[name]).join(' / ')
      const url = shop.pageUrl(productPath(product.slug, variant.id))
      const sku = skuOf(variant)
      const picture = product.pictures[variant.picture ?? 0]?.url
      return {
        '@type': 'Product',
        'name': `${product.title}, ${valuesOf(product.options)}`,
        url,
        'image': picture ? shop.siteUrl + picture : undefined,
        'sku': skus.has(sku) ? sku : `${sku || 'variant'}-${variant.id}`,
        'gtin': gtins.has(variant.gtin) ? variant.gtin : undefined,
        ...Object.fromEntries(kinds.map(([kind, options]) => [kind, valuesOf(options)])),
        'offers': offerOf(variant, url, shop),
      }
    }),
  }
}

/** The JSON-LD for a group of variants, or for a single product. A variant that is not for sale is left out. */
function productOrGroupOf(product: Product, shop: Site, chosenId: number | undefined): object {
  const priced = product.variants.filter((variant): variant is Priced => variant.price !== null)
  const [only] = priced
  if (!only) return { '@type': 'Product' }
  if (product.variants.length > 1) return groupOf(product, limitVariants(priced, chosenId), shop)
  const offers = [offerOf(only, shop.pageUrl(productPath(product.slug)), shop)]
  return { '@type': 'Product', 'sku': skuOf(only) || undefined, 'gtin': only.gtin, offers }
}

function breadcrumbsOf(product: Product, { pageUrl }: Site, t: Translate): object[] {
  return [
    { name: t('Shop'), path: '/products' },
    ...product.categories.slice(0, 2).map(({ slug, name }) => ({ name, path: categoryPath(slug) })),
    { name: product.title, path: productPath(product.slug) },
  ].map(({ name, path }, index) => ({ '@type': 'ListItem', 'position': index + 1, name, 'item': pageUrl(path) }))
}

/** A product and its breadcrumbs in schema.org's terms, as text that is safe inside a script element. */
export function productJsonLd(
  product: Product,
  info: Shop,
  chosenVariantId?: number,
  more: object[] = [],
  { t, localHref }: Language = { t: inEnglish, localHref: path => path },
): string {
  const shop: Site = { ...info, pageUrl: path => info.siteUrl + localHref(path) }
  const images = product.pictures.flatMap(({ url }) => url ? shop.siteUrl + url : [])
  const things = [
    {
      '@context': SCHEMA,
      'name': product.title,
      'description': product.seo.description,
      'url': shop.pageUrl(productPath(product.slug)),
      'image': images.length ? images : undefined,
      'brand': product.brand ? { '@type': 'Brand', 'name': product.brand } : undefined,
      ...productOrGroupOf(product, shop, chosenVariantId),
      ...Object.fromEntries(more.flatMap(Object.entries)),
    },
    { '@context': SCHEMA, '@type': 'BreadcrumbList', 'itemListElement': breadcrumbsOf(product, shop, t) },
  ]
  // An HTML parser acts on "</script" and "<!--" even inside a JSON string.
  return JSON.stringify(things).replaceAll('<', '\\u003c')
}
