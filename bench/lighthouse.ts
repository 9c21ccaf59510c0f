import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import * as v from 'valibot'
import { findBrowser } from '../scripts/browser.mjs'
import { SAMPLE_SHOP } from './browser'
import { percentile } from './load'
import { report } from './report'
import { withShop } from './servers'

/** scripts/bench.mjs installs it here. Its 200 packages are too many to add to every checkout. */
const LIGHTHOUSE = 'node_modules/.cache/lighthouse/node_modules/lighthouse/cli/index.js'
const CHROME_FLAGS = '--headless --disable-gpu --host-resolver-rules="MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"'
const CATEGORIES = ['performance', 'accessibility', 'best-practices', 'seo']
const RUNS = 5

const Result = v.object({
  categories: v.record(v.string(), v.object({ score: v.number() })),
  audits: v.object({ 'cumulative-layout-shift': v.object({ numericValue: v.number() }) }),
})

/** The four scores, and the layout shift. */
async function audit(url: string): Promise<number[]> {
  // Chromium does not start as root with its sandbox.
  const flags = process.getuid?.() === 0 ? `${CHROME_FLAGS} --no-sandbox` : CHROME_FLAGS
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [LIGHTHOUSE, url, '--output=json', '--quiet', '--no-enable-error-reporting', `--chrome-flags=${flags}`],
    { env: { ...process.env, CHROME_PATH: findBrowser() }, maxBuffer: Infinity },
  )
  const { categories, audits } = v.parse(Result, JSON.parse(stdout))
  const scores = CATEGORIES.map(name => 100 * Number(categories[name]?.score))
  return [...scores, audits['cumulative-layout-shift'].numericValue]
}

export function lighthouse(): Promise<void> {
  return withShop([], undefined, async ({ port }) => {
    report(`Lighthouse mobile, median of ${RUNS}`, 'performance', 'access.', 'practices', 'SEO', 'shift', 'lowest')
    for (const path of ['/', '/products', '/products/morning-mug']) {
      const runs: number[][] = []
      while (runs.length < RUNS) runs.push(await audit(`http://127.0.0.1:${port}${path}`))
      const column = (index: number): number[] => runs.map(run => Number(run[index]))
      report(path, ...[0, 1, 2, 3, 4].map(index => percentile(column(index), 50)), Math.min(...column(0)))
    }
  }, SAMPLE_SHOP)
}
