error_rules_too_large =
    es demasiado para simulaciones de esta duración y un modelo de este tamaño: use como máximo
    { $most } simulaciones, o menos años

## What a rule with no label is called

rules_label_fbar = F constante { $fbar }
rules_label_trigger = F { $fbar }, gatillo { $trigger }
rules_label_change = F { $fbar }, ±{ $change }
rules_label_both = F { $fbar }, gatillo { $trigger }, ±{ $change }
rules_label_catch = Captura constante { $catch }
rules_label_empty = Regla incompleta
rules_least_effort = Menor esfuerzo
rules_best = Lo mejor posible

## Faults, each told at its rule's row

rules_fault_empty = Indique una F o una captura.
rules_fault_both = Indique una F o una captura, no ambas.
rules_fault_catch_alone = Una captura constante no lleva gatillo ni límite de cambio.
rules_fault_negative =
    { $key ->
        [fbar] Su F debe ser un número corriente, 0 o más.
        [catch] Su captura debe ser un número corriente, 0 o más.
        [trigger] Su gatillo debe ser un número corriente, 0 o más.
       *[change] Su límite de cambio debe ser un número corriente, 0 o más.
    }
rules_fault_change =
    Su límite de cambio debe ser una fracción de 100 % como máximo. En un archivo, 20 % se escribe
    0.2.
rules_fault_fbar = Los límites del esfuerzo solo permiten una F de { $least } a { $most }.
rules_fault_catch = Incluso el mayor esfuerzo captura solo { $most } el primer año.
rules_faulty = «{ $rule }» no se puede aplicar. { $fault }

## The verdict

rules_no_start = Agregue un estado inicial desde el cual probar reglas de control de captura.
rules_no_threshold = Fije un umbral con el cual juzgar «{ $rule }».
rules_badge_works = Funciona
rules_badge_risky = Muy riesgosa
rules_badge_misses = No cumple
rules_limit =
    { $is_blim ->
        [true] Blim
       *[false] el límite
    }
rules_limit_of =
    { $is_blim ->
        [true] Blim de { $stock }
       *[false] el límite de { $stock }
    }
rules_risk =
    { $case ->
        [yes] «{ $rule }» es precautoria: su peor riesgo anual de estar bajo { $limit } es de
            { $risk }.
        [no] «{ $rule }» es demasiado riesgosa: su peor riesgo anual de estar bajo { $limit } es de
            { $risk }, frente al 5 % admitido.
       *[other] «{ $rule }» queda en duda: su peor riesgo anual de estar bajo { $limit } es de
            { $risk }, que el error de muestreo no distingue del 5 %.
    }
rules_target =
    { $case ->
        [yes] Cumple todos los umbrales en { $share } de los futuros, con una meta de { $aim }.
        [no] Cumple todos los umbrales en { $share } de los futuros, por debajo de la meta de
            { $aim }.
       *[other] Cumple todos los umbrales en { $share } de los futuros, lo que el error de muestreo
            no distingue de la meta de { $aim }.
    }
rules_target_alone =
    { $case ->
        [yes] «{ $rule }» cumple todos los umbrales en { $share } de los futuros, con una meta de
            { $aim }.
        [no] «{ $rule }» cumple todos los umbrales en { $share } de los futuros, por debajo de la
            meta de { $aim }.
       *[other] «{ $rule }» cumple todos los umbrales en { $share } de los futuros, lo que el error
            de muestreo no distingue de la meta de { $aim }.
    }
rules_certain_below =
    Incluso sin incertidumbre, «{ $rule }» deja la biomasa desovante bajo { $limit }.
rules_certain_target =
    { $is_kept ->
        [true] Sin incertidumbre, «{ $rule }» cumple todos los umbrales. Eso no dice nada de su
            riesgo.
       *[false] Incluso sin incertidumbre, «{ $rule }» incumple un umbral.
    }
rules_medians = Su captura mediana es de { $catch }, y su biomasa desovante mediana de { $ssb }.
rules_best_chance =
    Ninguna regla podría cumplir todos los umbrales en más de { $most } de los futuros.
rules_best_certain =
    { $is_kept ->
        [true] Otra regla podría cumplir todos los umbrales.
       *[false] Ninguna regla podría cumplir todos los umbrales.
    }
rules_limiting =
    El stock que limita a los demás es { $stock }: al subir F, su riesgo es el primero en superar el
    5 %.
rules_most_depleted =
    El stock que la pesca más reduce es { $stock }. Dé a cada stock su propio umbral para ver su
    riesgo.

## Its grounds

rules_basis =
    Simulado: { $runs } futuros de { $length } con semilla fija, los mismos para cada regla. Las
    cifras son del tramo final de { $kept }.
rules_basis_certain =
    Una sola simulación de { $length }. Las cifras son del tramo final de { $kept }.
rules_certain =
    El escenario no tiene incertidumbre, así que la respuesta es determinista: toda probabilidad es
    0 o 1.
