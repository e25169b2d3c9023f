error_rules_too_large =
    es demasiado para simulaciones de esta duración y un modelo de este tamaño: use como máximo
    { $most } simulaciones, o menos años
