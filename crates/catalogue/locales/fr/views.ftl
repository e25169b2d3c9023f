### Machine-translated from ../en/views.ftl.

tab_list = Questions
tab_needs_a_step = Il manque une étape
tab_does_not_apply = Sans objet : pourquoi ?
tab_frontier = Que peut-on maintenir ?
tab_frontier_term = Seuils durables
tab_kernel = Quels états sont sûrs ?
tab_kernel_term = Noyau de viabilité
tab_reference = Qu’est-ce qui ne peut durer ?
tab_reference_term = Points de référence, plafonds
tab_advice = L’avis habituel est-il sûr ?
tab_advice_term = La règle du CIEM
tab_recovery = Comment reconstituer ?
tab_recovery_term = Plans de reconstitution
tab_probability = Quelles chances ?
tab_probability_term = Probabilité et risque
tab_crisis = Quand sort-on de la crise ?
tab_crisis_term = Temps de crise
tab_manage = Saurez-vous faire ?
tab_manage_term = À vous de gérer

heading_target = Objectif
heading_start = État initial
heading_stock = Stock
heading_thresholds = Seuils
section_chart = Graphique
section_settings = Réglages du solveur
section_more_charts = Autres graphiques
method_lead = Méthode.
controls_start_hint = Cliquez sur le graphique, ou faites glisser le point noir.
controls_grid = Cellules par axe
controls_seed = Graine
controls_horizon = Horizon
controls_run_length = Durée de la simulation
controls_random = Aléatoires
controls_worst = Pire cas
controls_undisturbed = Aucune
cell_yes = oui
cell_no = non
cell_undecided = indéterminé
cell_none = néant
need_offer = Essayer un état initial qui en a besoin
need_chosen =
    Votre état de départ n’a pas besoin de se rétablir : cet onglet en montre donc un autre, qui en
    a besoin.

frontier_hint =
    Faites glisser le point noir sur le graphique. Tout ce qui est dans la zone colorée peut être
    maintenu indéfiniment.
frontier_as_share = Biomasse féconde en part de la référence
frontier_reference = Référence
frontier_across = En abscisse
frontier_up = En ordonnée
frontier_accuracy = Précision relative
frontier_why_exact = Pourquoi c’est exact.
frontier_why_band = Pourquoi il y a une bande.
frontier_why_estimate = Pourquoi c’est une estimation.
frontier_some_undecided =
    Certaines simulations n’ont pas permis de trancher : une courbe peut donc être un peu trop
    basse.

kernel_for_ever = illimité
kernel_replay = Revoir le rétrécissement
kernel_prove = Démontrer
kernel_overlays = Comparer avec d’autres perturbations
kernel_run = La simulation du graphique
policy_menu = Stratégie
policy_safest = La plus sûre
policy_most = Capture maximale
policy_steady = Ne changer que s’il le faut
policy_constant = Constante
policy_proved = Garantie par la preuve
policy_most_of = À maximiser
areas_section = Taille de l’ensemble sûr
areas_set = Ensemble (estimé sur grille, sauf si démontré)
areas_length = Longueur
areas_area = Aire
areas_of_chart = Part du graphique
areas_of_kernel = Part du noyau
areas_error = Erreur estimée sur le noyau
areas_at_least = Démontré : au moins
areas_at_most = Démontré : au plus
areas_closed_form = Forme explicite.

age_kernel_hint = Faites glisser le point noir pour essayer d’autres stocks.
age_kernel_back = Revenir à l’état initial
age_kernel_by_age = Deux âges précis, plutôt que jeunes et vieux
age_kernel_across = Âge en abscisse
age_kernel_up = Âge en ordonnée
age_kernel_age = { $stock } { $age }
age_kernel_split = Premier âge des vieux (par défaut, la maturité)
age_kernel_caution = Noyau prudent : part des recrues
age_kernel_estimates_lead = Les estimations.
age_kernel_estimates =
    L’estimation intérieure contient les stocks qui durent sous l’effort minimal ou maximal.
    L’estimation extérieure contient ceux qui pourraient respecter les seuils chaque année si la
    pêche ne faisait aucun tort (De Lara, Gajardo et Ramírez, 2011). Chaque point d’un contour est
    établi par une preuve ; les lignes qui les relient sont seulement tracées.
age_kernel_affine_lead = Contraintes affines.
age_kernel_affine =
    Avec un recrutement constant et sans groupe plus, un stock peut rester au-dessus de la limite de
    biomasse féconde si et seulement si toutes ces conditions sont remplies :

points_hint =
    Faites glisser le point noir. Il existe un stock capable de le maintenir si un stock à
    l’équilibre se trouve au-dessus de lui et à sa droite.
