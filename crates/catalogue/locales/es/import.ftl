### Machine-translated from ../en/import.ftl, and unreviewed.

role_numbers = abundancia a la edad
role_fishing_mortality = mortalidad por pesca o selectividad
role_natural_mortality = mortalidad natural
role_maturity = madurez
role_stock_weight = peso en el stock
role_catch_weight = peso en la captura
role_f_before_spawning = fracción de F antes del desove
role_m_before_spawning = fracción de M antes del desove
role_ssb = biomasa desovante de la evaluación
role_catch = captura total
role_landings_weight = peso en los desembarques
role_discard_weight = peso en los descartes
role_catch_numbers = captura en número
role_landed_numbers = desembarques en número
role_discarded_numbers = descartes en número
role_landed_share = proporción desembarcada de la captura
role_landings = desembarques totales
role_recruits = reclutas
curve_own = La del archivo

import_part_of_file = { $file }: { $part }
import_plus_discards = { $part } más descartes
import_typed_values = valores escritos
cell_only = el valor
cell_age = el valor de la edad { $age }
cell_age_in_year = el valor de la edad { $age } en { $year }
import_template_headers =
    Edad,Abundancia,Mortalidad natural,Madurez,Peso en el stock,Peso en la captura,Selectividad

limit_file_bytes = supera el límite de { $megabytes } MB por archivo, sin comprimir
limit_total_bytes =
    hace que los archivos superen el límite de { $megabytes } MB en total, sin comprimir
limit_files = supera el límite de { $most } archivos
limit_tables = supera el límite de { $most } tablas
limit_nesting = supera el límite de { $most } archivos comprimidos uno dentro de otro

import_unused = { $name }: { $why }
import_no_table = No se encontró ninguna tabla de una evaluación.
import_reason = { $name }: { $why }.
unused_no_numbers = no contiene números
unused_other_taken = se tomó otra tabla como { $role }
unused_not_needed = no se reconoció como una cantidad que Leeway necesite

import_unreadable = No se pudo leer { $name }: { $fault }.

import_lacks = En los archivos falta: { $roles }.
import_choose_stock = Los archivos contienen varios stocks. Elija uno: { $names }.
import_nothing_at_age = Ninguna tabla se reconoció como datos por edad: indique qué es cada una.
import_age_gap = No hay valores para la edad { $age } en { $table }.
import_age_empty = No hay un valor para la edad { $age } en { $table }: complételo o quite esa edad.
import_no_value = No hay un valor de { $role } para la edad { $age }.
import_negative =
    En { $table }, { $cell } es { $value }, pero un valor de { $role } no puede ser negativo.
import_above_one =
    En { $table }, un valor de { $role } es { $value }, pero no puede ser mayor que 1.
import_typed_fault = { $role }: { $fault }.
import_typed_count =
    se escribieron { $found } números: indique uno solo, o uno por edad ({ $expected } en total)
import_list_outside =
    { $what ->
        [biology] Los años para la biología deben estar entre estos: { $allowed }.
        [selectivity] Los años para la selectividad deben estar entre estos: { $allowed }.
        [starts] Los años de los estados iniciales deben estar entre estos: { $allowed }.
       *[fbar] Las edades de la mortalidad por pesca media deben estar entre estas: { $allowed }.
    }
import_never_fished =
    La mortalidad por pesca es siempre cero, así que no indica ninguna selectividad: escriba una en
    su lugar.
import_fbar_unfished = No hay pesca en las edades de la mortalidad por pesca media: elija otras.
import_no_complete_year = Ningún año tiene la abundancia de todas las edades.
import_no_recruits = La primera edad no tiene peces en ningún año, así que no hay reclutamiento.
import_invalid_model = Los archivos no forman un modelo válido. { $fault }

import_type_code =
    Se tomó { $table } como { $role } solo por su código de tipo, que es poco confiable: revíselo.
import_ssb_differs =
    Nuestra biomasa desovante difiere de la de la evaluación hasta en un { $gap }, en { $year }.
    Revise las unidades, las tablas y la mortalidad antes del desove.
import_curve_loose =
    En todos los datos los reclutas siguen aumentando con la biomasa desovante, así que no muestran
    dónde se aplana esta curva.

