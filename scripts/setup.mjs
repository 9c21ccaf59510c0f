// Plain JavaScript without dependencies, since it runs before anything is installed.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { requireNode } from '../bin/node-version.mjs'
import { loadSqlite, SQLITE_PACKAGE } from '../server/db/sqlite-package.mjs'
import { fail, ROOT, step, tool } from './steps.mjs'

// Nuxt's own limit.
requireNode(12)

const NOT_SOURCE = /^(\.|node_modules$|bench$|deploy$|docs$|test-results$|playwright-report$)|\.md$/

/**
 * @param {string} path
 * @returns {number} When the file, or anything in the folder but tests, last changed; 0 where there is none.
 */
function changedAt(path) {
  const stats = basename(path) === 'tests' ? undefined : statSync(path, { throwIfNoEntry: false })
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0
  return Math.max(stats.mtimeMs, ...readdirSync(path).map(name => changedAt(join(path, name))))
}

/** @returns {Promise<boolean>} */
async function isInstalled() {
  /** @type {{ devDependencies: Record<string, string> }} */
  const { devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
  return [...Object.keys(devDependencies), SQLITE_PACKAGE].every(name => existsSync(join(ROOT, 'node_modules', name)))
    && changedAt(join(ROOT, 'node_modules/.package-lock.json')) >= changedAt(join(ROOT, 'package-lock.json'))
    // It does not load if another version of Node installed it.
    && await loadSqlite().then(() => true, () => false)
}

export async function install() {
  if (await isInstalled()) return
  const npmCi = ['npm', 'ci', '--include=dev', '--no-audit', '--no-fund']
  // No package needs its install script, except the older SQLite.
  if (SQLITE_PACKAGE !== 'better-sqlite3') await step('Installing packages', [...npmCi, '--ignore-scripts'])
  else await step('Installing packages (on Node 20, three minutes if SQLite has to be compiled)', npmCi)
  await loadSqlite().catch(error => fail(error.message))
}

/** @param {string} [variant] A name under `$env` in nuxt.config.ts, which is built beside the real thing. */
export async function build(variant) {
  const source = readdirSync(ROOT).filter(name => !NOT_SOURCE.test(name)).map(name => join(ROOT, name))
  const output = join(ROOT, variant ? `.output-${variant}` : '.output', 'server')
  const upToDate = changedAt(join(output, 'bodega.mjs')) > Math.max(...source.map(changedAt))
    // Not if another version of Node built it.
    && existsSync(join(output, 'node_modules', SQLITE_PACKAGE))
  if (upToDate) return
  const label = variant ? `Building the shop for the ${variant} tests` : 'Building the shop'
  await step(label, tool('nuxt', 'build', ...variant ? ['--envName', variant] : []))
}
