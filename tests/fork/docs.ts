import { readFileSync } from 'node:fs'

/** A code block whose first line names its file: `// a.ts`, `<!-- a.vue -->`, or in a diff `# a.ts`. */
const BLOCK = /^```(\w+)\n(?:\/\/|<!--|#) (\S+\.(?:ts|vue))(?: -->)?\n(.*?)^```$/gms

/** One side of a diff: the lines that both have, and those with this sign. */
function sideOf(diff, sign) {
  return diff.split(/(?<=\n)/).filter(line => line[0] === ' ' || line[0] === sign).map(line => line.slice(1)).join('')
}

/** Does to the fork what a page of the docs tells its reader to do. Returns the files that it wrote. */
export function applyDoc(fork, name) {
  const text = readFileSync(new URL(`../../docs/${name}`, import.meta.url), 'utf8')
  const blocks = [...text.matchAll(BLOCK)]
  if (blocks.length !== text.match(/^```(?:ts|vue|diff)$/gm).length) throw new Error(`${name}: a block names no file`)

  for (const [, language, file, code] of blocks) {
    const parts = language === 'diff' ? `\n${fork.read(file)}`.split(`\n${sideOf(code, '-')}`) : undefined
    if (parts && parts.length !== 2) throw new Error(`${name} has a diff that does not fit ${file}:\n${code}`)
    fork.write(file, parts ? parts.join(`\n${sideOf(code, '+')}`).slice(1) : code)
  }
  return [...new Set(blocks.map(([, , file]) => file))]
}
