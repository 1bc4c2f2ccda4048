import type { ReactElement } from 'react';
import { FormulaError } from '../../formula/formulaError';
import { orError } from '../../formula/orError';

/** What a reader makes of a text, or its complaint. */
export const tryReading = <Read,>(read: () => Read): Read | FormulaError =>
  orError(FormulaError, read);

const CONTEXT = 16;

/** An error, with its place marked in the text. It is announced only once the text is submitted. */
export function FormulaFault({
  text,
  error,
  isFinal,
}: {
  text: string;
  error: FormulaError;
  isFinal: boolean;
}): ReactElement {
  const { from, message } = error;
  const to = Math.min(error.to, from + 2 * CONTEXT);
  return (
    <div className={isFinal ? 'fault error' : 'fault note'} role={isFinal ? 'alert' : undefined}>
      <code aria-hidden>
        {from > CONTEXT && '…'}
        {text.slice(Math.max(0, from - CONTEXT), from)}
        <mark>{text.slice(from, to) || '\u00a0'}</mark>
        {text.slice(to, to + CONTEXT)}
        {text.length > to + CONTEXT && '…'}
      </code>
      <span className="unseen">At character {from + 1}: </span>
      {message}
    </div>
  );
}
