role-ignored = Ignorer
role-length = Longueur
role-quantity = Quantité
role-label = Nom
role-material = Matière
role-size = Dimension de la section
role-start-angle = Angle de début
role-end-angle = Angle de fin
role-compound = Coupe composée
role-unit = Unité
role-total-length = Longueur totale
role-price = Prix
role-kind = Pièce, barre ou chute
role-place = Emplacement
role-batch = Lot
role-inches = Pouces après les pieds
role-enabled = Actif
import-in-row = Ligne { $row } : { $cause }
import-in-sheet = Feuille « { $sheet } », { $cause }
import-more-notes = et { $count } de plus
import-empty = la liste est vide
import-no-parts = aucune pièce n’a été trouvée
import-no-stock = aucune barre n’a été trouvée
import-not-a-list = ce n’est pas une liste de débit que Retalho sait lire ; enregistrez-la en CSV, xlsx, xls ou ods
import-damaged = le fichier est endommagé ; ouvrez-le dans un tableur et enregistrez-le de nouveau
import-password = le fichier a un mot de passe ; enregistrez-en une copie sans mot de passe
import-unpacks-past-limit = une fois décompressé, le fichier dépasse la limite de 20 Mo
import-columns-past-limit = le nombre de colonnes dépasse la limite de 256
import-reader-stopped = la lecture s’est arrêtée, le fichier est donc sans doute endommagé ; ouvrez-le dans un tableur et enregistrez-le de nouveau. Si d’autres fichiers échouent aussi, rechargez la page
import-unknown-encoding = l’encodage « { $name } » est inconnu
import-encoding-guessed = le texte n’est pas en UTF-8 et a été lu en { $name }
import-stray-bytes = certains caractères ne sont pas valides en { $name } ; vérifiez les noms
import-no-such-sheet = il n’y a pas de feuille « { $sheet } » ; les feuilles sont { $known }
import-other-sheets = la feuille « { $sheet } » a été lue, mais pas { $others }
import-no-such-column = il n’y a pas de colonne « { $column } »
import-no-length-column = aucune colonne de « { $text } » n’est reconnue comme la longueur
import-column-guessed = la colonne « { $column } » a été lue comme : { $role }
import-list = { $first }, { $second }
import-unit-guessed = les nombres sans unité, comme « { $text } », ont reçu l’unité « { $unit } »
import-angle-unreadable = « { $text } » n’est pas un angle
import-one-angle = le seul angle, { $text }, n’a été mis qu’à un bout
import-title = écartée comme titre : { $text }
import-above-header = écartée, car au-dessus de l’en-tête : { $text }
import-repeated-header = écartée comme en-tête répété
import-comment = écartée comme commentaire : { $text }
import-unknown-key = écartée, car sa clé est inconnue : { $text }
import-total = écartée comme total : { $text }
import-no-length = écartée, car sans longueur : { $text }
import-none-wanted = écartée, car sa quantité est 0 : { $text }
import-group = lue comme la matière des lignes suivantes : { $text }
import-extra-cells = elle a plus de cellules que le tableau n’a de colonnes ; un séparateur dans un nombre demande des guillemets : { $text }
import-total-not-whole = la longueur totale « { $text } » ne fait pas un nombre entier de pièces
import-line-unreadable = « { $text } » n’est pas une quantité et une longueur ; écrivez par exemple 4 x 1200
import-either = « { $text } » a été lu comme { $count } de longueur { $length }
import-in-file = { $file } : { $cause }
import-files-past-limit = le nombre de fichiers dépasse la limite de 20 000
import-entry-damaged = il est endommagé, ou compressé de façon inhabituelle ; refaites le zip
import-model = c’est un modèle en { $format }, pas une liste de débit ; exportez sa nomenclature en CSV ou xlsx, ou ses pièces en DSTV
import-drawing = c’est un dessin en { $format }, pas une liste de débit ; exportez sa nomenclature en CSV ou xlsx
import-pdf = c’est un PDF, pas une liste de débit ; exportez la liste en CSV ou xlsx, ou copiez son tableau et collez-le
import-job-among-lists = c’est une affaire entière ; ouvrez-la seule
import-file-is-stock = lu comme des barres, à cause de son nom
import-settings-differ = son trait de scie ou ses affranchissements diffèrent de ceux d’un fichier précédent, qui ont été gardés
import-beside-dstv = écarté, car il n’est pas en DSTV comme les fichiers voisins
import-hidden-rows = { $count ->
    [one] { $count } ligne masquée a été écartée
   *[other] { $count } lignes masquées ont été écartées
}
import-hidden-sheets = { $count ->
    [one] { $count } feuille masquée a été écartée : { $names }
   *[other] { $count } feuilles masquées ont été écartées : { $names }
}
import-formula = une formule n’a jamais été calculée et n’a pas de valeur ; ouvrez le fichier dans un tableur et enregistrez-le
import-other-table = écartée comme tableau sans longueur de pièce : { $text }
import-direction-unread = « { $column } » n’a pas été lue ; vérifiez le sens des coupes avant de les laisser s’imbriquer
import-mark-assumed = « { $text } », ligne { $row }, a été lu avec « { $mark } » comme séparateur décimal
import-empty-slot = écartée comme ligne inutilisée d’un formulaire
import-switched-off = écartée, car désactivée : { $text }
import-other-unit = écartée, car son unité n’est pas une longueur : { $text }
import-fastener = écartée comme visserie ou quincaillerie : { $text }
import-aside = écartée, car ce ne semble pas être une pièce : { $text }
import-length-among-words = la longueur dans « { $text } » a été lue comme { $length }
import-line-total = les pièces de « { $text } » ne font pas son total, { $total }
import-angle-unknown = un angle vaut « ? », ce bout est donc coupé d’équerre : { $text }
import-parts-only = ce fichier contient des pièces, pas des barres
import-plate = écartée comme tôle : { $text }
import-compound = « { $text } » a une coupe composée : elle garde toute sa longueur et ne s’imbrique jamais
import-other-plane = « { $text } » est coupée sur sa largeur, et d’autres de la même matière sur leur hauteur : elle garde toute sa longueur et ne s’imbrique jamais
import-dstv-no-start = ce fichier DSTV ne commence pas par la ligne « ST »
import-dstv-short = ce fichier DSTV se termine avant la fin de son en-tête
import-dstv-several = ce fichier DSTV contient plusieurs pièces ; exportez un fichier par pièce
import-dstv-code = « { $text } » n’est pas un code DSTV de profilé ; il manque peut-être une ligne de l’en-tête
import-kiss-short = cette ligne KISS s’arrête avant sa longueur : { $text }
import-bvbs-no-bar = écartée comme treillis, ou autre forme qui n’est pas une barre seule : { $text }
import-bvbs-line = ce n’est pas une ligne BVBS : { $text }
import-bvbs-no-checksum = la ligne n’a pas de somme de contrôle et peut être tronquée
import-bvbs-checksum = la somme de contrôle est « { $stated } » au lieu de { $sum } : la ligne a été modifiée ou endommagée
import-count-among-words = la quantité dans « { $text } » a été lue comme { $count }
import-files = { $count ->
    [one] { $count } fichier
   *[other] { $count } fichiers
}
import-take-hidden = Inclure les lignes et feuilles masquées
import-take-plates = Inclure les tôles, comme fer plat
import-forget = Oublier ce choix
import-open-file = Ouvrir un fichier…
import-pasted = Liste collée
import-reading = Lecture…
import-refused = Rien n’a été importé : { $cause }.
import-cannot-open = le fichier n’a pas pu être ouvert
import-job-is-no-rack = C’est une affaire, pas une liste de chutes.
import-opened = Affaire ouverte.
import-added = Importé : { $contents }.
import-parts = { $count ->
    [one] { $pieces } sur { $count } ligne
   *[other] { $pieces } sur { $count } lignes
}
import-pieces = { $count ->
    [one] { $count } pièce
   *[other] { $count } pièces
}
import-stock-rows = { $count ->
    [one] { $count } ligne de stock
   *[other] { $count } lignes de stock
}
import-remnants = { $count ->
    [one] { $count } chute
   *[other] { $count } chutes
}
import-sheet = Feuille
import-unit = Longueurs en
import-decimal = Séparateur décimal
import-decimal-open = Automatique
import-decimal-point = Point : 1,234.5
import-decimal-comma = Virgule : 1 234,5
import-square = Une coupe d’équerre vaut
import-encoding = Encodage
import-column = Colonne { $column }
import-notes = Remarques sur la liste
import-fault = Erreur
import-warning = À vérifier
import-remark = Remarque
import-to-mend = { $count ->
    [one] { $count } ligne en erreur sera signalée dans le tableau, pour y être corrigée.
   *[other] { $count } lignes en erreur seront signalées dans le tableau, pour y être corrigées.
}
import-left-out = { $count ->
    [one] { $count } ligne en erreur sera écartée.
   *[other] { $count } lignes en erreur seront écartées.
}
import-replace = Remplacer le tableau
import-add = Ajouter
cli-remnant-unused = non utilisée, car aucune pièce n’est de sa matière, « { $material } »
cli-remnant-unnamed = non utilisée, car elle ne nomme aucune matière et l’affaire en a plusieurs
role-field = Garder comme champ
role-multiplier = Multiplie la quantité
role-label-and-material = Nom et matière
import-no-material = écartée, car elle n'a pas de matière : { $text }
import-outcome = { $materials }, { $pieces }, { $length } en tout
import-materials = { $count ->
    [one] { $count } matière
   *[other] { $count } matières
}
import-accepted = { $question } Retenu : { $answer }
import-corrected = Lue comme vous l'avez réglée.
import-left-out-by-you = écartée, comme vous l'avez indiqué
import-length-outranks = les longueurs viennent de « { $column } », et non de « { $rival } »
import-multiplied = « { $quantity } » a été multiplié par « { $column } »
import-prices-left-out = les prix sous « { $column } » n'ont pas été gardés, car les champs d'une pièce voyagent avec son plan
import-same-part = lue comme la suite de la pièce du dessus, dont elle partage la longueur
import-foot-sum = les lignes du dessus totalisent { $sum } pièces ; il en manque donc, ou certaines sont mal lues
import-shaped-end = un bout biais de « { $text } » n'est pas une seule coupe droite ; la pièce garde toute sa longueur et ne s'imbrique jamais ; coupez-la selon son plan
import-centre-lines = les barres façonnées sont coupées à leur longueur d'axe, plus courte que celle du fichier
import-unknown-bends = écartée, car ses coudes ne peuvent pas être calculés : { $text }
import-stated-lengths = Couper les barres façonnées aux longueurs du fichier
import-take-back = La reprendre
import-all-sheets = Toutes les feuilles
import-likely = probable
import-accept = Prendre la réponse probable, ici et pour la suite
import-answer-first = Répondez d'abord à la question ci-dessus.
import-by-material = Pièces par matière
import-lengths = de { $shortest } à { $longest }

