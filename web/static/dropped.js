// Lists what was dropped on the page. Folders can only be walked through callbacks, which is plainer here than in Rust.

/**
 * The dropped files, with those inside folders, each with its path. It stops one past `most`.
 * @param {DataTransfer} transfer
 * @param {number} most
 * @returns {Promise<[string, File][]>}
 */
export async function droppedFiles(transfer, most) {
  // The items are gone once this function first waits.
  const plain = [...transfer.files];
  const waiting = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (waiting.length === 0) return plain.map((file) => [file.name, file]);

  /** @type {[string, File][]} */
  const files = [];
  for (const entry of waiting) {
    if (files.length > most) break;
    if (entry.name.startsWith(".")) continue;
    if (entry.isFile) {
      const fileEntry = /** @type {FileSystemFileEntry} */ (entry);
      files.push([entry.fullPath.slice(1), await new Promise((found, failed) => fileEntry.file(found, failed))]);
    } else {
      const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
      /** @type {() => Promise<FileSystemEntry[]>} */
      const more = () => new Promise((found, failed) => reader.readEntries(found, failed));
      for (let batch = await more(); batch.length > 0; batch = await more()) waiting.push(...batch);
    }
  }
  return files;
}
