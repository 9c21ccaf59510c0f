import type { Database } from '../../db/tables'
import { normalizePath, splitAddress } from './paths'

/** Beyond this many parameters, only the whole query is compared. */
const MAX_PARAMETERS = 8

const parametersOf = (query: string): string[] => query.split('&').filter(Boolean)
const nameOf = (parameter: string): string => parameter.replace(/=.*/s, '')

/** Gives `to` the query and fragment of `from`. Where both have a parameter or a fragment, that of `to` stays. */
export function carryOver(from: string, to: string): string {
  const [old, next] = [splitAddress(from), splitAddress(to)]
  const own = parametersOf(next.query)
  const names = new Set(own.map(nameOf))
  const query = [...own, ...parametersOf(old.query).filter(parameter => !names.has(nameOf(parameter)))].join('&')
  return next.path + (query && `?${query}`) + (next.fragment || old.fragment)
}

/** Each run of neighbours, longest first. So a redirect from `?id=3` also serves `?id=3&utm_source=mail`. */
function runsOf(parameters: string[]): string[][] {
  const first = parameters.slice(0, MAX_PARAMETERS)
  const runs = first.flatMap((_, start) => first.slice(start).map((_, more) => first.slice(start, start + more + 1)))
  return [parameters, ...runs.sort((a, b) => b.length - a.length), []]
}

/** The keys of the redirects that would serve an address, best first. One with the language's prefix comes first. */
export function keysFor(path: string, query: string, prefix: string): { key: string, used: string[] }[] {
  return runsOf(parametersOf(query))
    .flatMap(used => [prefix + path, path].map(start => ({ used, key: normalizePath(`${start}?${used.join('&')}`) })))
}

/** One step by the merchant's redirects. */
export async function followRule(db: Database, address: string, prefix: string): Promise<string | undefined> {
  const { path, query, fragment } = splitAddress(address)
  const parameters = parametersOf(query)
  // The home page is always there, but an old shop may have had other pages at `/?p=12`.
  const choices = keysFor(path, query, prefix).filter(({ used }) => used.length || path !== '/')
  if (!choices.length) return undefined
  const rules = await db.selectFrom('redirects').select(['from_path', 'to_path'])
    .where('from_path', 'in', [...new Set(choices.map(({ key }) => key))]).execute()
  for (const { used, key } of choices) {
    const to = rules.find(rule => rule.from_path === key)?.to_path
    if (to) return carryOver(`?${parameters.filter(each => !used.includes(each)).join('&')}${fragment}`, to)
  }
  return undefined
}
