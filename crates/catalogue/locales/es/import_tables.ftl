unused_unknown_format =
    parece una tabla, pero no por edad ni por año: titule una columna «Edad» o «Año», o ponga los
    años en filas y las edades en columnas
unused_old_workbook = es un libro de Excel antiguo o cifrado; guárdelo como .xlsx sin contraseña
unused_survey = contiene índices de cruceros, que Leeway no necesita
unused_sheet = no tiene ninguna tabla por edad o por año
read_line = línea { $line }
read_in_column = { $fault } (columna «{ $column }»)
read_archive_damaged = el archivo comprimido está dañado o cifrado ({ $cause })
read_member_too_large = uno de sus archivos es más grande de lo que declara
read_workbook_damaged = el libro está dañado ({ $cause })
read_table_damaged = la tabla está dañada ({ $cause })
read_workbook_too_large = el libro supera el límite de { $most } celdas
read_too_many_cells = supera el límite de { $cells } celdas o de { $columns } columnas
read_too_many_slots = supera el límite de { $most } tablas
read_table_too_large = supera el límite de { $ages } edades o de { $years } años
read_spans =
    { $things ->
        [ages] abarca { $found } edades, y el límite es { $most }
       *[years] abarca { $found } años, y el límite es { $most }
    }
read_given_twice = { $cell } aparece dos veces
read_too_large = «{ $cell }» es demasiado grande
read_ambiguous =
    «{ $cell }» podría significar { $first } o { $second }, y nada más en el archivo lo aclara
read_bad_label = «{ $label }» no es una edad ni un año
read_row_too_wide =
    la línea { $line } tiene { $found } celdas, pero el encabezado tiene { $expected }; si sus
    números llevan coma decimal, guárdelo con punto y coma entre las celdas
read_block_differs = la línea { $line } empieza un bloque con columnas distintas de las del primero
read_needs_year_and_age = la línea { $line } necesita un año y una edad enteros
read_bad_span =
    { $things ->
        [ages] sus edades van de { $first } a { $last }; deben ir en aumento, y el límite es
            { $most }
       *[years] sus años van de { $first } a { $last }; deben ir en aumento, y el límite es
            { $most }
    }
read_bad_layout = su código de formato es { $layout }, y Leeway lee los códigos 1, 2, 3 y 5
read_wrong_width = la línea { $line } tiene { -found-values }, pero el encabezado pide { $expected }
read_wrong_height =
    { $found ->
        [one] tiene { $found } fila, pero su encabezado pide { $expected } (de { $first } a
            { $last })
       *[other] tiene { $found } filas, pero su encabezado pide { $expected } (de { $first } a
            { $last })
    }
note_first_iteration = Tiene varias iteraciones; se usó la primera.
note_rows_as_years =
    Declara una sola fila para todos los años, pero tiene { $years }; cada una se tomó como un año.
import_landed_part = { $part } como fracción del total
read_row_length = la línea { $line } tiene { $found } celdas, pero el encabezado tiene { $expected }
read_several_in_column =
    { $fault }, porque la columna «{ $column }» tiene varios valores: conserve las filas de uno solo
read_whole_stock_caught =
    contiene tasas de explotación, que deben ser menores que 1, pero hay un valor de { $value }
    ({ $cell })

## Files that are not read. $format, $language and $program are proper names, such as PDF, R or
## CASAL.

unused_empty = está vacío
unused_bare_header = tiene encabezado, pero ninguna fila
unused_bare_numbers =
    contiene números sin etiquetas: agregue una fila de edades encima y una columna de años al lado
unused_prose =
    parece texto sin ninguna tabla: entregue las tablas por edad de la evaluación como archivos CSV
unused_binary =
    contiene datos binarios de un tipo que Leeway no conoce: exporte las tablas por edad como
    archivos CSV
unused_chart = es un gráfico, sin celdas
unused_document =
    parece un documento ({ $format }): copie sus tablas por edad a una planilla y guárdela
    como .xlsx o CSV
unused_image = parece una imagen: entregue las tablas en que se basa como archivos CSV
unused_other_workbook = parece un libro de otro tipo ({ $format }): guárdelo como .xlsx
unused_data_file =
    parece contener datos en formato { $format }: exporte cada tabla por edad como archivo CSV, con
    los años en filas y las edades en columnas
unused_other_archive =
    parece un archivo comprimido { $format }: descomprímalo y entregue sus archivos, o empaquételos
    en un zip
