### Machine-translated from ../en/advice.ftl, and unreviewed.

point_msy = RMS
point_f01 = F0,1
point_fmax = Fmax
point_spr = F{ $share }
point_crash = Colapso
point_crash_of = Colapso de { $stock }
reference_some_hold = Hay stocks que pueden sostener los umbrales que usted fijó.
reference_none_holds = Ningún stock, por grande que sea, puede sostener los umbrales que usted fijó.
reference_unknown = Queda sin decidir si algún stock puede sostener los umbrales que usted fijó.
reference_ceilings =
    No hay forma de mantener para siempre más de { $most_ssb } de { $ssb }, ni más de
    { $most_catch } de { $catch } al año.
reference_unbounded = En este modelo el stock puede crecer sin límite, así que no tiene techo.
reference_observed =
    { $count ->
        [one] De los { $years } años observados, { $count } no habría podido sostenerse.
       *[other] De los { $years } años observados, { $count } no habrían podido sostenerse.
    }
reference_exact = Exacto, a partir de los equilibrios del modelo.
reference_proof = Los techos se demuestran a partir de los equilibrios del modelo.
reference_proof_levelled =
    Los techos se demuestran para un modelo en el que el reclutamiento nunca baja, al que solo le
    puede ir mejor.
reference_contraction =
    { $holds ->
        [true] El teorema de De Lara, Gajardo y Ramírez (2011) también los da: su constante de
            contracción es { $constant }, menor que 1.
       *[false] El teorema de De Lara, Gajardo y Ramírez (2011) no se aplica: su constante de
            contracción es { $constant }, que no es menor que 1.
    }
reference_doubt =
    Sin decidir: no se halló ningún stock en equilibrio que cumpla los umbrales, pero uno que oscile
    podría cumplirlos. Pruebe con otros menos exigentes. Los techos siguen valiendo.

advice_sustainable =
    La regla habitual se puede seguir para siempre: con { $blim } o más de { $quantity }, siempre es
    posible tener { $next } o más al año siguiente.
advice_unsafe =
    { $is_blim ->
        [true] La regla habitual no es segura: no basta con cumplir hoy con Blim ({ $blim }).
       *[false] La regla habitual no es segura: no basta con cumplir hoy con el límite ({ $blim }).
    }
advice_example =
    { $unfished ->
        [true] Un stock formado solo por { $fish } tiene hoy { $today } de desovantes, y el próximo
            año { $next }, aun sin pesca.
       *[false] Un stock formado solo por { $fish } tiene hoy { $today } de desovantes, y el próximo
            año { $next }, aun con el esfuerzo mínimo.
    }
advice_example_of_one =
    { $unfished ->
        [true] Un stock formado solo por { $fish } tiene hoy { $today } de { $quantity }, y el
            próximo año { $next }, aun sin pesca.
       *[false] Un stock formado solo por { $fish } tiene hoy { $today } de { $quantity }, y el
            próximo año { $next }, aun con el esfuerzo mínimo.
    }
advice_above_flim = La regla habitual no se puede aplicar: hasta el esfuerzo mínimo supera Flim.
advice_no_spawners = La regla habitual no se puede aplicar: ningún pez desova.
advice_unknown = No se sabe si la regla habitual es segura.
advice_least_recruitment =
    La regla es segura con un reclutamiento constante de al menos { $amount } al año.
advice_no_recruitment =
    Ningún reclutamiento la haría segura, porque los peces que nacen este año no desovan el año
    siguiente.
advice_kernel_empty = Ningún stock puede mantenerse por encima del límite.
advice_kernel_not_empty =
    Algunos stocks pueden mantenerse por encima del límite, con una regla que mire más lejos.
advice_proof = Exacto: el peor caso entre todas las estructuras de edades.
advice_doubt =
    Sin decidir: algunos stocks caen por debajo del límite si no se los toca, pero pescar antes del
    desove salva a los que se ensayaron. Pregunte mejor qué estados son seguros.
advice_usual = Regla habitual
advice_viable = Regla viable
advice_own_curve = Este modelo
advice_test_recruits = reclutas ≥ reclutamiento mínimo
advice_test_replacement = sobrevivientes + reclutas, por unidad de BD ≥ 1
advice_test_next_ssb = BD mínima del año siguiente ≥ límite
advice_note_late_spawning =
    Algunos peces mueren antes de desovar, así que la biomasa desovante se calcula con el esfuerzo
    mínimo.
advice_note_stocks =
    Hay varios stocks. En el peor caso, ninguno tiene más desovantes que los que exigen los límites.
advice_note_limits =
    Se respetan todos los límites de biomasa desovante. Los gráficos y la tabla de curvas se
    refieren a la que sale peor parada.
advice_note_domed =
    Con reclutamiento de Ricker, pescar puede aumentar los stocks futuros. Un estado inicial se
    llama viable si se ve que alguna de varias reglas lo mantiene seguro, lo cual es una simulación.
advice_note_lag =
    Los reclutas no llegan un año después del desove, como en la prueba publicada. Los jóvenes ya
    nacidos cuentan como parte del stock, y el peor caso no tiene ninguno.
reference_landings =
    En el RMS la captura total es de { $catch } al año, y los desembarques, de { $landings }.
