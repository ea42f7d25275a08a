const MOST_CHARACTERS = 60;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

function safeName(name: string): string {
  const plain = name.normalize('NFC').replace(/[^\p{L}\p{N}._+-]+/gu, '_');
  const short = [...plain.replace(/^[._+-]+/, '')].slice(0, MOST_CHARACTERS).join('');
  return short.replace(/[._]+$/, '').replace(RESERVED_ON_WINDOWS, '$&_') || 'unnamed';
}

/** For each name, a file name without extension that every system takes. They differ even where letter case does not count. */
export function fileNamesFor(names: readonly string[]): string[] {
  const keyOf = (name: string): string => name.normalize('NFKC').toUpperCase();
  const taken = new Set<string>();
  const claim = (name: string): boolean => !taken.has(keyOf(name)) && Boolean(taken.add(keyOf(name)));
  // A name that is safe as it stands keeps its file, wherever it comes in the list.
  const kept = names.map((name) => safeName(name) === name && claim(name));
  return names.map((name, i) => {
    if (kept[i]) return name;
    let candidate = safeName(name);
    for (let copy = 2; !claim(candidate); copy++) candidate = `${safeName(name)}-${copy}`;
    return candidate;
  });
}
