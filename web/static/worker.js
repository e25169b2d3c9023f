// Runs the binary that this worker is named after. A failure becomes an error event on the page.

const glue = import(`./${self.name}.js`);

/** Settles when the language is in place. */
let spoken = Promise.resolve();

/**
 * Joins on the importer's own messages, which the page's file leaves out. Without them, those
 * messages are in English.
 * @param {{fileName?: string, file?: Uint8Array<ArrayBuffer>}} language
 */
async function addRest(language) {
  if (!language.fileName || !language.file) return;
  const response = await fetch(language.fileName.replace(".txt", "-rest.txt")).catch(() => undefined);
  if (!response?.ok) return;
  const whole = new Blob([language.file, await response.blob()]);
  language.file = new Uint8Array(await whole.arrayBuffer());
}

// The page sends its language, and then the compiled module, or nothing if that is to be fetched.
self.onmessage = ({ data }) => {
  if (data?.language) {
    Reflect.set(self, "leewayLanguage", data.language);
    if (self.name === "importer") spoken = addRest(data.language);
    return;
  }
  Promise.all([glue, spoken])
    .then(([binary]) => binary.default({ module_or_path: data ?? undefined }))
    .catch(reportError);
};
