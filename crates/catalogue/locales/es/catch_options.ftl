## The verdict. $year is a year, or options_advice_year. $low, $high and $catch have their units.

options_advice_year = el año de la recomendación
options_range =
    Para { $year }, una captura de { $low } a { $high } (F hasta { $fbar }) permite mantener el
    objetivo para siempre.
options_range_with_gaps =
    Para { $year }, las capturas de { $low } y de { $high } permiten mantener el objetivo para
    siempre, pero no se mostró lo mismo de todas las intermedias.
options_no_target =
    No hay umbrales, así que para { $year } solo el esfuerzo limita la captura, a { $high }.
options_at_limit = El mayor esfuerzo permitido no captura más.
options_none_viable =
    Para { $year }, ninguna captura cumple el objetivo y permite además mantenerlo para siempre.
options_none_found =
    Para { $year } no se encontró una captura que permita mantener el objetivo para siempre, pero
    tampoco se descartó.
options_closure = Con la pesca mínima, queda al alcance después de { $duration }.
options_closure_never = Ningún cierre lo pondría al alcance.
options_badge_up_to = Hasta { $catch }
options_badge_none = Sin captura viable
options_undecided_up_to =
    Las capturas mayores quedan sin decidir hasta { $catch }; más allá, está demostrado que no son
    viables.
options_undecided_above = Las capturas mayores quedan sin decidir.
options_risk_of_largest =
    { $blim ->
        [true] En el tope de ese rango, el riesgo de caer bajo Blim es { $share } ({ $low } a
            { $high }).
       *[false] En el tope de ese rango, el riesgo de caer bajo el piso es { $share } ({ $low } a
            { $high }).
    }
options_no_interim = Las opciones parten desde { $start }, sin año intermedio.
options_after_interim =
    Desde { $start }, el año intermedio captura { $catch } (F = { $fbar }) y deja { $ssb } de
    { $quantity }.
options_basis_monotone =
    Más pesca nunca deja más peces, así que las capturas viables forman un solo rango. Cada extremo
    se demuestra siguiendo el menor esfuerzo desde el stock que deja, con el estado inicial tomado
    como exacto y el reclutamiento como estable.
options_basis_domed =
    El reclutamiento tiene forma de domo, así que un sí se basa en una regla cuya simulación se
    estabiliza, y solo se probaron algunas capturas del rango. Un no se demuestra en un modelo cuyo
    reclutamiento nunca baja. Entre ambos, una captura queda sin decidir; un objetivo menor puede
    resolverlo.

## Warnings, and the notes under the table

options_forecast_misfit =
    Los datos por año no calzan con el modelo, así que se usan los del modelo en todos los años.
    { $fault }
options_risk_too_low =
    Los riesgos omiten el error en la abundancia actual, que suele ser la mayor parte de un riesgo a
    corto plazo. Indique un CV del estado inicial para incluirlo.
options_note_viable =
    Una opción es viable si cumple todos los umbrales en el año de la recomendación y estos pueden
    mantenerse para siempre después. La recuperación cuenta los años adicionales de pesca mínima
    hasta que sea así. Ambas toman el estado inicial como exacto y el reclutamiento como estable.
options_note_last_catch =
    El cambio de la captura se mide desde { $catch }, y el de la BD desde la del año de la
    recomendación.
options_note_agreed = Los puntos de referencia ingresados se usan tal cual.
options_note_simulated_points =
    Los valores calculados de Frms y su rango provienen de simulaciones con la incertidumbre del
    escenario, y tienen error de muestreo. Ninguno supera Fp.05, la F con un riesgo a largo plazo
    del 5 %.
options_note_steady_points =
    Los valores calculados de Frms y su rango, que da el 95 % del RMS, son los de un reclutamiento
    estable, sin tope por riesgo.
options_note_trigger = El gatillo es { $trigger }.
options_note_simulated_trigger =
    { $blim ->
        [true] El gatillo es { $trigger }: el mayor entre 1,4 veces Blim y el percentil 5 de la BD
            con Frms.
       *[false] El gatillo es { $trigger }: el mayor entre 1,4 veces el piso y el percentil 5 de la
            BD con Frms.
    }
options_note_steady_trigger =
    { $blim ->
        [true] El gatillo es { $trigger }, es decir, 1,4 veces Blim.
       *[false] El gatillo es { $trigger }, es decir, 1,4 veces el piso.
    }
