## Receipts
receipt-button = Bon de débit
receipt-title = Rapportez ce bon de débit
receipt-about = Il dit ce qui a été débité et gardé. Ouvrez-le sur l’appareil qui a fait le plan, pour mettre son râtelier à jour. Il reste aussi ici, dans l’historique du râtelier.
receipt-open = Ouvrir ce bon de débit dans Retalho
receipt-arrived = Un bon de débit de la scie
receipt-known = Ce râtelier a déjà ce bon de débit. Rien n’a été modifié.
receipt-damaged = Ce bon de débit est abîmé ou tronqué. Rien n’a été modifié. L’appareil de la scie peut le réafficher, dans l’historique du râtelier.
receipt-done = OK
receipt-ask = Ouvrir son bon de débit
receipt-stranger = Cet appareil n’a jamais eu le plan de ce bon de débit. Le bon est pour l’appareil qui a fait ce plan. Une application installée compte comme un autre appareil.
receipt-pass-on = Le transmettre
history-received = Bon de débit appliqué

## Merging
merge-hint = Il peut y être fusionné avec ce que cet appareil a déjà.
merge-choice = Fusionner
merge-about = Garde ce qui est ici, ajoute ce qui est nouveau dans la sauvegarde et retire ce qu’elle donne pour utilisé. Vous pourrez annuler.
replace-choice = Remplacer
merge-done = La sauvegarde est fusionnée.
backup-no-room = La sauvegarde est restaurée, mais la place a manqué pour les données illisibles qui y étaient mises de côté. Gardez le fichier de sauvegarde.
history-merged = Sauvegarde fusionnée

## Pasting and scanning
open-button = Coller ou scanner un lien
open-about = Un plan, un bon de débit, l’étiquette d’une chute ou un râtelier copié dans Safari.
open-field = Collez-le ici
open-foreign = Ce n’est pas un lien de Retalho.
scan-start = Scanner avec la caméra
scan-stop = Éteindre la caméra
scan-photo = Utiliser une photo
scan-denied = La caméra a été refusée. Autorisez-la pour ce site dans les réglages du navigateur, utilisez une photo, ou bien saisissez ou collez.
scan-insecure = Les navigateurs ne prêtent la caméra qu’à un site en https. Utilisez une photo, ou bien saisissez ou collez.
scan-absent = Aucune caméra n’est libre. Utilisez une photo, ou bien saisissez ou collez.
scan-nothing = Aucun code QR n’a été trouvé sur cette photo. Prenez-la de plus près et de face, avec le code entier.
scan-failed = Le scan a échoué ({ $cause }). Saisissez ou collez.

## iPhone and iPad
apple-before = Sur l’écran d’accueil ou dans le Dock, Retalho a son propre stockage et démarre vide. Pour emporter râtelier et affaires, copiez-les ici, puis collez-les dans l’application.
apple-copy = Copier le râtelier
apple-copied = Copié. Dans l’application installée, touchez « Coller ou scanner un lien ».
apple-not-copied = La copie a échoué. Téléchargez une sauvegarde depuis le râtelier, et restaurez ce fichier dans l’application.
apple-empty = Cette application a son propre stockage. Si vous avez un râtelier dans Safari, touchez-y « Copier le râtelier » et collez-le ici. Les liens s’ouvrent dans Safari : collez-les ou scannez-les ici aussi.

## This device
device-title = Cet appareil
device-saving = Enregistrement
device-saves = Chaque modification est enregistrée dans ce navigateur.
device-unsaved = Les modifications ne sont pas enregistrées. Téléchargez une sauvegarde avant de fermer cet onglet, et lisez le message en haut de la page.
device-offline = Travail hors ligne
offline-preparing = Pas encore prêt. Restez en ligne un instant.
offline-ready = Prêt : Retalho s’ouvre ici sans réseau.
offline-failed = Retalho n’a pas pu être gardé pour le travail hors ligne. Vérifiez le réseau, et que le stockage n’est ni plein ni bloqué, puis rechargez.
offline-impossible = Impossible ici : il faut une adresse https et une fenêtre non privée. Restez sur le réseau, ou faites servir le site en https.
device-codes = Codes
device-next-code = La prochaine chute reçoit ici { $code }.

## Stocktaking
count-start = Faire l’inventaire
count-title = Inventaire
count-about = Scannez ou cochez chaque chute trouvée, et corrigez sa longueur si elle diffère. Le râtelier ne change qu’à la fin.
count-code = Code sur la chute
count-tick = Cocher
count-found = Trouvée : { $remnant }
count-unknown = « { $code } » n’est le code d’aucune chute de ce râtelier. Si la chute devrait y être, ajoutez-la ci-dessous ou ouvrez son bon de débit.
count-only-missing = Seulement celles pas encore trouvées ({ $count })
count-finish = Terminer
count-findings = Résultat de l’inventaire
count-corrected = Autres longueurs ({ $count })
count-missing = Manquantes ({ $count })
count-measures = { $remnant } : mesure { $length }
count-none = Aucune.
count-remove = Retirer les manquantes du râtelier
count-go-on = Continuer à compter
count-abandon = Abandonner l’inventaire
count-abandoned = L’inventaire est abandonné. Le râtelier est inchangé.
count-done = L’inventaire est terminé.
