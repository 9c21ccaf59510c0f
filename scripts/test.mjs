// `npm test`, and with the argument `e2e`, `npm run test:e2e`.
import { build, install } from './setup.mjs'
import { execute, fail, show, suite, tool } from './steps.mjs'

const [only, ...playwrightArgs] = process.argv.slice(2)
const { BASE_URL: deployed } = process.env
const playwright = tool('playwright', 'test', ...playwrightArgs)

async function buildForHydrationTests() {
  const areWanted = !playwrightArgs.length || (await execute([...playwright, '--list'])).log.includes('hydration.spec')
  if (areWanted) await build('hydration')
}

if (deployed && only === 'e2e' && !(URL.canParse(deployed) && /^https?:\/\/[^/]+\/?$/.test(deployed))) {
  await fail('BASE_URL must be the address of a shop, such as https://shop.example.com')
}
// Some tools use this name for themselves, and it must not cut `npm test` short.
if (only !== 'e2e') delete process.env.BASE_URL

await install()
const { ensureBrowser } = await import('./browser.mjs')
await ensureBrowser()
if (!process.env.BASE_URL) await Promise.all([build(), buildForHydrationTests()])

if (only === 'e2e') {
  await show(playwright)
}
else {
  await suite('Unit, store, API and fault tests', tool('vitest', 'run', '--project=!fork'))
  await suite('Browser tests', playwright)
}
