// Plain JavaScript without dependencies, since it runs before anything is installed.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

const NOT_SOURCE = /^(\.|node_modules$|bench$|deploy$|docs$|tests$|test-results$|playwright-report$)/

/**
 * @param {string} command
 * @param {string[]} args
 * @returns {boolean} Whether it succeeded.
 */
export function tryRun(command, ...args) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32'
  // Programs parse the standard output of `npm pack`, so print to standard error during it.
  const output = process.env.npm_lifecycle_event === 'prepare' ? process.stderr : process.stdout
  return spawnSync(command, args, { stdio: ['inherit', output, 'inherit'], shell }).status === 0
}

/**
 * @param {string} command
 * @param {string[]} args
 */
export function run(command, ...args) {
  if (tryRun(command, ...args)) return
  console.error(`Failed: ${command} ${args.join(' ')}`)
  process.exit(1)
}

/**
 * Runs a tool from node_modules. It never downloads a package of that name.
 * @param {string[]} args
 */
export function runTool(...args) {
  run('npm', 'exec', '--no', '--', ...args)
}

/**
 * @param {string} path
 * @returns {number} When the file, or anything in the folder, last changed; 0 where there is none.
 */
function changedAt(path) {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0
  return Math.max(stats.mtimeMs, ...readdirSync(path).map(name => changedAt(join(path, name))))
}

export function install() {
  /** @type {{ devDependencies: Record<string, string> }} */
  const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
  const complete = Object.keys(devDependencies).every(name => existsSync(join('node_modules', name)))
  if (complete && changedAt('node_modules/.package-lock.json') >= changedAt('package-lock.json')) return
  console.log('Installing packages. The first time takes a few minutes.')
  run('npm', 'ci', '--include=dev')
}

/** @param {string} [variant] A name under `$env` in nuxt.config.ts, which is built beside the real thing. */
export function build(variant) {
  const source = readdirSync('.').filter(name => !NOT_SOURCE.test(name))
  const output = variant ? `.output-${variant}` : '.output'
  const upToDate = changedAt(`${output}/server/bodega.mjs`) > Math.max(...source.map(changedAt))
  if (!upToDate) runTool('nuxt', 'build', ...variant ? ['--envName', variant] : [])
}
