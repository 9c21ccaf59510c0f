import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const NOT_COPIED = /^(\.|node_modules$|docs$|tests$|test-results$|playwright-report$)/

/** A temporary copy of the shop, with the files of `ordinary/` and `released/` laid over it. */
export function createFork() {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'bodega-fork-')))
  for (const name of readdirSync(ROOT).filter(name => !NOT_COPIED.test(name))) {
    cpSync(join(ROOT, name), join(dir, name), { recursive: true })
  }
  for (const files of ['ordinary', 'released']) cpSync(join(ROOT, 'tests/fork', files), dir, { recursive: true })

  // One link for each package, so that the caches which tools write into node_modules stay in the copy.
  mkdirSync(join(dir, 'node_modules'))
  for (const name of readdirSync(join(ROOT, 'node_modules')).filter(name => name === '.bin' || name[0] !== '.')) {
    symlinkSync(join(ROOT, 'node_modules', name), join(dir, 'node_modules', name), 'junction')
  }

  const read = path => readFileSync(join(dir, path), 'utf8')
  const write = (path, text) => writeFileSync(join(dir, path), text)

  /** Writes a file with one change. It throws where there is nothing to change, so no test passes by accident. */
  function edit(path, from, to, target = path) {
    const edited = read(path).replace(from, to)
    if (edited === read(path)) throw new Error(`${path} no longer contains ${from}`)
    write(target, edited)
  }

  /** Runs a script of package.json to its end. Vitest's own variables are left out, since Nuxt reacts to them. */
  async function run(script) {
    const env = { PATH: process.env.PATH, HOME: process.env.HOME, NO_COLOR: '1', npm_config_update_notifier: 'false' }
    const child = spawn('npm', ['run', script], { cwd: dir, env })
    let output = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', chunk => output += chunk)
    const [status] = await once(child, 'close')
    return { status, output }
  }

  // The two changes that this fork makes to the shop's own files.
  edit('pages/index.vue', /^ {2}<\/div>$/m, '<VisitorGreeting />$&')
  edit('layouts/default.vue', '<slot />', '<VisitorGreeting v-if="$route.path === \'/categories\'" /><slot />')

  return { dir, read, write, edit, run, remove: (path = '') => rmSync(join(dir, path), { recursive: true }) }
}
