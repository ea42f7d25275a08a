// Work is kept in this browser's storage for this page. It is never sent anywhere.
import type { Work } from './work.ts';

const KEY = 'polycal-workbench-1';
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

function isWork(value: Partial<Work> | null): value is Work {
  const { source, flags, files, excluded, readings } = value ?? {};
  return (
    source?.file?.bytes instanceof Uint8Array &&
    Array.isArray(excluded) &&
    Boolean(source.edits && flags && files && readings)
  );
}

export function storedWork(): Work | undefined {
  try {
    const work = JSON.parse(localStorage.getItem(KEY) ?? 'null', unpacked);
    return isWork(work) ? work : undefined;
  } catch {
    return undefined;
  }
}

/** Whether it was kept. If not, older work is forgotten too, since it would come back as if it were this. */
export function store(work: Work): boolean {
  try {
    localStorage.removeItem(KEY);
    localStorage.setItem(KEY, JSON.stringify(work, packed));
    return true;
  } catch {
    return false;
  }
}
