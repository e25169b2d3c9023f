synthesis_of_females = hembras, { $role }
synthesis_of_males = machos, { $role }
synthesis_spawning_time = momento del desove, como { $role }
read_reduced_report =
    es un informe reducido de Stock Synthesis, o está cortado, sin { $section }: ponga la salida
    detallada en 1 en el archivo starter y ejecútelo de nuevo
read_section_without_ages = su sección no tiene edades
read_cut_short = la línea { $line } está cortada
note_synthesis_maturity =
    La madurez es la fila Fecund del informe dividida por el peso a comienzos de año, así que la
    biomasa desovante es la producción desovante del informe.
note_synthesis_fleets =
    La mortalidad por pesca es la suma de todas las flotas, cuyas proporciones se mantienen luego
    fijas.
synthesis_incomplete =
    es un informe de Stock Synthesis al que le falta { $section }, en todo o en parte: si está
    cortado, cópielo de nuevo; si no, ejecute el modelo con la salida detallada en 1
synthesis_row_twice = la línea { $line } repite una fila anterior
synthesis_failed_run = a la línea { $line } le falta un número válido, como cuando falla una corrida
synthesis_other_file =
    { $kind ->
        [data] es el archivo de datos de un modelo de Stock Synthesis: abra el Report.sso que
            escribe su corrida
        [control] es el archivo de control de un modelo de Stock Synthesis: abra el Report.sso que
            escribe su corrida
        [settings] es el archivo starter o forecast de un modelo de Stock Synthesis: abra el
            Report.sso que escribe su corrida
        [parameters] contiene los parámetros de una corrida de Stock Synthesis: abra el Report.sso
            de esa corrida
        [compositions] es el CompReport de una corrida de Stock Synthesis: abra el Report.sso de esa
            corrida
        [forecast] es el informe de proyección de una corrida de Stock Synthesis: abra el Report.sso
            de esa corrida
        [summary] es el resumen de una corrida de Stock Synthesis: abra el Report.sso de esa corrida
       *[other] es un archivo de Stock Synthesis sin el stock por edad: abra el Report.sso completo
            de su corrida
    }
synthesis_ends_early =
    El informe de Stock Synthesis parece cortado: anuncia tablas de mortalidad total que no tiene
    completas. La mortalidad proviene de sus otras secciones y puede omitir cambios en el tiempo.
synthesis_sex_change =
    Los peces de la evaluación cambian de sexo, o sus machos cuentan como desovantes. Leeway toma
    ambos sexos como un solo stock y mantiene fija la proporción de cada uno a cada edad, sea cual
    sea la pesca.
synthesis_short_years =
    Cada «año» de la evaluación dura { $months } meses. Leeway conserva ese paso, así que sus años,
    edades, tasas de mortalidad y capturas corresponden a { $months } meses.
synthesis_retrospective =
    Esta es una corrida retrospectiva, que ignora los datos posteriores a { $year }.
synthesis_curve =
    { $kind ->
        [sr_surv] basada en la supervivencia
        [sr_shepherd] Shepherd
        [sr_rkrpower] Ricker con potencia
        [sr_hockey] palo de hockey con un mínimo
       *[other] no reconocida
    }
synthesis_curve_replaced =
    Leeway no tiene la curva de reclutamiento de la evaluación ({ $curve }). La que ofrece como
    propia del archivo es una curva de Beverton-Holt con el mismo stock sin pesca y el mismo RMS,
    que puede ser demasiado optimista para un stock reducido.
note_synthesis_seasons =
    Las { $seasons } temporadas de la evaluación se reducen a un año. La abundancia es la de la
    primera temporada, con los reclutas que se asientan después, y los pesos en la captura se
    ajustan para dar la captura de cada año.
note_synthesis_areas =
    Las { $areas } áreas de la evaluación se reducen a una, así que un área ya no puede agotarse por
    sí sola ni servir de refugio.
note_synthesis_morphs =
    Los { $morphs } morfos de un sexo en la evaluación (patrones de crecimiento, subgrupos o
    asentamientos) se reducen a uno, ponderados por su abundancia.
note_synthesis_settlement =
    El stock comienza a la edad { $age }, a la que ya se han asentado todos sus reclutas.
note_synthesis_female_share =
    La evaluación tiene un solo sexo y cuenta el { $share } como hembras. La madurez incluye esa
    proporción.
note_synthesis_male_share =
    La biomasa desovante del informe incluye el { $share } de la biomasa de machos, y la de Leeway
    también.
note_spawning_time_found =
    El archivo no indica cuándo desova el stock. Su propia biomasa desovante se reproduce si para
    entonces ha pasado el { $share } del año.
note_synthesis_unit_judged =
    { $is_weight ->
        [true] El informe no indica la unidad de la producción desovante. Se toma en toneladas,
            porque la de un pez maduro es cercana a su peso.
       *[false] El informe no indica la unidad de la producción desovante. No se toma en toneladas,
            porque la de un pez maduro dista de su peso.
    }
note_synthesis_grams =
    Los peces del informe pesan demasiado para estar en kilogramos. Gramos y millones de peces dan
    las mismas toneladas.
note_synthesis_years_found =
    El informe no indica los años de sus puntos de referencia. Se toman los que mejor reproducen la
    biología y la pesca de esos puntos o, si no, los de su proyección.
note_synthesis_landed =
    La proporción desembarcada a cada edad sigue la retención de la proyección, ajustada a los
    desembarques de cada flota en cada año.
synthesis_no_weights =
    Al informe de Stock Synthesis le faltan pesos por edad, así que la producción desovante de cada
    pez sustituye a su peso. Ejecute el modelo con la salida detallada en 1.
cause_msy_proxy =
    La causa probable es que la evaluación da el rendimiento con una F elegida, como la de un SPR
    objetivo, y no el rendimiento máximo.
