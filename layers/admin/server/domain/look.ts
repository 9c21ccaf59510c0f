import type { Database } from '#server/db/tables'
import { lockJob } from '#server/db/transactions'
import { pathOfRecord } from '#server/domain/redirects/records'
import { readSetting, type StoredSettings, writeSetting } from '#server/domain/settings/stored-settings'
import { t } from '#server/language'
import { fieldError } from '#shared/errors'
import { categoryPath, productPath } from '#shared/paths'
import type { Link, Look } from '#shared/schemas/look'

type StoredLook = StoredSettings['look']

/** Checks only what is new, so that a product or a theme that has gone does not block other changes. */
export async function requireKnownChoices(db: Database, input: Partial<Look>, themes: string[]): Promise<void> {
  const stored = await readSetting(db, 'look')
  if (input.theme !== undefined && ![...themes, stored.theme].includes(input.theme)) {
    const message = t('Choose one of these themes: {themes}.', { themes: themes.join(', ') })
    throw fieldError('INVALID_INPUT', 'theme', message)
  }
  for (const slug of input.featured?.filter(each => !stored.featured.includes(each)) ?? []) {
    if (await db.selectFrom('products').select('id').where('slug', '=', slug).executeTakeFirst()) continue
    throw fieldError('INVALID_INPUT', 'featured', t('No product has the address “{slug}”.', { slug }))
  }
  for (const [index, { kind, category }] of input.sections?.entries() ?? []) {
    if (kind !== 'category' || stored.sections.some(section => section.category === category)) continue
    if (await db.selectFrom('categories').select('id').where('slug', '=', category).executeTakeFirst()) continue
    throw fieldError('INVALID_INPUT', `sections.${index}.category`, t('There is no such category.'))
  }
}

function withMovedPath(look: StoredLook, from: string, to: string): StoredLook {
  const move = (href: string): string => href.split(/[?#]/)[0] === from ? to + href.slice(from.length) : href
  const moveAll = <Item extends { href: string }>(items: Item[]): Item[] =>
    items.map(item => ({ ...item, href: move(item.href) }))
  return {
    ...look,
    announcementHref: move(look.announcementHref),
    menu: moveAll(look.menu),
    footerLinks: moveAll(look.footerLinks),
    sections: moveAll(look.sections),
  }
}

async function changeLook(trx: Database, change: (look: StoredLook) => StoredLook): Promise<void> {
  await lockJob(trx, 'edit settings')
  const before = await readSetting(trx, 'look')
  const after = change(before)
  if (JSON.stringify(after) !== JSON.stringify(before)) await writeSetting(trx, 'look', after)
}

/** Keeps a product featured and linked to when its slug changes. */
export function followProduct(trx: Database, from: string, to: string): Promise<void> {
  return changeLook(trx, look => ({
    ...withMovedPath(look, productPath(from), productPath(to)),
    featured: look.featured.map(slug => slug === from ? to : slug),
  }))
}

export function followPage(trx: Database, from: string, to: string): Promise<void> {
  const pathOf = (slug: string): string => pathOfRecord({ kind: 'page', slug })
  return changeLook(trx, look => withMovedPath(look, pathOf(from), pathOf(to)))
}

/** The same for a category, also one that is merged into another. A list that links to both keeps the other's link. */
export function followCategory(trx: Database, from: string, to: string): Promise<void> {
  return changeLook(trx, (look) => {
    const sections = look.sections.map(section => section.category === from ? { ...section, category: to } : section)
    const [gone, kept] = [categoryPath(from), categoryPath(to)]
    const once = (links: Link[]): Link[] =>
      links.some(({ href }) => href === kept) ? links.filter(({ href }) => href !== gone) : links
    return withMovedPath({ ...look, sections, menu: once(look.menu), footerLinks: once(look.footerLinks) }, gone, kept)
  })
}
