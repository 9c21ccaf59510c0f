// The part of ICU MessageFormat that the shop uses: `{name}`, `plural` with `#` and `=0`, and `select`. A library would
// need each English message compiled at build time, or its parser in the browser. The tests compare this with FormatJS.

export type MessageValues = Record<string, string | number>

/** How one language writes the values in a message. */
export interface MessageStyle {
  pluralOf: (count: number) => string
  count: (count: number) => string
  text: (text: string) => string
}

/** Replaces each outermost `{…}` by what `inside` makes of its content, and the text between them by `outside`. */
function mapBraces(text: string, outside: (text: string) => string, inside: (text: string) => string): string {
  let [result, depth, start] = ['', 0, 0]
  for (let index = 0; index < text.length; index++) {
    const opens = text[index] === '{'
    if (opens ? depth++ : text[index] !== '}' || --depth) continue
    result += (opens ? outside : inside)(text.slice(start, index))
    start = index + 1
  }
  return result + outside(text.slice(start))
}

/** `one {# item} other {# items}` as a map from `one` to `# item`, and so on. */
function readBranches(text: string): Map<string, string> {
  const branches = new Map<string, string>()
  let key = ''
  mapBraces(text, before => key = before.trim(), (branch) => {
    branches.set(key, branch)
    return ''
  })
  return branches
}

/** A placeholder without a value is left as it is. A value is never read as a message itself. */
export function formatMessage(message: string, values: MessageValues, style: MessageStyle, count?: number): string {
  const writeCount = (text: string): string =>
    count === undefined ? text : text.replace(/#/g, () => style.count(count))

  return mapBraces(message, writeCount, (placeholder) => {
    const [, name = '', kind, choices = ''] = /^\s*(\w+)\s*(?:,\s*(plural|select)\s*,(.*))?$/s.exec(placeholder) ?? []
    const value = Object.hasOwn(values, name) ? values[name] : undefined
    if (value === undefined) return `{${placeholder}}`
    if (!kind) return typeof value === 'number' ? String(value) : style.text(value)

    const branches = readBranches(choices)
    const amount = kind === 'plural' ? Number(value) : undefined
    const branch = amount === undefined
      ? branches.get(String(value))
      : branches.get(`=${amount}`) ?? branches.get(style.pluralOf(amount))
    return formatMessage(branch ?? branches.get('other') ?? '', values, style, amount)
  })
}
