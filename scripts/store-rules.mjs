/** @import { TSESLint, TSESTree } from '@typescript-eslint/utils' */
/** @import { Rule } from 'eslint' */

const FUNCTIONS = new Set(['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression'])
const COMPOSABLE = /^use[A-Z]/

/**
 * @param {Rule.Node} node
 * @returns {Rule.Node | null} The nearest function around the node.
 */
function functionAround(node) {
  let parent = node.parent
  while (parent && !FUNCTIONS.has(parent.type)) parent = parent.parent
  return parent
}

/**
 * @param {Rule.Node} fn
 * @returns {boolean} Whether it is a store's setup function or a composable, which run while the request is known.
 */
function isSetup(fn) {
  if (fn.type === 'FunctionDeclaration') return COMPOSABLE.test(fn.id.name)
  const call = fn.parent
  return call?.type === 'CallExpression' && call.callee.type === 'Identifier' && call.callee.name === 'defineStore'
}

/** @type {Rule.RuleModule} */
const noLateLookup = {
  meta: {
    messages: {
      late: 'Call {{name}}() at the top of the setup function. Any later, the active Pinia may be another visitor’s.',
    },
  },
  create(context) {
    /** @type {Set<Rule.Node | null>} */
    const hasAwaited = new Set()
    return {
      'AwaitExpression:exit': node => void hasAwaited.add(functionAround(node)),
      'CallExpression': (node) => {
        if (node.callee.type !== 'Identifier' || !COMPOSABLE.test(node.callee.name)) return
        const fn = functionAround(node)
        if (!fn || !isSetup(fn) || hasAwaited.has(fn)) {
          context.report({ node, messageId: 'late', data: { name: node.callee.name } })
        }
      },
    }
  },
}

// A WeakMap or WeakSet that is keyed by the app, or by its Pinia, keeps each visitor's entry apart.
const SAFE_CLASS = /^(WeakMap|WeakSet|RegExp|Intl\.\w+)$/
const MAKES_OBJECT = /^(Array(\.from|\.of)?|Object\.(assign|create|fromEntries)|JSON\.parse|structuredClone)$/
const READONLY_TYPE = /^:\s*(readonly\s|Readonly(Array)?<)/
const READONLY_COLLECTION = /^:\s*Readonly(Map|Set)</

/**
 * @param {TSESTree.Node | null | undefined} node
 * @param {TSESLint.SourceCode} source
 * @returns {TSESTree.Node | null | undefined} What a function of this file returns last, or nothing for any other.
 */
function resultOf(node, source) {
  if (node?.type === 'Identifier') {
    const definition = source.getScope(node).set.get(node.name)?.defs[0]?.node
    const fn = definition?.type === 'VariableDeclarator' ? definition.init : definition
    return fn?.type === 'Identifier' ? undefined : resultOf(fn, source)
  }
  if (node?.type !== 'ArrowFunctionExpression' && node?.type !== 'FunctionDeclaration') return undefined
  if (node.body.type !== 'BlockStatement') return node.body
  const last = node.body.body.at(-1)
  return last?.type === 'ReturnStatement' ? last.argument : undefined
}

/**
 * Judges by the text alone, so the result of an imported function, such as a schema, passes.
 * @param {TSESTree.Node | null | undefined} node
 * @param {TSESLint.SourceCode} source
 * @param {'nothing' | 'top' | 'all'} locked `Object.freeze` locks the top level, and `as const` every literal.
 * @returns {boolean} Whether the value, or a part of it, can be changed.
 */
function isMutable(node, source, locked = 'nothing') {
  switch (node?.type) {
    case 'ObjectExpression':
    case 'ArrayExpression': {
      const parts = node.type === 'ArrayExpression' ? node.elements : node.properties
      return locked === 'nothing' || parts.some(part => isMutable(part, source, locked === 'all' ? 'all' : 'nothing'))
    }
    case 'Property':
      return isMutable(node.value, source, locked)
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return isMutable(node.expression, source, source.getText(node.typeAnnotation) === 'const' ? 'all' : locked)
    case 'ConditionalExpression':
      return isMutable(node.consequent, source, locked) || isMutable(node.alternate, source, locked)
    case 'LogicalExpression':
      return isMutable(node.left, source, locked) || isMutable(node.right, source, locked)
    case 'NewExpression':
      return !SAFE_CLASS.test(source.getText(node.callee))
    case 'CallExpression': {
      const name = source.getText(node.callee)
      if (name === 'Object.freeze') return isMutable(node.arguments[0], source, locked === 'all' ? 'all' : 'top')
      if (MAKES_OBJECT.test(name)) return locked !== 'top'
      return isMutable(resultOf(node.callee, source), source, locked === 'top' ? 'top' : 'nothing')
    }
    default:
      return false
  }
}

/** @type {TSESLint.RuleModule<'shared' | 'mutable'>} */
const noModuleState = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      shared: 'On the server, state at module scope is shared by all visitors. Move it into a store.',
      mutable: 'On the server, all visitors share this object. Move it into a store, or make it in a function. '
        + 'If it never changes, add `as const` or a Readonly type.',
    },
  },
  create(context) {
    const source = context.sourceCode
    /** @param {TSESTree.Node} node */
    const isAtModuleScope = node => !source.getAncestors(node).some(({ type }) => FUNCTIONS.has(type))
    /** @param {TSESTree.Node} node */
    function refuseAtModuleScope(node) {
      if (isAtModuleScope(node)) context.report({ node, messageId: 'shared' })
    }
    return {
      'CallExpression[callee.name=/^(ref|shallowRef|reactive|shallowReactive)$/]': refuseAtModuleScope,
      'VariableDeclaration[kind!="const"]': refuseAtModuleScope,
      'VariableDeclarator': (node) => {
        if (node.parent.kind !== 'const' || !isAtModuleScope(node)) return
        const type = node.id.typeAnnotation ? source.getText(node.id.typeAnnotation) : ''
        if (READONLY_COLLECTION.test(type)) return
        // A readonly type locks only the top level, as `Object.freeze` does.
        const locked = READONLY_TYPE.test(type) ? 'top' : 'nothing'
        if (isMutable(node.init, source, locked)) context.report({ node, messageId: 'mutable' })
      },
    }
  },
}

export const storeRules = { rules: { 'no-late-lookup': noLateLookup, 'no-module-state': noModuleState } }
