// Runs an exported function on a simulated ATmega328P, where a double has 32 bits and an int has 16.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { outputOf, run } from './run.ts';

export const STRICT: readonly string[] = [
  '-std=c99',
  '-Wall',
  '-Wextra',
  '-Werror',
  '-pedantic',
  '-Wconversion',
  '-Wshadow',
];
export const FOR_AVR: readonly string[] = ['-mmcu=atmega328p', '-Os'];

type CType = 'float' | 'int32_t';

const bitsOf = (type: CType, values: readonly number[]): Uint32Array =>
  new Uint32Array((type === 'float' ? Float32Array.from(values) : Int32Array.from(values)).buffer);

/** A program that sends, for each reading, the bits of its result and the cycles that it took. With no call, it only copies. */
const harnessOf = (
  type: CType,
  readings: readonly number[],
  call: string,
): string => `#include <avr/interrupt.h>
#include <avr/pgmspace.h>
#include <avr/sleep.h>
${type} polycal_stimulus(${type} reading);
static const uint32_t readings[] PROGMEM = {${Array.from(bitsOf(type, readings), (bits) => `${bits}UL`).join(',')}};
static void send(char c) { while (!(UCSR0A & 1 << UDRE0)); UDR0 = c; }
static void word(uint32_t w) { for (int k = 28; k >= 0; k -= 4) send("0123456789abcdef"[w >> k & 15]); }
int main(void) {
    UCSR0B = 1 << TXEN0;
    TCCR1B = 1;
    for (unsigned i = 0; i < ${readings.length}; i++) {
        union { uint32_t bits; ${type} value; } cell = {pgm_read_dword(&readings[i])};
        TCNT1 = 0;
        cell.value = ${call}(cell.value);
        uint16_t cycles = TCNT1;
        send('<'); word(cell.bits); send(' '); word(cycles); send('>'); send('\\n');
    }
    cli();
    sleep_mode();
}
`;

/** What an export gives on the processor; the most cycles that a call takes; and the flash that it adds, with the arithmetic that it needs. */
export function onAvr(
  folder: string,
  code: string,
  type: CType,
  readings: readonly number[],
): { results: number[]; cycles: number; bytes: number } {
  const sizeWith = (call: string, ...objects: string[]): number => {
    writeFileSync(join(folder, 'avr-main.c'), harnessOf(type, readings, call));
    outputOf('avr-gcc', [...FOR_AVR, 'avr-main.c', ...objects, '-o', 'avr.elf'], folder);
    return Number(outputOf('avr-size', ['avr.elf'], folder).match(/\n\s*(\d+)/)?.[1]);
  };
  writeFileSync(join(folder, 'avr.c'), code);
  outputOf('avr-gcc', [...FOR_AVR, ...STRICT, '-c', 'avr.c'], folder);
  const empty = sizeWith('');
  const bytes = sizeWith('polycal_stimulus', 'avr.o') - empty;
  const { stdout, stderr } = run('simavr', ['-m', 'atmega328p', '-f', '16000000', 'avr.elf'], folder);
  const sent = [...(stdout + stderr).matchAll(/<(\w{8}) (\w{8})>/g)];
  const { buffer } = Uint32Array.from(sent, ([, bits]) => Number.parseInt(bits, 16));
  return {
    results: Array.from(type === 'float' ? new Float32Array(buffer) : new Int32Array(buffer)),
    cycles: Math.max(...sent.map(([, , cycles]) => Number.parseInt(cycles, 16))),
    bytes,
  };
}
