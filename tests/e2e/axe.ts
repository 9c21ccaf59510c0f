import AxeBuilder from '@axe-core/playwright'

const RULES = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice']

/** What axe finds in either theme, on the whole page or within a selector. */
export async function violationsOf(page, within = undefined) {
  const found = []
  for (const colorScheme of ['light', 'dark']) {
    // Measure colours without animation, not halfway through a fade.
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' })
    // Axe's default mode opens a second tab on each run to check frames. The shop has no frames.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] })
    if (within) axe.include(within)
    // A theme changes nothing but colours.
    const scan = colorScheme === 'light' ? axe.withTags(RULES) : axe.withRules(['color-contrast', 'link-in-text-block'])
    for (const { id, nodes } of (await scan.analyze()).violations) {
      found.push(...nodes.map(node => `${colorScheme}, ${id}: ${node.html} ${node.failureSummary}`))
    }
  }
  return found
}
