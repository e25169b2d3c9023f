### Machine-translated from ../en/shell.ftl.

shell_description = Quelle capture et quelle biomasse féconde peut-on garantir indéfiniment ? La théorie de la viabilité pour les pêcheries, dans le navigateur.
shell_loading = Chargement de Leeway. JavaScript et WebAssembly sont nécessaires.
shell_failed = Leeway n’a pas pu démarrer. Rechargez la page ou essayez un navigateur plus récent.
shell_old_browser = Ce navigateur est trop ancien pour Leeway, qui demande l’un de ceux-ci ou une version ultérieure :
shell_no_translation = La traduction n’a pas pu être chargée, la page est donc en anglais. Rechargez-la pour réessayer.
