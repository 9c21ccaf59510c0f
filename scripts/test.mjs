import { build, install, runTool } from './setup.mjs'

const [only, ...playwrightArgs] = process.argv.slice(2)

install()
const { ensureBrowser } = await import('./browser.mjs')
ensureBrowser()
build()
build('hydration')

if (only !== 'e2e') runTool('vitest', 'run')
runTool('playwright', 'test', ...playwrightArgs)
