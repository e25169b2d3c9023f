### Machine-translated from ../en/lessons.ftl.

lesson_collapse = Un stock qui peut s’effondrer
lesson_collapse_1_text =
    Ce stock de thon, x, est grand. L’arche grise est sa croissance sans pêche, ou [surplus], qui
    dépend de R et b. La flottille veut la même capture, h, chaque année.
lesson_collapse_1_formula = x_t+1 = {"{"} R x_t / 1 + b x_t {"}"} − h_t
lesson_collapse_1_question =
    Avec 200 000 t en mer, quelle capture peut-on maintenir indéfiniment, au plus ?
lesson_collapse_1_option_1 = Environ 25 000 t
lesson_collapse_1_option_2 = Environ 50 000 t
lesson_collapse_1_option_3 = Environ 100 000 t
lesson_collapse_1_task =
    Augmentez lentement la capture, et arrêtez-vous dès que la réponse devient « Non sûr ».
lesson_collapse_1_explanation =
    Aucun stock n’a un surplus de plus de 50 000 t, le sommet de l’arche. Une capture plus forte
    entame le stock chaque année, quelle que soit la quantité de poissons au départ.
lesson_collapse_2_text =
    La capture est maintenant de 40 000 t, bien en dessous du sommet de l’arche.
lesson_collapse_2_question = Cette capture est-elle sûre pour tous les stocks ?
lesson_collapse_2_option_1 = Oui
lesson_collapse_2_option_2 = Seulement pour un stock assez grand
lesson_collapse_2_option_3 = Seulement pour un stock assez petit
lesson_collapse_2_task =
    Faites glisser le point noir vers la gauche jusqu’à ce que la réponse devienne « Non sûr ».
lesson_collapse_2_explanation =
    Sous 50 000 t, le surplus est inférieur à la capture. Le stock diminue, donc le surplus diminue,
    et chaque année est pire que la précédente.

lesson_kernel = Sûr aujourd’hui ne veut pas dire sûr pour toujours
lesson_kernel_1_text =
    Il y a deux promesses, et chacune est un [seuil] : une capture de 40 000 t, et un stock de plus
    de 20 000 t. Ce stock tient les deux sur un [horizon] de deux ans. L’ensemble bleu V réunit les
    stocks qui tiennent n ans.
lesson_kernel_1_formula = V_n+1 ⊆ V_n
lesson_kernel_1_question = Combien de temps peut-il les tenir ?
lesson_kernel_1_option_1 = Trois ans
lesson_kernel_1_option_2 = Cinq ans
lesson_kernel_1_option_3 = Indéfiniment
lesson_kernel_1_task =
    Allongez l’horizon, un an à la fois, jusqu’à ce que la réponse devienne « Non sûr ».
lesson_kernel_1_explanation =
    Il tient cinq ans et échoue la sixième année, alors que tout semblait normal au départ. La zone
    bleue rétrécit à mesure que l’on regarde plus loin. Ce qui reste à la fin est le [noyau].
lesson_kernel_2_text =
    Le merlu mange l’anchois, et les deux sont pêchés. La zone bleue est le [noyau].
lesson_kernel_2_question = Est-il toujours plus sûr d’avoir plus de merlus ?
lesson_kernel_2_option_1 = Oui, plus il y a de poissons, plus c’est sûr
lesson_kernel_2_option_2 = Non
lesson_kernel_2_task = Faites glisser le point noir vers le haut, hors de la zone bleue.
lesson_kernel_2_explanation =
    Les deux stocks sont au-dessus de leur plancher, et pourtant les promesses ne peuvent pas être
    tenues : autant de merlus laissent trop peu d’anchois. La sécurité dépend des deux stocks
    ensemble.

lesson_bargaining = Négocier sur la frontière
lesson_bargaining_1_text =
    La flottille demande 4 200 t par an. Les défenseurs de la nature demandent une [biomasse
    féconde] de 45 000 t. La courbe bleue est la [frontière] à partir de 1988.
lesson_bargaining_1_question = Un plan assez habile pourrait-il satisfaire les deux ?
lesson_bargaining_1_option_1 = Oui
lesson_bargaining_1_option_2 = Non
lesson_bargaining_1_task =
    Gardez une biomasse féconde d’au moins 45 000 t, et trouvez une capture d’au moins 3 000 t que
    l’on puisse maintenir.
