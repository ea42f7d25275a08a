import { LIMITS } from '@polycal/fit';
import type { InputFile } from '@polycal/workflow';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Choices, DEFAULTS } from './choices.ts';
import { DataTable } from './data-table.tsx';
import { Downloads } from './downloads.tsx';
import { EXAMPLE } from './example.ts';
import { Alert } from './fields.tsx';
import { FitPanel } from './fit-panel.tsx';
import { ModelPanel } from './model-panel.tsx';
import { inPageTerms, type Outcome, outcomeOf } from './outcome.ts';
import { ReadingOptions } from './reading-options.tsx';
import { ReadingsPanel, type Typed } from './readings-panel.tsx';

const textSource = (name: string, text: string): InputFile & { text: string } => ({
  name,
  text,
  bytes: new TextEncoder().encode(text),
});

export function App(): JSX.Element {
  const [source, setSource] = useState<InputFile & { text?: string }>(() =>
    textSource('simulated example', EXAMPLE),
  );
  const [choices, setChoices] = useState(DEFAULTS);
  const [outcome, setOutcome] = useState<Outcome>({});
  const [typed, setTyped] = useState<Typed>({ wanted: 'stimulus', text: '' });
  const change = (changes: Partial<Choices>): void => setChoices((before) => ({ ...before, ...changes }));
  const toggle = (row: number): void =>
    change({
      excluded: choices.excluded.includes(row)
        ? choices.excluded.filter((other) => other !== row)
        : [...choices.excluded, row].sort((a, b) => a - b),
    });

  const edit = (text: string): void => {
    const [before, after] = [source.text ?? '', text].map((whole) => whole.split('\n'));
    // Correcting one cell keeps the choices. Anything more may move rows and columns from under them.
    const corrected =
      before.length === after.length &&
      after.filter((line, i) => line !== before[i]).length <= 1 &&
      before[0] === after[0];
    if (!corrected)
      change({
        roles: undefined,
        excluded: [],
        sheet: '',
        table: '',
        range: '',
        fillDown: '',
        layout: undefined,
        amounts: undefined,
      });
    setSource(textSource('pasted data', text));
  };
  // Several pasted rows are a new table. Inserted at the cursor, they would be fitted together with the old one.
  const replaceTable = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\r\n]/.test(text.trim())) return;
    event.preventDefault();
    edit(text.replace(/\r\n?/g, '\n'));
  };
  const open = async (file: File | undefined): Promise<void> => {
    if (!file) return;
    // One byte over the largest limit is enough for the file to be refused.
    const bytes = new Uint8Array(await file.slice(0, LIMITS.savedLength + 1).arrayBuffer());
    setChoices(DEFAULTS);
    setSource({ name: file.name, bytes });
  };

  useEffect(() => {
    let current = true;
    outcomeOf(source, choices).then((next) => current && setOutcome(next));
    return () => {
      current = false;
    };
  }, [source, choices]);
  useEffect(() => {
    const accept = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') open(event.dataTransfer.files[0]);
    };
    document.ondragover = document.ondrop = accept;
  });

  const { fit, table, selection, problem } = outcome;
  const reopened = fit !== undefined && table === undefined;
  return (
    <main>
      <header>
        <h1>polycal workbench</h1>
        <p class="small">Your data never leave this page.</p>
      </header>
      <div class="inputs">
        <section>
          <h2>Standards</h2>
          <textarea
            aria-label="Standards"
            rows={4}
            wrap="off"
            spellcheck={false}
            placeholder="Paste cells from a spreadsheet here"
            value={source.text ?? ''}
            onInput={(event) => edit(event.currentTarget.value)}
            onPaste={replaceTable}
          />
          <label class="file">
            Paste above, or drop or open a table or a saved calibration:
            <input
              type="file"
              onChange={async ({ currentTarget: input }) => {
                await open(input.files?.[0]);
                input.value = '';
              }}
            />
          </label>
          <p class="small">
            Showing: {source.name}.
            {reopened &&
              ` This is a saved calibration of ${fit.standards.x.length} points, used as it was saved. To change it, open its table of standards.`}
          </p>
          <Alert message={problem?.at === 'data' && problem.message} />
          {selection?.warnings.map((warning) => (
            <Alert key={warning} message={inPageTerms(warning)} />
          ))}
          <DataTable outcome={outcome} choices={choices} change={change} toggle={toggle} />
          {selection?.notes.map((note) => (
            <p key={note} class="small">
              {inPageTerms(note)}
            </p>
          ))}
          {!reopened && <ReadingOptions choices={choices} change={change} />}
        </section>
        {!reopened && <ModelPanel choices={choices} change={change} problem={problem} />}
      </div>
      <div class="outputs">
        {fit && <FitPanel fit={fit} onPick={reopened ? undefined : toggle} />}
        {fit && <ReadingsPanel fit={fit} typed={typed} onChange={setTyped} />}
        {fit && <Downloads fit={fit} />}
        {problem && (
          <section>
            <p role="status">There is no calibration until the problem marked in red is put right.</p>
          </section>
        )}
      </div>
    </main>
  );
}
