### Machine-translated from ../en/probability.ftl.

probability_sentence =
    { $side ->
        [reaches] À partir de { $start }, la meilleure stratégie respecte tous les seuils pendant
            { $duration } avec une probabilité de { $probability }, ce qui atteint les { $aim }
            visés.
        [short] À partir de { $start }, la meilleure stratégie respecte tous les seuils pendant
            { $duration } avec une probabilité de { $probability }, ce qui n’atteint pas les
            { $aim } visés.
       *[close] À partir de { $start }, la meilleure stratégie respecte tous les seuils pendant
            { $duration } avec une probabilité de { $probability }, trop proche des { $aim } visés
            pour trancher.
    }
probability_runs =
    Sur { $runs } simulations à graine fixée, le taux de réussite est de { $share } (intervalle à
    95 % : de { $low } à { $high }).
probability_nothing_fails =
    Une estimation vérifiée, sur { $cells } cellules par axe : une stratégie a été simulée sur les
    équations, et rien ne l’a fait échouer.
probability_nothing_succeeds =
    Une estimation vérifiée, sur { $cells } cellules par axe : une exploration des trajectoires sur
    les équations n’a trouvé aucun moyen de réussir.
probability_from_runs =
    Une estimation vérifiée : le taux de réussite de { $runs } autres simulations.
probability_grid_and_runs =
    Une estimation vérifiée, sur { $cells } cellules par axe : une grille plus grossière et
    { $runs } autres simulations la confirment.
probability_too_close =
    Indéterminé : l’écart entre la probabilité et le niveau visé est dans la marge d’erreur. Essayez
    plus de cellules, ou un autre niveau de confiance.
probability_quantity = probabilité
probability_best_first = meilleur premier choix de { $control }

futures_no_start = Ajoutez un état initial pour voir son risque.
futures_sentence =
    À partir de { $start }, l’objectif est tenu pendant { $duration } dans { $share } des futurs
    simulés (intervalle à 95 % : de { $low } à { $high }). Le niveau visé est de { $aim }.
futures_risk =
    { $is_blim ->
        [true] Le risque d’être sous Blim ({ $blim }) est de { $worst_year } la pire année, et celui
            d’y être au moins une fois est de { $ever }.
       *[false] Le risque d’être sous la limite ({ $blim }) est de { $worst_year } la pire année, et
            celui d’y être au moins une fois est de { $ever }.
    }
futures_simulated =
    Simulé : { $runs } trajectoires à graine fixée, avec la règle du plus petit effort.
futures_other_rule =
    Avec un recrutement de Ricker, une règle qui pêche davantage atteindrait peut-être le niveau
    visé.
futures_too_close =
    Le niveau visé est dans la marge d’erreur d’échantillonnage : essayez plus de simulations.
futures_no_variability = Sans variabilité, indéfiniment
futures_worst_case = Pire cas ({ $share } des recrues), indéfiniment
futures_confidence = { $confidence } sur { $duration }
