### Machine-translated from ../en/probability.ftl, and unreviewed.

probability_sentence =
    { $side ->
        [reaches] Partiendo de { $start }, la mejor política cumple todos los umbrales durante
            { $duration } con una probabilidad de { $probability }, que alcanza la meta de { $aim }.
        [short] Partiendo de { $start }, la mejor política cumple todos los umbrales durante
            { $duration } con una probabilidad de { $probability }, que no llega a la meta de
            { $aim }.
       *[close] Partiendo de { $start }, la mejor política cumple todos los umbrales durante
            { $duration } con una probabilidad de { $probability }, demasiado cerca de la meta de
            { $aim } para decidir.
    }
probability_runs =
    En { $runs } simulaciones con semilla fija, la tasa de éxito fue de { $share } (intervalo del
    95 %: de { $low } a { $high }).
probability_nothing_fails =
    Estimación verificada, con { $cells } celdas por eje: se ensayó una política en las ecuaciones,
    y nada la hizo fallar.
probability_nothing_succeeds =
    Estimación verificada, con { $cells } celdas por eje: una búsqueda hacia adelante en las
    ecuaciones no halló cómo lograrlo.
probability_from_runs =
    Estimación verificada: la fracción de éxitos en otras { $runs } simulaciones.
probability_grid_and_runs =
    Estimación verificada, con { $cells } celdas por eje: coinciden una grilla más gruesa y otras
    { $runs } simulaciones.
probability_too_close =
    Sin decidir: la meta cae dentro del margen de error de la probabilidad. Pruebe con más celdas o
    con otro nivel de confianza.
probability_quantity = probabilidad
probability_best_first = { $control }: mejor valor inicial

futures_no_start = Agregue un estado inicial para ver su riesgo.
futures_sentence =
    Partiendo de { $start }, el objetivo se cumple durante { $duration } en { $share } de los
    futuros simulados (intervalo del 95 %: de { $low } a { $high }). La meta es de { $aim }.
futures_risk =
    { $is_blim ->
        [true] El riesgo de estar por debajo de Blim ({ $blim }) es de { $worst_year } en el peor
            año, y el de estarlo al menos una vez, de { $ever }.
       *[false] El riesgo de estar por debajo del límite ({ $blim }) es de { $worst_year } en el
            peor año, y el de estarlo al menos una vez, de { $ever }.
    }
futures_simulated =
    Simulado: { $runs } trayectorias con semilla fija, con la regla del menor esfuerzo.
futures_other_rule = Con reclutamiento de Ricker, una regla que pesque más podría alcanzar la meta.
futures_too_close = La meta cae dentro del error de muestreo: pruebe con más simulaciones.
futures_no_variability = Sin variabilidad, para siempre
futures_worst_case = Peor caso ({ $share } de los reclutas), para siempre
futures_confidence = { $confidence } por { $duration }
