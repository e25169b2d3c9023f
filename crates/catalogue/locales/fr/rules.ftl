error_rules_too_large =
    est trop grand pour des simulations de cette durée et un modèle de cette taille : prenez au plus
    { $most } simulations, ou moins d’années
