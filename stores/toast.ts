export interface Toast {
  message: string
  kind: 'notice' | 'error'
}

const NOTICE_MS = 6000
const MAX_SHOWN = 3

/** Shows: timers that never run on the server. */
export const useToastStore = defineStore('toast', () => {
  const toasts = ref<Toast[]>([])
  /** Text for screen readers only, about a change that is visible on the page. */
  const announcement = ref('')

  function push(toast: Toast): void {
    const others = toasts.value.filter(other => other.message !== toast.message)
    toasts.value = [...others, toast].slice(-MAX_SHOWN)
  }

  function dismiss(toast: Toast): void {
    toasts.value = toasts.value.filter(other => toRaw(other) !== toRaw(toast))
  }

  function show(message: string): void {
    const toast: Toast = { message, kind: 'notice' }
    push(toast)
    // A timer on the server would keep the whole request's state alive.
    if (import.meta.client) setTimeout(() => dismiss(toast), NOTICE_MS)
  }

  /** An error stays until it is dismissed, so that there is time to read it. */
  function showError(message: string): void {
    push({ message, kind: 'error' })
  }

  function announce(message: string): void {
    announcement.value = message
  }

  return { toasts, announcement, show, showError, announce, dismiss }
}, {
  blank: () => ({ toasts: [], announcement: '' }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useToastStore, import.meta.hot))
