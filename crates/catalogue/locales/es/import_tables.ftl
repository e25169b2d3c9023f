unused_unknown_format =
    no está en un formato que Leeway conozca: una tabla necesita un encabezado Edad o Año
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
read_a_date = una fecha
read_too_many_cells = supera el límite de { $cells } celdas o de { $columns } columnas
read_too_many_slots = supera el límite de { $most } slots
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
    la línea { $line } tiene { $found } celdas, pero el encabezado tiene { $expected }; ¿se usa la
    coma a la vez como separador y como signo decimal?
read_row_too_short =
    la línea { $line } tiene { -found-cells }, pero el encabezado tiene { $expected }
read_block_differs = la línea { $line } empieza un bloque con columnas distintas de las del primero
read_second_division =
    { $division ->
        [unit] la línea { $line } es de una segunda unidad, y Leeway lee solo una: combínelas
            primero
        [season] la línea { $line } es de una segunda temporada, y Leeway lee solo una: combínelas
            primero
       *[area] la línea { $line } es de una segunda área, y Leeway lee solo una: combínelas primero
    }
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
