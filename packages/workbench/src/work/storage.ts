// Work is kept in this browser's storage for this page. It is never sent anywhere.

import type { FirstWork } from './migrate.ts';
import { migrated } from './migrate.ts';
import type { Work } from './work.ts';
import { NO_WORK } from './work.ts';

const KEY = 'polycal-workbench-1';
/** Each Clear leaves a new stamp here, by which other tabs know of it. */
const CLEARING = 'polycal-workbench-cleared';
const VERSION = 2;
/** Browsers allow about five million characters. */
const MOST_BYTES = 3_000_000;
const CHUNK = 8192;

function packed(_: string, value: unknown): unknown {
  if (!(value instanceof Uint8Array)) return value;
  if (value.length > MOST_BYTES) throw new RangeError('The file is too large to keep.');
  let text = '';
  for (let at = 0; at < value.length; at += CHUNK)
    text += String.fromCharCode(...value.subarray(at, at + CHUNK));
  return btoa(text);
}

const unpacked = (key: string, value: unknown): unknown =>
  key === 'bytes' && typeof value === 'string'
    ? Uint8Array.from(atob(value), (byte) => byte.charCodeAt(0))
    : value;

function isWork(value: Partial<Work> | null): value is FirstWork {
  const { source, flags, files, excluded, readings } = value ?? {};
  return (
    source?.file?.bytes instanceof Uint8Array &&
    Array.isArray(excluded) &&
    Boolean(source.edits && flags && files && readings)
  );
}

export function storedWork(): Work | undefined {
  try {
    const { version, ...work } = JSON.parse(localStorage.getItem(KEY) ?? '{}', unpacked);
    if (!isWork(work)) return undefined;
    return version === undefined ? migrated(work) : { ...NO_WORK, ...work };
  } catch {
    return undefined;
  }
}

/** Whether it was kept. If not, older work is forgotten too, since it would come back as if it were this. */
export function store(work: Work): boolean {
  try {
    localStorage.removeItem(KEY);
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, ...work }, packed));
    return true;
  } catch {
    return false;
  }
}

/** The stamp of the latest Clear, in any tab. It is `''` if there has been none. */
export function latestClearing(): string {
  try {
    return localStorage.getItem(CLEARING) ?? '';
  } catch {
    return '';
  }
}

export function clearStore(): void {
  try {
    localStorage.removeItem(KEY);
    localStorage.setItem(CLEARING, String(Math.random()));
  } catch {
    // A browser that refuses storage has kept nothing.
  }
}
