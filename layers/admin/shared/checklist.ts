/** One thing that a shop needs before it opens. */
export interface SetupStep {
  id: 'products' | 'shipping' | 'tax' | 'payment' | 'mail' | 'legal'
  title: string
  done: boolean
  /** What is there, or what is missing. */
  detail: string
  href: string
}
