### Machine-translated from ../en/frontier.ftl, and unreviewed.

target_none =
    { $answer ->
        [yes] Partiendo de { $start }, y sin un objetivo fijado, cualquier pesca puede continuar
            para siempre.
        [no] Partiendo de { $start }, y sin un objetivo fijado, ninguna pesca puede continuar para
            siempre.
       *[unknown] Partiendo de { $start }, y sin un objetivo fijado, no se sabe si la pesca puede
            continuar para siempre.
    }
-is-possible =
    { $answer ->
        [yes] es posible
        [no] no es posible
       *[unknown] no se sabe si es posible
    }
target_catch =
    Partiendo de { $start }, { -is-possible } capturar { $level } { $per_time } para siempre.
target_catch_while =
    Partiendo de { $start }, { -is-possible } capturar { $level } { $per_time } para siempre, con
    { $conditions }.
-beyond-level =
    { $ceiling ->
        [true] por debajo de { $level }
       *[false] por encima de { $level }
    }
target_keep =
    Partiendo de { $start }, { -is-possible } mantener para siempre el nivel de { $quantity }
    { -beyond-level }.
target_keep_while =
    Partiendo de { $start }, { -is-possible } mantener para siempre el nivel de { $quantity }
    { -beyond-level }, con { $conditions }.
target_condition = { $quantity } { -beyond-level }
target_most_catch = La captura máxima es de { $level }.
target_most_catch_instead = La captura máxima posible es de { $level }.
target_best =
    { $ceiling ->
        [true] El menor nivel de { $quantity } que se puede sostener es de { $level }.
       *[false] El mayor nivel de { $quantity } que se puede sostener es de { $level }.
    }
target_best_other =
    { $ceiling ->
        [true] Sea cual sea el nivel de { $given_up }, el mínimo de { $quantity } que se puede
            garantizar es de { $level }.
       *[false] Sea cual sea el nivel de { $given_up }, el máximo de { $quantity } que se puede
            garantizar es de { $level }.
    }
target_others_fail = Los otros umbrales no se pueden cumplir ni siquiera por sí solos.
target_breach_already =
    { $ceiling ->
        [true] El nivel de { $quantity } está por encima de { $level } { $when }.
       *[false] El nivel de { $quantity } está por debajo de { $level } { $when }.
    }
target_breach =
    { $ceiling ->
        [true] El nivel de { $quantity } sube por encima de { $level } { $when }.
       *[false] El nivel de { $quantity } cae por debajo de { $level } { $when }.
    }
target_breach_effort =
    Ningún nivel permitido de { $effort } da { $level } de { $quantity } { $when }.
target_effort_peaks =
    El nivel necesario de { $effort } empieza en { $first }, sube hasta { $peak } y luego ronda
    { $last }.
target_effort_stays = El nivel necesario de { $effort } se mantiene cerca de { $first }.
target_effort_changes =
    El nivel necesario de { $effort } empieza en { $first } y luego ronda { $last }.
target_effort_extra =
    Es más de lo que exige el objetivo: si se lo deja crecer, este stock tiene muy pocos reclutas.

target_proof_above =
    Demostrado: { $when }, el stock es al menos tan grande como un stock en equilibrio que cumple el
    objetivo.
target_proof_returns =
    Demostrado: { $when }, el stock sigue una trayectoria que se repite sin pérdida.
target_simulated =
    Simulado, no demostrado: la simulación cumplió el objetivo durante { $duration } y no mostró
    ninguna tendencia.
target_disproof_run =
    Demostrado: esto ocurre con el menor esfuerzo posible, y ninguna otra forma de pescar dura más.
target_disproof_steady =
    Demostrado: ningún stock en equilibrio cumple el objetivo, así que toda forma de pescar termina
    por fallar.
target_disproof_levelled =
    Demostrado: fallaría aunque el reclutamiento nunca bajara. El año indicado corresponde al menor
    esfuerzo que cumple el objetivo.
target_doubt_close =
    Sin decidir: el objetivo está tan cerca de la frontera que ni falló ni se demostró que dure.
    Muévalo un poco.
target_doubt_rules =
    Sin decidir: ninguna de las reglas ensayadas lo sostiene, pero otra podría hacerlo. Un objetivo
    bajo la curva interior se sostiene, y uno más allá de la curva exterior falla.

frontier_no_start =
    Agregue un estado inicial, la abundancia a la edad de hoy, para ver qué se puede sostener a
    partir de él.
