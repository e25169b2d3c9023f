jjm_missing = c’est un rapport JJM sans le bloc { $block } : il est peut-être tronqué
jjm_wrong_shape =
    son bloc { $block } n’a pas les années ({ $years }) et les âges ({ $ages }) de ses effectifs :
    il est peut-être tronqué
jjm_fleets = il a plus de { $most } flottilles
jjm_first_age_unknown = Le rapport JJM ne montre pas l’âge de ses recrues. Il est supposé égal à 1.
jjm_spawning_time_unknown =
    Le rapport JJM n’indique pas le moment de la ponte, et aucun moment de l’année ne donne sa
    propre SSB.
jjm_units =
    Un rapport JJM n’indique pas ses unités. Si ses captures sont en milliers de tonnes, comme pour
    le chinchard, ses effectifs sont en millions : vérifiez l’unité des effectifs.
note_jjm_regimes =
    L’évaluation a { $regimes } régimes de recrutement. Sa propre courbe est celle du dernier.
