import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const LAYERS = readdirSync(join(ROOT, 'layers')).map(name => join(ROOT, 'layers', name))

function pathsIn(folder, extension) {
  return [ROOT, ...LAYERS].map(base => join(base, folder)).filter(path => existsSync(path))
    .flatMap(path => readdirSync(path, { recursive: true }))
    .filter(file => file.endsWith(extension) && !file.includes('[...'))
    .map(file => `/${file.slice(0, -extension.length).replaceAll('\\', '/')}`)
}

const withoutIndex = path => path.replace(/\/index$/, '')

/** Every API route as `{ method, path }`, found from the files so that a new one cannot be forgotten. */
export function apiRoutes() {
  return pathsIn('server/api', '.ts').map((file) => {
    const [path, method] = file.split('.')
    return { method: method.toUpperCase(), path: `/api${withoutIndex(path)}` }
  })
}

export const pageRoutes = () => pathsIn('pages', '.vue').map(path => withoutIndex(path) || '/')

/** The path with each `[parameter]` filled in. */
export const withParameters = (path, value = '1') => path.replace(/\[\w+\]/g, value)
