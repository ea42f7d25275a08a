import { OPTIONS } from '@polycal/workflow';
import type { Command } from 'commander';
import { examples, numbers, shared } from './options.ts';

/** Adds `polycal define`. */
export function defineCommand(program: Command): Command {
  const ofErrors = (variable: string): string =>
    `an error of the ${variable}, as [NAME=]U[:rect|tri|arcsine] with U a number or a percentage; may be repeated`;
  return program
    .command('define')
    .description("make a calibration from a certificate's coefficients")
    .requiredOption(
      '--coefficients <a0,a1,…>',
      'of the response in powers of the stimulus, constant first',
      numbers,
    )
    .addOption(shared({ ...OPTIONS.domain, default: undefined }).makeOptionMandatory())
    .option(
      '--inverse',
      'the coefficients give the stimulus in powers of the response, and --domain is of the response',
    )
    .option('--covariance <file>', 'the covariance matrix of the coefficients')
    .addOption(shared(OPTIONS.sharedUx, ofErrors('stimulus')))
    .addOption(shared(OPTIONS.sharedUy, ofErrors('response')))
    .addOption(shared(OPTIONS.k, 'the shared errors are expanded, with this coverage factor'))
    .addOption(
      shared(
        OPTIONS.transformX,
        'the coefficients are of this function of x: ln, log10, sqrt, reciprocal or reciprocal-kelvin',
      ),
    )
    .addOption(shared(OPTIONS.transformY, 'they are of this function of y, likewise'))
    .option('--x-name <name>', "the name of the stimulus, with its unit: 'Temperature (°C)'")
    .option('--y-name <name>', 'that of the response')
    .addOption(shared(OPTIONS.decimal))
    .addOption(shared(OPTIONS.record))
    .addOption(shared(OPTIONS.output, 'save the calibration').makeOptionMandatory())
    .addOption(shared(OPTIONS.report))
    .addOption(shared(OPTIONS.verbose))
    .addHelpText(
      'after',
      examples('define --coefficients 100,0.39083,-5.775e-5 --domain 0,200 --shared-ux 0.01 -o pt100.json'),
    );
}
