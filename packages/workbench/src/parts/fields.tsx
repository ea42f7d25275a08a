import type { ComponentChildren, JSX } from 'preact';
import { type Control, idOf, type Options } from '../advice/controls.ts';
import { withFile } from '../outcome/opening.ts';
import { changed, type FlagValue, isReference, optionFor, textsOf } from '../work/flags.ts';
import type { Work } from '../work/work.ts';
import { useBench } from './bench.ts';
import type { OnFiles } from './use-files.ts';
import { useFiles } from './use-files.ts';

export function Field({
  id,
  label,
  children,
}: {
  id: string;
  label: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children}
    </div>
  );
}

interface SelectProps {
  readonly id?: string;
  readonly label?: string;
  readonly value: string;
  readonly options: Options;
  readonly onChange: (value: string) => void;
}

/** A value that is not among the options, as a method may give, is added to them. */
export function Select({ id, label, value, options, onChange }: SelectProps): JSX.Element {
  const all = options.some(([key]) => key === value) ? options : [...options, [value, value]];
  return (
    <select
      id={id}
      aria-label={label}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    >
      {all.map(([key, text]) => (
        <option key={key} value={key}>
          {text}
        </option>
      ))}
    </select>
  );
}

interface FileButtonProps {
  readonly id?: string;
  readonly text: string;
  readonly name?: string;
  readonly multiple?: boolean;
  readonly onFiles: OnFiles;
}

/** A button that asks for a file. The same file may be chosen twice. */
export function FileButton({ id, text, name, multiple, onFiles }: FileButtonProps): JSX.Element {
  const takeFiles = useFiles();
  const take = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    takeFiles(Array.from(input.files ?? []), onFiles);
    input.value = '';
  };
  return (
    <label class="button">
      {text}
      <input
        id={id}
        aria-label={name && `${name}: ${text}`}
        type="file"
        multiple={multiple}
        class="unseen"
        onChange={take}
      />
    </label>
  );
}

export function RemoveButton({
  name,
  onRemove,
}: {
  name: string;
  onRemove: (work: Work) => Work;
}): JSX.Element {
  const { update } = useBench();
  return (
    <button type="button" aria-label={`Remove ${name}`} onClick={() => update(onRemove)}>
      Remove
    </button>
  );
}

function FileControl({ flag, label }: Control): JSX.Element {
  const [name] = textsOf(useBench().work.flags[flag]);
  const remove = (old: Work): Work => ({ ...old, flags: changed(old.flags, { [flag]: undefined }) });
  return (
    <div class="field">
      <span>{label}</span>
      <span class="buttons">
        <FileButton
          id={idOf(flag)}
          text={name ?? 'Choose a file'}
          name={label}
          onFiles={({ work }, [file]) => withFile(work, flag, file)}
        />
        {name && <RemoveButton name={name} onRemove={remove} />}
      </span>
    </div>
  );
}

/** An uncertainty may be a column, which is chosen above the table and not shown in its field as well. */
const isSetByRole = (flag: string, value: FlagValue | undefined): boolean =>
  optionFor(flag)?.role !== undefined && textsOf(value).some((text) => isReference(text) || text === 'none');

const storeOf = ({ isSetting }: Control): 'settings' | 'flags' => (isSetting ? 'settings' : 'flags');

function Input({ control, id }: { control: Control; id: string }): JSX.Element {
  const { work, update } = useBench();
  const { flag } = control;
  const store = storeOf(control);
  const value = work[store][flag];
  const texts = textsOf(value);
  const set = (next: FlagValue | undefined, name?: string): void =>
    update((old) => ({ ...old, [store]: changed(old[store], { [flag]: next }) }), { name });
  if (control.kind === 'choice')
    return <Select id={id} value={texts[0] ?? ''} options={control.options} onChange={set} />;
  if (!('hint' in control))
    return (
      <input
        id={id}
        type="checkbox"
        checked={value === true}
        onChange={(event) => set(event.currentTarget.checked || undefined)}
      />
    );
  const enter = (text: string): void => set(control.kind === 'list' && text ? text.split(';') : text, flag);
  return (
    <input
      id={id}
      type="text"
      value={isSetByRole(flag, value) ? '' : texts.join(';')}
      placeholder={control.hint}
      onInput={(event) => enter(event.currentTarget.value)}
    />
  );
}

/** `suffix` sets apart the ids of controls that also stand elsewhere on the page. */
export function Controls({
  controls,
  suffix = '',
}: {
  controls: readonly Control[];
  suffix?: string;
}): JSX.Element {
  return (
    <>
      {controls.map((control) =>
        control.kind === 'file' ? (
          <FileControl key={control.flag} {...control} />
        ) : (
          <Field key={control.flag} id={idOf(control.flag) + suffix} label={control.label}>
            {' '}
            <Input control={control} id={idOf(control.flag) + suffix} />
          </Field>
        ),
      )}
    </>
  );
}

/** Controls that are folded away. Its title counts those in use, so that none acts unseen. */
export function Folded({
  title,
  controls,
  children,
}: {
  title: string;
  controls: readonly Control[];
  children?: ComponentChildren;
}): JSX.Element {
  const { work } = useBench();
  const count = controls.filter((control) => {
    const value = work[storeOf(control)][control.flag];
    return value && !isSetByRole(control.flag, value);
  }).length;
  return (
    <details>
      <summary>
        {title}
        {count > 0 && <strong> ({count} set)</strong>}
      </summary>
      <Controls controls={controls} />
      {children}
    </details>
  );
}
