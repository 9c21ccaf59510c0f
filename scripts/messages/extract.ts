import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { compileTemplate, parse } from 'vue/compiler-sfc'
import type { Audience } from '../po-files.mjs'
import { audienceOf } from './audience'
import { keyOf, type Message } from './po'

const MARKERS = ['t', 'msg', 'msgWith']
const NOT_SOURCE = /^(?:\.|(?:node_modules|layers|tests|bench|cli|demo|docs|scripts|modules|public)$|test-|playwright-)/

function sourceFiles(layer: string, folder = ''): string[] {
  return readdirSync(join(layer, folder), { withFileTypes: true }).toSorted((a, b) => a.name < b.name ? -1 : 1)
    .flatMap((entry) => {
      const path = folder + entry.name
      if (!folder && NOT_SOURCE.test(entry.name)) return []
      return entry.isDirectory() ? sourceFiles(layer, `${path}/`) : /\.(?:ts|vue)$/.test(path) ? [path] : []
    })
}

/** A string literal, or several that are joined by `+`. */
function literalOf(node: ts.Node | undefined): string | undefined {
  if (!node || ts.isStringLiteralLike(node)) return node?.text
  if (ts.isParenthesizedExpression(node)) return literalOf(node.expression)
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.PlusToken) return undefined
  const [left, right] = [literalOf(node.left), literalOf(node.right)]
  return left === undefined || right === undefined ? undefined : left + right
}

function contextOf(values: ts.Node | undefined): string {
  const properties = values && ts.isObjectLiteralExpression(values) ? values.properties : []
  const context = [...properties].filter(ts.isPropertyAssignment).find(({ name }) => name.getText() === 'context')
  return literalOf(context?.initializer) ?? ''
}

/** A component's scripts, and its template as code, in which `t` has become `_ctx.t`. */
function scriptsOf(file: string, text: string): string[] {
  if (!file.endsWith('.vue')) return [text]
  const { script, scriptSetup, template } = parse(text).descriptor
  const options = { id: file, filename: file, compilerOptions: { isTS: true } }
  const render = template && compileTemplate({ ...options, source: template.content }).code
  return [script?.content, scriptSetup?.content, render].map(code => code ?? '')
}

/** The English of each `t('…')`, `msg('…')` and `msgWith('…')` in a file. */
export function messagesIn(file: string, text: string): Message[] {
  const messages: Message[] = []
  function visit(node: ts.Node): void {
    if (ts.isCallExpression(node) && MARKERS.includes(node.expression.getText().replace(/^_ctx\./, ''))) {
      const english = literalOf(node.arguments[0])
      if (english) messages.push({ english, context: contextOf(node.arguments[1]), files: [file] })
    }
    ts.forEachChild(node, visit)
  }
  for (const code of scriptsOf(file, text)) visit(ts.createSourceFile('script.ts', code, ts.ScriptTarget.Latest, true))
  return messages
}

/** A layer's messages. One that shoppers and the merchant both read counts as the shoppers'. */
export function extractMessages(layer: string, name: string): Record<Audience, Message[]> {
  const messages = new Map<string, Message>()
  for (const file of sourceFiles(layer)) {
    const text = readFileSync(join(layer, file), 'utf8')
    for (const message of /\b(?:t|msg|msgWith)[(<]/.test(text) ? messagesIn(file, text) : []) {
      const files = new Set([...messages.get(keyOf(message))?.files ?? [], file])
      messages.set(keyOf(message), { ...message, files: [...files] })
    }
  }
  const isForShoppers = ({ files }: Message): boolean => files.some(file => audienceOf(join(name, file)) === 'shop')
  const all = [...messages.values()]
  return { shop: all.filter(isForShoppers), admin: all.filter(message => !isForShoppers(message)) }
}
