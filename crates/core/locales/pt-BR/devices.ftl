## Receipts
receipt-button = Comprovante
receipt-title = Leve este comprovante de volta
receipt-about = Ele diz o que foi cortado e guardado. Abra-o no dispositivo que fez o plano, para atualizar a prateleira de lá. Ele também fica aqui, no histórico da prateleira.
receipt-open = Abrir este comprovante no Retalho
receipt-arrived = Um comprovante da serra
receipt-known = Esta prateleira já tem este comprovante. Nada foi alterado.
receipt-damaged = Este comprovante está danificado ou incompleto. Nada foi alterado. O dispositivo da serra pode mostrá-lo de novo, no histórico da prateleira.
receipt-done = OK
receipt-ask = Abrir o comprovante
receipt-stranger = Este dispositivo nunca teve o plano deste comprovante. O comprovante é para aquele que fez esse plano. Um aplicativo instalado conta como outro dispositivo.
receipt-pass-on = Encaminhar
history-received = Comprovante aplicado

## Merging
merge-hint = Lá ele pode ser mesclado com o que o dispositivo já tem.
merge-choice = Mesclar
merge-about = Mantém o que está aqui, acrescenta o que há de novo no backup e retira o que ele mostra como usado. Você pode desfazer.
replace-choice = Substituir
merge-done = O backup foi mesclado.
backup-no-room = O backup foi restaurado, mas não houve espaço para os dados ilegíveis que ele trazia postos de lado. Guarde o arquivo de backup.
history-merged = Backup mesclado

## Pasting and scanning
open-button = Colar ou escanear um link
open-about = Um plano, um comprovante, a etiqueta de um retalho ou uma prateleira copiada no Safari.
open-field = Cole aqui
open-foreign = Este não é um link do Retalho.
scan-start = Escanear com a câmera
scan-stop = Desligar a câmera
scan-photo = Usar uma foto
scan-denied = A câmera foi recusada. Permita-a nas configurações do navegador para este site, use uma foto, ou digite ou cole.
scan-insecure = Os navegadores só liberam a câmera para sites em https. Use uma foto, ou digite ou cole.
scan-absent = Não há câmera disponível. Use uma foto, ou digite ou cole.
scan-nothing = Nenhum código QR foi encontrado nessa foto. Tire-a mais de perto e de frente, com o código inteiro à vista.
scan-failed = Não foi possível escanear ({ $cause }). Digite ou cole.

## iPhone and iPad
apple-before = Na Tela de Início ou no Dock, o Retalho tem armazenamento próprio e começa vazio. Para levar a prateleira e os trabalhos, copie-os aqui e cole-os no aplicativo.
apple-copy = Copiar a prateleira
apple-copied = Copiado. No aplicativo instalado, toque em “Colar ou escanear um link”.
apple-not-copied = Não foi possível copiar. Baixe um backup na prateleira e restaure esse arquivo no aplicativo.
apple-empty = Este aplicativo tem armazenamento próprio. Se você tem uma prateleira no Safari, toque lá em “Copiar a prateleira” e cole aqui. Os links abrem no Safari; cole-os ou escaneie-os aqui também.

## This device
device-title = Este dispositivo
device-saving = Salvamento
device-saves = Cada alteração é salva neste navegador.
device-unsaved = As alterações não estão sendo salvas. Baixe um backup antes de fechar esta aba e veja a mensagem no alto da página.
device-offline = Uso sem internet
offline-preparing = Ainda não está pronto. Fique on-line por um momento.
offline-ready = Pronto: o Retalho abre aqui sem rede.
offline-failed = Não foi possível guardar o Retalho para uso sem internet. Verifique a rede e se o armazenamento não está cheio nem bloqueado, e recarregue.
offline-impossible = Não é possível aqui: é preciso um endereço https e uma janela que não seja anônima. Fique na rede ou peça que o site seja servido por https.
device-codes = Códigos
device-next-code = O próximo retalho daqui recebe { $code }.

## Stocktaking
count-start = Fazer inventário
count-title = Inventário
count-about = Escaneie ou marque cada retalho que encontrar e corrija o comprimento se a medida for outra. A prateleira só muda quando você concluir.
count-code = Código no retalho
count-tick = Marcar
count-found = Encontrado: { $remnant }
count-unknown = “{ $code }” não é o código de nenhum retalho desta prateleira. Se deveria ser, adicione o retalho abaixo ou abra o comprovante em que ele veio.
count-only-missing = Só os ainda não encontrados ({ $count })
count-finish = Concluir
count-findings = O que o inventário encontrou
count-corrected = Outros comprimentos ({ $count })
count-missing = Faltando ({ $count })
count-measures = { $remnant }: mede { $length }
count-none = Nenhum.
count-remove = Retirar da prateleira os que faltam
count-go-on = Continuar contando
count-abandon = Descartar o inventário
count-abandoned = O inventário foi descartado. A prateleira está como estava.
count-done = O inventário foi concluído.
