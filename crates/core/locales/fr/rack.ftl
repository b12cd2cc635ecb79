rack-past-limit = le râtelier dépasserait sa limite de 20 000 chutes
rack-in-row = Ligne { $row } : { $cause }
rack-code-twice = { $code } serait deux fois au râtelier
rack-changed = { $code } a depuis été utilisée ou modifiée
rack-gone = Le plan parti à la scie utilise { $code }, qui a depuis quitté le râtelier, été modifiée ou été attribuée à une autre affaire.
rack-undone-already = Cela a déjà été annulé.
rack-cannot-undo = Impossible d’annuler : { $cause }. Annulez d’abord la modification suivante
link-cut-short = Ce lien est tronqué. Redemandez-le, ou demandez le plan sous forme de fichier.
link-damaged = Ce lien est endommagé. Redemandez-le, ou demandez le plan sous forme de fichier.
link-later-version = Ce lien vient d’une version plus récente de Retalho. Mettez l’application à jour, puis rouvrez-le.
link-invalid = Impossible d’ouvrir ce lien : { $cause }.
rack-title = Râtelier à chutes
rack-count = { $count ->
    [one] { $count } chute
   *[other] { $count } chutes
}
rack-found = { $found } sur { $all }
rack-total = { $count ->
    [one] { $count } chute, { $length }
   *[other] { $count } chutes, { $length }
}
rack-empty = Le râtelier est vide. Les chutes y entrent quand vous marquez un plan comme débité ; vous pouvez aussi ajouter celles que vous avez déjà.
rack-no-match = Aucune chute ne correspond.
rack-not-here = { $code } n’est pas au râtelier de ce navigateur.
rack-fate = { $code } a quitté le râtelier le { $date } : { $event }.
rack-no-material = Sans matière
rack-search = Chercher au râtelier
rack-search-hint = Code, matière, lieu ou >1200
rack-sort = Trier par
rack-sort-newest = Plus récentes
rack-sort-code = Code
rack-sort-longest = Plus longues
rack-sort-shortest = Plus courtes
rack-material = Matière
rack-length = Longueur ({ $unit })
rack-quantity = Nombre
rack-place = Emplacement
rack-batch = Coulée ou lot
rack-batch-is = lot { $batch }
rack-add = Ajouter une chute
rack-paste = Coller une liste
rack-paste-label = Des chutes, une par ligne, tirées d’un tableur ou saisies. Les en-têtes peuvent nommer longueur, quantité, matière, emplacement, lot et code.
rack-paste-example = Matière;Longueur;Emplacement
rack-add-submit = Ajouter
rack-added = { $count ->
    [one] Ajoutée. Inscrivez-y { $first }.
   *[other] { $count } chutes ajoutées, de { $first } à { $last }.
}
rack-edit = Modifier { $code }
rack-edited = { $code } est enregistrée.
rack-scrap = Mettre { $code } au rebut
rack-scrapped = { $code } est mise au rebut.
rack-save = Enregistrer
rack-cancel = Annuler
rack-later = Plus tard
rack-show-more = Afficher plus
rack-undone = Annulé.
rack-refused = Rien n’a été modifié : { $cause }.
rack-use = Utiliser les chutes du râtelier
rack-is-empty = Le râtelier est vide
rack-suits = { $count ->
    [one] { $count } convient à cette affaire
   *[other] { $count } conviennent à cette affaire
}
usual-offer = Ajouter le stock habituel de { $material } : { $bars }
usual-offer-unnamed = Ajouter le stock habituel : { $bars }
usual-priced = { $length } à { $price }
usual-added = Stock habituel ajouté.
usual-added-settings = Stock habituel ajouté, avec les derniers paramètres utilisés pour lui.
cut-mark = Marquer comme débité
cut-confirm = Mettre le râtelier à jour
cut-marked = Marqué comme débité. Le râtelier est à jour.
cut-leaving = Sort du râtelier ({ $count })
cut-joining = Entre au râtelier ({ $count })
cut-none-leaving = Rien : ce plan n’utilise que des barres neuves.
cut-none-joining = Rien : aucun reste n’est assez long pour être gardé.
cut-elsewhere = { $remnant } figure dans l’affaire, mais n’est pas à ce râtelier
cut-from = de { $code }
cut-bin = Jeter
cut-measure = Inscrivez chaque code sur sa chute. Si l’une a une autre longueur, corrigez-la ici.
cut-partial = Ce plan laisse des pièces non débitées. Seules ses barres sont marquées.
cut-done = Cette affaire a été marquée comme débitée le { $date }.
cut-write = { $count ->
    [one] Sa chute : { $codes }.
   *[other] Ses chutes : { $codes }.
}
cut-held = Ce plan est parti à la scie le { $date }. Il reste tel quel, même si le râtelier change.
cut-places = Au râtelier : { $places }
cut-plan-again = Recalculer
history-title = Historique
history-empty = Chaque modification du râtelier s’affiche ici et peut être annulée.
history-added = Ajout
history-edited = Modification
history-scrapped = Mise au rebut
history-cut = Débit de « { $name } »
history-cut-unnamed = Débit d’une affaire
history-job-deleted = Suppression de « { $name } »
history-restored = Sauvegarde restaurée
history-undone = Annulé
history-out = Sortie
history-in = Entrée
history-job = L’affaire « { $name } », débité : { $cut } sur { $all }
history-rest = et { $count } de plus
jobs-title = Affaires
jobs-empty = Il n’y a pas encore d’affaire. Chacune s’affiche ici dès que vous l’enregistrez, l’imprimez ou la débitez.
jobs-no-match = Aucune affaire ne correspond.
jobs-search = Chercher par nom, état ou échéance
jobs-save-title = Enregistrer cette affaire
jobs-name = Nom
jobs-unfit = L’affaire ne peut pas encore être enregistrée : { $cause }.
jobs-saved = « { $name } » enregistrée.
jobs-open = Ouvrir
jobs-opened = « { $name } » ouverte.
jobs-duplicate = Dupliquer
jobs-duplicated = La copie est une affaire à part, dont rien n’est débité.
jobs-delete = Supprimer
jobs-deleted = « { $name } » supprimée.
jobs-cut = Débitée
jobs-held = À la scie
storage-blocked = Ce navigateur ne fournit pas de base de données à Retalho. Vous pouvez travailler normalement, mais vos affaires, et peut-être le râtelier, ne durent que tant que cet onglet est ouvert.
storage-full = Le stockage de ce navigateur est plein : vos dernières modifications ne sont que dans cet onglet. Enregistrez-les dans un fichier, faites de la place sur cet appareil, puis réessayez.
storage-damaged = Le râtelier et les affaires enregistrés par une version antérieure sont endommagés et illisibles. Ils ont été laissés tels quels. Restaurez une sauvegarde, et mettez-les de côté.
storage-later = Le râtelier et les affaires enregistrés viennent d’une version plus récente de Retalho. Ils sont restés intacts : mettez l’application à jour pour les utiliser.
storage-save-file = Enregistrer dans un fichier
storage-retry = Réessayer
storage-reload = Recharger
storage-download = Les télécharger
storage-set-aside = Les mettre de côté
backup-title = Sauvegarde
backup-why = Le râtelier et les affaires ne sont que dans ce navigateur, et un navigateur peut vider son stockage. Un seul fichier contient tout, et le transporte sur un autre appareil.
backup-never = Aucune sauvegarde n’a encore été faite.
backup-last = Dernière sauvegarde : { $date }.
backup-reminder = Pas encore dans une sauvegarde : { $remnants } et { $jobs }.
backup-download = Télécharger une sauvegarde
backup-pick = Restaurer depuis un fichier
backup-aside = Télécharger ce qui a été mis de côté ({ $number })
backup-restore-title = Restaurer cette sauvegarde ?
backup-made = Elle date du { $date }.
backup-replaces = Le râtelier, les affaires et le stock habituel seront ceux de la sauvegarde. Vous pourrez l’annuler.
backup-same = Aucune chute ni aucune affaire ne changerait.
backup-with-draft = Ouvrir aussi « { $name } », qui était à l’écran
backup-with-unnamed-draft = Ouvrir aussi l’affaire qui était à l’écran
backup-restore = Restaurer
backup-restored = La sauvegarde est restaurée.
backup-damaged = cette sauvegarde est endommagée ou tronquée
backup-later = cette sauvegarde vient d’une version plus récente de Retalho ; mettez d’abord l’application à jour
backup-foreign = ce fichier n’est pas une sauvegarde de Retalho
share-button = Partager
share-title = Partager ce plan
share-about = Le lien lui-même contient l’affaire, ces barres précises et ce qui a été débité. Rien n’est envoyé.
share-link = Lien
share-qr = Code QR du lien
share-copy = Copier le lien
share-copied = Lien copié
share-file = Enregistrer dans un fichier
share-open = Ouvrir ce plan dans Retalho
share-long = Ce lien est trop long pour une messagerie ou un courriel. Envoyez le fichier, ou scannez le code.
share-long-no-qr = Cette affaire est trop grande pour un code QR, et son lien trop long pour une messagerie ou un courriel. Envoyez le fichier.
share-too-large = Cette affaire est trop grande pour un lien. Envoyez-la sous forme de fichier : elle sera recalculée à l’ouverture.
update-ready = Une nouvelle version de Retalho est prête. La mise à jour recharge la page et conserve votre travail.
update-now = Mettre à jour

## Worth and reservations
worth-title = Ce que vaut le râtelier
worth-about = Une chute vaut la matière neuve qu’elle économisera. Retalho l’apprend des affaires que vous marquez comme débitées.
worth-take = Prendre { $length } dans l’affaire à l’écran
worth-of-remnant = vaut { $worth }
worth-not-its-place = ne vaut pas sa place
worth-reserved = pour { $job }
