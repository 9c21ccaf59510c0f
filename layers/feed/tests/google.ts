// Reads a feed as strictly as XML 1.0 and Google's product data specification do.

import { expect } from 'vitest'

const XML_CHARACTERS = /^[\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]*$/u
const DOCUMENT = new RegExp('^<\\?xml version="1.0" encoding="UTF-8"\\?>\\s*'
  + '<rss version="2.0" xmlns:g="http://base.google.com/ns/1.0">\\s*<channel>(.*)</channel>\\s*</rss>\\s*$', 's')
const ENTITIES = { '&amp;': '&', '&lt;': '<', '&gt;': '>' }

const text = max => new RegExp(`^(?=\\S)\\P{Cc}{1,${max}}(?<=\\S)$`, 'u')
const ADDRESS = /^(?=.{1,2000}$)https?:\/\/(?:[\w.~:/?@!$&'()*+,;=-]|%[\da-f]{2})+$/i
const PICTURE = new RegExp(`(?!.*\\.(?:svg|avif|heic)(?:\\?|$))${ADDRESS.source}`, 'i')
const PRICE = /^(?=[\d.]*[1-9])\d+(?:\.\d{2,3})? [A-Z]{3}$/
const TIME = String.raw`\d{4}-\d\d-\d\dT\d\d:\d\d(?:Z|[+-]\d{4})`
const FORMS = {
  id: /^[\w-]{1,50}$/,
  item_group_id: /^[a-z\d]{1,50}$/i,
  item_group_title: text(150),
  title: text(150),
  description: text(5000),
  link: ADDRESS,
  image_link: PICTURE,
  additional_image_link: PICTURE,
  availability: /^(?:in_stock|out_of_stock|preorder|backorder)$/,
  availability_date: new RegExp(`^${TIME}$`),
  price: PRICE,
  sale_price: PRICE,
  sale_price_effective_date: new RegExp(`^${TIME}/${TIME}$`),
  unit_pricing_measure: /^\d+(?:\.\d+)? ?(?:[mk]?g|[mc]?l|c?m)$/,
  unit_pricing_base_measure: /^(?:1|10|100|2|4|8) ?(?:[mk]?g|[mc]?l|c?m)$/,
  brand: text(70),
  gtin: /^(?:\d{8}|\d{12,14})$/,
  mpn: text(70),
  identifier_exists: /^(?:yes|no)$/,
  condition: /^(?:new|refurbished|used)$/,
  color: /^(?=.{1,100}$)(?!#|\d+$)[^/]{1,40}(?:\/[^/]{1,40}){0,2}$/u,
  size: text(100),
  material: text(200),
  pattern: text(100),
  variant_option: /^.{1,250}: .{1,250}$/u,
  product_type: text(750),
  shipping_weight: /^\d{1,7} g$/,
}
const REPEATED = { additional_image_link: 10, variant_option: 30 }
const RSS_NAMES = ['title', 'link', 'description']

/** The elements of a piece of XML, as `[name, content]`. Nothing else may stand between them. */
function childrenOf(xml) {
  const children = []
  const rest = xml.replace(/<([\w:]+)>(.*?)<\/\1>/gs, (_, name, content) => children.push([name, content]) && '')
  expect(rest.trim()).toBe('')
  return children
}

function textOf(content) {
  expect(content).not.toMatch(/<|]]>|&(?!amp;|lt;|gt;)/)
  return content.replace(/&\w+;/g, entity => ENTITIES[entity])
}

function readItem(xml) {
  const item = {}
  for (const [tag, content] of childrenOf(xml)) {
    const name = tag.replace(/^g:/, '')
    expect([name in FORMS, tag === name], tag).toEqual([true, RSS_NAMES.includes(name)])
    const value = name === 'variant_option'
      ? childrenOf(content).map(([, part]) => textOf(part)).join(': ')
      : textOf(content)
    expect(value, name).toMatch(FORMS[name])
    if (name in REPEATED) expect((item[name] ??= []).push(value)).toBeLessThanOrEqual(REPEATED[name])
    else item[name] = name in item ? expect.fail(`${name} is there twice`) : value
  }
  return item
}

/** `image_link` is required too, but a product without a picture is listed so that Merchant Center reports it. */
function checkRules(item) {
  expect(Object.keys(item)).toEqual(expect.arrayContaining(['id', ...RSS_NAMES, 'availability', 'price']))
  expect(item.identifier_exists === 'no').toBe(!item.gtin && !(item.brand && item.mpn))
  if (/order/.test(item.availability)) expect(item).toHaveProperty('availability_date')
  if (item.sale_price) expect(parseFloat(item.sale_price)).toBeLessThan(parseFloat(item.price))
  if (item.sale_price_effective_date) {
    const [start, end] = item.sale_price_effective_date.split('/').map(Date.parse)
    expect([item.sale_price !== undefined, start < end]).toEqual([true, true])
  }
  if (item.additional_image_link) expect(item.additional_image_link).not.toContain(item.image_link)
  expect('unit_pricing_base_measure' in item).toBe('unit_pricing_measure' in item)
  expect('variant_option' in item).toBe('item_group_id' in item)
}

/** The items of a feed, each with its attributes by name. */
export function readFeed(xml) {
  expect(XML_CHARACTERS.test(xml), 'has only characters that XML allows').toBe(true)
  expect(DOCUMENT.test(xml), 'is a whole RSS 2.0 document').toBe(true)
  const channel = childrenOf(DOCUMENT.exec(xml)[1])
  expect(channel.filter(([name, content]) => name !== 'item' && textOf(content)).map(([name]) => name))
    .toEqual(RSS_NAMES)
  const items = channel.filter(([name]) => name === 'item').map(([, content]) => readItem(content))
  items.forEach(checkRules)
  expect(new Set(items.map(item => item.id)).size).toBe(items.length)
  return items
}
