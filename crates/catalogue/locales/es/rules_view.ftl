## The controls

rule_column = Regla
rule_numbered = Regla { $number }
rule_in_focus = Regla de la que trata la respuesta
rule_fbar = Mortalidad por pesca, F
rule_trigger = Gatillo: pescar menos bajo
rule_change = Cambio anual máximo de la captura
rule_catch = Captura de cada año
rule_hint =
    { $is_catch ->
        [true] Arrastre el punto negro hacia arriba o hacia abajo para cambiar la captura.
       *[false] Arrastre el punto negro, el vértice de la regla: hacia arriba para pescar más, a la
            derecha para aflojar antes cuando el stock cae.
    }
rule_corner = El vértice de la regla
rule_list = Reglas comparadas
rule_name_of = Nombre de la regla { $number }
rule_remove = Quitar la regla { $number }
rule_add_advice = Agregar regla del CIEM
rule_add_fbar = Agregar F constante
rule_add_catch = Agregar captura constante
rule_find_best = Buscar la mejor regla
rule_searching = Probando muchos valores de F y del nivel de activación…
rule_keep = Conservar esta regla
rule_list_is_full = La lista está llena. Quite una regla para conservar esta.
rule_best_found = Mejor regla hallada
rule_confidence = Confianza exigida
rule_years = Años de cada futuro
rule_kept_years = Últimos años que cuentan
rule_runs = Número de futuros
rule_stock = Stock que siguen las reglas
rule_all_stocks = Todos juntos
teach_part_rule = Los deslizadores y el vértice de la regla

## Uncertainty

rule_nothing_uncertain = Aquí todos los años son promedio, lo que favorece a cualquier regla.
rule_add_uncertainty = Agregar la incertidumbre habitual (ilustrativa)
rule_only_illustrative = La incertidumbre es solo ilustrativa
warning_illustrative_uncertainty =
    La incertidumbre es ilustrativa: cifras habituales, no medidas para este stock.
rule_ices_conventions = Convenciones del CIEM
rule_resample_curves = Remuestrear las curvas de reclutamiento
rule_curves_have_own_spread =
    Cada curva remuestreada tiene sus propios σ y ρ. Los dos de abajo cuentan cuando esto está
    desactivado.
rule_resample_biology = Sortear la biología entre años pasados
rule_resample_selectivity = Sortear la selectividad entre años pasados

## The table of rules

rule_results = Cómo le va a cada regla
rule_viability = Probabilidad de cumplir el objetivo
rule_prob3 = Riesgo en el peor año
rule_prob1 = Riesgo en un año promedio
rule_prob2 = Riesgo en al menos un año
rule_variability = Cambio anual de la captura
rule_interval = { $low }–{ $high }
rule_value_within = { $value } ({ $low }–{ $high })
rule_mark_meets = Cumple
rule_mark_fails = No cumple
rule_mark_unsure = Demasiado justo para decidir
rule_yardstick = la referencia
rule_on_fresh_futures = la mejor hallada, en futuros nuevos
rule_key_years = Las cifras son de los años { $first } a { $last }, y las cantidades son medianas.
rule_key_target =
    Cumplir el objetivo es cumplir todos los umbrales en cada uno de esos años: ✓ marca una
    probabilidad de al menos { $aim }, y ✗ una menor.
rule_key_risks =
    { $is_blim ->
        [true] Los riesgos son de una biomasa desovante bajo Blim, con ✓ hasta { $most } y ✗ por
            encima. El CIEM los llama Prob3, Prob1 y Prob2, y juzga una regla por el primero, el
            peor año.
       *[false] Los riesgos son de una biomasa desovante bajo su límite ilustrativo, con ✓ hasta
            { $most } y ✗ por encima. El CIEM los llama Prob3, Prob1 y Prob2, y juzga una regla por
            el primero, el peor año.
    }
rule_key_no_limit =
    No hay Blim, así que no hay riesgos que mostrar. Fije un umbral de biomasa desovante para
    verlos.
rule_key_intervals =
    Las cifras pequeñas son intervalos del 95 % para el error de muestreo, y «?» marca una cifra
    demasiado justa para decidir.
