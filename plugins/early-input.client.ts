// When Vue hydrates a form, it overwrites what was typed, chosen or autofilled before the scripts arrived, and
// `v-model` has missed those events. This records the edits, and replays them after hydration.

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

function isEdited(control: Control): boolean {
  if (control instanceof HTMLSelectElement) {
    return control.selectedIndex !== Math.max(0, [...control.options].findIndex(option => option.defaultSelected))
  }
  if ('checked' in control && control.type === 'radio') return control.checked && !control.defaultChecked
  if ('checked' in control && control.type === 'checkbox') return control.checked !== control.defaultChecked
  return control.value !== control.defaultValue
}

/** Returns a function that restores the control's present value. */
function remember(control: Control): () => void {
  const { value } = control
  const checked = 'checked' in control && control.checked
  return () => {
    if ('checked' in control) control.checked = checked
    if (control.value !== value) {
      control.value = value
      control.dispatchEvent(new Event('input', { bubbles: true }))
    }
    control.dispatchEvent(new Event('change', { bubbles: true }))
  }
}

export default defineNuxtPlugin((app) => {
  // On Back, the browser restores the filters as they were left. Replaying them would navigate forward again.
  const cameBack = performance.getEntriesByType('navigation')
    .some(entry => 'type' in entry && entry.type === 'back_forward')
  let edits: (() => void)[] = []

  function noteEdits(): void {
    const selector = `${cameBack ? '[method=post] ' : ''}:is(input, select, textarea)`
    edits = [...document.querySelectorAll<Control>(selector)].filter(isEdited).map(remember)
  }

  noteEdits()
  document.addEventListener('input', noteEdits)

  app.hooks.hookOnce('app:suspense:resolve', async () => {
    document.removeEventListener('input', noteEdits)
    await nextTick()
    for (const replay of edits) replay()
  })
})
