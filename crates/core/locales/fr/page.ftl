## The frame
page-tagline = Optimiseur de débit
page-views = Vues
page-view-plan = Plan
page-view-rack = Chutes
page-view-jobs = Affaires
page-language = Langue
page-language-failed = La langue { $language } n’a pas pu être chargée. Vérifiez la connexion, puis choisissez-la de nouveau.
page-close = Fermer
page-dismiss = Masquer
page-undo = Annuler
page-redo = Rétablir
page-guest = Cette affaire vient d’un lien. La vôtre est mise de côté, intacte.
page-guest-alone = Cette affaire vient d’un lien.
page-guest-keep = En faire mon affaire en cours
page-guest-leave = Revenir à mon affaire
page-guest-kept = L’affaire du lien est maintenant la vôtre.
page-link-damaged = il est endommagé ou tronqué
page-link-refused = Impossible d’ouvrir ce lien : { $cause }.
page-draft-unsaved = Le stockage de ce navigateur est plein ou bloqué : cette affaire sera perdue à la fermeture de l’onglet.
page-draft-save-file = Enregistrer l’affaire dans un fichier
page-draft-unreadable = Votre dernière affaire est endommagée, ou vient d’un Retalho plus récent. Elle reste telle quelle et, tant qu’elle n’est pas abandonnée, votre nouveau travail ne dure que le temps de cet onglet.
page-draft-download = La télécharger
page-draft-discard = L’abandonner

## The job
page-job-name = Nom de l’affaire
page-job-untitled = Sans titre
page-new = Nouveau
page-new-empty = Affaire vide
page-new-opened = Affaire vide créée.
page-examples = Exemples
page-example-opened = L’exemple a remplacé votre affaire.
page-example-gate = Portail en acier
page-example-gate-labels = Traverse; Montant; Traverse médiane; Écharpe; Poteau; Barreau; Barreau court
page-example-aircraft = Tubes d’avion
page-example-aircraft-labels = Longeron; Diagonale latérale; Diagonale de plancher; Montant; Traverse; Bâti moteur; Rail de siège; Hauban de queue
page-example-timber = Ossature bois en pouces
page-example-timber-labels = Lisse; Montant; Montant d’appui; Appui; Potelet; Entretoise; Linteau; Chevron
page-parts = Pièces
page-pieces = { $count ->
    [one] { $count } pièce
   *[other] { $count } pièces
}
page-pieces-in-sets = { $pieces } × { $sets } jeux
page-parts-hint = Saisissez, ou collez depuis un tableur.
page-angles = Coupes d’angle
page-show-fields = { $count ->
    [one] Afficher { $count } colonne de plus
   *[other] Afficher { $count } colonnes de plus
}
page-hide-fields = { $count ->
    [one] Masquer { $count } colonne
   *[other] Masquer { $count } colonnes
}
page-stock = Stock
page-stock-hint = barres à débiter
page-column-length = Longueur
page-column-quantity = Qté
page-column-label = Nom
page-column-material = Matière
page-column-price = Prix
page-column-remnant = Chute
page-column-own = Colonne personnelle
page-part-cell = { $column }, ligne { $row } des pièces
page-stock-cell = { $column }, ligne { $row } du stock
page-any-material = toutes
page-remove = Retirer
page-remove-row = Retirer la ligne { $row }
page-paste-refused = Rien n’a été collé : { $cause }.
page-angle-unreadable = « { $text } » n’est pas un angle ; écrivez l’écart à l’équerre en degrés, par exemple 45 ou 22,5
page-unit = Unité
page-unit-question = Que faire des longueurs déjà saisies ?
page-unit-convert = Les convertir : { $before } devient { $after }
page-unit-keep = Garder les nombres : { $before } devient { $after }

## Settings
page-settings = Paramètres
page-more-settings = Autres paramètres
page-in-setting = { $name } : { $cause }
page-kerf = Trait de scie
page-kerf-hint = L’épaisseur qu’enlève une coupe.
page-min-remnant = Plus petite chute à garder
page-min-remnant-hint = En dessous, c’est du rebut.
page-shortest-part = Prendre la pièce la plus courte
page-shortest = plus petite pièce
page-trim-start = Affranchissement
page-trim-start-hint = Met d’équerre le bout d’une barre neuve, trait de scie compris.
page-trim-end = Prise de pince
page-trim-end-hint = Ce que la scie doit serrer au bout de chaque barre.
page-goal = Objectif
page-goal-cost = Moins cher aujourd’hui
page-goal-value = Moins cher sur l’année
page-goal-value-hint = Compte chaque chute pour ce qu’elle économisera sur les affaires suivantes.
page-goal-waste = Moins de perte
page-cap = Nouvelles chutes visées
page-cap-hint = Au plus, par matière. Au-delà, elles comptent comme perte.
page-no-cap = Sans limite
page-sets = Jeux
page-sets-hint = Multiplie la quantité de chaque pièce.
page-allowance = Surlongueur
page-allowance-hint = Ajoutée à chaque pièce, pour l’usinage.
page-max-pieces = Maximum de pièces par barre
page-max-pieces-hint = Comme sur une refendeuse au nombre de couteaux limité.
page-bundle = Barres coupées à la fois
page-bundle-hint = Pour une scie qui coupe en paquet.
page-prices = Poids et prix
page-weight = Poids
page-price-per-cut = Prix d’une coupe
page-price-per-metre = Prix au mètre
page-price-per-metre-hint = Pour les barres neuves sans prix propre.
page-price-per-kilogram = Prix au kilo
page-price-per-kilogram-hint = Ou bien au poids.
page-worth = Valeur des chutes
page-own-worth = Cette affaire a ses propres chiffres pour la valeur des chutes.
page-own-worth-forget = Prendre les chiffres de cet atelier
page-overrides = Seulement pour { $material }
page-overrides-remove = Prendre les paramètres de l’affaire
page-overrides-add = Autres paramètres pour une matière
page-overrides-choose = Choisir une matière…

