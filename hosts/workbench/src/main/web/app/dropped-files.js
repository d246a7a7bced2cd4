/** @import { NamedFile } from "./api.js" */

/** As many as the server takes. A folder with more was dropped by mistake, and is not searched to its end. */
const MOST_FILES = 1000;

/**
 * Returns the files of a drop, with those in its folders. It must be called while the event is handled.
 *
 * @param {DataTransfer} dropped
 */
export async function droppedFiles(dropped) {
  const items = [...dropped.items].map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  /** @type {NamedFile[]} */
  const files = [];
  for (const { entry, file } of items) {
    if (entry?.isDirectory) {
      await collect(entry, files);
    } else if (file) {
      files.push({ path: file.name, file });
    }
  }
  if (files.length === 0 && items.some(({ entry }) => entry)) {
    throw new Error("The folder holds no files.");
  }
  return files;
}

/** @param {FileSystemEntry} entry @param {NamedFile[]} files */
async function collect(entry, files) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) =>
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
    );
    if (files.push({ path: entry.fullPath.slice(1), file }) > MOST_FILES) {
      throw new Error(`There are more files than the limit of ${MOST_FILES}`);
    }
    return;
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @returns {Promise<FileSystemEntry[]>} */
  const nextBatch = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
    for (const inner of batch.filter(({ name }) => !name.startsWith("."))) {
      await collect(inner, files);
    }
  }
}
