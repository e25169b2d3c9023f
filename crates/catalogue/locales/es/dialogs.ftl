### Machine-translated from ../en/dialogs.ftl, and unreviewed.

help_title = Para qué sirve Leeway
help_purpose =
    Leeway dice qué se puede prometer de un stock de peces, o de cualquier recurso que se explote:
    qué captura y qué stock se pueden mantener para siempre, qué situaciones son seguras incluso en
    los peores años y cómo recuperarse de la sobrepesca.
help_drag =
    Arrastre el punto negro del gráfico o mueva un deslizador. El punto es la promesa, o la
    situación, por la que usted pregunta.
help_read =
    Lea la frase que está sobre el gráfico: es la respuesta. Presione una palabra subrayada con
    puntos para ver qué significa.
help_tabs = Cada pestaña hace otra pregunta sobre el mismo modelo.
help_own =
    En «{ toolbar_examples }» hay otros stocks. En «{ toolbar_own }» puede cargar una evaluación de
    stock o escribir ecuaciones.
help_share = «{ toolbar_share }» da un enlace que abre exactamente lo que usted ve.
help_first_lesson = Empezar la primera lección
help_sure_heading = ¿Qué certeza tiene una respuesta?
help_sure =
    «Demostrado» significa que se deduce matemáticamente del modelo. «Verificado» es una estimación
    que un segundo método confirmó. «Sin decidir» significa que Leeway no lo sabe. Toda respuesta se
    refiere al modelo, que puede no ajustarse al mar, y ningún ejemplo es una recomendación de
    manejo.
help_terms = Términos
help_privacy = Todo se calcula en su navegador, y no se sube nada.

gallery_stocks = Stocks de peces con edades
gallery_equations = Modelos de ecuaciones
gallery_lessons = Lecciones
gallery_lesson_line =
    { $name ->
        [collapse] Por qué ningún stock alcanza para una captura excesiva.
        [kernel] Cómo un stock puede verse bien durante años y aun así estar perdido.
        [bargaining] Qué se puede prometer a la vez a la flota y a los conservacionistas.
        [limit] Cómo la regla habitual puede fallar aunque se cumpla.
        [luck] Garantías, riesgos y un juego de fijar cuotas.
        [rule] Qué arriesga una regla de control, y qué cede.
       *[recovery] Cuánto tarda el camino de regreso y cuánto cuesta.
    }

own_title = Su propio stock o modelo
own_from_files = Desde archivos
own_import = Lea los archivos de una evaluación de stock o pegue una tabla.
own_open_file = Abrir un escenario
own_open_file_line = Un archivo guardado desde Leeway.
own_equations = Escribir ecuaciones a partir de una plantilla

share_copy_link = Copiar enlace
share_link = El enlace abre exactamente lo que usted ve
share_copied = Enlace copiado.
share_copy_by_hand = El navegador no permitió copiarlo. Está seleccionado abajo: cópielo desde ahí.
share_long_link =
    El enlace es largo, y el correo o el chat pueden cortarlo. Es más seguro enviar un archivo,
    desde «{ toolbar_export }».
share_fault_left_out = No incluye el cambio que falta corregir.
share_from_first_step = Abrir la lección en su primer paso
share_embed = Para insertarlo en una página
share_qr_code = Un código QR del enlace
share_too_long =
    Este enlace es demasiado largo para un código QR. Compártalo como enlace o como archivo.
share_come_close = El enlace es largo, así que hay que acercar el teléfono para escanearlo.

export_print = Imprimir un informe
export_scenario = Guardar el escenario
export_saved = Escenario guardado.
export_hint =
    El informe trae la respuesta, los gráficos, el método y todos los datos. El escenario es un
    archivo que Leeway puede volver a abrir.
export_figure = Una figura para un artículo o una diapositiva
export_chart = Gráfico
picture_size = Tamaño
picture_column = Una columna
picture_page = Ancho de página
picture_slide = Diapositiva
picture_custom = A medida
picture_width = Ancho (mm)
picture_height = Alto (mm)
picture_type = Letra (pt)
picture_preview = La figura tal como se guardará

saved_heading = Guardados en este navegador
saved_may_be_cleared =
    Safari borra lo guardado aquí tras siete días de uso sin visitar este sitio, y otros navegadores
    también pueden borrarlo. Guarde en un archivo el trabajo importante.
saved_name = Nombre con que se guarda
saved_untitled = Sin título
saved_keep = Guardar
saved_replace = Reemplazar
saved_kept = Guardado como «{ $name }».
saved_storage_refused =
    El almacenamiento del navegador está lleno o bloqueado, así que no se guardó ni se reemplazó
    nada. Su escenario sigue abierto: guárdelo como archivo.
saved_not_opened = No se abrió, y sigue guardado: { $fault }
saved_delete = Eliminar
saved_delete_named = Eliminar { $name }
saved_confirm_delete = ¿Eliminar este escenario del navegador?

printed_section = Datos y enlace
printed_inputs = Datos de entrada
printed_incomplete =
    El método y los datos aún no se habían cargado. Imprima de nuevo para incluirlos.
printed_link = Enlace
printed_made_with =
    Hecho con Leeway { $version }. Las respuestas se refieren al modelo tal como se describe arriba.