options_note_ices_rule =
    La regla del CIEM aplica Frms, y proporcionalmente menos cuando la BD está bajo el gatillo.
options_note_no_limit = No hay umbral de biomasa desovante, así que no hay riesgo que informar.
options_note_no_risk =
    Nada es incierto en este escenario, así que no hay riesgo que informar. Indique un CV del estado
    inicial para obtenerlo.
options_note_risk =
    { $several ->
        [true] El riesgo es la fracción de { $runs } simulaciones en que la captura de la opción
            deja alguna biomasa desovante bajo su umbral al año siguiente, con el intervalo del 95 %
            de su error de muestreo.
       *[false] El riesgo es la fracción de { $runs } simulaciones en que la captura de la opción
            deja la biomasa desovante bajo su umbral al año siguiente, con el intervalo del 95 % de
            su error de muestreo.
    }
options_note_risk_start =
    Toda la abundancia inicial comparte un mismo error, con un CV de { $cv }; reemplaza a cualquier
    error de la recomendación.
options_note_risk_advice =
    F varía según el error de la recomendación del escenario. La abundancia inicial se toma como
    exacta, salvo que se le indique un CV.
options_note_risk_recruits = Los nuevos reclutas varían como indica el escenario.
options_note_risk_leaves_out =
    Se omiten los errores en pesos, madurez, selectividad y curva de reclutamiento.
options_note_forecast_until =
    Hasta { $last }, los datos por año del estado inicial reemplazan a los del modelo, así que
    editarlos en el modelo solo cambia los años posteriores.
options_note_forecast_for =
    Durante { $duration }, los datos por año del estado inicial reemplazan a los del modelo, así que
    editarlos en el modelo solo cambia los años posteriores.
options_note_forecast_ignored = Los datos por año del estado inicial están desactivados.
options_note_spawning_time =
    Parte de la pesca ocurre antes del desove, así que cada BD siguiente supone que la misma F
    continúa un año más. La viabilidad no lo supone: permite pescar menos ese año.
options_note_several_stocks =
    La captura es la de todos los stocks juntos, y F es la del primero que se pesca.
options_import_note =
    Las opciones de captura usan los pesos, la madurez, la mortalidad, la selectividad y los
    reclutas de los archivos para { $years }, donde están dados.

## The names of rows

options_row_fbar = F = { $fbar }
options_row_catch = Captura = { $catch }
options_row_ssb = BD = { $ssb }
options_row_own = Opción { $number }
options_row_present = F actual
options_row_fmsy = Frms
options_row_fmsy_lower = Frms inferior
options_row_fmsy_upper = Frms superior
options_row_ices_rule = Regla del CIEM
options_row_own_rule = Su regla
options_row_blim =
    { $blim ->
        [true] BD = Blim
       *[false] BD = piso
    }
options_row_trigger = BD = gatillo

## The last column: can the target be held for ever afterwards?

options_outlook_viable = Sí: viable.
options_outlook_held = Sí.
options_outlook_never = No, y nunca más.
options_outlook_recovery = No: la recuperación toma { $duration }.
options_outlook_at_most =
    { $lost ->
        [true] No: la recuperación toma a lo más { $duration }.
       *[false] Sin decidir: la recuperación toma a lo más { $duration }.
    }
options_outlook_lost = No, y no se encontró una recuperación.
options_outlook_undecided = Sin decidir.
options_outlook_broken = Incumple ese año: { $quantities }.

## Why a row has no answer. $more is whether it needs more effort than the greatest, or less than
## the least.

options_not_one_number = Indique exactamente uno de estos: F, la captura o la BD.
options_invalid = No es válida. { $fault }
options_no_present_f = No se conoce la F actual. Indique un año intermedio.
options_no_point =
    No se encontró dentro del rango de esfuerzo. Amplíe ese rango o ingrese un valor acordado.
options_ssb_out_of_reach =
    { $more ->
        [true] Fuera de alcance: incluso el mayor esfuerzo permitido deja { $ssb }.
       *[false] Fuera de alcance: incluso la pesca mínima deja solo { $ssb }.
    }
options_catch_out_of_reach =
    { $more ->
        [true] Fuera de alcance: el mayor esfuerzo permitido captura solo { $catch }.
       *[false] Fuera de alcance: el menor esfuerzo permitido ya captura { $catch }.
    }
