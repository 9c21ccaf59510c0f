// The build's index.mjs: see modules/nitro-setup.ts. A wrong WORKERS is reported by the first worker, which checks it
// with all other settings.

const file = (process.env.WORKERS || '1') === '1' ? 'server.mjs' : 'primary.mjs'
await import(new URL(file, import.meta.url).href)

export {}
