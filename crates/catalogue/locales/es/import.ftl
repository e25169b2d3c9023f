### Machine-translated from ../en/import.ftl, and unreviewed.

import_part_of_file = { $file }: { $part }
import_plus_discards = { $part } más descartes
import_typed_values = valores escritos
cell_only = el valor
cell_age = el valor de la edad { $age }
cell_age_in_year = el valor de la edad { $age } en { $year }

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
        [starts] Los años de partida deben estar entre estos: { $allowed }.
        [lag] Los años entre el desove y los reclutas deben estar entre estos: { $allowed }.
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
import_curve_loose =
    En los datos los reclutas siguen aumentando con la biomasa desovante, así que no muestran dónde
    se aplana esta curva. Su stock virginal y su RMS pueden ser demasiado grandes.

import_table_note = { $table }: { $note }
why_chosen = según se eligió
why_stated = según los archivos
why_custom = lo acostumbrado
why_some_above = una suposición, porque hay valores mayores que { $limit }
why_none_above = una suposición, porque no hay valores mayores que { $limit }
why_fully_fished = una suposición: las que tienen al menos la mitad de la F máxima
unit_fish = individuos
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
note_filled = { $role }: faltan valores en las edades { $ages }; { $how }.
note_filled_in_years = { $role }: faltan valores en las edades { $ages }, en { $years }; { $how }.
note_landings_and_discards =
    La mortalidad por pesca es la suma de la de los desembarques y la de los descartes.
note_curve_own = El reclutamiento sigue la curva de la propia evaluación.
note_curve_constant = El reclutamiento es constante, igual a la media geométrica de { $years }.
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
import_warning_in_notes = Advertencia: { $warning }
import_origin_in_notes = { $origin }.

## Choosing among stocks, and the target

import_no_such_stock =
    Los archivos no contienen ningún stock llamado «{ $name }». Elija uno: { $names }.
import_no_named_stocks =
    Los archivos contienen un solo stock, sin nombre, así que no se puede elegir «{ $name }».
import_level_fault =
    { $what ->
        [blim] Blim: { $fault }.
       *[catch] La captura objetivo: { $fault }.
    }
note_target_known =
    { $name ->
        [ssb] Blim es { $level } ({ $why }).
       *[yield] La captura objetivo es { $level } ({ $why }).
    }
note_target_made_up =
    { $name ->
        [ssb] No se indicó un límite para la biomasa desovante: { $level } es un valor inventado,
            como punto de partida.
       *[yield] No se indicó una captura objetivo: { $level } es un valor inventado, como punto de
            partida.
    }

## Years and gaps. $how is one of the filled messages.

import_years_of_benchmarks = Los años de los puntos de referencia de la evaluación
import_years_recent = Los últimos { $count } años
note_benchmark_years =
    Los años de la biología y de la selectividad son los de los puntos de referencia de la
    evaluación.
import_other_years =
    { $table } es de { $years }, pero la abundancia a la edad es de { $numbers }. Se usó su año más
    cercano: compruebe que pertenece a esta evaluación.
note_years_dropped = Se omite, porque falta la abundancia de algunas edades: { $years }.
filled_nearest = se usó el del año más cercano o, en su defecto, el de la edad anterior
filled_older = se usó el de la edad siguiente
filled_from = en su lugar se usó: { $role }
filled_zero = se usó 0

## Units and discards

why_totals = según los totales de la evaluación
why_against_label = en contra de su rótulo
import_weights_mislabelled =
    { $grams ->
        [true] Los pesos están rotulados en gramos, pero el mayor es { $heaviest }, así que se
            tomaron como kilogramos: compruébelo.
       *[false] Los pesos están rotulados en kilogramos, pero el mayor es { $heaviest }, así que se
            tomaron como gramos: compruébelo.
    }
import_numbers_inferred =
    La abundancia no tiene unidad. Se tomó en { $numbers }, porque así los totales de la evaluación
    quedan en toneladas: compruébelo.
note_weights_converted =
    Los pesos de { $table } difieren unas mil veces de los pesos en el stock, y se convirtieron a la
    misma unidad.
note_catch_weights_combined =
    Los pesos en la captura son el promedio de los de los desembarques y los descartes, ponderado
    por su proporción en la captura.
import_landings_weights_only =
    No hay pesos de toda la captura, así que se usan los de los desembarques. Si se descartan peces
    pequeños, la captura y el RMS se sobrestiman: agregue el número y el peso de los descartes.
