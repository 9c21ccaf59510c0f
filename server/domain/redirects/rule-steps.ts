// Follows the merchant's redirects in memory, as `findRedirect` does with a query for each step.

import { splitLanguage } from '#shared/languages'
import { localPath } from '#shared/paths'
import type { Database } from '../../db/tables'
import { keysFor } from './follow-rule'
import { splitAddress } from './paths'
import { ownPathFor } from './platforms'
import { currentSlug, pathOfRecord, recordOfPath } from './records'

/** Destinations by the key of their old address. */
export type Rules = Map<string, string>

/** What tells the shop's own addresses from others. */
export interface OwnAddresses {
  siteUrl: string
  /** The codes of the shop's languages, each of which may begin a path. */
  languages: string[]
}

/** A redirect that a visitor comes to. */
export interface Step {
  from: string
  /** In lower case, like the keys. Blank in a shop without languages. */
  language: string
  /** The way there was through a former slug or another platform's address. */
  byMove: boolean
}

export type NextStep = (rules: Rules, step: Step) => Promise<Step | undefined>

/** Hosts usually send `www.` and `http:` on to the shop's own address, so those count as well. */
function pathOnSite(address: string, siteUrl: string): string {
  if (!URL.canParse(address)) return localPath(address, '')
  const url = new URL(address)
  const hostOf = ({ host }: URL): string => host.replace(/^www\./, '')
  return hostOf(url) === hostOf(new URL(siteUrl)) ? url.pathname + url.search : ''
}

function ruleFor(rules: Rules, path: string, query: string, language: string): string | undefined {
  return keysFor(path, query, language && `/${language}`).find(({ key }) => rules.has(key))?.key
}

/** Where the shop leads a path with no set-up. It asks the database once for a path, and only if it may have moved. */
async function loadMoves(db: Database): Promise<(path: string) => Promise<string | undefined>> {
  const former = await db.selectFrom('former_slugs').select('slug').execute()
  const formerSlugs = new Set(former.map(({ slug }) => slug.toLowerCase()))
  const known = new Map<string, string | undefined>()

  return async (path) => {
    const record = recordOfPath(path)
    if (record) {
      const slug = formerSlugs.has(record.slug.toLowerCase().normalize('NFC')) && await currentSlug(db, record)
      return slug ? pathOfRecord({ ...record, slug }) : undefined
    }
    if (!known.has(path)) known.set(path, await ownPathFor(db, path))
    return known.get(path)
  }
}

/** Gives a function that finds the redirect after another, if its destination has one. */
export async function loadSteps(db: Database, { siteUrl, languages }: OwnAddresses): Promise<NextStep> {
  const moveOf = await loadMoves(db)

  return async (rules, step) => {
    const address = pathOnSite(rules.get(step.from) ?? '', siteUrl)
    if (!address) return undefined
    const { code, rest } = splitLanguage(address, languages)
    const language = code?.toLowerCase() ?? step.language
    const { path, query } = splitAddress(rest)
    const direct = ruleFor(rules, path, query, language)
    const moved = direct ? undefined : await moveOf(path)
    const from = direct ?? (moved && ruleFor(rules, moved, query, language))
    return from ? { from, language, byMove: !direct } : undefined
  }
}
