import type { TableRemark } from '@polycal/table';
import type { JSX } from 'preact';
import { controlsIn } from '../advice/controls.ts';
import { Grid } from '../grid/grid.tsx';
import type { Item, Outcome } from '../outcome/outcome.ts';
import { useBench } from '../parts/bench.ts';
import { FileButton, Folded } from '../parts/fields.tsx';
import { Message } from '../parts/message.tsx';
import { Places } from './places.tsx';
import { Problem } from './problem.tsx';
import { ExclusionReasons } from './reasons.tsx';
import { SavedCalibration } from './saved.tsx';
import { openFile, useIntake } from './use-intake.ts';

function countsOf({ table, items }: Outcome): string {
  if (!table) return '';
  const selections = items.flatMap(({ selection }) => selection ?? []);
  const points = selections.flatMap((selection) => selection.points);
  const excluded = points.filter((point) => point.excluded).length;
  const counts = Object.entries({
    'readings of standards': points.length - excluded,
    excluded,
    checks: selections.flatMap(({ checks = [] }) => checks).length,
    blanks: selections.flatMap(({ blanks = [] }) => blanks).length,
    samples: selections.flatMap(({ samples }) => samples).length,
  }).filter(([, count]) => count > 0);
  const rows = `${table.rows.length} ${table.plate ? 'wells' : 'rows'}`;
  return ` ${[rows, ...counts.map(([what, count]) => `${what}: ${count}`)].join('; ')}.`;
}

/** A box that keeps nothing: what is pasted or entered goes to the grid. Phones cannot paste into a grid. */
function PasteBox({ onText }: { onText: (text: string) => void }): JSX.Element {
  const take = ({ currentTarget: box }: { currentTarget: HTMLTextAreaElement }): void => {
    if (!box.value.includes('\n')) return;
    onText(box.value);
    box.value = '';
  };
  const paste = (event: ClipboardEvent): void => {
    event.preventDefault();
    onText(event.clipboardData?.getData('text/plain') ?? '');
  };
  return (
    <textarea
      aria-label="Standards"
      rows={1}
      spellcheck={false}
      placeholder="Paste a table with its header, or rows to add"
      onInput={take}
      onPaste={paste}
    />
  );
}

export function StandardsPanel({ item }: { item: Item | undefined }): JSX.Element {
  const { work, outcome } = useBench();
  const paste = useIntake();
  const { selection, fit } = item ?? {};
  const { copyOf, file } = work.source;
  const messagesOf = (kind: TableRemark['kind']): JSX.Element[] =>
    [...outcome.warnings, ...(selection?.remarks ?? [])]
      .filter((remark) => remark.kind === kind && !remark.isRoutine)
      .map((remark) => <Message key={remark.message} kind={kind} said={remark} />);
  const about = (
    <>
      <Problem item={item} at="data" />
      <ExclusionReasons />
      {messagesOf('warning')}
      <Places />
      <p>
        <strong>{(outcome.file ?? file).name}.</strong>
        {countsOf(outcome)}
        {copyOf &&
          fit &&
          (fit.id === copyOf.id ? ' Its curve is that of the original.' : ' Its curve has a new id.')}
      </p>
    </>
  );
  return (
    <section>
      <h2>Standards</h2>
      <div class="intake">
        <PasteBox onText={paste} />
        <FileButton text="Open a file" onFiles={openFile} />
      </div>
      <p class="note">
        A table, a workbook, a saved calibration or a method may be opened, or dropped on the page.{' '}
      </p>
      {outcome.isSaved ? (
        <SavedCalibration fit={fit}>{about}</SavedCalibration>
      ) : (
        <Grid onPaste={paste}>{about}</Grid>
      )}
      {messagesOf('note')}
      {!outcome.isSaved && <Folded title="Reading options" controls={controlsIn('reading')} />}
    </section>
  );
}
