### Machine-translated from ../en/lessons.ftl, and unreviewed.

lesson_collapse = Un stock que puede colapsar
lesson_collapse_1_text =
    Este stock de atún, x, es grande. El arco gris es su crecimiento sin pesca, o [excedente], que
    depende de R y b. La flota quiere la misma captura, h, todos los años.
lesson_collapse_1_formula = x_t+1 = {"{"} R x_t / 1 + b x_t {"}"} − h_t
lesson_collapse_1_question =
    Con 200 000 t en el mar, ¿de cuánto puede ser esa captura, para siempre?
lesson_collapse_1_option_1 = Unas 25 000 t
lesson_collapse_1_option_2 = Unas 50 000 t
lesson_collapse_1_option_3 = Unas 100 000 t
lesson_collapse_1_task =
    Suba la captura poco a poco, y deténgase apenas la respuesta cambie a «{ badge_not_safe }».
lesson_collapse_1_explanation =
    Ningún stock tiene un excedente mayor que 50 000 t, la cima del arco. Una captura mayor va
    consumiendo el stock año tras año, por muchos peces que haya al principio.
lesson_collapse_2_text = Ahora la captura es de 40 000 t, bastante por debajo de la cima del arco.
lesson_collapse_2_question = ¿Es segura esa captura para cualquier stock?
lesson_collapse_2_option_1 = Sí
lesson_collapse_2_option_2 = Solo para un stock suficientemente grande
lesson_collapse_2_option_3 = Solo para un stock suficientemente pequeño
lesson_collapse_2_task =
    Arrastre el punto negro hacia la izquierda hasta que la respuesta cambie a «{ badge_not_safe }».
lesson_collapse_2_explanation =
    Por debajo de 50 000 t, el excedente es menor que la captura. El stock se reduce, con él se
    reduce el excedente, y cada año es peor que el anterior.

lesson_kernel = Seguro hoy no es seguro para siempre
lesson_kernel_1_text =
    Hay dos promesas, y cada una es un [umbral]: una captura de 40 000 t y un stock de más de
    20 000 t. Este stock cumple ambas en un [horizonte] de dos años. El conjunto azul V reúne los
    stocks que duran n años.
lesson_kernel_1_formula = V_n+1 ⊆ V_n
lesson_kernel_1_question = ¿Por cuánto tiempo puede cumplirlas?
lesson_kernel_1_option_1 = Tres años
lesson_kernel_1_option_2 = Cinco años
lesson_kernel_1_option_3 = Para siempre
lesson_kernel_1_task =
    Alargue el horizonte, de año en año, hasta que la respuesta cambie a «{ badge_not_safe }».
lesson_kernel_1_explanation =
    Dura cinco años y falla en el sexto, aunque al principio nada parecía andar mal. El conjunto
    azul se encoge cuanto más lejos se mira. Lo que queda al final es el [núcleo].
lesson_kernel_2_text = La merluza come anchoveta, y ambas se pescan. La zona azul es el [núcleo].
lesson_kernel_2_question = ¿Siempre es más seguro tener más merluza?
lesson_kernel_2_option_1 = Sí, con más peces hay más seguridad
lesson_kernel_2_option_2 = No
lesson_kernel_2_task = Arrastre el punto negro hacia arriba, hasta sacarlo de la zona azul.
lesson_kernel_2_explanation =
    Ambos stocks están por encima de sus pisos, y aun así no se pueden cumplir las promesas: tanta
    merluza deja muy poca anchoveta. La seguridad depende de los dos stocks juntos.

lesson_bargaining = Negociar en la frontera
lesson_bargaining_1_text =
    La flota pide 4 200 t al año. Los conservacionistas piden una [biomasa desovante] de 45 000 t.
    La curva azul es la [frontera] a partir de 1988.
lesson_bargaining_1_question = ¿Podría un plan suficientemente ingenioso satisfacer a ambos?
lesson_bargaining_1_option_1 = Sí
lesson_bargaining_1_option_2 = No
lesson_bargaining_1_task =
    Deje la biomasa desovante en 45 000 t o más, y busque una captura de 3 000 t o más que se pueda
    sostener.
