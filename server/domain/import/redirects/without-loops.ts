import type { Database } from '../../../db/tables'
import { t } from '../../../language'
import { findLoops, loopMessage } from '../../redirects/loops'
import type { OwnAddresses, Rules } from '../../redirects/rule-steps'
import { type Findings, UnreadableFile } from '../report'
import type { RedirectDraft } from './rows'

/** Without a refused row, the shop's earlier redirect from that address counts again, and may close another loop. */
const MAX_ROUNDS = 10

export interface LoopCheck {
  own: OwnAddresses
  findings: Findings
  /** The header of the new addresses. */
  column: string | undefined
}

/** Refuses the last row of each loop, and returns the other drafts. */
export async function withoutLoops(
  db: Database,
  stored: Rules,
  drafts: RedirectDraft[],
  { own, findings, column }: LoopCheck,
): Promise<RedirectDraft[]> {
  const changes = new Map(drafts.filter(({ from, to }) => stored.get(from) !== to).map(draft => [draft.from, draft]))
  const refused = new Set<RedirectDraft>()

  for (let round = 0; round < MAX_ROUNDS; round++) {
    const rules = new Map(stored)
    for (const { from, to } of changes.values()) rules.set(from, to)
    const refusedBefore = refused.size
    for (const loop of await findLoops(db, own, rules, [...changes.keys()])) {
      const [last] = loop.flatMap(({ from }) => changes.get(from) ?? []).sort((a, b) => b.row - a.row)
      if (!last || refused.has(last)) continue
      refused.add(last)
      // Such as /products to /collections/all. It was right on the old platform, so it must not stop the file.
      if (loop.length === 1 && loop[0]?.byMove) {
        findings.warn(t('Left out, since this shop leads the new address to the old one by itself.'), last.row)
      }
      else findings.reject({ row: last.row, column, message: loopMessage() })
    }
    if (refused.size === refusedBefore) return drafts.filter(draft => !refused.has(draft))
    for (const { from } of refused) changes.delete(from)
  }
  throw new UnreadableFile(t('This file makes too many loops with the shop\'s redirects. Import it in smaller parts.'))
}
