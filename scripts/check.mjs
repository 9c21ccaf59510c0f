// `npm run check`: the types, style and quick tests of what changed since the last commit. It needs no build.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { install } from './setup.mjs'
import { execute, ROOT, step, suite, tool } from './steps.mjs'

/** @returns {Promise<string[] | undefined>} Undefined without a git history. */
async function changedCode() {
  const lists = await Promise.all([
    execute(['git', 'diff', '-z', '--name-only', '--relative', 'HEAD']),
    execute(['git', 'ls-files', '-z', '--others', '--exclude-standard']),
  ])
  if (lists.some(({ ok }) => !ok)) return undefined
  return lists.flatMap(({ log }) => log.split('\0'))
    .filter(file => /\.(ts|mjs|vue)$/.test(file) && existsSync(join(ROOT, file)))
}

/** @param {string} name */
function incremental(name) {
  return ['--noEmit', '--incremental', '--tsBuildInfoFile', `node_modules/.cache/${name}.tsbuildinfo`]
}

await install()
await step('Writing Nuxt’s types', tool('nuxt', 'prepare'))
const changed = await changedCode()
const isClean = changed?.length === 0
// What server/tsconfig.json covers. With nothing changed, both sides are checked.
const SERVER_SIDE = /(^|\/)(server|shared|bench|cli|demo|scripts|bin)\//
const isAppOnly = !isClean && changed?.every(file => !SERVER_SIDE.test(file))
const tests = tool('vitest', ...changed ? ['related', ...changed] : [], '--run', '--project=unit', '--project=nuxt')

await Promise.all([
  step('Checking the app’s types', tool('vue-tsc', ...incremental('app'))),
  isAppOnly || step('Checking the server’s types', tool('tsc', '-p', 'server', ...incremental('server'))),
  isClean || step('Linting what changed', tool('eslint', '--max-warnings=0', ...changed ?? ['.'])),
  isClean || suite('Testing what changed', [...tests, '--passWithNoTests']),
])
console.log('All is well.')
