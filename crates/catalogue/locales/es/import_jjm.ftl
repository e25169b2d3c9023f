jjm_missing = es un informe de JJM sin el bloque { $block }, así que puede estar cortado
jjm_wrong_shape =
    su bloque { $block } no tiene los años ({ $years }) ni las edades ({ $ages }) de su abundancia,
    así que puede estar cortado
jjm_fleets = tiene más de { $most } flotas
jjm_first_age_unknown = El informe de JJM no muestra la edad de sus reclutas. Se supone que es 1.
jjm_spawning_time_unknown =
    El informe de JJM no indica cuándo desova el stock, y ningún momento del año da su propia
    biomasa desovante.
jjm_units =
    Un informe de JJM no indica sus unidades. Si sus capturas están en miles de toneladas, como en
    el jurel, su abundancia está en millones: revise la unidad de la abundancia.
note_jjm_regimes =
    La evaluación tiene { $regimes } regímenes de reclutamiento. Su propia curva se toma del último.
