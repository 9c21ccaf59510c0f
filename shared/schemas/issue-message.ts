import type { MessageValues } from '../message-format'
import { inEnglish, type Translate } from '../messages'

const messages = new WeakMap<object, [english: string, values: MessageValues]>()

/**
 * A schema's message that has values, as in `v.maxLength(40, msgWith('Use at most {max} characters.', { max: 40 }))`.
 * A schema serves every language, so its issues are English until `parseInput` translates them.
 */
export function msgWith<Issue extends object>(
  english: string,
  values: MessageValues | ((issue: Issue) => MessageValues),
): (issue: Issue) => string {
  return (issue) => {
    const known = typeof values === 'function' ? values(issue) : values
    messages.set(issue, [english, known])
    return inEnglish(english, known)
  }
}

export function translateIssue(issue: { message: string }, t: Translate): string {
  const message = messages.get(issue)
  return message ? t(...message) : t(issue.message)
}