note_catch_is_dead_catch =
    La «captura» es la captura muerta: desembarques más descartes. Los desembarques se llevan
    aparte, como otro indicador.
note_catch_is_all_landed =
    La «captura» es todo lo que muere por la pesca. Los archivos no separan descartes.

## Recruitment. $curve is a curve's name, and $bend a spawning stock with its unit.

why_first_age = como implica esa edad
why_age_zero_spawns = porque los peces de edad 0 desovan, y no pueden ser sus propios padres
why_from_residuals = según las clases anuales
note_recruit_lag =
    La primera edad es { $first }. El desfase entre el desove y los reclutas, en años, es { $lag }
    ({ $why }).
note_on_their_way =
    { $predicted ->
        [true] Las clases anuales en camino al partir son las de la evaluación cuando las ha
            estimado y, si no, las que da la curva para sus desovantes. En los futuros aleatorios
            varían como los demás reclutas.
       *[false] Las clases anuales en camino al partir son las de la evaluación. En los futuros
            aleatorios varían como los demás reclutas.
    }
note_curve_through_mean =
    El reclutamiento es un palo de hockey, cuyo tramo plano es la media geométrica de { $years }.
note_steepness = El escarpamiento de la curva es { $steepness }.
note_variability =
    Los reclutas varían en torno a la curva con σ = { $sigma } ({ $why_sigma }) y una
    autocorrelación de { $rho } ({ $why_rho }).
note_no_variability = Los archivos no muestran cuánto varían los reclutas de un año a otro.
import_no_such_curve =
    { $own ->
        [true] Los archivos no indican una curva de reclutamiento que Leeway pueda usar: elija otra.
       *[false] Hay muy pocos años para ajustar esa curva de reclutamiento: elija otra.
    }
import_own_curve_unknown =
    El reclutamiento de la evaluación ({ $name }) no es una curva que tenga Leeway, así que se
    reemplazó por: { $curve }.
import_own_curve_replaced =
    No se usó la curva de reclutamiento de la evaluación. Se reemplazó por: { $curve }.
import_cautious_for_top =
    Los datos no muestran dónde dejan de aumentar los reclutas al crecer el stock. Se tomó una curva
    prudente, que no sale de ellos: un palo de hockey, plano desde { $bend }.
import_cautious_for_slope =
    Los datos no muestran cómo bajan los reclutas al reducirse el stock. Se tomó una curva prudente,
    que no sale de ellos: un palo de hockey, que baja por debajo de { $bend }.
import_cautious_for_few_years =
    Hay muy pocos datos para ajustar una curva de reclutamiento. Se tomó una prudente: un palo de
    hockey, que baja por debajo de la menor biomasa desovante observada, { $bend }.
import_no_curve_lasts =
    Con esta biología, ninguna curva que baje con el stock lo mantiene vivo, ni siquiera sin pesca.
    Revise los años para la biología.
import_curve_dies_out = Con esta curva el stock se extingue, incluso sin pesca.
import_curve_slope_loose =
    Los datos no muestran cómo bajan los reclutas al reducirse el stock, así que con esta curva un
    stock pequeño puede recuperarse con demasiada facilidad.
import_curve_constant = Los reclutas son constantes: no bajan con el stock, lo cual es optimista.
import_curve_steep =
    El escarpamiento es { $steepness }, y su máximo es 1: los reclutas apenas bajan hasta que el
    stock casi desaparece, lo cual es optimista.

## Our figures beside the assessment's. $label is one of the compared messages.

compared_ssb = Biomasa desovante en { $year }
compared_worst_ssb = Biomasa desovante en { $year }, la mayor diferencia
compared_catch =
    { $landings ->
        [true] Desembarques medios en { $years }
       *[false] Captura media en { $years }
    }
compared_unfished = Biomasa desovante virginal
compared_msy = RMS
compared_msy_landings = Desembarques en el RMS
compared_msy_ssb = Biomasa desovante en el RMS
compared_unfished_with_seen = Biomasa desovante virginal, junto a la mayor observada
compared_msy_with_seen = RMS, junto a la mayor captura observada
import_figures_compared =
    { $label }: { $ours } aquí, y { $theirs } en la evaluación, una diferencia del { $gap }.
