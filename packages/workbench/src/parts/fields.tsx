import type { ComponentChildren, JSX } from 'preact';
import { type Control, idOf, type Options } from '../advice/controls.ts';
import { changed, type FlagValue, isReference, optionFor, textsOf } from '../work/flags.ts';
import { useBench } from './bench.ts';
import { inputFileOf } from './files.ts';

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

/** A button that asks for a file. The same file may be chosen twice. */
export function FileButton({
  id,
  text,
  name,
  onFile,
}: {
  id?: string;
  text: string;
  name?: string;
  onFile: (file: File) => void;
}): JSX.Element {
  const take = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    const file = input.files?.[0];
    if (file) onFile(file);
    input.value = '';
  };
  return (
    <label class="button">
      {text}
      <input id={id} aria-label={name && `${name}: ${text}`} type="file" class="unseen" onChange={take} />
    </label>
  );
}

function FileControl({ flag, label }: Control): JSX.Element {
  const { work, update } = useBench();
  const [name] = textsOf(work.flags[flag]);
  const take = async (chosen: File): Promise<void> => {
    const file = await inputFileOf(chosen);
    update((old) => ({
      ...old,
      files: { ...old.files, [file.name]: file },
      flags: changed(old.flags, { [flag]: file.name }),
    }));
  };
  const remove = (): void => update((old) => ({ ...old, flags: changed(old.flags, { [flag]: undefined }) }));
  return (
    <div class="field">
      <span>{label}</span>
      <span class="buttons">
        <FileButton id={idOf(flag)} text={name ?? 'Choose a file'} name={label} onFile={take} />
        {name && (
          <button type="button" aria-label={`Remove ${name}`} onClick={remove}>
            Remove
          </button>
        )}
      </span>
    </div>
  );
}

/** An uncertainty may be a column, which is chosen above the table and not shown in its field as well. */
const isSetByRole = (flag: string, value: FlagValue | undefined): boolean =>
  optionFor(flag)?.role !== undefined && textsOf(value).some((text) => isReference(text) || text === 'none');

function Input({ control }: { control: Control }): JSX.Element {
  const { work, update } = useBench();
  const { flag } = control;
  const id = idOf(flag);
  const texts = textsOf(work.flags[flag]);
  const set = (value: FlagValue | undefined, name?: string): void =>
    update((old) => ({ ...old, flags: changed(old.flags, { [flag]: value }) }), { name });
  if (control.kind === 'choice')
    return <Select id={id} value={texts[0] ?? ''} options={control.options} onChange={set} />;
  if (!('hint' in control))
    return (
      <input
        id={id}
        type="checkbox"
        checked={work.flags[flag] === true}
        onChange={(event) => set(event.currentTarget.checked || undefined)}
      />
    );
  const enter = (text: string): void => set(control.kind === 'list' && text ? text.split(';') : text, flag);
  return (
    <input
      id={id}
      type="text"
      value={isSetByRole(flag, work.flags[flag]) ? '' : texts.join(';')}
      placeholder={control.hint}
      onInput={(event) => enter(event.currentTarget.value)}
    />
  );
}

export function Controls({ controls }: { controls: readonly Control[] }): JSX.Element {
  return (
    <>
      {controls.map((control) =>
        control.kind === 'file' ? (
          <FileControl key={control.flag} {...control} />
        ) : (
          <Field key={control.flag} id={idOf(control.flag)} label={control.label}>
            <Input control={control} />
          </Field>
        ),
      )}
    </>
  );
}

/** Controls that are folded away. Its title counts those in use, so that none acts unseen. */
export function Folded({ title, controls }: { title: string; controls: readonly Control[] }): JSX.Element {
  const { work } = useBench();
  const count = controls.filter(
    ({ flag }) => work.flags[flag] && !isSetByRole(flag, work.flags[flag]),
  ).length;
  return (
    <details>
      <summary>
        {title}
        {count > 0 && <strong> ({count} set)</strong>}
      </summary>
      <Controls controls={controls} />
    </details>
  );
}