lesson_bargaining_1_explanation =
    Aucun plan ne va au-delà de la courbe. Avec 45 000 t de reproducteurs, le maximum est d’environ
    3 770 t. Les mathématiques tracent la courbe ; c’est aux gens de décider où s’y placer.
lesson_bargaining_2_text =
    La même négociation a lieu en 2006, après une pêche intense. Le losange marque le [RMD].
lesson_bargaining_2_question = Peut-on encore promettre le RMD, environ 4 320 t, pour chaque année ?
lesson_bargaining_2_option_1 = Oui, les poissons n’ont pas changé
lesson_bargaining_2_option_2 = Non
lesson_bargaining_2_task =
    Faites glisser le point noir vers un objectif tenable, avec une capture d’au moins 2 000 t.
lesson_bargaining_2_explanation =
    À partir de 2006, le maximum est d’environ 3 140 t, et l’on ne peut pas promettre plus de
    7 570 t de reproducteurs. La [frontière] dépend de l’état du stock : la surpêche réduit donc la
    marge de toutes les négociations suivantes.

lesson_limit = Pourquoi une limite de biomasse féconde ne suffit pas
lesson_limit_1_text =
    L’avis habituel autorise toute capture qui laisse la [biomasse féconde] au-dessus de [Blim]
    l’année suivante. Ici, un stock respecte Blim aujourd’hui, et passe dessous l’an prochain sans
    aucune pêche.
lesson_limit_1_formula = SSB = ∑ m_a w_a N_a
lesson_limit_1_question =
    Un meilleur [recrutement] peut-il rendre l’avis habituel sûr pour l’anchois ?
lesson_limit_1_option_1 = Oui
lesson_limit_1_option_2 = Non
lesson_limit_1_task = Augmentez les recrues jusqu’à ce que la réponse devienne « Sûr ».
lesson_limit_1_explanation =
    L’anchois se reproduit dès sa première année : environ 1 313 millions de recrues compensent donc
    les adultes qui meurent. En dessous, un seul chiffre ne permet pas de distinguer un stock jeune
    d’un stock sur le point de mourir de vieillesse.
lesson_limit_2_text = Le merlu ne se reproduit pas sa première année.
lesson_limit_2_question =
    Un meilleur [recrutement] peut-il rendre l’avis habituel sûr pour le merlu ?
lesson_limit_2_option_1 = Oui, s’il est assez fort
lesson_limit_2_option_2 = Non, si fort soit-il
lesson_limit_2_task = Portez les recrues, comptées en milliers, à 400 000 ou plus.
lesson_limit_2_explanation =
    Les recrues arrivent trop tard pour la ponte de l’an prochain. Pour un tel stock, l’avis doit
    tenir compte des âges et regarder plusieurs années en avant : c’est ce que fait le [noyau].

lesson_luck = Les pires années et les années probables
lesson_luck_1_text =
    La croissance subit maintenant des [perturbations]. La zone bleue est le [noyau robuste].
lesson_luck_1_question = Si les mauvaises années sont de plus en plus mauvaises, que devient-il ?
lesson_luck_1_option_1 = Il rétrécit peu à peu jusqu’à un point
lesson_luck_1_option_2 = Il rétrécit, puis disparaît d’un coup
lesson_luck_1_task = Augmentez l’ampleur des perturbations jusqu’à ce qu’aucun état ne soit sûr.
lesson_luck_1_explanation =
    Chaque état sûr l’est parce qu’il permet d’en atteindre d’autres. Quand disparaît le dernier
    état capable de résister à une suite de mauvaises années, tous les autres disparaissent avec
    lui.
lesson_luck_2_text =
    Ce thon n’a pas de [noyau robuste] : une assez longue suite de mauvaises années vient à bout de
    n’importe quel stock. Mais ces longues suites sont rares.
lesson_luck_2_formula = P ( succès ) ≥ 0,9
lesson_luck_2_question = Un stock peut-il être sûr à 90 % pendant dix ans ?
lesson_luck_2_option_1 = Oui, s’il est assez grand
lesson_luck_2_option_2 = Non
lesson_luck_2_task =
    Faites glisser le point noir vers la droite jusqu’à ce que la probabilité dépasse nettement
    90 %.
