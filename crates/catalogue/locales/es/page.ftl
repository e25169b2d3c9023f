### Machine-translated from ../en/page.ftl, and unreviewed.

page_name = Leeway
page_tagline = Encuentre la captura y el stock que pueden durar para siempre.
page_title = { $title } · Leeway
page_loading = Cargando…
page_not_loaded =
    No se pudo cargar una parte de Leeway. Revise la conexión o recargue la página: su trabajo está
    guardado en la dirección.
address_ignored = Se ignoraron partes del enlace que no son de Leeway: { $parts }.
address_not_opened = { $fault }. Lo que ve no es lo que contenía el enlace.

button_add = Agregar
button_remove = Quitar
button_cancel = Cancelar
button_close = Cerrar
button_dismiss = Descartar
button_try_again = Reintentar
button_play = Animar
button_pause = Pausar

toolbar_examples = Ejemplos
toolbar_own = Sus datos
toolbar_teach = Enseñar
toolbar_export = Exportar
toolbar_share = Enlace
toolbar_help = Ayuda
toolbar_more = Más
toolbar_your_scenario = Su escenario
toolbar_open_elsewhere = Abrir en Leeway
toolbar_undo = Deshacer
toolbar_redo = Rehacer
toolbar_reset = Restablecer
toolbar_reset_tip = Volver al enlace, ejemplo o archivo tal como se abrió
toolbar_opened = Se abrió { $name }.

file_not_opened = No se abrió { $name }, y su escenario sigue igual: { $fault }
file_past_limit = supera el límite de { $megabytes } MB
file_unreadable = el navegador no pudo leerlo
file_not_saved = El navegador no permitió guardar el archivo.

solver_not_started =
    El motor de cálculo no pudo iniciarse. Cambie algo para reintentar o recargue la página: su
    trabajo está guardado en la dirección.
solver_keeps_stopping =
    El motor de cálculo se detiene una y otra vez con este escenario. Cambie algo para reintentar o
    recargue la página: su trabajo está guardado en la dirección.
solver_restarted = El motor de cálculo se detuvo de improviso y se reinició. No se perdió nada.
solver_not_sent = No se pudo enviar el escenario al motor de cálculo.

verdict_card = La respuesta
verdict_working = Calculando
verdict_working_it_out = Calculando la respuesta…
verdict_fix_detail =
    Los gráficos muestran la última respuesta. Corrija esto o presione «{ toolbar_undo }».
verdict_refused = Esta respuesta no toma en cuenta algo que usted escribió: { $fault }
verdict_predict_first = Primero haga su predicción. Después aparecerá aquí la respuesta.
verdict_fault_in = En { $place }:
badge_perhaps = ¿{ $badge }?
badge_not_asked = No se aplica
badge_fix = Corregir
certainty_proved = Demostrado.
certainty_checked = Verificado.
certainty_first_look = Preliminar.
certainty_undecided = Sin decidir.
method_title = ¿Cómo lo sabemos?
verdict_example = Ejemplo, no asesoría.

input_slider = { $label }, deslizador
input_none = sin valor
input_usual = habitual

plot_description = { $title }. { $summary }
plot_handle = { $name }: { $x }; { $y }. Use las teclas de flecha para mover el punto.
plot_zoom_in = Acercar
plot_zoom_out = Alejar
plot_zoom_all = Todo
plot_drag_me = Arrástreme
plot_enlarge = Ampliar
plot_enlarge_named = Ampliar «{ $title }»
plot_enlarge_tip = Ampliar, guardar o ver los números
data_save_as = Guardar { $format }
data_table = Los números del gráfico
data_more_rows = Las primeras { $shown } de { $count } filas. El archivo CSV las tiene todas.
file_not_unicode =
    { $name } no está en Unicode y se leyó como texto de Europa occidental (Windows-1252). Si sus
    palabras se ven mal, guárdelo como UTF-8 y ábralo de nuevo.