import_table_note = { $table }: { $note }
why_chosen = según se eligió
why_stated = según los archivos
why_custom = lo acostumbrado
why_some_above = una suposición, porque hay valores mayores que { $limit }
why_none_above = una suposición, porque no hay valores mayores que { $limit }
why_fully_fished = una suposición: las que tienen al menos la mitad de la F máxima
unit_kilograms = kilogramos
unit_grams = gramos
unit_fish = individuos
unit_thousands = miles
unit_millions = millones
note_units =
    Los pesos se toman en { $weights } ({ $why_weights }), y la abundancia en { $numbers }
    ({ $why_numbers }).
note_effort = El esfuerzo es la mortalidad por pesca media de las edades { $ages } ({ $why }).
note_biology_years =
    Los pesos, la madurez y la mortalidad natural son el promedio de { $years }, y luego se
    mantienen fijos.
note_selectivity_years = La selectividad es el promedio de { $years }, y luego se mantiene fija.
note_plus_group_stated = La edad { $age } es un grupo plus, según los archivos.
note_plus_group_assumed =
    Se supone que la edad { $age } es un grupo plus; los archivos no lo indican.
note_no_plus_group = Los peces mueren después de la edad { $age }: no hay grupo plus.
note_no_catch_weights = No hay pesos en la captura, así que se usan para ella los pesos en el stock.
note_catch_weights_converted =
    Los pesos en la captura difieren unas mil veces de los pesos en el stock, y se convirtieron a la
    misma unidad.
note_share_not_given =
    No se indica la { $role }, y se supone que es 0. Si el desove ocurre más tarde en el año, la
    biomasa desovante queda sobrestimada.
note_share_varies = La { $role } varía; el escenario tiene un solo valor, el de la edad mayor.
note_spawning_output =
    La producción desovante no está en toneladas, así que los pesos en el stock y la biomasa total
    también están en sus unidades. La captura está en toneladas.
-lag =
    { $first ->
        [one] { $first } año
       *[other] { $first } años
    }
-first-age =
    La primera edad es { $first }. Las curvas se ajustan con un desfase de { -lag }, pero en el
    modelo los reclutas entran a la primera edad un año después del desove.
note_first_age =
    { $slower ->
        [true] { -first-age } Los equilibrios son los mismos; se llega a ellos un poco más lento.
       *[false] { -first-age } Los equilibrios son los mismos; se llega a ellos un poco más rápido.
    }
note_ssb_agrees =
    Nuestra biomasa desovante difiere a lo más en un { $gap } de la de la evaluación, en todos los
    años.
note_percentages = La madurez en { $table } llega hasta { $greatest }, y se tomó como porcentaje.
note_last_year_unfished =
    Toda la mortalidad por pesca es cero en { $year }, el último año, que se excluye de la
    selectividad.
note_older_ages =
    { $table } llega hasta la edad { $own }, pero las edades del stock terminan en { $oldest }: se
    excluyen las edades mayores.
note_filled =
    { $role }: faltan valores en las edades { $ages }. Se usó el del año más cercano o, en su
    defecto, el de la edad anterior.
note_filled_in_years =
    { $role }: faltan valores en las edades { $ages }, en { $years }. Se usó el del año más cercano
    o, en su defecto, el de la edad anterior.
note_landings_and_discards =
    La mortalidad por pesca es la suma de la de los desembarques y la de los descartes.
note_curve_own =
    El reclutamiento es de Beverton-Holt, con el escarpamiento y el reclutamiento virginal del
    archivo.
note_curve_constant =
    El reclutamiento es constante, igual a la media geométrica de { $years }. No baja con el stock,
    lo cual es optimista.
note_curve_fitted =
    El reclutamiento es una curva de tipo { $curve }: la mediana ajustada a { $years } años, con
    error lognormal.

import_title = Importado de { $file }
import_stock_name = el stock
import_females = hembras
import_males = machos
import_start_now = hoy
unit_output = unidades de desove
import_observed_source =
    { $given ->
        [true] Biomasa desovante según las estimaciones por edad de la evaluación; capturas tal como
            figuran en los archivos.
       *[false] Biomasa desovante según las estimaciones por edad de la evaluación; capturas
            deducidas de su abundancia y su mortalidad por pesca.
    }
