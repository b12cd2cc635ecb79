draw-new-bar = Barre neuve de { $length }
draw-named-new-bar = Barre neuve de { $length } ({ $label })
draw-rack-bar = Chute de { $length }
draw-named-rack-bar = Chute { $label } de { $length }
draw-nothing-left = Aucun reste
draw-keep = Garder { $length }
draw-scrap = Rebut : { $length }
draw-remnant-word = chute
draw-scrap-word = rebut
draw-finished = finie à { $length }
draw-compound = composée
draw-more-pieces = { $count ->
    [one] et { $count } autre pièce
   *[other] et { $count } autres pièces
}
summary-uncut-part = Non débité : { $count } × { $length } { $name } : { $reason }
summary-buy-nothing = Rien à acheter
summary-buy = Acheter { $bars }
summary-and = { $first } + { $second }
summary-bars = { $count } × { $length }
summary-buy-bars = Acheter { $count } barres
summary-use-remnants = { $count ->
    [one] utiliser { $count } chute
   *[other] utiliser { $count } chutes
}
summary-cost = coût { $cost }
summary-used = matière utilisée { $cost }
summary-shares = { $parts } % de pièces, { $scrap } % de rebut
summary-shares-rack = { $count ->
    [one] { $parts } % de pièces, { $rack } % au râtelier en { $count } chute, { $scrap } % de rebut
   *[other] { $parts } % de pièces, { $rack } % au râtelier en { $count } chutes, { $scrap } % de rebut
}
summary-pieces = { $count ->
    [one] { $count } pièce
   *[other] { $count } pièces
}
summary-sets = { $pieces } en { $sets } jeux
summary-cuts = { $count ->
    [one] { $count } coupe
   *[other] { $count } coupes
}
summary-weight = { $bought } achetés, { $parts } en pièces
summary-cutting = sciage { $cost }
summary-total = total { $cost }
summary-uncut = { $count ->
    [one] { $count } pièce non débitée
   *[other] { $count } pièces non débitées
}
summary-proven = optimum prouvé
summary-not-proven = meilleur trouvé, non prouvé
cli-warning = avertissement : { $text }
cli-error = erreur : { $text }
cli-cannot-read = impossible de lire { $file } : { $cause }
cli-cannot-write = impossible d’écrire { $file } : { $cause }
cli-progress = barres { $count } · rebut { $scrap } % · écart { $gap } % · Ctrl-C garde ce plan · { $material }
cli-remark = remarque : { $text }
cli-in-file = { $file } : { $cause }
cli-with-flag = { $text } (voir { $flag })
cli-bad-rows = { $text } (--skip-bad-rows continue sans ces lignes)
cli-no-stock = la liste n’a pas de stock ; donnez une longueur de barre, par exemple --stock 6000
cli-remnant-material = l’affaire a plusieurs matières ; nommez celle de la chute, par exemple --remnant IPE200=1850
cli-slip = { $flag } : vouliez-vous dire { $meant } ? Écrivez l’unité : { $meant } ou { $typed }
cli-bundle = un paquet est un nombre entier de barres supérieur à zéro
cli-no-such-material = aucune pièce n’est de la matière « { $material } »
cli-worth-point = écrivez chaque point sous la forme LONGUEUR:VALEUR, par exemple 300:0,6000:5900
cli-statistics = { $material } : { $seconds } s, travail { $work }, nœuds { $nodes }, tours de génération { $rounds }, colonnes { $columns }, plongées { $dives }, voisinages { $neighbourhoods }, améliorations { $improvements }
cli-no-material = (sans matière)
splice-lap-too-long = aucune barre n’admet un recouvrement de { $lap } : le plus long tronçon fait { $longest }
splice-too-short = elle ne peut pas être aboutée avec des tronçons d’au moins { $shortest } et d’au plus { $longest }
cli-workbook-to-terminal = un classeur ne peut pas s’afficher ici ; nommez un fichier avec --output
cli-output-is-input = la sortie remplacerait l’entrée, { $file }
export-workbook-failed = le classeur n’a pas pu être écrit : { $cause }
sheet-title = Plan de coupe
sheet-buy = À acheter
sheet-fetch = À prendre au râtelier
sheet-kerf = trait de scie { $length }
sheet-depth = profondeur { $length }
sheet-allowance = surlongueur { $length }
sheet-bundle = paquets de { $count }
sheet-passes = { $count ->
    [one] { $count } passe
   *[other] { $count } passes
}
sheet-passes-of = { $passes } de { $bars }
sheet-passes-short = { $passes } de { $bars } et 1 de { $rest }
sheet-settings = { $count ->
    [one] { $count } réglage de scie (borne inférieure : { $bound })
   *[other] { $count } réglages de scie (borne inférieure : { $bound })
}
sheet-settings-fewest = { $count ->
    [one] { $count } réglage de scie (le minimum possible)
   *[other] { $count } réglages de scie (le minimum possible)
}
sheet-open-stacks = repères en cours à la fois : { $count } au plus
sheet-pattern = { $count ->
    [one] Barre { $first } · { $bar }
   *[other] Barres { $first }–{ $last } · { $count } × { $bar }
}
sheet-scan = Scannez pour ouvrir ce plan
sheet-no-qr = Cette affaire est trop grande pour un code QR.
sheet-mark = à marquer
sheet-positions = { $first }, puis tous les { $step } jusqu’à { $last }
column-with-unit = { $heading } ({ $unit })
column-done = Fait
column-part = Pièce
column-cut-length = À débiter
column-finished = Finie
column-with-allowance = Avec surlongueur
column-turn = Sens
column-weight = Poids
column-bought = Acheté
column-cuts = Coupes
column-cutting = Sciage
column-used = Matière utilisée
column-material = Matière
column-label = Nom
column-length = Longueur
column-quantity = Quantité
column-start-angle = Angle de début
column-end-angle = Angle de fin
column-price = Prix
column-total = Total
column-remnant = Chute
column-pattern = Schéma
column-bars = Barres
column-per-bar = Par barre
column-bar-length = Longueur de barre
column-source = Origine
column-leftover = Reste
column-new-bars = Barres neuves
column-from-rack = Du râtelier
column-cost = Coût
column-scrap = Rebut
column-scrap-percent = Rebut %
column-new-remnants = Chutes à garder
column-uncut = Non débité
column-status = Plan
column-action = À faire
column-code = Code
column-place = Emplacement
table-summary = Résumé
table-purchases = Achats
table-cuts = Coupes
table-remnants = Chutes
table-parts = Pièces
table-stock = Stock
table-uncut = Non débité : { $reason }
table-fetch = Prendre
table-keep = Garder
labels-a4-21 = A4, 21 de 63,5 × 38,1 mm (Avery L7160)
labels-a4-14 = A4, 14 de 99,1 × 38,1 mm (Avery L7163)
labels-letter-30 = Lettre US, 30 de 2⅝" × 1" (Avery 5160)
labels-letter-10 = Lettre US, 10 de 4" × 2" (Avery 5163)
labels-roll-62 = Rouleau, 62 × 29 mm
labels-roll-89 = Rouleau, 89 × 36 mm
labels-bar = Barre { $number }
labels-ordinal = { $number } sur { $of }
labels-none = le plan ne débite rien, il n’y a donc pas d’étiquettes
labels-past-limit = { $count } étiquettes dépassent la limite de 10 000
export-print = Imprimer
export-sheet = Fiche de débit
export-labels = Étiquettes…
export-download = Télécharger
export-xlsx = Classeur (xlsx)
export-csv = Coupes (CSV)
export-svg = Dessin (SVG)
export-html = Fiche de débit (HTML)
export-job = Affaire (JSON)
export-plan = Plan (JSON)
export-job-file = affaire
export-plan-file = plan
export-failed = Rien n’a été écrit : { $cause }
export-labels-title = Étiquettes des pièces et des chutes
export-labels-paper = Papier
export-labels-used = Étiquettes déjà utilisées sur la première planche
export-labels-hint = Imprimez à 100 %, sans marges ni en-têtes.
saw-open = Débiter à la scie
saw-bar = Barre { $number } sur { $of }
saw-progress = débité : { $cut } sur { $all }
saw-keep = { $keep } et y inscrire { $code }
saw-back = Retour
saw-next = Barre suivante
saw-finish = Terminer
saw-tick-all = Tout cocher
saw-spoil = Pièce ratée
saw-cancel = Annuler
saw-which = Touchez la pièce ratée.
saw-confirm = Elle sera redébitée, et ce qui n’est pas coché sera recalculé.
saw-replan = Recalculer
saw-replan-one = Une seule est ratée
saw-replan-all = Les { $count } sont ratées
saw-replanning = Calcul de ce qui reste…
saw-replanned = { $count ->
    [one] Plan recalculé : ce qui reste demande { $count } barre. Les fiches et étiquettes déjà imprimées sont périmées.
   *[other] Plan recalculé : ce qui reste demande { $count } barres. Les fiches et étiquettes déjà imprimées sont périmées.
}
saw-short-of-stock = Le stock ne couvre pas toutes les pièces ; le plan liste celles qui ne sont pas débitées.
saw-not-saved = Ce navigateur n’enregistre pas les coches : recharger la page les effacerait.
saw-finished = Toutes les barres sont débitées
saw-finished-hint = Chaque barre a été enregistrée sitôt terminée : le râtelier est à jour.
table-reversed = posée bout pour bout
table-rolled = posée face en bas
table-reversed-and-rolled = posée bout pour bout, face en bas
summary-proven-incomplete = aucun plan ne coupe plus
summary-list = { $first } ; { $second }
summary-unpriced = { $sum } sans { $names } (pas de prix)
summary-more-unpriced = { $sum } sans { $names } et { $count } de plus (pas de prix)
saw-ticks-cleared = Les coches sont effacées, et les chutes sont comme avant.
column-kerf = Trait de scie