rules_recruitment =
    { $is_median ->
        [true] Los reclutas varían en torno a su curva, que es su mediana, con σ { $sigma } y ρ
            { $rho }.
       *[false] Los reclutas varían en torno a su curva, que es su media, con σ { $sigma } y ρ
            { $rho }.
    }
rules_advice_error =
    La F efectiva difiere de la F prevista, con cv { $cv } y φ { $phi }. La regla del menor esfuerzo
    y lo mejor posible no tienen ese error.
rules_no_advice_error = No hay error de recomendación: cada regla obtiene justo la F que prevé.
rules_of_stock =
    F y los gatillos son los de { $stock }, y los demás stocks reciben el mismo esfuerzo. Los
    riesgos mostrados son los del umbral más expuesto.
rules_of_all_stocks =
    F es la suma de las F medias de los stocks, y un gatillo lee su biomasa desovante total. Los
    riesgos mostrados son los del umbral más expuesto.
rules_risk_interval = El intervalo del 95 % del peor riesgo anual va de { $low } a { $high }.
rules_target_interval =
    El intervalo del 95 % de la probabilidad de cumplir todos los umbrales va de { $low } a
    { $high }.
rules_too_close = Más simulaciones podrían decidirlo.

## The best possible

rules_best_meaning =
    Lo mejor posible obtiene la captura con el menor esfuerzo durante { $kept }, sin error de
    recomendación. Ninguna regla puede superarlo en ninguno de los futuros.
rules_best_rested =
    Lo mejor posible deja descansar el stock durante el tramo de { $rest } que no cuenta, y luego
    obtiene la captura con el menor esfuerzo durante { $kept }, sin error de recomendación. Ninguna
    regla puede superarlo en ninguno de los futuros. Es una cota, no un plan: cuente todos los años
    para ajustarla.
rules_best_levelled =
    Supone que el reclutamiento de Ricker se queda en su máximo al crecer el stock, así que puede
    ser inalcanzable.

## The best rule

rules_tuned =
    La mejor regla encontrada es «{ $rule }». Cumple todos los umbrales en { $share } de { $runs }
    futuros nuevos, no usados para ajustarla (intervalo del 95 %: { $low } a { $high }).
rules_tuned_certain = Sin incertidumbre, «{ $rule }» cumple todos los umbrales con el mayor margen.
rules_tuned_none =
    Ninguna F ni gatillo probados cumplen todos los umbrales en futuro alguno. «{ $rule }» es la que
    más se acerca.
rules_tuned_no_demand =
    Fije primero un objetivo de captura. Sin él, la regla más segura es no pescar.

## Why a reference point is missing

rules_point_no_limit = Necesita un umbral de biomasa desovante.
rules_point_above = No se alcanza dentro del mayor esfuerzo permitido.
rules_point_below = Ya se supera con el menor esfuerzo permitido.
rules_point_no_catch = Ningún esfuerzo da una captura duradera.
rules_point_no_fbar = Las edades sobre las que se promedia F no se pescan.

## Resampling

resampled_ricker = Ricker
resampled_hockey_stick = palo de hockey
resampled_beverton_holt = Beverton-Holt
resampled_curves =
    Cada futuro tiene su propia curva de reclutamiento, σ y ρ, en lugar de los del modelo: el ajuste
    más verosímil ({ $kinds }) a un remuestreo del stock y los reclutas de { $first } a { $last }.
resampled_biology =
    Cada año toma su biología de uno de los años { $first } a { $last }, en lugar de la del modelo.
resampled_selectivity =
    Cada año toma su selectividad de uno de los años { $first } a { $last }, en lugar de la del
    modelo.
resampled_in_brief =
    Lo que se remuestrea de años pasados reemplaza los valores del modelo, editados o no.
resampled_too_few_pairs =
    Hay menos de cinco pares de stock y reclutas, muy pocos para remuestrear. Se usa la curva del
    modelo.
resampled_unfit =
    { $table ->
        [biology] La biología de años pasados ya no coincide con los stocks y las edades del modelo,
            así que no se remuestrea.
       *[selectivity] La selectividad de años pasados ya no coincide con los stocks y las edades del
            modelo, así que no se remuestrea.
    }
resampled_overrides =
    { $table ->
        [biology] La biología del modelo no se parece a la de ningún año remuestreado, y no influye
            en estos futuros. Desactive el remuestreo de la biología para usarla.
       *[selectivity] La selectividad del modelo no se parece a la de ningún año remuestreado, y su
            forma no influye en estos futuros. Desactive el remuestreo de la selectividad para
            usarla.
    }
rules_yardstick =
    La regla del menor esfuerzo cumple todos los umbrales en { $share } de los futuros.
resampled_own_sigma = Aquí σ se fija en { $sigma } para todas las curvas.
resampled_no_advice_error =
    Se omite el error de recomendación del escenario, pues esta regla obtiene exactamente su
    captura. Pruebe una regla de control para ver su efecto.
