import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { applyDoc } from './docs'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const NOT_COPIED = /^(\.|node_modules$|docs$|tests$|test-results$|playwright-report$)/

/** A temporary copy of the shop, with the files of `ordinary/` and `released/` laid over it, and the docs' code. */
export function createFork() {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'bodega-fork-')))
  for (const name of readdirSync(ROOT).filter(name => !NOT_COPIED.test(name))) {
    cpSync(join(ROOT, name), join(dir, name), { recursive: true })
  }
  for (const files of ['ordinary', 'released']) cpSync(join(ROOT, 'tests/fork', files), dir, { recursive: true })

  // The tutorial's test needs these.
  for (const path of ['tests/support', 'tests/e2e/fixtures.ts']) {
    cpSync(join(ROOT, path), join(dir, path), { recursive: true })
  }

  // One link for each package, so that the caches which tools write into node_modules stay in the copy.
  mkdirSync(join(dir, 'node_modules'))
  for (const name of readdirSync(join(ROOT, 'node_modules')).filter(name => name === '.bin' || name[0] !== '.')) {
    symlinkSync(join(ROOT, 'node_modules', name), join(dir, 'node_modules', name), 'junction')
  }

  cpSync(join(ROOT, 'node_modules/.package-lock.json'), join(dir, 'node_modules/.package-lock.json'))

  const read = path => readFileSync(join(dir, path), 'utf8')

  function write(path, text) {
    mkdirSync(dirname(join(dir, path)), { recursive: true })
    writeFileSync(join(dir, path), text)
  }

  /** Writes a file with one change. It throws where there is nothing to change, so no test passes by accident. */
  function edit(path, from, to, target = path) {
    const edited = read(path).replace(from, to)
    if (edited === read(path)) throw new Error(`${path} no longer contains ${from}`)
    write(target, edited)
  }

  /** Runs a command to its end. Vitest's own variables are left out, since Nuxt reacts to them. */
  async function run([command, ...args], settings = {}) {
    const { PATH, HOME, CHROMIUM_PATH } = process.env
    const env = { PATH, HOME, CHROMIUM_PATH, NO_COLOR: '1', npm_config_update_notifier: 'false', ...settings }
    const child = spawn(command, args, { cwd: dir, env })
    let output = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', chunk => output += chunk)
    const [status] = await once(child, 'close')
    return { status, output }
  }

  // The two changes that this fork makes to the shop's own files.
  edit('pages/index.vue', /^ {2}<\/div>$/m, '<VisitorGreeting />$&')
  edit('layouts/default.vue', '<slot />', '<VisitorGreeting v-if="$route.path === \'/categories\'" /><slot />')

  const filesFromDocs = ['tutorial.md', 'recipes.md'].flatMap(name => applyDoc({ read, write }, name))
  const remove = (path = '') => rmSync(join(dir, path), { recursive: true })
  const restore = path => cpSync(join(ROOT, path), join(dir, path), { recursive: true })

  return { dir, filesFromDocs, read, write, edit, run, remove, restore }
}
