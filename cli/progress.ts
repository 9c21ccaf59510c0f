const BAR_WIDTH = 30
const CLEAR_LINE = '\r\x1B[K'

type ShowProgress = (stage: string, done: number, total: number) => void

/** Shows a progress bar while `work` runs, but only in a terminal, so that logs and pipes stay clean. */
export async function withProgress<Result>(work: (show: ShowProgress) => Promise<Result>): Promise<Result> {
  const draw = (text: string): void => {
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text)
  }
  return work((stage, done, total) => {
    const bar = '█'.repeat(Math.floor(BAR_WIDTH * done / total)).padEnd(BAR_WIDTH, '░')
    draw(`${stage} ${bar} ${done} of ${total}`)
  }).finally(() => draw(''))
}
