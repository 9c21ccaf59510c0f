import { createPinia, defineStore } from 'pinia'
import { expect, test } from 'vitest'
import { createApp, ref, watch } from 'vue'
import { tabsPlugin } from '~/plugins/pinia/tabs'

const useNotes = defineStore('notes', () => ({ text: ref(''), cursor: ref(0) }), { shareWithTabs: ['text'] })
const useTitle = defineStore('title', () => ({ text: ref('') }), { shareWithTabs: ['text'] })
const useLabel = defineStore('label', () => ({ text: ref(''), loads: ref(0) }), {
  shareWithTabs: ['text'],
  reloadFromOtherLanguage: async store => store.loads++,
})

function twoTabs(languages = []) {
  const sent = []
  const channels = [new EventTarget(), new EventTarget()]
  const tabs = channels.map((channel, index) => {
    channel.postMessage = (data) => {
      sent.push(data)
      channels[1 - index].dispatchEvent(new MessageEvent('message', { data }))
    }
    const pinia = createPinia().use(tabsPlugin(channel, languages[index]))
    createApp({}).use(pinia)
    return { notes: useNotes(pinia), title: useTitle(pinia), label: useLabel(pinia) }
  })
  return { sent, tabs }
}

test('sends each change of the named keys once, in either direction', () => {
  const { sent, tabs: [first, second] } = twoTabs()

  first.notes.text = 'one'
  first.notes.cursor = 3
  expect(second.notes.$state).toEqual({ text: 'one', cursor: 0 })
  second.notes.text = 'two'

  expect(first.notes.text).toBe('two')
  expect(sent).toHaveLength(2)
})

test('does not send back what a message caused in another store', () => {
  const { tabs: [first, second] } = twoTabs()
  first.title.text = 'kept'
  watch(() => second.notes.text, () => second.title.text = '', { flush: 'sync' })

  first.notes.text = 'changed'

  expect([first.title.text, second.title.text]).toEqual(['kept', ''])
})

test.each([['de', { text: 'Becher', loads: 0 }], ['en', { text: '', loads: 1 }]])(
  'a tab in %s copies German text only if that is its language, and otherwise loads its own',
  (language, state) => {
    const { tabs: [first, second] } = twoTabs(['de', language])
    first.label.text = 'Becher'
    expect(second.label.$state).toEqual(state)
  },
)
