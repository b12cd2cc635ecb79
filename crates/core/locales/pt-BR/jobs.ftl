## Where the job on screen stands
cut-so-far = Peças cortadas: { $count } de { $all }.
cut-rest-only = Este plano é para as que faltam.
cut-together = É um só plano para { $names }.
cut-outdated = O plano que foi para a serra não vale mais.
cut-outdated-revised = O trabalho mudou desde que o plano foi para a serra.
cut-outdated-owed = O plano que foi para a serra não dá mais as peças que falta cortar.
cut-send-again = Imprima ou compartilhe este no lugar dele.
cut-repeat = Repetir como novo trabalho
cut-as-another = Este é outro trabalho
cut-another-job = Isto é planejado como um novo trabalho. “{ $name }” fica como estava, em Trabalhos.
cut-another-job-unnamed = Isto é planejado como um novo trabalho. O anterior fica como estava, em Trabalhos.
cut-as-revision = Não, é a nova lista dele
cut-withdrawn = O plano foi retirado da serra, e os retalhos dele estão livres.
page-planned-elsewhere = Planejado em outro dispositivo
revision-title = Desde que foi para a serra
revision-added = Adicionado
revision-changed = Alterado
revision-removed = Removido
revision-in-vain = Cortado à toa
history-job-revised = Alteração de “{ $name }”

## The Jobs view
jobs-count = { $count ->
    [1] 1 trabalho
   *[other] { $count } trabalhos
}
jobs-state-open = Não iniciado
jobs-partly-cut = Cortado em parte
jobs-late = Atrasado
jobs-due = Prazo
jobs-withdraw = Retirar da serra
jobs-tick-hint = Marque vários trabalhos para cortá-los com um só plano.
jobs-release-ticked = Planejar estes { $count } trabalhos
jobs-release-title = Um plano para estes trabalhos
jobs-together = Juntos
jobs-together-about = As peças dividem as barras, em uma só folha de corte. Assim se compra o mínimo.
jobs-in-turn = Um após o outro
jobs-in-turn-about = Cada um tem a sua folha de corte e deixa os retalhos de que os seguintes precisam.
jobs-release = Enviar à serra
jobs-released = { $count } trabalhos foram para a serra. Abra um para imprimi-lo ou cortá-lo.
jobs-cut-meanwhile = peças deste trabalho acabam de ser cortadas em outro lugar

## At the saw
saw-ask-earlier = A peça { $number } vem antes e não está marcada. Ela foi cortada?
saw-was-cut = Foi cortada
saw-was-not-cut = Não foi cortada
saw-awaited = Este retalho sobra de “{ $name }”, que ainda não chegou a esse ponto.
saw-begun-bar = É o que sobrou de uma barra começada.
saw-owed = { $count ->
    [1] Ainda falta 1 peça
   *[other] Ainda faltam { $count } peças
}
saw-owed-hint = Este plano não tem barra para o que falta. Adicione estoque ao trabalho, e só o restante será planejado.
saw-measure = Conferir os retalhos
saw-done = Pronto
saw-plan-replaced = este plano acaba de ser alterado ou retirado
rack-begun = barra começada
rack-begun-shelved = { $count ->
    [1] A sobra da barra começada está na prateleira. Escreva { $codes } nela.
   *[other] As sobras das barras começadas estão na prateleira. Escreva nelas estes códigos: { $codes }.
}
rack-write-codes = { $count ->
    [1] Escreva { $codes } nesse retalho.
   *[other] Escreva estes códigos nos retalhos: { $codes }.
}
rack-longer-than-its-bar = { $code } não pode ser mais longo que a barra de que foi cortado

## What two devices did, each unaware of the other
conflict-count = { $count ->
    [1] 1 item precisa da sua decisão
   *[other] { $count } itens precisam da sua decisão
}
conflict-coming = { $count ->
    [1] Ele diverge deste dispositivo em 1 item. Nada é descartado, e a decisão será pedida a você.
   *[other] Ele diverge deste dispositivo em { $count } itens. Nada é descartado, e a decisão será pedida a você.
}
conflict-show = Mostrar
conflict-settled = Está resolvido.
conflict-cut-twice = Dois trabalhos dizem ter cortado { $remnant }.
conflict-both-cut = Ambos cortados: um usou outra barra
conflict-not-cut = “{ $name }” não o cortou: faltam essas peças
conflict-reserved-twice = Dois planos contam com { $remnant }. O mais antigo fica com ele.
conflict-withdraw = Retirar “{ $name }” da serra
conflict-booked-twice = Peças de “{ $name }” foram marcadas como cortadas em dois dispositivos. Elas contam uma só vez.
conflict-cut-once = Cortadas uma vez
conflict-really-twice = Cortadas duas vezes: adicionar os outros retalhos
conflict-revised-twice = “{ $name }” foi alterado em dois lugares. Vale a lista mais recente até você escolher.
conflict-keep-list = { $count ->
    [1] Manter “{ $name }” de { $date }, com 1 peça
   *[other] Manter “{ $name }” de { $date }, com { $count } peças
}
conflict-code-twice = Mais de um retalho tem o código { $code }.
conflict-no-code = { $remnant } é a sobra de uma barra começada e não tem código.
conflict-new-code = Dar um novo código a { $remnant }

## Links, receipts, backups and storage
share-with-prices = Incluir os preços e os outros retalhos que servem para este trabalho
receipt-applied = O comprovante foi aplicado. A prateleira está em dia.
receipt-keep = Guardar aqui
backup-reading = Lendo o backup
backup-comparing = Calculando o que mudaria
backup-writing = Gravando o backup
backup-past-limit = este arquivo passa do limite de 400 MB para um backup
backup-was-it-saved = O arquivo de backup foi salvo? O navegador não informa isso ao Retalho.
backup-yes = Sim, foi salvo
backup-no = Não
storage-opening = Abrindo a prateleira e os trabalhos
storage-log-lost = O navegador perdeu os trabalhos e o histórico guardados. A prateleira foi recuperada da sua segunda cópia. Mescle o seu último backup para recuperar o restante.
storage-log-damaged = Parte do que está guardado está danificada, e nada nela foi alterado. Mescle o seu último backup para completar o que falta.
storage-rack-not-copied = As suas alterações foram salvas, mas este navegador não tem espaço para a segunda cópia da prateleira. Baixe um backup, em Retalhos.
storage-later-changes = Algumas alterações são de uma versão mais nova do Retalho. Elas são mantidas, mas não aparecem: atualize o aplicativo.
device-keeping = Conservação
device-promised = Este navegador se comprometeu a não apagar os dados do Retalho por conta própria.
device-not-promised = Este navegador não se comprometeu a manter os dados do Retalho e pode apagá-los. Mantenha um backup.