frontier_disturbed = Esto tiene en cuenta las peores perturbaciones.
frontier_too_close =
    El objetivo está demasiado cerca de la frontera para saber si se puede sostener.
frontier_unfished = el nivel virginal
frontier_lasting = { $quantity } sostenible

maximin_no_start = Agregue un estado inicial para ver qué se puede sostener a partir de él.
maximin_level =
    { $ceiling ->
        [true] Partiendo de { $start }, el menor nivel de { $quantity } que se puede sostener es de
            { $level }.
       *[false] Partiendo de { $start }, el mayor nivel de { $quantity } que se puede sostener es de
            { $level }.
    }
maximin_others_fail =
    Partiendo de { $start }, los otros umbrales no se pueden cumplir con ningún nivel de
    { $quantity }.
maximin_proof =
    Demostrado: el menor esfuerzo es el mejor, y cada extremo se decidió con su trayectoria.
maximin_simulated = El nivel que se sostiene es simulado; la cota que está más allá está demostrada.
maximin_doubt =
    Sin decidir: no se pudo mostrar que algún nivel se sostenga. Pruebe con umbrales menos exigentes
    en los otros indicadores.
maximin_played =
    Estimación verificada: se ensayó una política con ese nivel, y no se halló ninguna para un nivel
    algo mejor.
maximin_searched =
    Estimación verificada: una búsqueda hacia adelante en las ecuaciones no halló cómo cumplirlos.

method_rising =
    Más peces nunca significan menos reclutas, así que ninguna regla es mejor que usar el menor
    esfuerzo que cumple los objetivos.
method_domed =
    Con reclutamiento de Ricker, un stock grande tiene menos reclutas, así que el menor esfuerzo no
    siempre es el mejor. La cota interior es lo que esa regla logra en la simulación. La cota
    exterior está demostrada, suponiendo que el reclutamiento nunca baja. La verdad está entre
    ambas.
method_monotone_equations =
    Las derivadas por intervalos muestran que, dentro de los rangos de los estados, más stock nunca
    hace daño y un control mayor nunca ayuda al stock. Por eso ninguna regla es mejor que usar el
    menor control que cumple los objetivos. Si un indicador no solo sube ni solo baja con el
    control, ese menor control se busca probando 256 valores.
method_grid =
    Por eso la respuesta es una estimación, hecha con núcleos de { $cells } celdas por eje, o más
    donde dos grillas discrepan. Para cada nivel indicado se ensayó una política en las ecuaciones.
-exact_needs = Los métodos exactos necesitan un modelo monótono con un solo control
not_exact_disturbances = { -exact_needs }, pero este tiene perturbaciones.
not_exact_controls = { -exact_needs }, pero este tiene { $count } controles.
not_exact_ceiling =
    { -exact_needs }, pero el nivel de { $state } puede superar el tope de su rango, donde nada lo
    retiene.
not_exact_with_states =
    { -exact_needs }, pero no se puede demostrar que el siguiente nivel de { $state } aumente con
    cada estado.
not_exact_with_control =
    { -exact_needs }, pero no se puede demostrar que el siguiente nivel de { $state } disminuya con
    el control.
not_exact_indicator =
    { -exact_needs }, pero no se puede demostrar que «{ $indicator }» mejore con cada estado.
not_exact_other = { -exact_needs }, pero no se puede demostrar que este lo sea.

## Beside a target

badge_risky = Arriesgado
chance_sentence =
    { $case ->
        [risky] Pero con reclutas variables, solo cerca de { $share } de los futuros dura
            { $duration }.
        [yes] Con reclutas variables, cerca de { $share } de los futuros dura { $duration }.
       *[other] Con reclutas variables, cerca de { $share } de los futuros dura siquiera
            { $duration }.
    }
chance_basis =
    Eso supone que los reclutas siguen exactamente su curva. La fracción de futuros es simulada:
    { $runs } trayectorias con semilla fija, con la regla del menor esfuerzo, la variabilidad del
    propio escenario y sin error de recomendación. Su intervalo del 95 % va de { $low } a { $high }.
frontier_starting_values =
    { $count ->
        [one] El objetivo de { $quantities } es solo un valor inicial inventado. Fije el suyo.
       *[other] Los objetivos de { $quantities } son solo valores iniciales inventados. Fije los
            suyos.
    }
