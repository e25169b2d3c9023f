// Runs the binary that this worker is named after. A failure becomes an error event on the page.

const glue = import(`./${self.name}.js`);

// The first message is the compiled module, or nothing if it is to be fetched.
self.onmessage = ({ data }) => glue.then((binary) => binary.default({ module_or_path: data ?? undefined })).catch(reportError);
