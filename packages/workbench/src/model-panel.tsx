import type { JSX } from 'preact';
import type { Choices } from './choices.ts';
import { Alert, Choice, Entry, Tick } from './fields.tsx';
import type { Problem } from './outcome.ts';

interface Props {
  readonly choices: Choices;
  readonly change: (changes: Partial<Choices>) => void;
  readonly problem: Problem | undefined;
}

const DEGREES = Array.from({ length: 12 }, (_, i) => [String(i + 1), String(i + 1)] as const);

const TRANSFORMS = [
  ['', 'none'],
  ['ln', 'ln'],
  ['log10', 'log10'],
  ['sqrt', 'sqrt'],
  ['reciprocal', 'reciprocal'],
  ['reciprocal-kelvin', 'reciprocal-kelvin, from °C'],
] as const;

export function ModelPanel({ choices, change, problem }: Props): JSX.Element {
  const alert = (at: Problem['at']): JSX.Element => <Alert message={problem?.at === at && problem.message} />;
  return (
    <section>
      <h2>Model</h2>
      <Tick
        label="Cautious fit (if unsure, tick this)"
        checked={choices.cautious}
        onChange={(cautious) => change({ cautious })}
      />
      <Choice
        label="Degree"
        value={choices.degree}
        options={[['', 'choose for me'], ...DEGREES]}
        onChange={(degree) => change({ degree })}
      />
      <Choice<Choices['transformX']>
        label="Transform of the stimulus"
        value={choices.transformX}
        options={TRANSFORMS}
        onChange={(transformX) => change({ transformX })}
      />
      <Choice<Choices['transformY']>
        label="Transform of the response"
        value={choices.transformY}
        options={TRANSFORMS}
        onChange={(transformY) => change({ transformY })}
      />
      <Entry
        label="Only these powers"
        hint="such as 0,1,3"
        value={choices.powers}
        onChange={(powers) => change({ powers })}
      />
      {alert('degree')}
      <Choice<Choices['weights']>
        label="Weights"
        value={choices.weights}
        options={[
          ['', 'none'],
          ['1/x', '1/x'],
          ['1/x^2', '1/x²'],
          ['1/y', '1/y'],
          ['1/y^2', '1/y²'],
        ]}
        onChange={(weights) => change({ weights })}
      />
      <Entry
        label="Uncertainty of every response"
        hint="such as 0.004 or 2%"
        value={choices.uy}
        onChange={(uy) => change({ uy })}
      />
      <Tick
        label="Scale the uncertainties to the scatter"
        checked={choices.estimateScale}
        onChange={(estimateScale) => change({ estimateScale })}
      />
      <Entry
        label="Shared error of the stimuli"
        hint="such as 0.02; 1%"
        value={choices.sharedUx}
        onChange={(sharedUx) => change({ sharedUx })}
      />
      <Entry
        label="Shared error of the responses"
        hint="such as 0.002"
        value={choices.sharedUy}
        onChange={(sharedUy) => change({ sharedUy })}
      />
      <Entry
        label="Uncertainty of a sample's reading"
        hint="such as 0.004 or 2%"
        value={choices.u}
        onChange={(u) => change({ u })}
      />
      {alert('uncertainty')}
      <Choice<Choices['constraint']>
        label="Constraint"
        value={choices.constraint}
        options={[
          ['', 'none'],
          ['origin', 'through the origin'],
          ['point', 'through a point'],
        ]}
        onChange={(constraint) => change({ constraint })}
      />
      {choices.constraint === 'point' && (
        <Entry label="Point x,y" hint="0,100" value={choices.point} onChange={(point) => change({ point })} />
      )}
      {alert('constraint')}
    </section>
  );
}
