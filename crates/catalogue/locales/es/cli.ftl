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

cli_set_names = el nombre debe ser el de una magnitud, como n, sel, m, mat, sw, cw, pf o pm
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

## The choices of an import

cli_table = Indica qué tabla es una magnitud, con parte de su nombre o none: --table cw=wcatch.csv
cli_name = Cómo llamar al stock
cli_blim = El límite de la biomasa desovante, en la unidad del escenario
cli_target = La captura objetivo, en toneladas
cli_fbar = Las edades de la mortalidad por pesca media, como 3-6
cli_years = Los años cuya biología y selectividad se usan, como 2004-2013
cli_biology_years = Esos años, solo para la biología
cli_selectivity_years = Esos años, solo para la selectividad
cli_starts = Los años de partida, como 1990,2016
cli_curve = La curva de reclutamiento
cli_lag = Los años entre el desove y los reclutas, si no son la primera edad
cli_weight_unit = La unidad de los pesos de los archivos
cli_number_unit = La unidad de la abundancia de los archivos
cli_plus_group = Si la última edad es un grupo plus
cli_no_such_table = ninguna tabla tiene eso en su nombre; «leeway inspect» las enumera
cli_several_tables = varias tablas tienen eso en su nombre: { $names }
cli_pick_stock = Use --stock.
