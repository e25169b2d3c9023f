### Machine-made and unreviewed.

review_accept = Usar este stock
review_other_files = Otros archivos
review_missing = Falta: { $role }. Elija su tabla abajo o escriba los valores.
review_settings = Ajustes
review_weight_unit = Los pesos están en
review_number_unit = La abundancia está en
review_single_fish = individuos
review_curve = Curva de reclutamiento
review_fit = { $curve } (σ { $spread })
review_fbar_ages = Edades de la F media
review_biology_years = Años para la biología
review_selectivity_years = Años para la selectividad
review_start_years = Años de los estados iniciales
review_plus_group = La última edad es un grupo plus
review_assignments = Cómo se interpretó cada tabla
review_typed_hint =
    Los valores escritos reemplazan la tabla: un número, o uno por edad, separados por espacios.
review_typed = Valores escritos: { $role }
review_table_missing = Falta
review_table_none = Ninguna
review_notes = Supuestos
review_ignored = Sin usar

role_numbers = abundancia a la edad
role_fishing_mortality = mortalidad por pesca o selectividad
role_natural_mortality = mortalidad natural
role_maturity = madurez
role_stock_weight = peso en el stock
role_catch_weight = peso en la captura
role_f_before_spawning = fracción de F antes del desove
role_m_before_spawning = fracción de M antes del desove
role_ssb = biomasa desovante de la evaluación
role_catch = captura total
role_landings_weight = peso en los desembarques
role_discard_weight = peso en los descartes
role_catch_numbers = captura en número
role_landed_numbers = desembarques en número
role_discarded_numbers = descartes en número
role_landed_share = proporción desembarcada de la captura
role_landings = desembarques totales
role_recruits = reclutas
curve_own = La del archivo
import_template_headers =
    Edad,Abundancia,Mortalidad natural,Madurez,Peso en el stock,Peso en la captura,Selectividad
unit_kilograms = kilogramos
unit_grams = gramos
unit_thousands = miles
unit_millions = millones
review_stock = Stock
review_choose_stock = Elija uno…
review_loose_stock = Las tablas de los otros archivos
review_about = Nombre y objetivo
review_name = Nombre del stock
review_blim = Blim
review_catch_target = Captura objetivo
review_target_hint =
    Blim es la biomasa desovante que hay que conservar. Si deja una casilla vacía, se inventa un
    nivel de partida, y se señala como tal.
review_comparisons = Frente a las cifras de la evaluación
review_figure = Cifra
review_ours = Aquí
review_theirs = En los archivos
review_ratio = Razón
review_ratio_warned = { $ratio } ⚠
review_lag = Años entre el desove y los reclutas
review_more_assignments = Totales, desembarques y descartes
