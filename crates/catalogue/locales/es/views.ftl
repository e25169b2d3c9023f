### Machine-translated from ../en/views.ftl, and unreviewed.

tab_list = Preguntas
tab_needs_a_step = Falta un paso
tab_does_not_apply = No se aplica: ¿por qué?
tab_frontier = ¿Qué podemos sostener?
tab_frontier_term = Umbrales sostenibles
tab_kernel = ¿Qué estados son seguros?
tab_kernel_term = Núcleo de viabilidad
tab_reference = ¿Qué es insostenible?
tab_reference_term = Puntos de referencia y techos
tab_advice = ¿Es segura la regla habitual?
tab_advice_term = La regla del CIEM
tab_recovery = ¿Cómo recuperarse?
tab_recovery_term = Planes de recuperación
tab_probability = ¿Qué tan probable es?
tab_probability_term = Probabilidad y riesgo
tab_crisis = ¿Cuánto tarda el regreso?
tab_crisis_term = Tiempo de crisis
tab_manage = ¿Puede lograrlo?
tab_manage_term = Usted decide

heading_target = Objetivo
heading_start = Estado inicial
heading_stock = Stock
heading_thresholds = Umbrales
section_chart = Gráfico
section_settings = Ajustes del cálculo
section_more_charts = Más gráficos
method_lead = Método.
controls_start_hint = Haga clic en el gráfico o arrastre el punto negro.
controls_grid = Celdas por eje
controls_seed = Semilla
controls_horizon = Horizonte
controls_run_length = Duración de la simulación
controls_random = Al azar
controls_worst = Peor caso
controls_undisturbed = Ninguna
cell_yes = sí
cell_no = no
cell_undecided = sin decidir
cell_none = no hay
need_offer = Probar un inicio que lo necesite
need_chosen =
    Su estado inicial no necesita recuperación, así que esta pestaña muestra otro que sí la
    necesita.

frontier_hint =
    Arrastre el punto negro del gráfico. Todo lo que está en la zona sombreada se puede mantener
    para siempre.
frontier_as_share = Biomasa desovante como fracción de la referencia
frontier_reference = Referencia
frontier_across = Eje horizontal
frontier_up = Eje vertical
frontier_accuracy = Precisión relativa
frontier_why_exact = Por qué es exacto.
frontier_why_band = Por qué hay una banda.
frontier_why_estimate = Por qué es una estimación.
frontier_some_undecided =
    Algunas simulaciones quedaron sin decidir, así que una curva puede estar un poco baja.

kernel_for_ever = para siempre
kernel_replay = Ver cómo se encoge
kernel_prove = Demostrarlo
kernel_overlays = Comparar con otras perturbaciones
kernel_run = La simulación del gráfico
policy_menu = Política
policy_safest = La más segura
policy_most = Mayor captura
policy_steady = Mantener mientras se pueda
policy_constant = Constante
policy_proved = Garantizada por la demostración
policy_most_of = Maximizar
areas_section = Tamaño del conjunto seguro
areas_set = Conjunto (estimado en la grilla, salvo si está demostrado)
areas_length = Longitud
areas_area = Área
areas_of_chart = Del gráfico
areas_of_kernel = Del núcleo
areas_error = Error estimado del núcleo
areas_at_least = Demostrado: al menos
areas_at_most = Demostrado: a lo más
areas_closed_form = Forma cerrada.

age_kernel_hint = Arrastre el punto negro para probar otros stocks.
age_kernel_back = Volver al inicio
age_kernel_by_age = Dos edades, en vez de jóvenes y mayores
age_kernel_across = Edad del eje horizontal
age_kernel_up = Edad del eje vertical
age_kernel_age = { $stock } { $age }
age_kernel_split = Primera edad de los mayores (sin valor: la de madurez)
age_kernel_caution = Núcleo prudente: fracción de los reclutas
age_kernel_estimates_lead = Las estimaciones.
age_kernel_estimates =
    La interior contiene los stocks que perduran con el esfuerzo mínimo o con el máximo. La exterior
    contiene los que podrían cumplir los umbrales todos los años si la pesca no hiciera daño (De
    Lara, Gajardo y Ramírez, 2011). Cada punto de un contorno se decide por demostración, y las
    líneas solo unen esos puntos.
age_kernel_affine_lead = Restricciones afines.
age_kernel_affine =
    Con reclutamiento constante y sin grupo plus, un stock puede mantenerse por encima del límite de
    biomasa desovante si y solo si se cumple todo lo siguiente:

