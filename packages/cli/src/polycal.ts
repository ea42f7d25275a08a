#!/usr/bin/env node
import { watchStreams } from './io/terminal.ts';
import { main } from './program/main.ts';

watchStreams();
main(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