## The plan
page-welcome = Votre plan de coupe s’affiche ici
page-welcome-how = Saisissez les pièces qu’il vous faut et les barres que vous pouvez acheter. Retalho trouve le plan qui achète le moins, et le prouve.
page-welcome-examples = Ou essayez un exemple :
page-welcome-private = Tout reste sur cet appareil.
page-ask-stock = Quelle est la longueur de vos barres ?
page-ask-stock-how = Saisissez-la sous Stock, ou choisissez une longueur courante.
page-try-example = Première visite ? Voir un exemple
page-ask-bars = Ensuite : la longueur de vos barres
page-fault = Le plan attend une correction. { $fault }.
page-show-fault = Voir
page-try-again = Réessayer
page-worker-failed = La partie de Retalho qui calcule s’est arrêtée, ou n’a pas pu se charger. Votre affaire est intacte. Si cela se reproduit, rechargez la page.
page-adopted = C’est maintenant le plan de l’affaire.
page-searching = recherche
page-searching-for = recherche · { $seconds } s
page-stop = Arrêter
page-stopped = arrêté, sans plan pour cette affaire
page-search-longer = Chercher plus longtemps
page-out-of-date = périmé
page-gap = Aucun plan ne peut faire mieux de plus de { $percent } %.
page-gap-closed = Seuls les restes pourraient encore s’améliorer.
page-beaten = Ces barres restent telles que prévues ; pour cette affaire seule, il existe un meilleur plan.
page-saves-money = Coûte { $money } de moins qu’un plan soigné fait à la main.
page-saves-stock = Achète { $length } de moins qu’un plan soigné fait à la main.
page-saves-scrap = Fait { $length } de rebut de moins qu’un plan soigné fait à la main.
page-saves-year = Devrait économiser { $amount } sur l’année par rapport à un plan soigné fait à la main.
page-saves-pieces = { $count ->
    [one] Débite { $count } pièce de plus qu’un plan soigné fait à la main.
   *[other] Débite { $count } pièces de plus qu’un plan soigné fait à la main.
}
page-today-chosen = Cette affaire achète maintenant le moins aujourd’hui. « Objectif », sous Autres paramètres, permet de revenir en arrière.
page-fewer-same-bars = { $count ->
    [one] Mêmes barres, { $count } réglage de moins.
   *[other] Mêmes barres, { $count } réglages de moins.
}
page-fewer-other-bars = { $count ->
    [one] D’autres barres sans surcoût, et { $count } réglage de moins.
   *[other] D’autres barres sans surcoût, et { $count } réglages de moins.
}
page-fewer-take = Prendre ce plan
page-to-buy = À acheter
page-to-fetch = Chutes à prendre
page-more-lines = et { $count } de plus
page-how-to-cut = Comment débiter
page-no-material = Matière non précisée
page-bars = { $count ->
    [one] { $count } barre
   *[other] { $count } barres
}
page-details = Détails
page-method = Méthode
page-method-exact = Exacte (conseillée)
page-method-ffd = Plus longues d’abord (FFD)
page-method-rag = Arrondi glouton (RAG R2)
page-method-model = Modèle { $number } publié
page-share = { $length } ({ $percent } %)
page-figure-status = État
page-figure-bars = Barres
page-figure-patterns = Réglages de scie
page-settings-fewest = { $settings }, minimum prouvé
page-settings-at-least = { $settings } ; un plan aussi bon en demande au moins { $fewest }
page-figure-open-stacks = Maximum de repères en cours à la fois
page-figure-passes = Passes à la scie
page-figure-remnants = Nouvelles chutes
page-figure-scrap = Rebut
page-figure-loss = Perte, chutes au-delà de la limite comprises
page-figure-cost = Coût
page-figure-cost-bound = Aucun plan ne coûte moins de
page-figure-loss-bound = Aucun plan ne perd moins de
page-figure-net-cost = Coût net, valeur des chutes comprise
page-figure-net-cost-bound = Aucun coût net n’est inférieur à

## Bundles at the saw
saw-bars = Barres { $first }–{ $last } sur { $of }
saw-pass = { $count ->
    [one] Passe { $number } sur { $of } : { $count } barre
   *[other] Passe { $number } sur { $of } : { $count } barres ensemble
}
saw-keep-each = { $keep } de chaque barre, et y inscrire { $first } à { $last }

## Questions about what was typed
slip-question = Vouliez-vous dire { $length } ?
slip-as-typed = tel quel, cela fait { $length }.
slip-keep = Non, { $length }
slip-write-unit = Vouliez-vous dire { $meant } ? Écrivez l’unité : { $meant } ou { $typed }.
near-names = « { $name } » et « { $other } » comptent pour deux matières et ne partagent jamais une barre.
near-names-merge = Les deux sont « { $name } »
page-unit-of-list = La liste est en { $list }, et ce travail en { $job }
page-unit-stay = Rester en { $unit } : une pièce de { $before } s’affiche { $after }
page-unit-follow = Passer le stock et le trait de scie en { $unit } : { $before } s’affiche { $after }
