sen_bad_line =
    la ligne { $line } devrait avoir un libellé, une valeur et un CV, avec le point décimal
sen_wrong_count =
    le nombre de ses valeurs { $label } est { $found }, mais ses âges en demandent { $expected }
sen_spawning_time =
    Un fichier .sen n’indique pas le moment de la ponte. Si elle a lieu tard dans l’année, donnez
    les parts de F et de M avant la ponte, sinon la SSB dépassera celle de l’évaluation.
note_sen_industrial = Les prises accessoires de la pêche minotière comptent comme débarquées.
sum_bad_row = la ligne { $line } devrait avoir { $expected } valeurs, mais en a { $found }
sum_ends_early =
    ses lignes s’arrêtent avant { $year }, dernière année de son en-tête : il est peut-être tronqué
sum_no_scale =
    la ligne { $line } n’a pas de facteur d’échelle, et l’en-tête qui la précède ne nomme aucune
    unité
note_sum_recruits = Ces recrues sont d’âge { $age }, qui doit être le premier âge du stock.
note_sum_scale =
    La colonne « { $heading } » du fichier .sum a un facteur d’échelle de { $factor }. C’est l’unité
    de son en-tête qui est retenue.
