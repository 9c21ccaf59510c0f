import { build, install } from './setup.mjs'
import { show, step, tool } from './steps.mjs'

const parts = process.argv.slice(2)

/** @param {string[]} names */
function runsAnyOf(...names) {
  return !parts.length || names.some(name => parts.includes(name))
}

await install()
await build()
if (runsAnyOf('rates')) await step('Building the bare page', tool('nuxt', 'build', 'bench/bare'))
// Imported here, since it needs the packages.
if (runsAnyOf('tap', 'script', 'lighthouse')) await (await import('./browser.mjs')).ensureBrowser()
if (runsAnyOf('lighthouse')) {
  const apart = ['--prefix', 'node_modules/.cache/lighthouse', '--no-save', '--ignore-scripts']
  await step('Installing Lighthouse', ['npm', 'install', ...apart, 'lighthouse@12.8.2'])
}
await show(tool('tsx', 'bench/run.ts', ...parts))
