// What becomes of a user who passes no flags, and takes the advice at most twice.
import { furtherMessyLabs } from './further-messy-labs.ts';
import { messyLabs } from './messy-labs.ts';
import { simulateAdvice } from './take-advice.ts';

const RUNS = Number(process.env.POLYCAL_RUNS ?? 1000);
const LEAST_HELD = 90;
const LEAST_WARNED = 85;
const MOST_DISTURBED = 7;
const OVER_SOUND = 2;

const percent = (value: number): string => (Number.isFinite(value) ? `${value.toFixed(1)} %` : '');

console.log(
  '| Laboratory | Holds with no flags | Gets advice | Holds after it | Width over the limit | Its warning is raised | Sound data are disturbed |',
);
console.log('|---|---|---|---|---|---|---|');
for (const [name, lab] of Object.entries({ ...messyLabs, ...furtherMessyLabs })) {
  if (!name.match(process.env.POLYCAL_LABS ?? '')) continue;
  const { heldBefore, held, halfWidth, advised, warned, disturbed } = await simulateAdvice(lab, RUNS);
  const limits =
    lab.width ??
    (lab.sound &&
      (await simulateAdvice(lab, Math.ceil(RUNS / 5), lab.sound)).halfWidth.map(
        (width) => OVER_SOUND * width,
      ));
  const overLimit = limits && Math.max(...halfWidth.map((each, k) => each / limits[k]));
  const met =
    Math.min(...held) >= LEAST_HELD &&
    (overLimit ?? 0) <= 1 &&
    (!lab.warning || warned >= LEAST_WARNED) &&
    (!lab.quiet || disturbed <= MOST_DISTURBED);
  const cells = [
    name,
    percent(Math.min(...heldBefore)),
    percent(advised),
    percent(Math.min(...held)),
    overLimit?.toFixed(2) ?? '',
    lab.warning ? percent(warned) : '',
    lab.quiet ? percent(disturbed) : '',
  ];
  console.log(`| ${cells.join(' | ')} |${met ? '' : ' MISSED'}`);
  if (!met) process.exitCode = 1;
}