lesson_bargaining_1_explanation =
    Ningún plan llega más allá de la curva. Con 45 000 t de desovantes, el máximo es de unas 3 770
    t. La matemática traza la curva; en qué punto de ella situarse lo deciden las personas.
lesson_bargaining_2_text =
    La misma negociación ocurre en 2006, tras una pesca intensa. El rombo marca el [RMS].
lesson_bargaining_2_question = ¿Todavía se puede prometer el RMS, unas 4 320 t, para todos los años?
lesson_bargaining_2_option_1 = Sí, los peces no han cambiado
lesson_bargaining_2_option_2 = No
lesson_bargaining_2_task =
    Arrastre el punto negro hasta un objetivo que se pueda sostener, con una captura de 2 000 t o
    más.
lesson_bargaining_2_explanation =
    Partiendo de 2006, el máximo es de unas 3 140 t, y no se pueden prometer más de 7 570 t de
    desovantes. La [frontera] depende del estado del stock, así que la sobrepesca reduce el margen
    de toda negociación futura.

lesson_limit = Por qué no basta un límite de biomasa desovante
lesson_limit_1_text =
    La regla habitual permite cualquier captura que deje la [biomasa desovante] por encima de [Blim]
    al año siguiente. Aquí un stock cumple hoy con Blim, y al año siguiente cae por debajo sin pesca
    alguna.
lesson_limit_1_formula = BD = ∑ m_a w_a N_a
lesson_limit_1_question =
    ¿Puede un mejor [reclutamiento] hacer segura la regla habitual para la anchoa?
lesson_limit_1_option_1 = Sí
lesson_limit_1_option_2 = No
lesson_limit_1_task = Aumente los reclutas hasta que la respuesta cambie a «{ badge_advice_safe }».
lesson_limit_1_explanation =
    La anchoa desova en su primer año, así que unos 1 313 millones de reclutas compensan a los
    adultos que mueren. Con menos, un solo número no distingue un stock joven de uno que está por
    morir de viejo.
lesson_limit_2_text = La merluza no desova en su primer año.
lesson_limit_2_question =
    ¿Puede un mejor [reclutamiento] hacer segura la regla habitual para la merluza?
lesson_limit_2_option_1 = Sí, si es suficiente
lesson_limit_2_option_2 = No, por grande que sea
lesson_limit_2_task = Aumente los reclutas, que se cuentan en miles, a 400 000 o más.
lesson_limit_2_explanation =
    Los reclutas llegan demasiado tarde para el desove del año siguiente. La recomendación para un
    stock así debe mirar sus edades y varios años hacia adelante, que es lo que hace el [núcleo].

lesson_luck = Los peores años y los más probables
lesson_luck_1_text =
    Ahora el crecimiento tiene [perturbaciones]. La zona azul es el [núcleo robusto].
lesson_luck_1_question = Si los años malos son cada vez peores, ¿qué le pasa?
lesson_luck_1_option_1 = Se encoge poco a poco hasta ser un punto
lesson_luck_1_option_2 = Se encoge y luego desaparece de golpe
lesson_luck_1_task = Aumente el tamaño de las perturbaciones hasta que ningún estado sea seguro.
lesson_luck_1_explanation =
    Cada estado seguro depende de poder llegar a otros. Cuando se pierde el último estado capaz de
    resistir una racha de años malos, todos los demás se pierden con él.
lesson_luck_2_text =
    Este atún no tiene [núcleo robusto]: suficientes años malos seguidos hunden cualquier stock.
    Pero las rachas largas de años malos son raras.
lesson_luck_2_formula = P ( éxito ) ≥ 0,9
lesson_luck_2_question = ¿Puede un stock tener un 90 % de seguridad durante diez años?
lesson_luck_2_option_1 = Sí, si es suficientemente grande
lesson_luck_2_option_2 = No
lesson_luck_2_task =
    Arrastre el punto negro hacia la derecha hasta que la probabilidad supere claramente el 90 %.
