### Machine-made and unreviewed.

review_accept = Utiliser ce stock
review_other_files = Autres fichiers
review_missing = Donnée manquante : { $role }. Choisissez son tableau ci-dessous, ou saisissez-la.
review_settings = Réglages
review_weight_unit = Les poids sont en
review_number_unit = Les effectifs sont en
review_single_fish = individus
review_curve = Courbe de recrutement
review_fit = { $curve } (σ { $spread })
review_fbar_ages = Âges du F moyen
review_biology_years = Années pour la biologie
review_selectivity_years = Années pour la sélectivité
review_start_years = Années de départ
review_plus_group = Le dernier âge est un groupe plus
review_assignments = Rôle attribué à chaque tableau
review_typed_hint =
    Les valeurs saisies remplacent le tableau : un seul nombre, ou un par âge, séparés par des
    espaces.
review_typed = Valeurs saisies : { $role }
review_table_missing = Manquant
review_table_none = Aucun
review_notes = Hypothèses
review_ignored = Non utilisés

role_numbers = effectifs aux âges
role_fishing_mortality = mortalité par pêche ou sélectivité
role_natural_mortality = mortalité naturelle
role_maturity = maturité
role_stock_weight = poids dans le stock
role_catch_weight = poids dans les captures
role_f_before_spawning = part de F avant la ponte
role_m_before_spawning = part de M avant la ponte
role_ssb = SSB de l’évaluation
role_catch = capture totale
role_landings_weight = poids dans les débarquements
role_discard_weight = poids dans les rejets
role_catch_numbers = captures en nombre
role_landed_numbers = débarquements en nombre
role_discarded_numbers = rejets en nombre
role_landed_share = part débarquée des captures
role_landings = débarquements totaux
role_recruits = recrues
curve_own = Celle du fichier
import_template_headers =
    Âge,Effectifs,Mortalité naturelle,Maturité,Poids dans le stock,Poids dans les
    captures,Sélectivité
unit_kilograms = kilogrammes
unit_grams = grammes
unit_thousands = milliers
unit_millions = millions
review_stock = Stock
review_choose_stock = Choisissez-en un…
review_loose_stock = Les tableaux des autres fichiers
review_about = Nom et objectif
review_name = Nom du stock
review_blim = Blim
review_catch_target = Capture visée
review_target_hint =
    Blim est la biomasse féconde à conserver. Si vous laissez une case vide, un niveau de départ est
    inventé, et signalé comme tel.
review_comparisons = Face aux chiffres de l’évaluation
review_figure = Chiffre
review_ours = Ici
review_theirs = Dans les fichiers
review_ratio = Rapport
review_ratio_warned = { $ratio } ⚠
review_lag = Années entre la ponte et les recrues
review_more_assignments = Totaux, débarquements et rejets
