/**
 * Exits with one line on a Node that is too old. Keep the syntax old too, so that such a Node can read it.
 * @param {number} lowestOf22 The lowest minor version of Node 22 that will do.
 */
export function requireNode(lowestOf22) {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)
  if (major > 22 || (major === 22 && minor >= lowestOf22) || (major === 20 && minor >= 19)) return
  console.error(`Bodega needs Node 22.${lowestOf22} or later, or 20.19. This is ${process.versions.node}.`)
  process.exit(1)
}
