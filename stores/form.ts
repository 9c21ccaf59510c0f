import type { RejectedForm } from '#shared/forms'

/** Shows: state that begins in the request, with a form that was posted without JavaScript and refused. */
export const useFormStore = defineStore('form', () => {
  const event = useRequestEvent()

  const rejected = ref<RejectedForm | null>(event?.context.rejectedForm ?? null)
  const rejectionOf = computed(() => (route: string) => rejected.value?.route === route ? rejected.value : null)

  return { rejected, rejectionOf }
}, {
  blank: () => ({ rejected: null }),
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useFormStore, import.meta.hot))
