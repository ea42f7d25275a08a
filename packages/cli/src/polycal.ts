#!/usr/bin/env node
import { main } from './program/main.ts';

main(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