options_fbar_out_of_reach =
    { $more ->
        [true] Fuera de alcance: el rango de esfuerzo permite una F de a lo más { $fbar }.
       *[false] Fuera de alcance: el rango de esfuerzo permite una F de al menos { $fbar }.
    }

## The table

options_table = Opciones de captura
options_column_basis = Opción
options_column_landings = Desembarques
options_column_discards = Descartes
options_column_fbar = F media
options_column_ssb_in = BD en { $year }
options_column_next_ssb = BD siguiente
options_column_ssb_change = Cambio de BD (%)
options_column_catch_change = Cambio de captura (%)
options_column_risk =
    { $blim ->
        [true]
            { $partial ->
                [true] Riesgo bajo Blim (%, solo reclutas)
               *[false] Riesgo bajo Blim (%)
            }
       *[false]
            { $partial ->
                [true] Riesgo bajo el piso (%, solo reclutas)
               *[false] Riesgo bajo el piso (%)
            }
    }
options_column_risk_low = Riesgo, extremo inferior (%)
options_column_risk_high = Riesgo, extremo superior (%)
options_risk_cell = { $risk } ({ $low }–{ $high })
options_column_outlook = ¿Se puede mantener el objetivo después?
options_copy = Copiar la tabla
options_copied = La tabla se copió.
options_copy_by_hand =
    El navegador no permitió copiar. La tabla quedó seleccionada debajo: cópiela desde ahí.
options_as_text = La tabla como texto
options_save = Guardar como CSV
options_not_saved = El navegador no guardó la tabla.
options_by_stock = La parte de cada stock

## The charts

options_chart = Lo que deja cada captura
options_chart_summary =
    La biomasa desovante que queda tras cada captura del año de la recomendación, con un punto por
    opción.
options_axis_in = { $quantity } en { $year }
options_axis_after = { $quantity } un año después
options_legend_range = Capturas viables
options_legend_viable = Opción viable
options_legend_not_viable = No viable
options_frontiers = La frontera que deja cada opción
options_frontiers_summary =
    Para cada opción, la captura y la biomasa desovante que se pueden mantener para siempre tras el
    año de la recomendación, con el objetivo.
options_legend_held = Objetivo mantenido
options_legend_lost = Objetivo perdido

## The controls, whose names the printed inputs share

options_tab = ¿Qué capturar el próximo año?
options_own = Sus opciones
options_add = Agregar una opción
options_remove = Quitar la opción { $number }
options_name = Nombre
options_name_of = Nombre de la opción { $number }
options_kind_of = Lo que fija la opción { $number }
options_kind_catch = Una captura
options_kind_fbar = Una F
options_kind_ssb = Una BD final
options_kind_none = Sin año intermedio
options_this_year = Antes del año de la recomendación
options_interim_kind = El año intermedio fija
options_interim = Año intermedio
options_usual_section = Puntos de referencia y regla
options_usual = Mostrar las filas habituales
options_agreed_hint =
    Ingrese los valores acordados, o deje una casilla vacía para usar el de Leeway.
options_computed = calculado
options_trigger = Gatillo del RMS
options_last_catch = Última captura o cuota
options_own_rule = Usar una regla propia
options_rule_fbar = F de la regla
options_rule_trigger = Gatillo de la regla
options_rule_change = Cambio máximo de la regla, como fracción
options_rule_catch = Captura constante de la regla
options_risk_section = Error en la abundancia actual
options_start_cv = CV del estado inicial
options_start_cv_hint =
    Use el coeficiente de variación de la última biomasa desovante de la evaluación, por ejemplo
    0,2.
options_use_forecast = Usar los datos por año
options_forecast_section = Datos por año
options_year_of_forecast = año { $number }
options_inputs_of_year = Datos por año: { $stock }, { $year }
options_input_at_age = { $table }. { $column }, edad { $age }
options_recruits = Reclutas
options_method_lead = La proyección.
options_method =
    El estado inicial se proyecta por el año intermedio y el de la recomendación con la ecuación de
    Baranov. Una opción que fija una captura o una BD se convierte en la F que la logra. Luego el
    objetivo se evalúa desde el stock que queda, como en la frontera.
options_risk_in_brief =
    { $blim ->
        [true] En el tope, el riesgo de caer bajo Blim ronda { $share }.
       *[false] En el tope, el riesgo de caer bajo el piso ronda { $share }.
    }
