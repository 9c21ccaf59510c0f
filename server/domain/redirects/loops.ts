import { splitLanguage } from '#shared/languages'
import type { Database } from '../../db/tables'
import { t } from '../../language'
import { loadSteps, type OwnAddresses, type Rules, type Step } from './rule-steps'

export function loopMessage(): string {
  return t('This leads back to the old address, so visitors would go round in a loop. Choose another new address.')
}

/** The shop's first language, and each that has redirects of its own. In any other, the ways are the same. */
function languagesToTry(rules: Rules, languages: string[]): Set<string> {
  const codes = languages.map(code => code.toLowerCase())
  const first = codes[0] ?? ''
  return new Set([first, ...[...rules.keys()].map(from => splitLanguage(from, codes).code ?? first)])
}

/**
 * The loops that can be reached from the redirects whose keys are in `starts`. A loop counts even if a live page lies
 * on it, since that page may go. No step is taken twice, so the time is linear.
 */
export async function findLoops(db: Database, own: OwnAddresses, rules: Rules, starts: string[]): Promise<Step[][]> {
  const nextStep = await loadSteps(db, own)
  const nameOf = ({ language, from }: Step): string => language + from
  const seen = new Set<string>()
  const loops: Step[][] = []
  for (const language of languagesToTry(rules, own.languages)) {
    for (const from of starts) {
      const way: Step[] = []
      let step: Step | undefined = { from, language, byMove: false }
      for (; step && !seen.has(nameOf(step)); step = await nextStep(rules, step)) {
        seen.add(nameOf(step))
        way.push(step)
      }
      if (!step) continue
      // If the step is not on this way, an earlier way has dealt with what follows it.
      const entry = way.map(nameOf).indexOf(nameOf(step))
      if (entry >= 0) loops.push([...way.slice(entry + 1), step])
    }
  }
  return loops
}