lesson_luck_2_explanation =
    Aceptar un riesgo pequeño da margen donde una garantía no da ninguno. El precio se ve en el
    abanico de simulaciones: algunos de esos futuros fallan de todos modos.
lesson_luck_3_text =
    Ahora usted fija la cuota, año a año, con el [núcleo] oculto. Todos en la sala tienen la misma
    suerte.
lesson_luck_3_question = Si fracasa, ¿cuándo habrá tomado la decisión fatal?
lesson_luck_3_option_1 = En el año del fracaso
lesson_luck_3_option_2 = Quizá años antes
lesson_luck_3_task =
    Capture todo lo que pueda hasta que termine el juego. Entonces se muestra el núcleo.
lesson_luck_3_explanation =
    Dentro del núcleo siempre hay una cuota que permite seguir en él. Afuera, solo la suerte permite
    volver, aunque se cumplan todos los umbrales durante años.

lesson_recovery = El precio de la recuperación
lesson_recovery_1_text =
    En 2006, el bacalao de profundidad no puede dar 4 000 t al año con 32 400 t de [biomasa
    desovante]. Un ministro promete volver a esos niveles en cinco años.
lesson_recovery_1_question = Con la pesquería cerrada, ¿cuánto tardaría?
lesson_recovery_1_option_1 = Unos 5 años
lesson_recovery_1_option_2 = Unos 13 años
lesson_recovery_1_option_3 = Unos 30 años
lesson_recovery_1_task = Alargue el plazo hasta que la respuesta deje de ser «{ badge_no_plan }».
lesson_recovery_1_explanation =
    Tarda 13 años, porque el bacalao de profundidad crece lentamente. No hay dinero que acorte ese
    plazo.
lesson_recovery_2_text =
    Con un plazo de 20 años, el plan de menor [déficit] cierra la pesquería durante ocho.
lesson_recovery_2_formula = déficit = ∑ ( objetivo − captura_t )
lesson_recovery_2_question = ¿Cuánto más se pierde si hay que capturar 500 t todos los años?
lesson_recovery_2_option_1 = Cerca de 1 %
lesson_recovery_2_option_2 = Cerca de 20 %
lesson_recovery_2_option_3 = El doble
lesson_recovery_2_task = Fije en 500 t la captura mínima de cada año.
lesson_recovery_2_explanation =
    El déficit solo sube de 44 700 t a 45 300 t. Mantener viva la flota cuesta poco; el gran costo
    vino con la sobrepesca.

## Design a harvest rule

lesson_rule = Diseñe una regla de control
lesson_rule_1_text =
    Esta [regla de control] pesca con fuerza el carbonero, y solo afloja cuando el stock se acerca
    a [Blim].
lesson_rule_1_question = Si F baja de 0,5 a 0,3, ¿qué pasa con la captura a largo plazo?
lesson_rule_1_option_1 = Sube un poco
lesson_rule_1_option_2 = Baja un 40 %
lesson_rule_1_task =
    Arrastre la esquina de la regla hacia abajo y a la derecha, hasta que la respuesta sea
    «{ rules_badge_works }».
lesson_rule_1_explanation =
    Una parte menor de un stock mayor da igual captura: la mediana pasa de 117 000 t a 129 000 t, y
    el riesgo, de más del 30 % a casi nada.
lesson_rule_2_text =
    Esta regla captura unas 129 000 t en un año normal. Su propia [frontera] muestra lo que mantiene
    todos los años, en nueve de cada diez futuros.
lesson_rule_2_question = ¿Qué captura puede prometer durante veinte años seguidos?
lesson_rule_2_option_1 = Unas 120 000 t
lesson_rule_2_option_2 = Unas 90 000 t
lesson_rule_2_option_3 = Unas 50 000 t
lesson_rule_2_task =
    Baje la captura hasta que el objetivo quede justo dentro de la frontera de la regla.
lesson_rule_2_explanation =
    La regla sigue al stock en sus alzas y bajas, así que sus años malos son muy malos. Pescar solo
    lo prometido, sin error, mantendría 80 000 t. Eso es lo que la regla cede a cambio de su mayor
    captura habitual.
