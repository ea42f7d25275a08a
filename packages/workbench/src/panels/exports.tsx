// The exports that have options of their own.

import type { Fit } from '@polycal/fit';
import type { FirmwareTarget } from '@polycal/report';
import { exportCertificate, exportFirmware } from '@polycal/report';
import type { InputFile } from '@polycal/workflow';
import type { JSX } from 'preact';
import { SETTINGS } from '../advice/controls.ts';
import { certificateOptions, cOptions } from '../outcome/settings.ts';
import { useBench } from '../parts/bench.ts';
import type { Download } from '../parts/downloads.tsx';
import { DownloadButtons } from '../parts/downloads.tsx';
import { FileButton, Folded, RemoveButton } from '../parts/fields.tsx';
import type { OnFiles } from '../parts/use-files.ts';

interface Props {
  readonly fit: Fit;
  /** The name of the files, without their endings. */
  readonly stem: string;
}

export function FirmwareExports({ fit, stem }: Props): JSX.Element {
  const { settings } = useBench().work;
  const firmware = (label: string, ending: string, target: FirmwareTarget): Download => [
    label,
    stem + ending,
    (say) => {
      const { code, warning } = exportFirmware(fit, target, cOptions(settings, target));
      if (warning) say({ kind: 'warning', message: warning });
      return code;
    },
  ];
  return (
    <Folded title="C for a small processor" controls={SETTINGS.c}>
      <DownloadButtons
        downloads={[
          firmware('C with floats', '-float.c', 'c-float'),
          firmware('C with integers', '-int.c', 'c-int'),
        ]}
      />
    </Folded>
  );
}

const takeTemplate: OnFiles = async ({ work }, [template]) => {
  // Only a certificate has a namespace of this name, in any of XML's usual encodings.
  const start = new TextDecoder().decode(template.bytes.subarray(0, 10_000)).replaceAll('\0', '');
  if (!start.includes('ptb.de/dcc')) throw new Error('It is not a digital calibration certificate.');
  return [{ ...work, template }];
};

export function CertificateExport({ fit, stem }: Props): JSX.Element {
  const { settings, template } = useBench().work;
  const certificate = ({ bytes }: InputFile): Download => [
    'Certificate',
    `${stem}.xml`,
    async (say) => {
      const { xml, notes } = await exportCertificate(fit, bytes, certificateOptions(settings));
      for (const message of notes) say({ kind: 'note', message });
      return xml;
    },
  ];
  return (
    <Folded title="Digital certificate" controls={SETTINGS.certificate}>
      <p class="note">
        It takes its administrative data from a certificate of your laboratory's own, and its rows from
        Corrections and tolerance.
      </p>
      <div class="buttons">
        <FileButton text={template?.name ?? 'Choose a template'} name="Template" onFiles={takeTemplate} />
        {template && (
          <RemoveButton name={template.name} onRemove={(work) => ({ ...work, template: undefined })} />
        )}
      </div>
      {template && <DownloadButtons downloads={[certificate(template)]} />}
    </Folded>
  );
}
