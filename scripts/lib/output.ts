let silent = false;

/** For a command that reports on its own, and starts stores only along the way. */
export function silenceProgress(): void {
  silent = true;
}

/** Progress goes to standard error, which keeps standard output for a command's result. */
export function say(message: string): void {
  if (!silent) process.stderr.write(`${message}\n`);
}

/** Reports a count: in place on a terminal, otherwise one line for each quarter. */
export function progress(label: string): (done: number, total: number) => void {
  const step = process.stderr.isTTY ? 1 : 25;
  let shown = -1;
  return (done, total) => {
    const percent = Math.floor((Math.min(1, done / Math.max(total, 1)) * 100) / step) * step;
    if (percent === shown) return;
    shown = percent;
    process.stderr.write(
      process.stderr.isTTY ? `\r${label} ${percent}%${percent === 100 ? '\n' : ''}` : `${label} ${percent}%\n`,
    );
  };
}