unused_script =
    parece código { $language }, que Leeway no ejecuta: ejecútelo y entregue el stock o las tablas
    que guarda
unused_web_page =
    parece una página web (HTML): descargue el archivo mismo («Raw» en GitHub) o copie las tablas de
    la página a una planilla
unused_scenario = parece un escenario de Leeway: ábralo en vez de importarlo
unused_large_file_pointer =
    es solo un puntero de Git LFS a los datos: descargue el archivo al que apunta
unused_admb_estimates =
    parece contener los parámetros estimados por ADMB: entregue el informe del modelo, o sus tablas
    por edad como archivos CSV
unused_asap_input =
    parece la entrada de ASAP: ejecute el modelo y entregue el archivo .rdat que escribe
unused_sam_input =
    parece la configuración de SAM: entregue el ajuste mismo, guardado desde R como .RData o .rds
unused_program_input =
    parece una entrada para { $program }: ejecute el modelo y exporte su abundancia, mortalidades,
    pesos y madurez por edad como archivos CSV
unused_program_report =
    parece una salida de { $program } con una disposición que Leeway no lee: exporte su abundancia,
    mortalidades, pesos y madurez por edad como archivos CSV, o como FLStock
unused_production_model =
    parece provenir de { $program }, un modelo de producción excedente sin edades: ingrese su tasa
    de crecimiento y su capacidad de carga en un ejemplo de ese tipo

## What was assumed in reading. Most of these follow a table's name.

note_encoding =
    { $file } no está en Unicode y se leyó como { $encoding }. Si sus palabras se ven mal, guárdelo
    como UTF-8.
note_reference_point = { $file } da para { $name } el valor { $value }.
note_frasyr_units =
    frasyr no rotula sus unidades. Su costumbre es millones de peces y gramos, que dan toneladas:
    verifíquelo.
note_table_of_harvest_rates =
    Contiene tasas de explotación; cada una se convirtió en F = −ln(1 − tasa).
note_first_of_stack = Le sigue una tabla parecida ({ $other }), que no se le sumó.
note_labels_left_out = Tiene edades o años entre sus valores; se tomaron como etiquetas.
note_spare_rows =
    { $count ->
        [one] Su última fila excede lo que indica su encabezado y se omitió.
       *[other] Sus últimas { $count } filas exceden lo que indica su encabezado y se omitieron.
    }
note_spare_columns =
    { $count ->
        [one] Su última columna excede lo que indica su encabezado y se omitió.
       *[other] Sus últimas { $count } columnas exceden lo que indica su encabezado y se omitieron.
    }

## Merging seasons, areas and units. $season is a season's number.

import_season_of = { $part } temporada { $season }
note_groups_summed =
    Se sumaron sus áreas, unidades o flotas. Si son sexos, ambos cuentan como desovantes.
note_groups_weighted =
    Se promediaron sus áreas, unidades o flotas, ponderadas por los peces de cada una.
note_groups_averaged =
    Se promediaron sus áreas, unidades o flotas con igual ponderación, pues no se da la abundancia
    de cada una.
note_first_division =
    Tiene varias temporadas o áreas, y su nombre no indica cómo unirlas; solo se conservó la
    primera.
note_seasons_first =
    Tiene varias temporadas. La abundancia es la de la primera, y los reclutas, los de la temporada
    en que llegan.
note_seasons_summed = Se sumaron sus { $seasons } temporadas para formar un año.
note_seasons_lacking = Se omitieron los años a los que les falta una temporada: { $years }.
note_seasons_spawning =
    Tiene varias temporadas. Se usó la temporada { $season }, como la del desove.
note_seasons_share =
    Tiene varias temporadas y se convirtió en fracción del año, con el desove en la temporada
    { $season }.
note_seasons_by_catch =
    Se promediaron sus temporadas, ponderadas por el número de peces capturados en cada una.
note_seasons_by_fishing =
    Se promediaron sus temporadas, ponderadas por la mortalidad por pesca de cada una.
note_seasons_averaged =
    Se promediaron sus temporadas con igual ponderación, pues no se da la captura de cada una.
note_catch_weights_for_stock =
    No hay pesos en el stock, así que se usan en su lugar los pesos en la captura de la temporada
    { $season }.
note_plus_group_younger =
    El grupo plus es más joven en { $years }, así que se supone que las edades superiores no tienen
    peces en ese período.
note_table_of_pounds = Sus pesos están en libras, y se convirtieron a kilogramos.
