// Inputs are told apart by identity, which a file cannot hold. So each gets a random id when it is first saved, and the
// id leads back to it for as long as it lives.
import type { ArchivedLink } from './document.ts';

interface Registry {
  readonly ids: WeakMap<object, string>;
  readonly living: Map<string, WeakRef<object>>;
  readonly forget: FinalizationRegistry<string>;
}

/** It is shared by every copy of this package, so it may gain fields, but never change them. */
function registry(): Registry {
  const key = Symbol.for('polycal.uncertainty.identities');
  const shared = globalThis as { [key: symbol]: Registry | undefined };
  if (shared[key]) return shared[key];
  const living = new Map<string, WeakRef<object>>();
  // The id may have been opened again since its object died.
  shared[key] = {
    ids: new WeakMap(),
    living,
    forget: new FinalizationRegistry((id) => living.get(id)?.deref() ?? living.delete(id)),
  };
  return shared[key];
}

function register<T extends object>(id: string, object: T): T {
  const { ids, living, forget } = registry();
  ids.set(object, id);
  living.set(id, new WeakRef(object));
  forget.register(object, id);
  return object;
}

export function idOf(object: object): string {
  const known = registry().ids.get(object);
  if (known) return known;
  const id = Array.from(crypto.getRandomValues(new Uint32Array(4)), (word) =>
    word.toString(16).padStart(8, '0'),
  ).join('');
  register(id, object);
  return id;
}

/** The object with this id if it still lives, and otherwise a new one. */
export const objectFor = <T extends object>(id: string, create: () => T): T =>
  (registry().living.get(id)?.deref() as T | undefined) ?? register(id, create());

/** A source or a group of errors, as a file can name it. */
export const linkTo = (target: object | string): ArchivedLink =>
  typeof target === 'string' ? { name: target } : { id: idOf(target) };

/** The source or the group that a link leads to. */
export const targetOf = (link: ArchivedLink): object | string =>
  'name' in link ? link.name : objectFor(link.id, () => ({}));
