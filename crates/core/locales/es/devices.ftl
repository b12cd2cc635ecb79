## Receipts
receipt-button = Comprobante
receipt-title = Lleve este comprobante de vuelta
receipt-about = Dice qué se cortó y qué se guardó. Ábralo en el dispositivo que hizo el plan para actualizar aquel estante. También queda aquí, en el historial del estante.
receipt-open = Abrir este comprobante en Retalho
receipt-arrived = Un comprobante de la sierra
receipt-known = Este estante ya tiene este comprobante. No se cambió nada.
receipt-damaged = Este comprobante está dañado o incompleto. No se cambió nada. El dispositivo de la sierra puede mostrarlo otra vez, en el historial del estante.
receipt-done = Aceptar
receipt-ask = Abrir su comprobante
receipt-stranger = Este dispositivo nunca tuvo el plan de este comprobante. El comprobante es para el que hizo ese plan. Una aplicación instalada cuenta como otro dispositivo.
receipt-pass-on = Reenviarlo
history-received = Comprobante aplicado

## Merging
merge-hint = Allí se puede combinar con lo que ese dispositivo ya tiene.
merge-choice = Combinar
merge-about = Conserva lo que hay aquí, añade lo nuevo de la copia y quita lo que en ella figura como usado. Puede deshacerlo.
replace-choice = Reemplazar
merge-done = La copia se ha combinado.
backup-no-room = La copia se restauró, pero no hubo espacio para los datos ilegibles que traía apartados. Conserve el archivo de la copia.
history-merged = Copia combinada

## Pasting and scanning
open-button = Pegar o escanear un enlace
open-about = Un plan, un comprobante, la etiqueta de un retal o un estante copiado en Safari.
open-field = Péguelo aquí
open-foreign = Este no es un enlace de Retalho.
scan-start = Escanear con la cámara
scan-stop = Apagar la cámara
scan-photo = Usar una foto
scan-denied = Se denegó la cámara. Permítala en los ajustes del navegador para este sitio, use una foto, o escriba o pegue.
scan-insecure = Los navegadores solo prestan la cámara a un sitio con https. Use una foto, o escriba o pegue.
scan-absent = No hay ninguna cámara libre. Use una foto, o escriba o pegue.
scan-nothing = No se encontró ningún código QR en esa foto. Tómela más cerca y de frente, con el código entero a la vista.
scan-failed = No se pudo escanear ({ $cause }). Escriba o pegue.

## iPhone and iPad
apple-before = En la pantalla de inicio o en el Dock, Retalho tiene su propio almacenamiento y empieza vacío. Para llevarse el estante y los trabajos, cópielos aquí y péguelos en la aplicación.
apple-copy = Copiar el estante
apple-copied = Copiado. En la aplicación instalada, pulse «Pegar o escanear un enlace».
apple-not-copied = No se pudo copiar. Descargue una copia de seguridad en el estante y restaure ese archivo en la aplicación.
apple-empty = Esta aplicación tiene su propio almacenamiento. Si tiene un estante en Safari, pulse allí «Copiar el estante» y péguelo aquí. Los enlaces se abren en Safari: péguelos o escanéelos aquí también.

## This device
device-title = Este dispositivo
device-saving = Guardado
device-saves = Cada cambio se guarda en este navegador.
device-unsaved = Los cambios no se están guardando. Descargue una copia de seguridad antes de cerrar esta pestaña y vea el mensaje en la parte superior de la página.
device-offline = Uso sin conexión
offline-preparing = Aún no está listo. Siga conectado un momento.
offline-ready = Listo: Retalho se abre aquí sin red.
offline-failed = No se pudo guardar Retalho para usarlo sin conexión. Compruebe la red y que el almacenamiento no esté lleno ni bloqueado, y recargue.
offline-impossible = No es posible aquí: hace falta una dirección https y una ventana que no sea privada. Siga en la red o pida que el sitio se sirva por https.
device-codes = Códigos
device-next-code = El próximo retal de aquí recibe { $code }.

## Stocktaking
count-start = Hacer inventario
count-title = Inventario
count-about = Escanee o marque cada retal que encuentre y corrija su longitud si mide otra cosa. El estante solo cambia al terminar.
count-code = Código del retal
count-tick = Marcar
count-found = Encontrado: { $remnant }
count-unknown = «{ $code }» no es el código de ningún retal de este estante. Si debería serlo, añada el retal abajo o abra el comprobante con el que llegó.
count-only-missing = Solo los aún no encontrados ({ $count })
count-finish = Terminar
count-findings = Lo que encontró el inventario
count-corrected = Otras longitudes ({ $count })
count-missing = Faltan ({ $count })
count-measures = { $remnant }: mide { $length }
count-none = Ninguno.
count-remove = Quitar del estante los que faltan
count-go-on = Seguir contando
count-abandon = Descartar el inventario
count-abandoned = El inventario se descartó. El estante sigue como estaba.
count-done = El inventario ha terminado.
