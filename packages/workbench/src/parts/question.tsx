import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Question } from '../outcome/question.ts';
import type { Edit } from '../work/use-history.ts';

/** `onClose` gets the answer, or nothing if the question was dismissed. */
export function QuestionDialog({
  question,
  onClose,
}: {
  question: Question;
  onClose: (answer?: Edit | Question) => void;
}): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), [question]);
  const close = (answer?: Edit | Question): void => {
    dialog.current?.close();
    onClose(answer);
  };
  return (
    <dialog ref={dialog} aria-labelledby="question" onCancel={() => close()}>
      <p id="question">{question.text}</p>
      <div class="buttons">
        {question.answers.map(([label, answer]) => (
          <button key={label} type="button" onClick={() => close(answer)}>
            {label}
          </button>
        ))}
        <button type="button" onClick={() => close()}>
          Cancel
        </button>
      </div>
    </dialog>
  );
}
