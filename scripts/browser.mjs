import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright'
import { execute, fail, tool } from './steps.mjs'

// Prefer the headless shell: it draws no browser window, so tests run much faster.
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']

/** @returns {string | undefined} */
export function findBrowser() {
  const named = process.env.CHROMIUM_PATH
  if (named && !existsSync(named)) throw new Error(`CHROMIUM_PATH names ${named}, but there is no such file.`)
  const onPath = NAMES.flatMap(name => (process.env.PATH ?? '').split(delimiter).map(folder => join(folder, name)))
  return named || [...onPath, chromium.executablePath()].find(path => existsSync(path))
}

/**
 * @param {string} [host] The only one that the browser can reach.
 * @returns {import('playwright').LaunchOptions}
 */
export function launchOptions(host) {
  const args = [
    `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${host || '127.0.0.1'}`,
    '--disable-gpu',
    // Two processes fewer, and no optimising compiler for pages that live for seconds.
    '--in-process-gpu',
    '--enable-features=NetworkServiceInProcess2',
    '--js-flags=--no-opt --no-maglev --single-threaded-gc',
  ]
  return { executablePath: findBrowser(), args }
}

/** Finds a browser or installs one. Exits if that fails, so that browser tests are never skipped silently. */
export async function ensureBrowser() {
  let log = ''
  /** @param {string[]} command */
  const attempt = async command => log += (await execute(command)).log
  // Try Debian's package first, because it also installs the libraries that the browser needs.
  if (!findBrowser() && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    console.error('No browser found. Installing Debian’s chromium packages…')
    process.env.DEBIAN_FRONTEND = 'noninteractive'
    await attempt(['apt-get', 'update', '-qq'])
    for (const name of ['chromium', 'chromium-headless-shell']) await attempt(['apt-get', 'install', '-y', '-qq', name])
  }
  if (!findBrowser()) {
    console.error('No browser found. Installing Playwright’s Chromium…')
    await attempt(tool('playwright', 'install', 'chromium'))
  }
  if (findBrowser()) return
  await fail(`${log}\nThe browser tests need Chromium or Chrome. Install one, and put it on PATH or in CHROMIUM_PATH.`)
}
