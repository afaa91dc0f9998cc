// The browser's IndexedDB, by promises.

/** A tab's history; the areas and point files that its steps share; and its DEMs and geoids. */
const STORES = ['work', 'parts', 'files'] as const;

type StoreName = (typeof STORES)[number];

const resultOf = <Result>(request: IDBRequest<Result>) =>
  new Promise<Result>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error('The request failed.'));
  });

export function openDatabase(name: string): Promise<IDBDatabase> {
  const request = indexedDB.open(name, 1);
  request.onupgradeneeded = () => STORES.forEach((each) => request.result.createObjectStore(each));
  return resultOf(request);
}

/** Every key is a list that starts with the id of the work that it belongs to. */
export const keysOf = (id: string) => IDBKeyRange.bound([id], [id, []]);

export function readAll<Value>(database: IDBDatabase, store: StoreName, keys?: IDBKeyRange) {
  return resultOf(
    database.transaction(store).objectStore(store).getAll(keys) as IDBRequest<Value[]>,
  );
}

/** Makes all of the changes or none, and resolves once they are stored. */
export function write(
  database: IDBDatabase,
  stores: readonly StoreName[],
  change: (store: (name: StoreName) => IDBObjectStore) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(stores, 'readwrite');
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error ?? new Error('The writing failed.'));
    try {
      change((name) => transaction.objectStore(name));
      // At once, so that it is stored even if the page is left in this same task.
      transaction.commit();
    } catch (error) {
      transaction.abort();
      throw error;
    }
  });
}

export const remove = (database: IDBDatabase, id: string) =>
  write(database, STORES, (store) => STORES.forEach((name) => store(name).delete(keysOf(id))));
