### Machine-translated from ../en/formats.ftl.

language_name = Français
language_menu = Langue
language_unknown = Leeway n’a pas de langue nommée « { $tag } ». Il propose { $languages }.
language_machine_made =
    Cette traduction est automatique et aucun spécialiste ne l’a relue. Pour la corriger, voir
    docs/languages.md dans le code source de Leeway.

number_decimal_mark = ,
number_group_separator = {"\u202F"}
number_percent = { $number }{"\u202F"}%
number_unlimited = sans limite
number_undefined = indéfini

list_and = { $others } et { $last }
list_comma = ,{" "}
list_semicolon = {"\u00A0"};{" "}
list_clauses = , et{" "}

unit_amount =
    { $unit ->
        [thousands] { -thousands }
        [millions] { -millions }
        [boats] { unit_boats }
       *[other] { $number } { $unit }
    }
-thousands =
    { $number ->
        [one] { $number } millier
       *[other] { $number } milliers
    }
-millions =
    { $number ->
        [one] { $number } million
       *[other] { $number } millions
    }
unit_boats =
    { $number ->
        [one] { $number } navire
       *[other] { $number } navires
    }
unit_name =
    { $unit ->
        [thousands] milliers
        [millions] millions
        [boats] navires
       *[other] { $unit }
    }
unit_heading = { $name } ({ $unit })

clock_years =
    { $count ->
        [one] { $count } an
       *[other] { $count } ans
    }
clock_steps = { $count } pas
clock_time_units =
    { $count ->
        [one] { $count } unité de temps
       *[other] { $count } unités de temps
    }
-days =
    { $count ->
        [one] { $count } jour
       *[other] { $count } jours
    }
-weeks =
    { $count ->
        [one] { $count } semaine
       *[other] { $count } semaines
    }
-months = { $count } mois
clock_own_units =
    { $count ->
        [one] { $count } { $name }
       *[other] { $count } { $names }
    }
clock_duration =
    { $unit ->
        [year] { clock_years }
        [step] { clock_steps }
        [time-unit] { clock_time_units }
        [day] { -days }
        [week] { -weeks }
        [month] { -months }
       *[other] { clock_own_units }
    }
clock_units =
    { $unit ->
        [year] années
        [step] pas
        [time-unit] unités de temps
        [day] jours
        [week] semaines
        [month] mois
       *[other] { $names }
    }
clock_per_unit =
    { $unit ->
        [year] par an
        [step] par pas
        [time-unit] par unité de temps
        [day] par jour
        [week] par semaine
        [month] par mois
       *[other] par { $name }
    }
clock_plural_endings = min>min s>s x>x eau>eaux al>aux >s
clock_plural_before = de

quantity_ssb = biomasse féconde
quantity_yield = capture
quantity_biomass = biomasse totale
quantity_cpue = capture par unité d’effort
quantity_profit = profit
quantity_fbar = mortalité par pêche
quantity_effort = effort
quantity_weight = poids
quantity_numbers = effectifs
quantity_of_stock = { $quantity } de { $stock }
quantity_next = { $state } au pas suivant

curve_constant = Constant
curve_constant_formula = R = recrues
curve_linear = Linéaire
curve_linear_formula = R = pente × B
curve_beverton_holt = Beverton-Holt
curve_beverton_holt_formula = R = B / (α + βB)
curve_ricker = Ricker
curve_ricker_formula = R = αB·exp(−βB)
curve_hockey_stick = Régression segmentée
curve_hockey_stick_formula = R = pente × min(B ; point de rupture)

disturbances_none = Sans perturbation
disturbances_larger = Plus fortes de { $share }
disturbances_whole_box = Pavé entier

## The catch of a model with discards

quantity_dead_catch = capture totale
quantity_landings = capture débarquée
class_arriving =
    { $years ->
        [one] Recrues attendues dans { $years } an
       *[other] Recrues attendues dans { $years } ans
    }