import_beyond_seen =
    { $msy ->
        [true] El RMS resulta de { $ours }, es decir, { $times } veces la mayor captura observada.
            El modelo mantiene fijos el crecimiento y la mortalidad natural, y los datos no dicen
            nada de un stock tan grande.
       *[false] La biomasa desovante virginal resulta de { $ours }, es decir, { $times } veces la
            mayor observada. El modelo mantiene fijos el crecimiento y la mortalidad natural, y los
            datos no dicen nada de un stock tan grande.
    }
cause_units =
    Es cerca de una potencia de 1000, así que la causa probable es una unidad: revise las de los
    pesos y la abundancia.
cause_females_only =
    La nuestra es el doble, así que la evaluación probablemente cuenta solo las hembras: en ese
    caso, reduzca la madurez a la mitad.
cause_both_sexes =
    La nuestra es la mitad, así que la evaluación probablemente cuenta ambos sexos, y las tablas
    uno.
cause_spawning_time =
    La causa probable es el momento del desove: la diferencia desaparece si las proporciones de F y
    de M antes del desove son ambas { $share }.
cause_few_years =
    La mayoría de los años coincide, así que la causa probable es un valor ausente o erróneo ese
    año, o que sea una proyección.
cause_collapsed = La causa probable es que se unieron temporadas, áreas o morfos en uno solo.
cause_no_spawning_time =
    La causa probable es la mortalidad antes del desove, que los archivos no indican.
cause_other_tables =
    La causa probable es que la evaluación usó otros pesos u otra madurez: revise qué tabla se tomó
    como qué.
cause_landings_only =
    La causa probable son los descartes: el total de los archivos es de desembarques, y el nuestro,
    de todo lo que muere por la pesca.
cause_no_catch_weights =
    La causa probable es que se usan los pesos en el stock en lugar de los pesos en la captura.
cause_catch_is_estimated =
    La causa probable es que la evaluación no ajusta exactamente las capturas declaradas, o que su F
    incluye remociones que estas omiten.
cause_other_curve = La causa probable es que la curva de reclutamiento no es la de la evaluación.
cause_other_years =
    La causa probable es que los años de la biología o de la selectividad no son los de los puntos
    de referencia de la evaluación.
cause_fleets =
    La causa probable es que el punto de referencia de la evaluación usa otra combinación de flotas,
    selectividad o biología que estos años.
cause_biology_changed =
    La causa probable es que el crecimiento, la madurez o la mortalidad natural cambian con los
    años, y la cifra de la evaluación es de otros años.
cause_totals_disagree =
    La causa probable es ese mismo total: la captura a la edad de los archivos coincide con la
    nuestra.

## Data that do not fit together

import_rival_table =
    Dos tablas podrían ser lo mismo ({ $role }), y difieren. Se usó { $used }, y no { $other }. Si
    son partes de un todo, como flotas, súmelas antes.
import_other_ages =
    { $table } tiene las edades { $ages }, pero la abundancia tiene las edades { $numbers }. Su
    mayor edad reemplaza a las siguientes: revise sus encabezados.
import_odd_value =
    En { $table }, { $cell } vale { $value }, cuando lo habitual es { $usual }. Se usó tal cual:
    compruébelo.
import_stock_is_tiny =
    La biomasa desovante nunca supera { $largest } t, y la abundancia no tiene unidad. Compruebe si
    está en millones.
import_blim_unlikely =
    Blim, de { $level }, está muy lejos de toda biomasa desovante observada. Revise su unidad.
import_above_unfished =
    Se observó una biomasa desovante de { $largest }, pero con esta curva y esta biología se
    estabiliza en { $unfished } incluso sin pesca. Puede que no describan los años que importan.
note_years_of_zeros =
    { $table } es cero en todas las edades en { $years }, lo que se tomó como dato ausente.
note_recruits_from_curve =
    Los archivos no tienen reclutas en { $year }, así que ese estado inicial lleva los de la curva.
note_forecast_from =
    No hay capturas desde { $year }, así que esos años se toman como una proyección, y no entran en
    los promedios ni en la curva.

## What random futures draw from

note_curves_resampled =
    Cada futuro aleatorio tiene su propia curva, ajustada a un remuestreo de las clases anuales. Los
    tipos probados son: { $curves }.
note_years_drawn =
    { $key ->
        [biology] Cada año de un futuro aleatorio sortea su biología entre { $years }.
       *[selectivity] Cada año de un futuro aleatorio sortea su selectividad entre { $years }.
    }
