// A page is complete without its scripts, so its styles and first pictures should not queue behind them. The main
// script keeps its priority, since it takes longest to arrive.
export default defineNuxtPlugin(() => {
  injectHead().hooks.hook('tags:resolve', ({ tags }) => {
    const started = tags.filter(({ tag }) => tag === 'script').map(({ props }) => props.src)
    for (const { props } of tags) {
      if (props.rel === 'modulepreload' && !started.includes(props.href)) props.fetchpriority ??= 'low'
    }
  })
})
