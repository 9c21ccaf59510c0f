<script setup lang="ts">
import { getCookie, getHeader, getRequestIP, type H3Event } from 'h3'

definePageMeta({ pageCache: true })

function fromEvent(read: (event: H3Event) => unknown): () => unknown {
  return () => {
    const event = useRequestEvent()
    return event && read(event)
  }
}

/** The ways in which a page can learn who the visitor is. */
const readers: Record<string, () => unknown> = {
  'nothing': () => undefined,
  'useCookie': () => useCookie('nick').value,
  'useRequestHeader': () => useRequestHeader('x-nick'),
  'useRequestHeaders': () => useRequestHeaders()['x-nick'],
  'useRequestHeaders-cookie': () => useRequestHeaders(['cookie']).cookie?.replace('nick=', ''),
  'getCookie': fromEvent(event => getCookie(event, 'nick')),
  'getHeader': fromEvent(event => getHeader(event, 'x-nick')),
  'getRequestIP': fromEvent(event => getRequestIP(event)),
  'event-headers': fromEvent(event => event.headers.get('x-nick')),
  'node-headers': fromEvent(event => event.node.req.headers['x-nick']),
  'node-rawHeaders': fromEvent(event => event.node.req.rawHeaders.find((_, at, all) => all[at - 1] === 'x-nick')),
  'first-middleware': fromEvent(event => event.context.nick),
  'last-middleware': fromEvent(event => event.context.nick),
  'request-hook': fromEvent(event => event.context.nick),
  'plugin': () => useState('nick').value,
  'route-middleware': () => useState('nick').value,
  'useFetch': () => useFetch('/api/nick').then(({ data }) => data.value?.nick),
  'useFetch-marked-cacheable': () => useFetch('/api/nick/marked-cacheable').then(({ data }) => data.value?.nick),
  'useApi': () => useApi().get('/api/nick').then(({ nick }) => nick),
  'useApi-marked-cacheable': () => useApi().get('/api/nick/marked-cacheable').then(({ nick }) => nick),
  'useApi-middleware': () => useApi().get('/api/nick/from-middleware').then(({ nick }) => nick),
}

const reader = String(useRoute().params.reader)
const greeted = useState<unknown>('greeted')
if (import.meta.server) greeted.value = await readers[reader]?.()
</script>

<template>
  <p>Hello, {{ greeted ?? 'stranger' }}!</p>
</template>
