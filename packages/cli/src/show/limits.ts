import type { DetectionLimits, Fit } from '@polycal/fit';
import { formatTable, titleOf } from '@polycal/report';

export function formatLimits(fit: Fit, limits: DetectionLimits | undefined, alpha = 0.05): string {
  if (!limits) return '';
  const shown = (value: number | null): string => value?.toPrecision(3) ?? 'not reached';
  const rows = [
    ['Decision', shown(limits.decision)],
    ['Detection', shown(limits.detection)],
    ['Quantification', shown(limits.quantification)],
  ];
  return `\nLimits (α = β = ${alpha}, k = 3, one reading)\n${formatTable({ head: ['Limit', titleOf(fit, 'stimulus')], rows, wordy: [0] })}\n`;
}
