/** HTML that needs no more escaping. */
export interface Html {
  markup: string
}

type Part = string | Html | Html[]

function toMarkup(part: Part): string {
  if (typeof part === 'string') return part.replace(/[&<>"']/g, character => `&#${character.charCodeAt(0)};`)
  return Array.isArray(part) ? part.map(toMarkup).join('') : part.markup
}

/** A template tag that escapes every string in it, so that nobody can forget to. */
export function html(template: TemplateStringsArray, ...parts: Part[]): Html {
  return { markup: String.raw({ raw: template }, ...parts.map(toMarkup)) }
}
