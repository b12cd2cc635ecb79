study-model = Modèle { $number }
study-cap-raised = Le modèle 1 n’a pas de plan avec un plafond de chutes de { $cap } ; il a donc été porté à { $raised }
study-cap-raised-unproven = Le modèle 1 n’a pas trouvé de plan avec un plafond de chutes de { $cap } ; il a donc été porté à { $raised }
study-model-unsure = { $method } ne peut pas prouver ce plan : les nombres de l’affaire sont trop fins pour son arithmétique, ou sa recherche est devenue trop grande
study-lp-too-large = cette affaire est trop grande pour un fichier LP : les modèles donnent à chaque barre ses propres variables
study-method-ffd = Plus longues d’abord (FFD)
study-method-rag = RAG R2
study-method-exact = Exacte
study-method = Méthode
study-bars = Barres
study-cost = Coût
study-net-cost = Coût net
study-bought = Acheté
study-loss = Perte
study-scrap = Rebut
study-remnants = Chutes
study-patterns = Schémas
study-time = Durée
study-result = Résultat
study-cap = Plafond de chutes
study-no-cap = sans plafond
study-not-proven = non prouvé
study-in-unit = { $title } ({ $unit })
study-list = { $first }, { $second }
study-aside = { $text } ({ $aside })
study-of = { $part } sur { $whole }
study-percent = { $figure } %
study-in-job = affaire { $job } : { $cause }
study-loss-note = Le plafond est le nombre de nouvelles chutes visé, par matière. La perte est le rebut plus les chutes au-delà.
study-by-hand = Un opérateur soigneux, à la main
study-uncut-differs = Pièces non débitées : { $planned }, contre { $by_hand } pour un opérateur soigneux.
study-net-cost-note = Ces plans sont comparés par coût net : les achats, plus la valeur prise au râtelier, moins celle qui y est rangée.
study-uncut-note = Certaines pièces ne sont pas débitées, faute de stock adapté. Les chiffres les excluent.
study-unproven-note = Certains plans sont les meilleurs trouvés dans le temps imparti, sans preuve.
study-compare-caption = Cette affaire selon chaque méthode
study-compare-equal = Toutes les méthodes font aussi bien sur cette affaire.
study-compare-best = Le meilleur plan vient de : { $methods }.
study-compare-mixed = Aucune méthode n’est la meilleure pour toutes les matières.
study-caps-caption = Le meilleur plan pour chaque plafond
study-caps-none = Autoriser des chutes ne réduit pas la perte de { $loss } de cette affaire.
study-caps-enough = { $count ->
    [one] Un plafond de { $count } chute suffit : la perte passe de { $before } à { $loss }, et ne baisse plus au-delà.
   *[other] Un plafond de { $count } chutes suffit : la perte passe de { $before } à { $loss }, et ne baisse plus au-delà.
}
study-caps-all = La perte est minimale sans plafond de chutes : elle passe de { $before } à { $loss }.
study-caps-value = Viser le moins cher sur l’année ne demande aucun plafond : chaque chute est gardée et compte pour sa valeur.
study-caps-dearer = Cela demande { $extra } de plus en matière.
study-patterns-caption = Le meilleur plan, puis des plans avec moins de schémas
study-patterns-none = { $count ->
    [one] Ce plan a { $count } schéma, et il ne peut pas y en avoir moins.
   *[other] Aucun plan n’a été trouvé avec moins que ces { $count } schémas, à moins de doubler le coût.
}
study-patterns-trade = { $count ->
    [one] { $count } schéma au lieu de { $before }, { $price }.
   *[other] { $count } schémas au lieu de { $before }, { $price }.
}
study-patterns-free = sans surcoût
study-patterns-dearer = pour { $extra } de plus
study-patterns-more-bars = { $count ->
    [one] pour { $count } barre de plus (+{ $extra })
   *[other] pour { $count } barres de plus (+{ $extra })
}
study-patterns-scrap = Le premier plan atteint l’objectif aussi bien que celui d’un calcul ordinaire, qui a { $count } schémas et { $scrap } de rebut en moins.
study-patterns-fewest = Aucun plan aussi bon que le premier n’a moins de schémas : c’est prouvé.
study-patterns-note = Un schéma est une façon de débiter une barre. Chaque plan est le moins cher trouvé avec si peu de schémas.
study-book-empty = le carnet de commandes n’a aucune affaire
study-book-uncounted = dans un carnet de commandes, une chute doit avoir une quantité
study-book-past-limit = le carnet de commandes dépasse la limite de 1 000 000 de pièces, ou d’autant de chutes
study-book-no-batch = Les affaires ne peuvent pas être débitées en un seul lot : { $cause }
study-book-way = Façon
study-book-alone = Une par une, sans râtelier
study-book-batch = Toutes ensemble, en un lot
study-book-ways = Façons de débiter ces affaires
study-book-in-order = Dans l’ordre, en gardant les chutes
study-book-ahead = Dans l’ordre, en anticipant
study-book-saves = Planifier ces affaires dans l’ordre économise { $saving }, soit { $share }, par rapport à un opérateur soigneux ayant le même stock et le même râtelier.
study-book-saves-nothing = Planifier ces affaires dans l’ordre n’économise rien par rapport à un opérateur soigneux ayant le même stock et le même râtelier.
study-book-ahead-saves = Anticiper économise { $saving }, soit { $share }, par rapport à cet opérateur.
study-book-batch-saves = Un seul lot économiserait { $saving }, soit { $share }.
study-book-ahead-note = Anticiper entame des barres plus tôt et compte sur les affaires suivantes : le râtelier monte à { $largest }, contre { $usual } sinon.
study-book-reserved = Chutes réservées
study-book-left-by = Laissée par
study-book-reserved-for = Réservée à
study-book-from-start = Déjà au râtelier
study-book-keep-for = Gardez { $remnants } pour { $job }.
study-book-no-such-job = il n’y a pas d’affaire { $job } : elles sont numérotées de 1 à { $last }
study-book-ahead-job-by-job = En anticipant, affaire par affaire
study-book-job-by-job = Dans l’ordre, affaire par affaire
study-book-job = Affaire
study-book-numbered = { $number }. { $name }
study-book-buy = Acheter
study-book-taken = Du râtelier
study-book-kept = Au râtelier
study-book-rack-after = Râtelier ensuite
study-book-rack-at-end = Râtelier à la fin
study-book-rack-at-start = Râtelier au départ : { $rack }.
study-book-rack-empty = vide
study-book-rack = { $count ->
    [one] { $count } chute, { $length }
   *[other] { $count } chutes, { $length }
}
study-book-after-job = Après l’affaire
study-book-on-rack = Chutes au râtelier
study-keep-caption = Le carnet de commandes selon chaque paramètre
study-keep-shortest = Plus petite chute gardée
study-keep-nothing = Ne rien garder
study-keep-as-now = Comme dans les affaires
study-keep-saved = Économie
study-keep-mean-rack = Râtelier moyen
study-keep-largest-rack = Râtelier maximal
study-keep-mean-rack-axis = Chutes au râtelier, en moyenne
study-keep-advice = Gardez les chutes de { $shortest } ou plus, avec un plafond de { $count }.
study-keep-advice-no-cap = Gardez les chutes de { $shortest } ou plus, sans plafond.
study-keep-saves = { $count ->
    [one] Cela économise { $saving }, soit { $share }, par rapport à un opérateur soigneux, avec en moyenne { $count } chute au râtelier.
   *[other] Cela économise { $saving }, soit { $share }, par rapport à un opérateur soigneux, avec en moyenne { $count } chutes au râtelier.
}
study-keep-saves-nothing = Cela n’achète pas moins qu’un opérateur soigneux. Le râtelier moyen est de { $rack }, contre { $by_hand } pour l’opérateur.
study-keep-rests-on = { $count ->
    [one] Cela repose sur { $jobs } affaires, dont { $count } a utilisé une chute.
   *[other] Cela repose sur { $jobs } affaires, dont { $count } ont utilisé une chute.
}
study-keep-nothing-helps = Aucun paramètre ne fait mieux que de ne rien garder. Cela repose sur { $count } affaires.
study-keep-too-few = Trop peu d’affaires pour conclure. Il en faut { $needed } qui suivent une affaire de même matière, et ce carnet en a { $found }.
study-keep-note = Le conseil est le plus petit râtelier qui donne au moins { $share } % du gain maximal. Les économies sont comptées par rapport à l’opérateur soigneux. Les chutes restant à la fin n’ont aucune valeur.
study-paper-caption = Commandes : { $count }
study-paper-mean-loss = Perte moyenne
study-paper-published = Dans l’article
study-paper-proven = Prouvés
study-paper-mean-time = Durée moyenne
study-paper-note = Les commandes de l’article ne sont pas publiques. Celles-ci sont différentes : comparez les tendances plutôt que les chiffres. Son chiffre en face de FFD est celui du débit à la main.
study-stopped = Arrêté à l’étape { $done } sur { $total }.
study-no-such-row = il n’y a pas de ligne { $row } : choisissez l’une des lignes numérotées
study-example-jobs = Portillon|Rampe d’escalier|Établi|Rayonnage|Panneaux de clôture|Châssis de remorque|Grilles de fenêtre|Abri de voiture|Tables|Garde-corps|Bâti de machine|Portail coulissant
study-in-line = ligne { $line } : { $cause }
study-not-utf8 = ce n’est pas du texte en UTF-8
study-no-orders = le fichier ne contient aucune commande
study-choices = Autres façons de débiter cette affaire
study-ask-caps = Combien de chutes ?
study-ask-patterns = Moins de réglages de scie ?
study-ask-compare = Comparer les méthodes
study-ask-experiments = Les expériences de l’article
study-ask-book = Planifier dans l’ordre
study-ask-keeping = Que vaut-il la peine de garder ?
study-working = Calcul…
study-stopped-at-once = Arrêté.
study-again = Relancer
study-use = Utiliser
study-in-use = Utilisé
study-row-action = { $action } : { $row }
study-settings-taken = L’affaire en cours a maintenant ces paramètres.
study-chart = Graphique : { $up } en fonction de { $across }. Le tableau donne les mêmes chiffres.
study-book-title = Comparer des façons de débiter plusieurs affaires
study-book-intro = Une étude des affaires cochées, dans leur ordre : ce qu’il faudrait acheter selon cinq façons de les débiter, et à partir de quelle longueur un reste vaut d’être gardé. Votre vrai râtelier n’est pas modifié.
study-book-no-jobs = Cochez au moins deux affaires ci-dessus, ou essayez l’exemple.
study-book-example = Essayer l’exemple
study-book-own = Revenir à mes affaires
study-book-example-note = Un exemple : douze affaires fictives d’une petite métallerie, en deux sections de tube.
study-book-from-rack = Partir des chutes de mon râtelier
study-book-unnamed = Affaire sans nom
study-book-earlier = Avancer { $name }
study-book-later = Reculer { $name }
study-of-material = { $material } : { $text }
