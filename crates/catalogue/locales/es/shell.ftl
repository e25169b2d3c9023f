### Machine-translated from ../en/shell.ftl, and unreviewed.

shell_description = ¿Qué captura y qué biomasa desovante pueden garantizarse para siempre? Teoría de la viabilidad para pesquerías, en el navegador.
shell_loading = Cargando Leeway. Necesita JavaScript y WebAssembly.
shell_failed = Leeway no pudo iniciarse. Vuelva a cargar la página o pruebe con un navegador más reciente.
shell_old_browser = Este navegador es demasiado antiguo para Leeway, que necesita uno de estos o una versión posterior:
shell_no_translation = No se pudo cargar la traducción, por lo que la página está en inglés. Vuelva a cargarla para intentarlo de nuevo.
