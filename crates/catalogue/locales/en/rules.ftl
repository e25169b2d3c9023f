error_rules_too_large =
    is too many for runs of this length and a model of this size: use at most { $most } runs, or
    fewer years