rule_each_stock = Cada stock con «{ $name }»
rule_no_stock_limits =
    Para ver qué stock limita a los demás, dé a cada uno un umbral de biomasa desovante, en
    «{ thresholds_more }».

## Reference points

rule_points = Puntos de referencia en estos futuros
rule_meaning = Qué es
rule_point_fmsy = Frms
rule_point_lower = Frms inferior
rule_point_upper = Frms superior
rule_point_capped = F por recomendar
rule_point_fp05 = Fp.05
rule_point_flim = Flim
rule_point_f05 = F05
rule_point_f50 = F50
rule_point_bmsy = Brms
rule_point_btrigger = RMS Btrigger
rule_point_bpa = Bpa
rule_point_meaning =
    { $key ->
        [fmsy] La F constante con la mayor mediana de desembarques
        [fmsy_lower] La menor F que da el 95 % de esos desembarques
        [fmsy_upper] La mayor F que da el 95 % de esos desembarques
        [fp05] La F con un riesgo del 5 % de estar bajo { $limit }, con la regla del CIEM y su
            nivel de activación
        [fmsy_capped] La menor entre Frms y Fp.05
        [flim] La F constante con un riesgo del 50 %, si la recomendación no tuviera error
        [f05] La F constante con un riesgo del 5 %
        [f50] La F constante con un riesgo del 50 %
        [msy] La mediana de los desembarques con Frms
        [bmsy] La mediana de la biomasa desovante con Frms
        [btrigger] El mayor entre Bpa y el percentil 5 de la biomasa desovante con Frms
       *[bpa] Una biomasa desovante con un margen de seguridad sobre { $limit }
    }

## The method

rule_method =
    Todas las reglas se siguen desde el mismo inicio y en los mismos futuros con semilla fija, de
    modo que sus diferencias no son suerte. La frontera de una regla contiene los pares de biomasa
    desovante y captura que cumple en cada año contado, en la proporción de futuros que usted exige.
    La referencia toma la captura del objetivo con el menor esfuerzo, y no comete errores.
rule_futures_lead = Los futuros.
rule_best_lead = Lo mejor posible.

## Charts

chart_rules = Las reglas
legend_corner =
    { $is_catch ->
        [true] Primer año
       *[false] Vértice
    }
summary_rules =
    La mortalidad por pesca que cada regla busca para cada nivel de biomasa desovante. Bajo su
    vértice, una regla pesca menos.
summary_rules_catch =
    Una captura constante pesca con más intensidad cuando el stock cae. Su curva es para un stock
    con la mezcla de edades del inicio.
chart_rule_frontiers = Lo que puede prometer cada regla
axis_kept_with = { $name } en el { $confidence } de los futuros
summary_rule_frontiers =
    Una regla cumple cualquier objetivo situado debajo y a la izquierda de su frontera. La distancia
    hasta la mejor frontera posible es lo que la regla cede.
legend_counted = Cuenta desde
summary_under_rule = La regla es «{ $name }».
axis_constant_f = F constante
chart_against_f = { $name } según F
summary_against_f =
    Lo que da a largo plazo cada F constante: { $quantity }, como mediana y rango de nueve de cada
    diez años.
chart_risk_against_f = Riesgo según F
summary_risk_against_f =
    El riesgo en un año promedio con cada F constante, frente al 5 % que acepta el CIEM.

## The tables of inputs

rule_setting_of = { $setting }, en «{ $name }»
rule_resampled_pairs = Desovantes y reclutas que se remuestrean
rule_recruits = Reclutas
rule_age = Edad
rule_resampled_table =
    { $key ->
        [catch_weight] Peso en la captura de { $stock } en los años que se sortean
        [maturity] Madurez de { $stock } en los años que se sortean
        [natural_mortality] Mortalidad natural de { $stock } en los años que se sortean
        [landings_weight] Peso en los desembarques de { $stock } en los años que se sortean
        [exploitation] Selectividad de { $stock } en los años que se sortean
        [landed_share] Proporción desembarcada de { $stock } en los años que se sortean
       *[weight] Peso en el stock de { $stock } en los años que se sortean
    }

## The tab

tab_rules = ¿Funcionará nuestra regla?
tab_rules_term = Reglas de control

## The table of stocks

rule_limits_the_others = limita a los demás