## Questions, and their answers
ask-which-length = Quelle colonne donne la longueur à couper ?
ask-which-quantity = Quelle colonne donne la quantité ?
ask-what-column = Que contient la colonne « { $column } » ({ $cells }) ?
ask-which-sheet = Quelle feuille contient la liste ?
ask-which-unit = En quelle unité sont les longueurs comme « { $text } » ?
ask-which-number = Quel nombre est « { $text } » ?
ask-comma = « { $text } » est-il un nombre ou deux ?
ask-square = Quel angle désigne un bout d'équerre dans cette liste ?
ask-line = « { $text } » veut-il dire { $count } de longueur { $length } ?
ask-length-among-words = { $length } est-il la longueur dans « { $text } » ?
ask-blank-quantity = Une ligne sans quantité, comme « { $text } », vaut-elle une pièce ?
ask-bracketed-count = « { $text } » veut-il dire { $count } pièces ?
ask-title-count = Faut-il couper { $count } fois les lignes sous « { $text } » ?
ask-title-or-part = « { $text } » est-il une pièce, bien qu'au-dessus de l'en-tête ?
ask-total-or-part = « { $text } » est-il une pièce, et non un total ?
ask-merged-length = « { $text } » est-il une pièce à part, bien qu'il partage sa longueur avec la ligne du dessus ?
ask-repeated-material = Une cellule vide sous « { $column } » répète-t-elle celle du dessus ?
ask-unnamed-row = Les lignes sans matière, comme « { $text } », sont-elles des pièces à couper ?
ask-alike-materials = « { $first } » et « { $second } » se coupent-ils dans les mêmes barres ?
ask-quantities = « { $total } » n'est pas la longueur fois « { $column } ». Les quantités sont-elles justes malgré tout ?
ask-foot-sum = Les lignes au-dessus de « { $text } » totalisent { $sum } pièces. Y sont-elles toutes ?
ask-file-twice = Un autre fichier donne aussi la pièce « { $text } ». Faut-il couper celle-ci en plus ?
ask-flat-bar = Les tôles longues et étroites, comme « { $text } », se coupent-elles dans du plat ?
ask-unknown-bends = Les coudes de « { $text } » ne peuvent pas être calculés. Ces barres se coupent-elles à leur longueur indiquée, ici { $length } mm ?
answer-yes = Oui
answer-no = Non
answer-keep = Oui, la couper
answer-leave-out = Non, l'écarter
answer-column = « { $column } » ({ $cells })
answer-other = Rien qui touche à la coupe
answer-sheet = « { $name } »
answer-all-sheets = Les { $count } ensemble
answer-number = { $number }
answer-one-number = Une longueur, avec des décimales
answer-two-numbers = Une longueur et une quantité
cli-answer = { "  " }{ $flag }  { $answer } → { $outcome }
cli-question = répondez par l'une de ces options, ou prenez la première avec --accept
cli-question-aside = prenez la première réponse avec --accept, ou enregistrez une liste simple avec « retalho import --as { $kind } --format csv » et l'une de ces options
ask-sawn = « { $material } » ({ $pieces }) se coupe-t-il dans des barres ? S'il est acheté à longueur ou tiré d'un panneau, il est écarté.
import-not-sawn = écarté, comme vous l'avez indiqué : « { $material } » ({ $pieces })
ask-plates = Les tôles comme « { $material } » se coupent-elles dans du plat ? Sinon, elles sont écartées.
import-as-before = cette liste a été lue comme vous avez réglé la dernière du même genre
ask-as-before = Faut-il lire cette liste comme la dernière du même genre ? Sa plus longue pièce ferait { $longest }.
ask-sheet-material = Chaque feuille, comme « { $name } », est-elle une matière à part ?
ask-short-part = « { $text } » fait-il vraiment moins de 10 mm ? Sinon, écartez-le ou écrivez son unité dans la liste.
import-unlimited = sans limite
ask-pairs = Chaque paire de « { $text } » fait-elle deux pièces ?
role-more-quantity = S'ajoute à la quantité
answer-both = Les deux, additionnées