lesson_luck_2_explanation =
    Accepter un petit risque donne de la marge là où une garantie n’en laisse aucune. Le prix se lit
    dans l’éventail des simulations : certains de ces futurs échouent quand même.
lesson_luck_3_text =
    À vous maintenant de fixer le quota, année après année, sans voir le [noyau]. Tout le monde dans
    la salle subit les mêmes aléas.
lesson_luck_3_question = Si vous échouez, quand le choix fatal aura-t-il été fait ?
lesson_luck_3_option_1 = L’année de l’échec
lesson_luck_3_option_2 = Peut-être des années plus tôt
lesson_luck_3_task =
    Pêchez le plus possible jusqu’à la fin de la partie. Le noyau est alors dévoilé.
lesson_luck_3_explanation =
    Dans le noyau, il existe toujours un quota qui permet d’y rester. En dehors, seule la chance
    peut vous y ramener, même si tous les seuils peuvent être respectés pendant des années.

lesson_recovery = Le prix de la reconstitution
lesson_recovery_1_text =
    En 2006, la légine ne peut pas donner 4 000 t par an avec 32 400 t de [biomasse féconde]. Un
    ministre promet d’y revenir en cinq ans.
lesson_recovery_1_question = En fermant la pêcherie, combien de temps faudrait-il ?
lesson_recovery_1_option_1 = Environ 5 ans
lesson_recovery_1_option_2 = Environ 13 ans
lesson_recovery_1_option_3 = Environ 30 ans
lesson_recovery_1_task = Allongez le délai jusqu’à ce que la réponse ne soit plus « Aucun plan ».
lesson_recovery_1_explanation =
    Il faut 13 ans, car la légine grandit lentement. Aucune somme d’argent ne peut raccourcir ce
    délai.
lesson_recovery_2_text =
    Avec un délai de 20 ans, le plan au plus faible [manque à gagner] ferme la pêcherie pendant huit
    ans.
lesson_recovery_2_formula = manque = ∑ ( objectif − capture_t )
lesson_recovery_2_question = Combien perd-on de plus s’il faut pêcher 500 t chaque année ?
lesson_recovery_2_option_1 = Environ 1 %
lesson_recovery_2_option_2 = Environ 20 %
lesson_recovery_2_option_3 = Deux fois plus
lesson_recovery_2_task = Fixez la capture minimale par an à 500 t.
lesson_recovery_2_explanation =
    Le manque à gagner ne passe que de 44 700 t à 45 300 t. Faire vivre la flottille coûte peu ; le
    gros du coût vient de la surpêche.

## Design a harvest rule

lesson_rule = Concevoir une règle d’exploitation
lesson_rule_1_text =
    Cette [règle d’exploitation] pêche fort le lieu noir, et ne ralentit que lorsque le stock
    approche de [Blim].
lesson_rule_1_question = Si F passe de 0,5 à 0,3, que devient la capture à long terme ?
lesson_rule_1_option_1 = Elle monte un peu
lesson_rule_1_option_2 = Elle baisse de 40 %
lesson_rule_1_task =
    Faites glisser le coin de la règle vers le bas et la droite, jusqu’à la réponse
    « { rules_badge_works } ».
lesson_rule_1_explanation =
    Une part plus petite d’un stock plus grand donne autant : la médiane passe de 117 000 t à 129
    000 t, et le risque de plus de 30 % à presque rien.
lesson_rule_2_text =
    Cette règle capture environ 129 000 t une année ordinaire. Sa propre [frontière] montre ce
    qu’elle tient chaque année, dans neuf futurs sur dix.
lesson_rule_2_question = Quelle capture peut-elle promettre vingt ans de suite ?
lesson_rule_2_option_1 = Environ 120 000 t
lesson_rule_2_option_2 = Environ 90 000 t
lesson_rule_2_option_3 = Environ 50 000 t
lesson_rule_2_task =
    Baissez la capture jusqu’à ce que l’objectif soit juste à l’intérieur de la frontière de la
    règle.
lesson_rule_2_explanation =
    La règle suit le stock à la hausse et à la baisse : ses mauvaises années sont très maigres. Ne
    prendre que ce qui est promis, sans erreur, tiendrait 80 000 t. C’est ce que la règle cède en
    échange d’une plus forte capture ordinaire.
