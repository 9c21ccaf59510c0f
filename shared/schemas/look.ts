import * as v from 'valibot'
import { msg } from '../messages'
import { MAX_SLUG_LENGTH } from '../product-limits'
import { isSafeHref, NOT_A_LINK } from '../safe-href'
import { keptList, longText, optionalText, requiredText } from './fields'
import { msgWith } from './issue-message'

export const DEFAULT_THEME = 'workshop'
export const PICTURE_SHAPES = ['portrait', 'square', 'uncropped'] as const
export const SECTION_KINDS = ['categories', 'featured', 'sale', 'newest', 'category', 'text'] as const
export const MAX_LINKS = 20
export const MAX_FEATURED = 24
export const MAX_SECTIONS = 12

const HrefOrBlank = v.pipe(optionalText(500), v.check(href => !href || isSafeHref(href), NOT_A_LINK))

const Link = v.object({
  label: requiredText(msg('Give the link a label.'), 40),
  href: v.pipe(HrefOrBlank, v.nonEmpty(NOT_A_LINK)),
})
export type Link = v.InferOutput<typeof Link>

const Links = v.pipe(
  v.array(Link, msg('Send the links as a list.')),
  v.maxLength(MAX_LINKS, msgWith('{max, plural, other {Keep to # links.}}', { max: MAX_LINKS })),
)

const Section = v.pipe(
  v.object({
    kind: v.picklist(SECTION_KINDS, msg('Choose what the section shows.')),
    /** Blank for the usual one. */
    title: v.optional(optionalText(80), ''),
    /** A slug, for the kind `category`. */
    category: v.optional(optionalText(1000), ''),
    /** These three are for the kind `text`. */
    text: v.optional(longText(2000), ''),
    picture: v.optional(optionalText(300), ''),
    href: v.optional(HrefOrBlank, ''),
  }),
  v.forward(v.check(({ kind, category }) => kind !== 'category' || category !== '', msg('Choose one.')), ['category']),
  v.forward(v.check(({ kind, title }) => kind !== 'text' || title !== '', msg('Give the section a title.')), ['title']),
)
export type SectionSetting = v.InferOutput<typeof Section>

export const Look = v.object({
  /** Blank for SHOP_NAME. */
  name: optionalText(60),
  /** Blank for the theme's colour. */
  accent: v.pipe(optionalText(7), v.regex(/^(#[\da-f]{6})?$/i, msg('Enter a colour such as #a2432a.'))),
  headline: optionalText(120),
  intro: optionalText(400),
  /** The names of uploaded pictures. Blank for none. */
  logo: optionalText(300),
  picture: optionalText(300),

  /** The default, or an id from `shopThemes` in an app.config.ts. */
  theme: v.optional(optionalText(40)),
  pictureShape: v.optional(v.picklist(PICTURE_SHAPES, msg('Choose portrait, square or uncropped.'))),
  announcement: v.optional(optionalText(140)),
  announcementHref: v.optional(HrefOrBlank),
  /** Empty for the largest categories. */
  menu: keptList(Links),
  footerLinks: keptList(Links),
  /** Slugs. Empty for the oldest products. */
  featured: keptList(v.pipe(
    v.array(requiredText(msg('Choose a product.'), MAX_SLUG_LENGTH), msg('Send the slugs as a list.')),
    v.maxLength(MAX_FEATURED, msgWith('{max, plural, other {Feature at most # products.}}', { max: MAX_FEATURED })),
    v.transform(slugs => [...new Set(slugs)]),
  )),
  sections: keptList(v.pipe(
    v.array(Section, msg('Send the sections as a list.')),
    v.maxLength(MAX_SECTIONS, msgWith('{max, plural, other {Keep to # sections.}}', { max: MAX_SECTIONS })),
  )),
})
export type Look = v.InferOutput<typeof Look>

export function sectionOf(kind: SectionSetting['kind']): SectionSetting {
  return { kind, title: '', category: '', text: '', picture: '', href: '' }
}
