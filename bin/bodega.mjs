#!/usr/bin/env node
import { existsSync } from 'node:fs'
import { requireNode } from './node-version.mjs'

requireNode(3)

const built = new URL('../.output/server/bodega.mjs', import.meta.url)

// The build comes first, even if the source is newer: a newer command could migrate the running shop's database.
if (existsSync(built)) await import(built.href)
else await import('../scripts/unbuilt-cli.mjs')
