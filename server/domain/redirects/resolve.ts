import { splitLanguage } from '#shared/languages'
import { localPath } from '#shared/paths'
import type { Database } from '../../db/tables'
import { carryOver, followRule } from './follow-rule'
import { splitAddress } from './paths'
import { ownPathFor } from './platforms'
import { currentSlug, isPublic, pathOfRecord, recordOfPath } from './records'
import type { Site } from './site'

const MAX_HOPS = 50
const MAX_PATH_LENGTH = 4000

/** One step that needs no set-up: from a former address, or from another platform's. */
async function followMove(db: Database, address: string, site: Site | undefined): Promise<string | undefined> {
  const { path } = splitAddress(address)
  const record = recordOfPath(path)
  const slug = record && await currentSlug(db, record)
  const moved = record
    ? slug && slug !== record.slug && pathOfRecord({ ...record, slug })
    : await ownPathFor(db, path, site)
  return moved ? carryOver(address, moved) : undefined
}

/** Encoded for a header. A path if it is on this site, and empty if it is neither that nor a web address. */
function safeAddress(address: string, site: Site | undefined): string {
  if (!/^https?:\/\//i.test(address) || !URL.canParse(address)) return localPath(address, '')
  const url = new URL(address)
  return url.origin === site?.origin ? localPath(url.pathname + url.search + url.hash, '') : url.href
}

/**
 * Where an address that no page answers leads in the end, with its query. Undefined if that is nowhere or in a circle.
 * Only an address that the merchant typed may be that of a product, category or page that shoppers cannot see.
 */
export async function findRedirect(db: Database, address: string, site?: Site): Promise<string | undefined> {
  if (splitAddress(address).path.length > MAX_PATH_LENGTH) return undefined
  const offered = site?.language.offered ?? []
  const seen = new Set<string>()
  let at = address
  let cameByRule = false
  /** The language that a redirect named, in place of the visitor's. */
  let named: string | undefined

  while (!seen.has(at) && seen.size <= MAX_HOPS) {
    const destination = seen.size ? (named ? `/${named}` : '') + at : undefined
    seen.add(at)
    const { path } = splitAddress(at)
    const record = recordOfPath(path)
    if (record && await isPublic(db, record)) return destination

    const byRule = await followRule(db, at, offered.length ? `/${named ?? site?.language.code}` : '')
    const next = byRule ?? await followMove(db, at, site)
    if (!next && (!record || cameByRule)) return destination
    // A live page ends the chain. Asking costs a render, and only the merchant's redirects can lead through one.
    if (destination && (byRule || cameByRule) && path !== '/' && await site?.answers(at)) return destination

    const safe = safeAddress(next ?? '', site)
    if (!safe.startsWith('/')) return safe || undefined
    const { code, rest } = splitLanguage(safe, offered)
    at = localPath(rest, '/')
    named = code ?? named
    cameByRule = Boolean(byRule)
  }
  return undefined
}
