/** @import { Rule } from 'eslint' */
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import ts from 'typescript'

/**
 * @param {string} root The project's folder.
 * @param {string} importer The file that has the import.
 * @param {string} specifier What follows `from`.
 * @returns {string | undefined} The project's TypeScript file that is imported. Undefined for a package.
 */
function resolveImport(root, importer, specifier) {
  const aliased = /^(?:#(?=server\/|shared\/)|~~?\/|@@?\/)(.*)/.exec(specifier)?.[1]
  if (!aliased && !specifier.startsWith('.')) return undefined
  const path = (aliased ? join(root, aliased) : resolve(dirname(importer), specifier)).replace(/\.[jt]s$/, '')
  return [`${path}.ts`, join(path, 'index.ts')].find(file => existsSync(file))
}

/**
 * @param {string} root
 * @param {string} file
 * @param {string} text The file's source.
 * @returns {{ target: string, position: number }[]} Its imports of project files, with type imports and re-exports.
 */
function importsOf(root, file, text) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const target = resolveImport(root, file, fileName)
    return target ? { target, position: pos } : []
  })
}

/**
 * @param {string} root
 * @param {string} file
 * @returns {string} The path from the root, with forward slashes also on Windows.
 */
function projectPath(root, file) {
  return relative(root, file).replaceAll(sep, '/')
}

/**
 * @param {string} root
 * @param {string} file
 * @returns {string | undefined} The name of its folder in server/domain, if it is there.
 */
function areaOf(root, file) {
  return /^server\/domain\/([^/]+)/.exec(projectPath(root, file))?.[1]
}

/** These are below the lowest floor. Migrations are not, since some use the domain to rewrite stored data. */
const BELOW_THE_DOMAIN = /^(?:shared|server\/db(?!\/migrations\/))\//

/**
 * Its option is the list of floors from the top down, each a list of areas.
 * @type {Rule.RuleModule}
 */
const floors = {
  meta: {
    schema: [{ type: 'array', items: { type: 'array', items: { type: 'string' } } }],
    messages: {
      unknownArea: 'The area "{{area}}" has no floor. Add it to server/domain/floors.mjs, above the areas it imports.',
      notBelow: '"{{area}}" cannot import "{{imported}}", which is not on a lower floor in server/domain/floors.mjs. '
        + 'Move the code that needs both to an area above them.',
      belowDomain: 'The domain imports shared/ and server/db, so they cannot import "{{imported}}" from it.',
    },
  },
  create(context) {
    const { cwd, filename, sourceCode } = context
    /** @type {string[][]} */
    const table = context.options[0]
    /** @param {string} name */
    const rowOf = name => table.findIndex(floor => floor.includes(name))
    return {
      Program() {
        const area = areaOf(cwd, filename)
        if (!area && !BELOW_THE_DOMAIN.test(projectPath(cwd, filename))) return
        if (area && rowOf(area) < 0) {
          context.report({ loc: { line: 1, column: 0 }, messageId: 'unknownArea', data: { area } })
          return
        }
        for (const { target, position } of importsOf(cwd, filename, sourceCode.text)) {
          const imported = areaOf(cwd, target)
          if (!imported || imported === area || (area && rowOf(imported) > rowOf(area))) continue
          const loc = sourceCode.getLocFromIndex(position)
          context.report({ loc, messageId: area ? 'notBelow' : 'belowDomain', data: { area, imported } })
        }
      },
    }
  },
}

/** @type {Map<string, { text: string, targets: string[] }>} */
const parsedFiles = new Map()

/**
 * @param {string} root
 * @param {string} file
 * @returns {string[]} The files that it imports. It is read each time, since an editor keeps ESLint running.
 */
function targetsOf(root, file) {
  const text = readFileSync(file, 'utf8')
  const cached = parsedFiles.get(file)
  if (cached?.text === text) return cached.targets
  const targets = importsOf(root, file, text).map(({ target }) => target)
  parsedFiles.set(file, { text, targets })
  return targets
}

/**
 * @param {string} root
 * @param {string} from
 * @param {string} to
 * @returns {string[] | undefined} The shortest chain of imports between two files, with both ends.
 */
function importChain(root, from, to) {
  // A Map's loop also visits entries that are added during it, which makes this a breadth-first search.
  const chains = new Map([[from, [from]]])
  for (const [file, chain] of chains) {
    if (file === to) return chain
    for (const target of targetsOf(root, file)) if (!chains.has(target)) chains.set(target, [...chain, target])
  }
}

/** @type {Rule.RuleModule} */
const noCycle = {
  meta: { messages: { cycle: 'Import cycle: {{chain}}. Move what these files share to a file of its own.' } },
  create(context) {
    const { cwd, filename, sourceCode } = context
    return {
      Program() {
        for (const { target, position } of importsOf(cwd, filename, sourceCode.text)) {
          const files = importChain(cwd, target, filename)
          if (!files) continue
          const chain = [filename, ...files].map(file => projectPath(cwd, file)).join(' → ')
          context.report({ loc: sourceCode.getLocFromIndex(position), messageId: 'cycle', data: { chain } })
        }
      },
    }
  },
}

export const importRules = { rules: { 'floors': floors, 'no-cycle': noCycle } }
