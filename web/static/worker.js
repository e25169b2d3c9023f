// Runs the binary that this worker is named after. A failure becomes an error event on the page.

const glue = import(`./${self.name}.js`);

// The page sends its language, and then the compiled module, or nothing if that is to be fetched.
self.onmessage = ({ data }) => {
  if (data?.language) Reflect.set(self, "leewayLanguage", data.language);
  else glue.then((binary) => binary.default({ module_or_path: data ?? undefined })).catch(reportError);
};
