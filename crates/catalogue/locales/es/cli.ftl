### Machine-translated from ../en/cli.ftl, and unreviewed.

cli_about = Teoría de la viabilidad para pesquerías y otros sistemas explotados
cli_run = Responde la pregunta de un escenario, en JSON
cli_run_scenario = Un archivo de escenario, un enlace entre comillas, o - para la entrada estándar
cli_lang =
    El idioma de los textos y las cifras, uno de estos: { $tags }. Si se omite, es el del enlace, o
    el inglés
cli_plot = Dibuja un gráfico de la respuesta, en SVG
cli_plot_chart = Qué gráfico: 1 es el principal, y 0 los enumera
cli_plot_size = El ancho y el alto en milímetros, o el nombre de un tamaño
cli_plot_font = El tamaño de la letra, en puntos
cli_plot_output = El archivo que se escribe, en lugar de la salida estándar
cli_link = Imprime la parte del enlace de un escenario que sigue a la dirección de la página
cli_link_scenario = Un archivo de escenario, o - para la entrada estándar
cli_inspect = Imprime lo que contienen los archivos de una evaluación, en JSON
cli_import = Imprime un escenario hecho con los archivos de una evaluación
cli_files = Archivos, carpetas o archivos zip
cli_set = Indica una cantidad, con un valor o uno por edad: --set m=0.2 --set 'sel=0.1 0.5 1'
cli_stock = Cuál de los stocks de los archivos

cli_set_names = el nombre debe ser n, sel, m, mat, sw, cw, pf o pm
cli_unknown_language = «{ $tag }» no es uno de los idiomas, que son { $tags }
cli_unknown_option = esa opción no existe; las opciones son { $names }
cli_option_type = el valor no es del tipo que admite esta opción
cli_supply_missing = Agregue un archivo o use --set.
cli_ignored = se ignoró en el enlace: { $names }
cli_cannot_read = no se puede leer { $name }: { $cause }
cli_cannot_write = no se puede escribir: { $cause }
cli_file_too_large = { $name } supera el límite de { $most } bytes
cli_too_many_files =
    los archivos superan el límite de { $files } archivos o de { $bytes } bytes en total
