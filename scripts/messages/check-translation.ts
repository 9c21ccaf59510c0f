import { type MessageFormatElement, parse, TYPE } from '@formatjs/icu-messageformat-parser'

interface Shape {
  /** Such as `{name}` and `<link>`. */
  placeholders: Set<string>
  /** The branches of each plural and select, by its name. */
  choices: { name: string, isPlural: boolean, branches: string[] }[]
  unsupported: boolean
}

function shapeOf(elements: MessageFormatElement[], shape: Shape): Shape {
  for (const element of elements) {
    if (element.type === TYPE.literal || element.type === TYPE.pound) continue
    shape.placeholders.add(element.type === TYPE.tag ? `<${element.value}>` : `{${element.value}}`)
    if (element.type === TYPE.tag) shapeOf(element.children, shape)
    else if (element.type === TYPE.plural || element.type === TYPE.select) {
      const isPlural = element.type === TYPE.plural
      shape.unsupported ||= isPlural && (element.offset !== 0 || element.pluralType !== 'cardinal')
      shape.choices.push({ name: element.value, isPlural, branches: Object.keys(element.options) })
      for (const { value } of Object.values(element.options)) shapeOf(value, shape)
    }
    else shape.unsupported ||= element.type !== TYPE.argument
  }
  return shape
}

function readShape(text: string): Shape {
  return shapeOf(parse(text), { placeholders: new Set(), choices: [], unsupported: /'[{}#<']/.test(text) })
}

/** The forms that whole numbers need. French has one more for millions, for which `other` will do. */
function pluralForms(language: string): string[] {
  const rules = new Intl.PluralRules(language)
  return [...new Set(Array.from({ length: 200 }, (_, count) => rules.select(count)))]
}

function missingBranches(language: string, source: Shape, { name, isPlural, branches }: Shape['choices'][0]): string[] {
  const ofSource = source.choices.filter(choice => choice.name === name).flatMap(choice => choice.branches)
  // A sentence that is the same for every number needs only `other`, beside any exact number such as `=0`.
  const varies = branches.filter(branch => !branch.startsWith('=')).length > 1 || ofSource.includes('one')
  const wanted = isPlural ? varies ? pluralForms(language) : [] : ofSource
  return wanted.filter(branch => !branches.includes(branch))
}

/** What is wrong with a translation, if anything. */
export function faultOf(language: string, english: string, translation: string): string | undefined {
  let source: Shape, translated: Shape
  try {
    [source, translated] = [readShape(english), readShape(translation)]
  }
  catch (error) {
    return `it is not an ICU message (${error instanceof Error ? error.message : String(error)})`
  }
  if (source.unsupported || translated.unsupported) {
    return 'it may use only {name}, plural and select, and needs ’ for an apostrophe before a brace'
  }
  const [wanted, found] = [source, translated].map(shape => [...shape.placeholders].sort().join(' ') || 'none')
  if (wanted !== found) return `its placeholders are ${found}, and the English has ${wanted}`
  const missing = translated.choices.flatMap(choice => missingBranches(language, source, choice))
  return missing.length ? `it lacks the forms ${[...new Set(missing)].join(', ')}` : undefined
}
