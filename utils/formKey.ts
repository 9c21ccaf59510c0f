import type { InjectionKey } from 'vue'

/** The key under which `useForm` provides its form to the fields inside it. */
export const FORM: InjectionKey<Form> = Symbol('form')
