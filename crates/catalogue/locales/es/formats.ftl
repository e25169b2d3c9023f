### Machine-translated from ../en/formats.ftl, and unreviewed.

language_name = Español
language_menu = Idioma
language_unknown = Leeway no tiene un idioma llamado «{ $tag }». Tiene { $languages }.
language_machine_made =
    Esta traducción es automática y ningún especialista la ha revisado. Para corregirla, consulte
    docs/languages.md en el código fuente de Leeway.

number_decimal_mark = ,
number_group_separator = {"\u202F"}
number_percent = { $number }{"\u00A0"}%
number_unlimited = sin límite
number_undefined = indefinido

list_and =
    { $sound ->
        [i] { $others } e { $last }
       *[other] { $others } y { $last }
    }
list_comma = ,{" "}
list_semicolon = ;{" "}
list_clauses = , y{" "}

-millions =
    { $number ->
        [one] { $number } millón
       *[other] { $number } millones
    }
unit_amount =
    { $unit ->
        [thousands] { $number } mil
        [millions] { -millions }
        [boats] { unit_boats }
       *[other] { $number } { $unit }
    }
unit_boats =
    { $number ->
        [one] { $number } embarcación
       *[other] { $number } embarcaciones
    }
unit_name =
    { $unit ->
        [thousands] miles
        [millions] millones
        [boats] embarcaciones
       *[other] { $unit }
    }
unit_heading = { $name } ({ $unit })

clock_years =
    { $count ->
        [one] { $count } año
       *[other] { $count } años
    }
clock_steps =
    { $count ->
        [one] { $count } paso
       *[other] { $count } pasos
    }
clock_time_units =
    { $count ->
        [one] { $count } unidad de tiempo
       *[other] { $count } unidades de tiempo
    }
clock_own_units =
    { $count ->
        [one] { $count } { $name }
       *[other] { $count } { $names }
    }
-days =
    { $count ->
        [one] { $count } día
       *[other] { $count } días
    }
-weeks =
    { $count ->
        [one] { $count } semana
       *[other] { $count } semanas
    }
-months =
    { $count ->
        [one] { $count } mes
       *[other] { $count } meses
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
        [year] años
        [step] pasos
        [time-unit] unidades de tiempo
        [day] días
        [week] semanas
        [month] meses
       *[other] { $names }
    }
clock_per_unit =
    { $unit ->
        [year] al año
        [step] por paso
        [time-unit] por unidad de tiempo
        [day] al día
        [week] por semana
        [month] al mes
       *[other] por { $name }
    }
clock_plural_endings = mes>meses min>min s>s ión>iones l>les n>nes d>des >s
clock_plural_before = de

quantity_ssb = biomasa desovante
quantity_yield = captura
quantity_biomass = biomasa total
quantity_cpue = captura por unidad de esfuerzo
quantity_profit = beneficio
quantity_fbar = mortalidad por pesca
quantity_effort = esfuerzo
quantity_weight = peso
quantity_numbers = abundancia
quantity_of_stock = { $quantity } de { $stock }
quantity_next = { $state } en el paso siguiente

curve_constant = Constante
curve_constant_formula = R = reclutas
curve_linear = Lineal
curve_linear_formula = R = pendiente × B
curve_beverton_holt = Beverton-Holt
curve_beverton_holt_formula = R = B / (α + βB)
curve_ricker = Ricker
curve_ricker_formula = R = αB·exp(−βB)
curve_hockey_stick = Palo de hockey
curve_hockey_stick_formula = R = pendiente × min(B; punto de quiebre)

disturbances_none = Sin perturbación
disturbances_larger = { $share } mayores
disturbances_whole_box = Caja completa

## The catch of a model with discards

quantity_dead_catch = captura total
quantity_landings = captura desembarcada
class_arriving =
    { $years ->
        [one] Reclutas que llegan en { $years } año
       *[other] Reclutas que llegan en { $years } años
    }
