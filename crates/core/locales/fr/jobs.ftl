## Where the job on screen stands
cut-so-far = Pièces débitées : { $count } sur { $all }.
cut-rest-only = Ce plan porte sur celles qui restent.
cut-together = C’est un seul plan pour { $names }.
cut-outdated = Le plan parti à la scie n’est plus valable.
cut-outdated-revised = L’affaire a changé depuis que son plan est parti à la scie.
cut-outdated-owed = Le plan parti à la scie ne donne plus les pièces qui restent à débiter.
cut-send-again = Imprimez ou partagez celui-ci à la place.
cut-repeat = Refaire en nouvelle affaire
cut-as-another = C’est une autre affaire
cut-another-job = Ceci est calculé comme une nouvelle affaire. « { $name } » reste telle quelle, dans Affaires.
cut-another-job-unnamed = Ceci est calculé comme une nouvelle affaire. La précédente reste telle quelle, dans Affaires.
cut-as-revision = Non, c’est sa nouvelle liste
cut-withdrawn = Le plan est retiré de la scie, et ses chutes sont libres.
page-planned-elsewhere = Calculé sur un autre appareil
revision-title = Depuis l’envoi à la scie
revision-added = Ajouté
revision-changed = Modifié
revision-removed = Retiré
revision-in-vain = Débité pour rien
history-job-revised = Modification de « { $name } »

## The Jobs view
jobs-count = { $count ->
    [one] { $count } affaire
   *[other] { $count } affaires
}
jobs-state-open = Non commencée
jobs-partly-cut = Débitée en partie
jobs-late = En retard
jobs-due = Échéance
jobs-withdraw = Retirer de la scie
jobs-tick-hint = Cochez plusieurs affaires pour les débiter selon un seul plan.
jobs-release-ticked = Planifier ces { $count } affaires
jobs-release-title = Un plan pour ces affaires
jobs-together = Ensemble
jobs-together-about = Leurs pièces se partagent les barres, sur une seule fiche de débit. C’est ainsi qu’on achète le moins.
jobs-in-turn = L’une après l’autre
jobs-in-turn-about = Chacune a sa propre fiche de débit et laisse les chutes dont les suivantes ont besoin.
jobs-release = Envoyer à la scie
jobs-released = { $count } affaires sont parties à la scie. Ouvrez-en une pour l’imprimer ou la débiter.
jobs-cut-meanwhile = des pièces de cette affaire viennent d’être débitées ailleurs

## At the saw
saw-ask-earlier = La pièce { $number } vient avant et n’est pas cochée. A-t-elle été débitée ?
saw-was-cut = Oui, débitée
saw-was-not-cut = Pas débitée
saw-awaited = Cette chute viendra de « { $name } », qui n’en est pas encore là.
saw-begun-bar = C’est le reste d’une barre entamée.
saw-owed = { $count ->
    [one] Il manque encore { $count } pièce
   *[other] Il manque encore { $count } pièces
}
saw-owed-hint = Ce plan n’a pas de barre pour ce qui manque. Ajoutez du stock à l’affaire, et seul ce qui manque sera calculé.
saw-measure = Vérifier les chutes
saw-done = Terminé
saw-plan-replaced = ce plan vient d’être modifié ou retiré
rack-begun = barre entamée
rack-begun-shelved = { $count ->
    [one] Le reste de la barre entamée est au râtelier. Inscrivez-y { $codes }.
   *[other] Les restes des barres entamées sont au râtelier. Inscrivez-y ces codes : { $codes }.
}
rack-write-codes = { $count ->
    [one] Inscrivez { $codes } sur cette chute.
   *[other] Inscrivez ces codes sur les chutes : { $codes }.
}
rack-longer-than-its-bar = { $code } ne peut pas être plus longue que la barre dont elle provient

## What two devices did, each unaware of the other
conflict-count = { $count ->
    [one] { $count } point attend votre décision
   *[other] { $count } points attendent votre décision
}
conflict-coming = { $count ->
    [one] Son contenu contredit cet appareil sur { $count } point. Rien n’est écarté, et il vous sera demandé de trancher.
   *[other] Son contenu contredit cet appareil sur { $count } points. Rien n’est écarté, et il vous sera demandé de trancher.
}
conflict-show = Afficher
conflict-settled = C’est réglé.
conflict-cut-twice = Deux affaires indiquent avoir débité { $remnant }.
conflict-both-cut = Les deux débitées : l’une sur une autre barre
conflict-not-cut = « { $name } » ne l’a pas débitée : ces pièces lui manquent
conflict-reserved-twice = Deux plans comptent sur { $remnant }. Le plus ancien la garde.
conflict-withdraw = Retirer « { $name } » de la scie
conflict-booked-twice = Des pièces de « { $name } » ont été marquées comme débitées sur deux appareils. Elles ne comptent qu’une fois.
conflict-cut-once = Débitées une fois
conflict-really-twice = Débitées deux fois : ajouter les autres chutes
conflict-revised-twice = « { $name } » a été modifiée à deux endroits. La liste la plus récente vaut jusqu’à votre choix.
conflict-keep-list = { $count ->
    [one] Garder « { $name } » du { $date }, avec { $count } pièce
   *[other] Garder « { $name } » du { $date }, avec { $count } pièces
}
conflict-code-twice = Plusieurs chutes portent le code { $code }.
conflict-no-code = { $remnant } est le reste d’une barre entamée, et n’a pas de code.
conflict-new-code = Donner un nouveau code à { $remnant }

## Links, receipts, backups and storage
share-with-prices = Inclure les prix et les autres chutes qui conviennent à cette affaire
receipt-applied = Le bon de débit est appliqué. Le râtelier est à jour.
receipt-keep = Le garder ici
backup-reading = Lecture de la sauvegarde
backup-comparing = Calcul de ce qui changerait
backup-writing = Écriture de la sauvegarde
backup-past-limit = ce fichier dépasse la limite de 400 Mo pour une sauvegarde
backup-was-it-saved = Le fichier de sauvegarde a-t-il été enregistré ? Le navigateur ne le dit pas à Retalho.
backup-yes = Oui, enregistré
backup-no = Non
storage-opening = Ouverture du râtelier et des affaires
storage-log-lost = Le navigateur a perdu les affaires et l’historique enregistrés. Le râtelier a été rétabli depuis sa seconde copie. Fusionnez votre dernière sauvegarde pour retrouver le reste.
storage-log-damaged = Une partie des données enregistrées est endommagée, et a été laissée telle quelle. Fusionnez votre dernière sauvegarde pour combler le manque.
storage-rack-not-copied = Vos modifications sont enregistrées, mais ce navigateur n’a pas de place pour la seconde copie du râtelier. Téléchargez une sauvegarde, dans Chutes.
storage-later-changes = Certaines modifications viennent d’une version plus récente de Retalho. Elles sont conservées, mais pas affichées : mettez l’application à jour.
device-keeping = Conservation
device-promised = Ce navigateur s’est engagé à ne pas effacer de lui-même les données de Retalho.
device-not-promised = Ce navigateur ne s’est pas engagé à conserver les données de Retalho, et peut les effacer. Gardez une sauvegarde.
