// Plain JavaScript without dependencies, since it runs before anything is installed.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
// Not a named import: on an old Node, that would fail before the version is checked.
import util from 'node:util'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))

/**
 * @param {string[]} args
 * @returns {string[]} The command for a tool from node_modules. It never downloads a package of that name.
 */
export function tool(...args) {
  return ['npm', 'exec', '--no', '--', ...args]
}

/**
 * @param {string[]} command
 * @param {'pipe' | 'inherit'} stdio
 * @returns {Promise<{ ok: boolean, log: string }>}
 */
export async function execute([name = '', ...args], stdio = 'pipe') {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32'
  const child = spawn(name, args, { cwd: ROOT, stdio, shell })
  child.stdin?.end()
  let log = ''
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', chunk => log += chunk)
  const [status] = await once(child, 'close').catch(error => [log += `${error.message}\n`])
  return { ok: status === 0, log }
}

/**
 * Runs a command quietly, with one line of progress. If it fails, this prints its whole log and exits.
 * It prints to standard error, since programs parse the standard output of `npm pack` and of `bodega export`.
 * @param {string} label
 * @param {string[]} command
 */
export async function step(label, command) {
  console.error(`${label}…`)
  const { ok, log } = await execute(command)
  if (!ok) await fail(`${log}\nFailed: ${command.join(' ')}`)
}

/**
 * Like `step`, for checks: the line comes at the end, with the time and the number of tests.
 * @param {string} label
 * @param {string[]} command
 */
export async function suite(label, command) {
  const startedAt = Date.now()
  const { ok, log } = await execute(command)
  if (!ok) await fail(`${log}\nFailed: ${command.join(' ')}`)
  // Vitest's closing line is "Tests  5 passed | 1 skipped", and Playwright's are "1 skipped" and "5 passed".
  const closing = util.stripVTControlCharacters(log).match(/^ *(?:Tests +)?\d+ (?:passed|skipped).*/gm)?.join() ?? ''
  const [passed, skipped] = [/(\d+) passed/, /(\d+) skipped/].map(pattern => pattern.exec(closing)?.[1])
  console.log(`${label}: ${Math.round((Date.now() - startedAt) / 1000)} s`)
  if (passed) console.log(`  ${passed} passed, 0 failed${skipped ? `, ${skipped} skipped` : ''}`)
}

/**
 * Runs a command whose output is the point, and exits if it fails.
 * @param {string[]} command
 */
export async function show(command) {
  if (!(await execute(command, 'inherit')).ok) await fail(`Failed: ${command.join(' ')}`)
}

/**
 * @param {string} message
 * @returns {Promise<never>}
 */
export function fail(message) {
  // Exit only once it is written: a pipe takes a long log in parts.
  return new Promise(() => process.stderr.write(`${message}\n`, () => process.exit(1)))
}