points_hint =
    Arrastre el punto negro. Algún stock puede sostenerlo si hay un stock en equilibrio más arriba y
    a su derecha.
points_spr = Fracción de biomasa desovante por recluta (BDPR)
points_point = Punto de referencia
points_effort = Esfuerzo
points_mean_f = F media
points_spawners_per_recruit = Biomasa desovante por recluta
points_catch_per_recruit = Rendimiento por recluta
points_ceilings_lead = Techos.
points_ceilings =
    Desde ningún estado se puede sostener más de { $most_ssb } de { $ssb } ni más de { $most_catch }
    de { $catch } (De Lara, Gajardo y Ramírez, 2011; constante de contracción { $contraction }). El
    techo de la captura es holgado: el techo exacto es el RMS.
points_msy_at_limit = El RMS está en un límite del esfuerzo.
points_unlisted = Si un punto de referencia no aparece en la lista, no existe para este stock.
points_observations_lead = Observaciones.

advice_limits = Límites
advice_hint =
    La regla habitual recomienda el mayor esfuerzo que deja la biomasa desovante del año siguiente
    por encima de Blim, con la mortalidad por pesca por debajo de Flim.
advice_blim = Blim
advice_blim_in = Blim, en { $unit }
advice_flim = Flim
advice_condition = Condición
advice_left_side = Lado izquierdo
advice_right_side = Lado derecho
advice_is_safe = La regla habitual es segura
advice_unfished_ssb = Biomasa desovante virginal
advice_some_stock_lasts = Algún stock puede mantenerse sobre el límite
advice_ssb = Biomasa desovante
advice_can_last = Puede mantenerse sobre el límite
advice_usual_effort = Esfuerzo habitual
advice_viable_effort = Esfuerzo viable
advice_add_counterexample = Agregar como inicio el stock en que falla la regla
advice_notes_lead = Nota.

plan_heading = Plan
plan_use_offer = Usar { $changes }
plan_allowed = Plazo
plan_floor = Piso durante el plan
plan_floor_is_target = el objetivo
plan_least_catch =
    { $unit ->
        [year] Captura mínima de cada año
       *[step] Captura mínima de cada paso
    }
plan_replay = Frontera al cabo de
plan_fewest = Mínimo de { $units }
plan_best_constant = Mejor captura constante
plan_its_shortfall = Su déficit
plan_best_shortfall = Déficit del mejor calendario hallado
plan_none = sin plan
plan_none_found = no se halló
plan_shortfall_lead = El déficit.
plan_shortfall =
    Es la captura objetivo menos la captura, sumada a lo largo del plan: el subsidio que lo
    compensaría.

probability_levels = Niveles de confianza (%)
probability_sigma = Variabilidad del reclutamiento, σ
probability_worst = Peor reclutamiento, como fracción
probability_method_equations =
    Las perturbaciones se sortean de nuevo en cada paso: de una lista, según sus probabilidades, o
    de una caja, de manera uniforme. El mapa es lo mejor que puede lograr una política, y las
    simulaciones siguen esa política.
probability_method_ages =
    Los reclutas se multiplican, al llegar, por un factor lognormal. Tiene media 1 y se sortea de
    nuevo cada año, salvo que la incertidumbre del escenario lo centre en la mediana o lo ligue al
    año anterior. La variabilidad es la del escenario si la tiene; si no, es un supuesto suyo, como
    lo es siempre el peor caso. La curva del peor caso vale para siempre; las demás valen durante el
    horizonte, y sus bandas son el error de muestreo al 95 %. El riesgo es el de estar por debajo
    del umbral de biomasa desovante.

crisis_reading_lead = Cómo leer el gráfico.
crisis_reading =
    Muestra el tiempo mínimo durante el cual hay que incumplir un umbral antes de poder cumplirlos
    todos para siempre. Donde está en blanco, no hay camino de regreso. Un estado nunca debe salir
    de su rango.

manage_your_move = Su jugada
manage_at_least = { $quantity }: al menos { $amount } en cada jugada.
manage_at_most = { $quantity }: a lo más { $amount } en cada jugada.
manage_play = Jugar
manage_again = Empezar de nuevo
manage_reveal = Mostrar el núcleo antes del final
manage_rules = Reglas
manage_moves = Jugadas del juego
manage_move_length = Duración de una jugada

## A scenario's own variability, and its made-up thresholds

probability_rho = Correlación entre años, ρ
certainty_proved_if_steady = Demostrado solo con reclutamiento estable.
advice_no_blim =
    No se ha indicado Blim, así que la prueba toma como límite el umbral de { $level }. Ingrese Blim
    para reemplazarlo.