points_spr = Part de biomasse féconde par recrue (SPR)
points_point = Point de référence
points_effort = Effort
points_mean_f = F moyen
points_spawners_per_recruit = Biomasse féconde par recrue
points_catch_per_recruit = Rendement par recrue
points_ceilings_lead = Plafonds.
points_ceilings =
    Quel que soit l’état, on ne peut pas maintenir plus de { $most_ssb } de { $ssb }, ni plus de
    { $most_catch } de { $catch } (De Lara, Gajardo et Ramírez, 2011 ; constante de contraction
    { $contraction }). Le plafond de capture est large : le plafond exact est le RMD.
points_msy_at_limit = Le RMD est atteint à une limite de l’effort.
points_unlisted = Un point de référence absent de la liste n’existe pas pour ce stock.
points_observations_lead = Observations.

advice_limits = Limites
advice_hint =
    L’avis habituel est le plus grand effort qui laisse la biomasse féconde de l’année suivante
    au-dessus de Blim, avec une mortalité par pêche inférieure à Flim.
advice_blim = Blim
advice_blim_in = Blim, en { $unit }
advice_flim = Flim
advice_condition = Condition
advice_left_side = Membre de gauche
advice_right_side = Membre de droite
advice_is_safe = L’avis habituel est sûr
advice_unfished_ssb = Biomasse féconde vierge
advice_some_stock_lasts = Un stock au moins peut rester au-dessus de la limite
advice_ssb = Biomasse féconde
advice_can_last = Peut rester au-dessus de la limite
advice_usual_effort = Effort habituel
advice_viable_effort = Effort viable
advice_add_counterexample = Ajouter comme état initial le stock pour lequel l’avis échoue
advice_notes_lead = Remarque.

plan_heading = Plan
plan_use_offer = Utiliser { $changes }
plan_allowed = Délai accordé
plan_floor = Plancher pendant le plan
plan_floor_is_target = l’objectif
plan_least_catch =
    { $unit ->
        [year] Capture minimale par an
       *[step] Capture minimale par pas
    }
plan_replay = Frontière après
plan_fewest = Durée minimale ({ $units })
plan_best_constant = Meilleure capture constante
plan_its_shortfall = Son manque à gagner
plan_best_shortfall = Manque à gagner du meilleur calendrier trouvé
plan_none = aucun plan
plan_none_found = aucun trouvé
plan_shortfall_lead = Le manque à gagner.
plan_shortfall =
    C’est l’objectif de capture moins la capture, cumulé sur la durée du plan : la subvention qui le
    compenserait.

probability_levels = Niveaux de confiance (%)
probability_sigma = Variabilité du recrutement, σ
probability_worst = Pire recrutement, en proportion
probability_method_equations =
    Les perturbations sont tirées au sort à chaque pas : dans une liste selon ses probabilités, ou
    uniformément dans un pavé. La carte montre le mieux qu’une stratégie puisse faire, et les
    simulations suivent cette stratégie.
probability_method_ages =
    Les recrues sont multipliées, à leur arrivée, par un facteur log-normal. Il est de moyenne 1 et
    tiré à nouveau chaque année, sauf si l’incertitude du scénario le centre sur la médiane ou le
    lie à l’année précédente. La variabilité est celle du scénario s’il en a une ; sinon c’est votre
    hypothèse, comme l’est toujours le pire cas. La courbe du pire cas vaut indéfiniment ; les
    autres valent sur l’horizon, et leurs bandes sont l’erreur d’échantillonnage à 95 %. Le risque
    est celui d’être sous le seuil de biomasse féconde.

crisis_reading_lead = Lire le graphique.
crisis_reading =
    Il donne le temps minimal pendant lequel il faut enfreindre un seuil avant de pouvoir tous les
    respecter indéfiniment. Là où il est vide, il n’y a pas de retour possible. Un état ne doit
    jamais sortir de son intervalle.

manage_your_move = À vous de jouer
manage_at_least = { $quantity } : au moins { $amount } à chaque tour.
manage_at_most = { $quantity } : au plus { $amount } à chaque tour.
manage_play = Jouer ce tour
manage_again = Recommencer
manage_reveal = Montrer le noyau avant la fin
manage_rules = Règles
manage_moves = Tours dans la partie
manage_move_length = Durée d’un tour

## A scenario's own variability, and its made-up thresholds

probability_rho = Corrélation entre années, ρ
certainty_proved_if_steady = Démontré seulement à recrutement stable.
advice_no_blim =
    Blim n’est pas donnée : le test prend donc pour limite le seuil de { $level }. Saisissez Blim
    pour le remplacer.
