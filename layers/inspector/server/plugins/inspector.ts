import type { H3Event } from 'h3'
import { visitOf } from '#server/utils/visit'
import { redactText } from '../../shared/redact'
import { type ApiCall, REPORT_ID, type ServerReport, type SkippedValues } from '../../shared/types'
import { isInspectorOn } from '../is-on'
import { seal } from '../seal'

const MAX_CALLS = 100

interface Call {
  event: H3Event
  startedAt: number
  endedAt?: number
}

declare module 'h3' {
  interface H3EventContext {
    /** Set only while the inspector is on. plugins/inspector.server.ts fills `skipped`. */
    inspector?: { calls: Call[], skipped: SkippedValues }
  }
}

function describeCall({ event, startedAt, endedAt }: Call): ApiCall {
  const outcome = endedAt ? { status: getResponseStatus(event), ms: Math.round(endedAt - startedAt) } : null
  return { method: event.method, path: redactText(event.path), outcome }
}

function noteEnd(event: H3Event | undefined): void {
  const call = event && visitOf(event).outer.context.inspector?.calls.find(other => other.event === event)
  if (call) call.endedAt ??= performance.now()
}

// Records the calls that the server makes to itself for a page, and writes the report into that page.
export default defineNitroPlugin(({ hooks }) => {
  if (!isInspectorOn()) return

  hooks.hook('request', (event) => {
    const { outer } = visitOf(event)
    const calls = outer.context.inspector?.calls
    if (outer !== event && calls && calls.length < MAX_CALLS) calls.push({ event, startedAt: performance.now() })
    event.context.inspector = { calls: [], skipped: {} }
  })
  hooks.hook('beforeResponse', noteEnd)
  hooks.hook('error', (_error, { event }) => noteEnd(event))

  hooks.hook('render:html', (html, { event }) => {
    const { calls = [], skipped = {} } = event.context.inspector ?? {}
    const report: ServerReport = { calls: calls.map(describeCall), sealed: seal(JSON.stringify(skipped)) }
    const json = JSON.stringify(report).replaceAll('<', '\\u003c')
    html.bodyAppend.push(`<script type="application/json" id="${REPORT_ID}">${json}</script>`)
  })
})
