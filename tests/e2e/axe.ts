import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const SOURCE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')
const TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice']
const RUN_ONLY = {
  light: { type: 'tag', values: TAGS },
  // A theme changes nothing but colours.
  dark: { type: 'rule', values: ['color-contrast', 'link-in-text-block'] },
}

/** What axe finds in either theme, on the whole page or within a selector. */
export async function violationsOf(page, within = undefined) {
  // Once for each document. @axe-core/playwright would send and compile it again for each scan.
  if (!await page.evaluate(() => 'axe' in window)) await page.evaluate(SOURCE)
  const found = []
  for (const [colorScheme, runOnly] of Object.entries(RUN_ONLY)) {
    // Measure colours without animation, not halfway through a fade.
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' })
    const faults = await page.evaluate(async ([selector, options]) => {
      const { violations } = await window.axe.run(selector ?? document, options)
      return violations.flatMap(({ id, nodes }) => nodes.map(node => `${id}: ${node.html} ${node.failureSummary}`))
    }, [within, { runOnly, resultTypes: ['violations'], selectors: false }])
    found.push(...faults.map(fault => `${colorScheme}, ${fault}`))
  }
  return found
}
