<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it_IT" sourcelanguage="en">
  <extra-note>This catalogue is model-translated. No native speaker has checked it.</extra-note>
  <context>
    <name>CrowdSense</name>
    <message>
      <source>The whole verdict, the worst window and the places left out</source>
      <translation>Il verdetto completo, la finestra peggiore e i luoghi esclusi</translation>
    </message>
    <message>
      <source>Who is chosen. Pick a row to see it on the map.</source>
      <translation>Chi è scelto. Seleziona una riga per vederla sulla mappa.</translation>
    </message>
    <message>
      <source>Less</source>
      <translation>Meno</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Altro</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>Budget</translation>
    </message>
    <message>
      <source>in money</source>
      <translation>in denaro</translation>
    </message>
    <message>
      <source>not set</source>
      <translation>non impostato</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>automatico</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>Salva…</translation>
    </message>
    <message>
      <source>Save the list of who is chosen</source>
      <translation>Salva l'elenco di chi è scelto</translation>
    </message>
    <message>
      <source>Save list…</source>
      <translation>Salva elenco…</translation>
    </message>
    <message>
      <source>Save the plan and its tables to a GeoPackage</source>
      <translation>Salva il piano e le sue tabelle in un GeoPackage</translation>
    </message>
    <message>
      <source>Copy the qgis_process command that gives this plan</source>
      <translation>Copia il comando qgis_process che produce questo piano</translation>
    </message>
    <message>
      <source>Command</source>
      <translation>Comando</translation>
    </message>
    <message>
      <source>Schedule</source>
      <translation>Programma</translation>
    </message>
    <message>
      <source>Open a page for each driver in the web browser</source>
      <translation>Apri nel browser una pagina per ogni conducente</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Rapporto</translation>
    </message>
    <message>
      <source>Open the report in the web browser</source>
      <translation>Apri il rapporto nel browser</translation>
    </message>
    <message>
      <source>Save the list</source>
      <translation>Salva l'elenco</translation>
    </message>
    <message>
      <source>Save the plan</source>
      <translation>Salva il piano</translation>
    </message>
    <message>
      <source>No web browser could be started. The page is at {path}</source>
      <translation>Impossibile avviare un browser. La pagina si trova in {path}</translation>
    </message>
    <message>
      <source>CrowdSense: report</source>
      <translation>CrowdSense: rapporto</translation>
    </message>
    <message>
      <source>The command is on the clipboard.</source>
      <translation>Il comando è negli appunti.</translation>
    </message>
    <message>
      <source>Saved to {path}</source>
      <translation>Salvato in {path}</translation>
    </message>
    <message>
      <source>CrowdSense: saving</source>
      <translation>CrowdSense: salvataggio</translation>
    </message>
    <message>
      <source>Question</source>
      <translation>Domanda</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Metodo</translation>
    </message>
    <message>
      <source>The day to plan. The plan is tried on the days beside it.</source>
      <translation>Il giorno da pianificare. Il piano viene provato sui giorni vicini.</translation>
    </message>
    <message>
      <source>Selected features only</source>
      <translation>Solo elementi selezionati</translation>
    </message>
    <message>
      <source>Choose whole vehicles</source>
      <translation>Scegli veicoli interi</translation>
    </message>
    <message>
      <source>Pay a fee of 1 for each and nothing else, so that the budget in money is their number.</source>
      <translation>Paga un compenso fisso di 1 per ciascuno e nient'altro, così il budget in denaro è il loro numero.</translation>
    </message>
    <message>
      <source>every {window}</source>
      <translation>ogni {window}</translation>
    </message>
    <message>
      <source>Traces</source>
      <translation>Tracce</translation>
    </message>
    <message>
      <source>Try another day</source>
      <translation>Prova altro giorno</translation>
    </message>
    <message>
      <source>Id</source>
      <translation>Id</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Tempo</translation>
    </message>
    <message>
      <source>Time zone</source>
      <translation>Fuso orario</translation>
    </message>
    <message>
      <source>How many</source>
      <translation>Quanti</translation>
    </message>
    <message>
      <source>Grouped by</source>
      <translation>Gruppi per</translation>
    </message>
    <message>
      <source>Each lasts</source>
      <translation>Durata</translation>
    </message>
    <message>
      <source>Coverage</source>
      <translation>Copertura</translation>
    </message>
    <message>
      <source>Hourly pay</source>
      <translation>Paga oraria</translation>
    </message>
    <message>
      <source>Shortest shift</source>
      <translation>Turno minimo</translation>
    </message>
    <message>
      <source>Day</source>
      <translation>Giorno</translation>
    </message>
    <message>
      <source>What to cover</source>
      <translation>Cosa coprire</translation>
    </message>
    <message>
      <source>Contract</source>
      <translation>Contratto</translation>
    </message>
    <message>
      <source>Area and time</source>
      <translation>Area e periodo</translation>
    </message>
    <message>
      <source>Reading the traces</source>
      <translation>Lettura delle tracce</translation>
    </message>
    <message>
      <source>What was read</source>
      <translation>Dati letti</translation>
    </message>
    <message>
      <source>Who is chosen</source>
      <translation>Chi è scelto</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Griglia</translation>
    </message>
    <message>
      <source>Tariff</source>
      <translation>Tariffa</translation>
    </message>
    <message>
      <source>Campaign</source>
      <translation>Campagna</translation>
    </message>
    <message>
      <source>One slice back</source>
      <translation>Un intervallo indietro</translation>
    </message>
    <message>
      <source>Play or pause</source>
      <translation>Riproduci o metti in pausa</translation>
    </message>
    <message>
      <source>One slice on</source>
      <translation>Un intervallo avanti</translation>
    </message>
    <message>
      <source>Slices per second</source>
      <translation>Intervalli al secondo</translation>
    </message>
    <message>
      <source>{count} per s</source>
      <translation>{count}/s</translation>
    </message>
    <message>
      <source>Loop</source>
      <translation>Ripeti</translation>
    </message>
    <message>
      <source>Start again at the end</source>
      <translation>Ricomincia alla fine</translation>
    </message>
    <message>
      <source>Whole day</source>
      <translation>Tutto il giorno</translation>
    </message>
    <message>
      <source>Show the whole plan in place of one slice</source>
      <translation>Mostra l'intero piano invece di un solo intervallo</translation>
    </message>
    <message>
      <source>From {time}</source>
      <translation>Dal {time}</translation>
    </message>
    <message>
      <source>Coverage against budget</source>
      <translation>Copertura e budget</translation>
    </message>
    <message>
      <source>Share of reachable coverage at each budget. Click to set the budget.</source>
      <translation>Quota della copertura raggiungibile per ogni budget. Fai clic per impostare il budget.</translation>
    </message>
    <message>
      <source>R and U over time</source>
      <translation>R e U nel tempo</translation>
    </message>
    <message>
      <source>Coverage (R) and uniformity (U) over time. Click to go there.</source>
      <translation>Copertura (R) e uniformità (U) nel tempo. Fai clic per andare a quel momento.</translation>
    </message>
    <message>
      <source>In hindsight, {share} of all places</source>
      <translation>A posteriori, {share} di tutti i luoghi</translation>
    </message>
    <message>
      <source>Γ, the score</source>
      <translation>Γ, il punteggio</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Costo</translation>
    </message>
    <message>
      <source>What the plan costs, in the tariff's money</source>
      <translation>Quanto costa il piano, nella valuta della tariffa</translation>
    </message>
    <message>
      <source>E_cp, coverage</source>
      <translation>E_cp, copertura</translation>
    </message>
    <message>
      <source>Reached</source>
      <translation>Raggiunta</translation>
    </message>
    <message>
      <source>Share of the coverage that the whole fleet could give</source>
      <translation>Quota della copertura che l'intera flotta potrebbe dare</translation>
    </message>
    <message>
      <source>E_ud, uniformity</source>
      <translation>E_ud, uniformità</translation>
    </message>
    <message>
      <source>Gap</source>
      <translation>Scarto</translation>
    </message>
    <message>
      <source>At most this far below the best coverage that the budget allows. For the optimiser only.</source>
      <translation>Quanto, al massimo, la copertura è sotto la migliore possibile con questo budget. Solo per l'ottimizzatore.</translation>
    </message>
    <message>
      <source>{path} exists already. Pick it in the dialog to replace it.</source>
      <translation>{path} esiste già. Sceglilo nella finestra per sostituirlo.</translation>
    </message>
    <message>
      <source>The plan</source>
      <translation>Il piano</translation>
    </message>
    <message>
      <source>Open a file or a GTFS feed</source>
      <translation>Apri un file o un feed GTFS</translation>
    </message>
    <message>
      <source>Open a file or a GTFS feed…</source>
      <translation>Apri un file o un feed GTFS…</translation>
    </message>
    <message>
      <source>Open a folder…</source>
      <translation>Apri una cartella…</translation>
    </message>
    <message>
      <source>An invented town</source>
      <translation>Una città inventata</translation>
    </message>
    <message>
      <source>New York Harbor</source>
      <translation>Porto di New York</translation>
    </message>
    <message>
      <source>CrowdSense finds which vehicles should carry sensors, and when they should sense. Pick your question above, and give it GPS traces or a timetable: a layer of this project, a file or a folder.</source>
      <translation>CrowdSense trova quali veicoli dotare di sensori e quando farli rilevare. Scegli la tua domanda qui sopra e fornisci tracce GPS o un orario di servizio: un layer di questo progetto, un file o una cartella.</translation>
    </message>
    <message>
      <source>Or try it on a sample:</source>
      <translation>Oppure prova con un esempio:</translation>
    </message>
    <message>
      <source>Two weeks of invented buses and cabs, with streets and districts.</source>
      <translation>Due settimane di autobus e taxi inventati, con strade e quartieri.</translation>
    </message>
    <message>
      <source>A real day of 92 vessels.</source>
      <translation>Una giornata reale di 92 imbarcazioni.</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>Avanzamento</translation>
    </message>
    <message>
      <source>{used:,} of {all:,} participants</source>
      <translation>{used:,} partecipanti su {all:,}</translation>
    </message>
    <message>
      <source>The target sets the budget.</source>
      <translation>Il budget dipende dall'obiettivo.</translation>
    </message>
    <message>
      <source>In hindsight</source>
      <translation>A posteriori</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Annulla</translation>
    </message>
    <message>
      <source>Plan now</source>
      <translation>Pianifica</translation>
    </message>
    <message>
      <source>Cover streets every {window}</source>
      <translation>Copri le strade ogni {window}</translation>
    </message>
    <message>
      <source>Cover places every {window}</source>
      <translation>Copri i luoghi ogni {window}</translation>
    </message>
    <message>
      <source>Cover {size:,g} m cells every {window}</source>
      <translation>Copri celle di {size:,g} m ogni {window}</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Annullato.</translation>
    </message>
    <message>
      <source>No plan: see the message.</source>
      <translation>Nessun piano: vedi il messaggio.</translation>
    </message>
    <message>
      <source>A layer has changed.</source>
      <translation>Un layer è cambiato.</translation>
    </message>
    <message>
      <source>CrowdSense: plan a sensing campaign</source>
      <translation>CrowdSense: pianifica una campagna di rilevamento</translation>
    </message>
    <message>
      <source>New York Harbor, 2020-12-03</source>
      <translation>Porto di New York, 2020-12-03</translation>
    </message>
    <message>
      <source>Invented town: districts</source>
      <translation>Città inventata: quartieri</translation>
    </message>
    <message>
      <source>Invented town: streets</source>
      <translation>Città inventata: strade</translation>
    </message>
    <message>
      <source>This plan is too large to play back. Narrow it with START and END, or raise SLICE or WINDOW.</source>
      <translation>Questo piano è troppo grande per essere riprodotto. Restringilo con START ed END, oppure aumenta SLICE o WINDOW.</translation>
    </message>
    <message>
      <source>The layer “{name}” could not be filled. Remove it and plan again.</source>
      <translation>Impossibile riempire il layer “{name}”. Rimuovilo e pianifica di nuovo.</translation>
    </message>
    <message>
      <source>Sensing now</source>
      <translation>Rilevano ora</translation>
    </message>
    <message>
      <source>Not paid now</source>
      <translation>Non pagati ora</translation>
    </message>
    <message>
      <source>Covered now</source>
      <translation>Coperto ora</translation>
    </message>
    <message>
      <source>Reachable but missed now</source>
      <translation>Raggiungibile ma non coperto ora</translation>
    </message>
    <message>
      <source>Out of reach now</source>
      <translation>Irraggiungibile ora</translation>
    </message>
    <message>
      <source>Plan, whole day</source>
      <translation>Piano, tutto il giorno</translation>
    </message>
    <message>
      <source>Share of the time covered</source>
      <translation>Quota di tempo coperta</translation>
    </message>
    <message>
      <source>Participant</source>
      <translation>Partecipante</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Gruppo</translation>
    </message>
    <message>
      <source>Sensors</source>
      <translation>Sensori</translation>
    </message>
    <message>
      <source>Shift</source>
      <translation>Turno</translation>
    </message>
    <message>
      <source>Adds</source>
      <translation>Apporto</translation>
    </message>
    <message>
      <source>Duration</source>
      <translation>Durata</translation>
    </message>
    <message>
      <source>Pay</source>
      <translation>Compenso</translation>
    </message>
    <message>
      <source>The same shifts were tried on other days. {verdict}</source>
      <translation>Gli stessi turni sono stati provati su altri giorni. {verdict}</translation>
    </message>
    <message>
      <source>That is hindsight, so expect less on any other day.</source>
      <translation>È un risultato a posteriori, quindi aspettati di meno in qualsiasi altro giorno.</translation>
    </message>
    <message>
      <source>To see how much less, try another day below.</source>
      <translation>Per vedere quanto di meno, prova un altro giorno qui sotto.</translation>
    </message>
    <message>
      <source>The traces to try it on are of the planned day. Open those of another.</source>
      <translation>Le tracce per la prova sono del giorno pianificato. Apri quelle di un altro giorno.</translation>
    </message>
    <message>
      <source>It could not be tried on other days. {cause}</source>
      <translation>Non è stato possibile fare la prova su altri giorni. {cause}</translation>
    </message>
    <message>
      <source>In {source}: {message}</source>
      <translation>In {source}: {message}</translation>
    </message>
    <message>
      <source>Something went wrong inside CrowdSense. The log messages panel has the details.</source>
      <translation>Si è verificato un errore interno di CrowdSense. I dettagli sono nel pannello dei messaggi di log.</translation>
    </message>
    <message>
      <source>A command cannot see “{name}” as the project does, with its selection, unsaved edits, added fields or own CRS, or as a scratch layer. Export it to a file, and plan on that.</source>
      <translation>Un comando non può vedere “{name}” come lo vede il progetto, con selezione, modifiche non salvate, campi aggiunti o SR proprio, né come layer temporaneo. Esportalo in un file e pianifica su quello.</translation>
    </message>
    <message>
      <source>CrowdSense: planning</source>
      <translation>CrowdSense: pianificazione</translation>
    </message>
    <message>
      <source>CrowdSense: budget curve</source>
      <translation>CrowdSense: curva del budget</translation>
    </message>
    <message>
      <source>The layer for {name} is missing or unavailable. Repair it, or choose another.</source>
      <translation>Il layer per {name} manca o non è disponibile. Riparalo o scegline un altro.</translation>
    </message>
    <message>
      <source>{path} cannot be read ({reason}). Open it again from where it is now.</source>
      <translation>Impossibile leggere {path} ({reason}). Riaprilo da dove si trova ora.</translation>
    </message>
    <message>
      <source>They are from a newer CrowdSense: update the plugin.</source>
      <translation>Provengono da una versione più recente di CrowdSense: aggiorna il plugin.</translation>
    </message>
    <message>
      <source>They are damaged.</source>
      <translation>Sono danneggiate.</translation>
    </message>
    <message>
      <source>The project's CrowdSense settings cannot be read. {cause} They are kept in the project, and the dock starts from its defaults.</source>
      <translation>Impossibile leggere le impostazioni di CrowdSense del progetto. {cause} Restano conservate nel progetto e il pannello parte dai valori predefiniti.</translation>
    </message>
    <message>
      <source>I have N sensors</source>
      <translation>Ho N sensori</translation>
    </message>
    <message>
      <source>I have a budget</source>
      <translation>Ho un budget</translation>
    </message>
    <message>
      <source>I need this much coverage</source>
      <translation>Mi serve una certa copertura</translation>
    </message>
    <message>
      <source>The paper's methods</source>
      <translation>I metodi dell'articolo</translation>
    </message>
    <message>
      <source>TIME_ZONE “{name}” is not known. Give a name such as Europe/Rome, or an offset such as +02:00.</source>
      <translation>TIME_ZONE “{name}” non è noto. Indica un nome come Europe/Rome, o uno scostamento come +02:00.</translation>
    </message>
    <message>
      <source>A CRS cannot be used: {reason}. Check INPUT_CRS and GRID_CRS.</source>
      <translation>Impossibile usare un SR: {reason}. Controlla INPUT_CRS e GRID_CRS.</translation>
    </message>
    <message>
      <source>Coordinates such as ({x:g}, {y:g}) are nowhere on Earth in {crs}. Give the right CRS in INPUT_CRS.</source>
      <translation>Coordinate come ({x:g}, {y:g}) non si trovano sulla Terra in {crs}. Indica il SR giusto in INPUT_CRS.</translation>
    </message>
    <message>
      <source>The computer ran out of memory. Raise SLICE, or narrow the span with START and END.</source>
      <translation>Il computer ha esaurito la memoria. Aumenta SLICE o restringi il periodo con START e END.</translation>
    </message>
    <message>
      <source>Left out – {what}: {count:,}</source>
      <translation>Esclusi – {what}: {count:,}</translation>
    </message>
    <message>
      <source>The input has more than {limit:,} fixes, which is the limit. Filter it, or import a shorter span with START and END in “Import GPS traces”.</source>
      <translation>L'input ha più di {limit:,} punti, che è il limite. Filtralo, oppure importa un periodo più breve con START ed END in “Importa tracce GPS”.</translation>
    </message>
    <message>
      <source>These settings give {count:,} positions, and the limit is {limit:,}. Raise SLICE, or narrow the span with START and END.</source>
      <translation>Queste impostazioni danno {count:,} posizioni e il limite è {limit:,}. Aumenta SLICE o restringi il periodo con START e END.</translation>
    </message>
    <message>
      <source>These settings give {count:,} instants, from {first} to {last}, and the limit is {limit:,}. Raise SLICE, or narrow the span with START and END.</source>
      <translation>Queste impostazioni danno {count:,} istanti, da {first} a {last}, e il limite è {limit:,}. Aumenta SLICE o restringi il periodo con START e END.</translation>
    </message>
    <message>
      <source>These settings give {count:,} cells, and the limit is {limit:,}. Raise CELL_SIZE, lower GRID_SIZE or narrow EXTENT.</source>
      <translation>Queste impostazioni danno {count:,} celle e il limite è {limit:,}. Aumenta CELL_SIZE, riduci GRID_SIZE o restringi EXTENT.</translation>
    </message>
    <message>
      <source>With these settings places are sensed about {count:,.0f} times, and the limit is {limit:,}. Lower RANGE, use larger cells or fewer places, or narrow the span with START and END.</source>
      <translation>Con queste impostazioni i luoghi sono rilevati circa {count:,.0f} volte e il limite è {limit:,}. Riduci RANGE, usa celle più grandi o meno luoghi, oppure restringi il periodo con START e END.</translation>
    </message>
    <message>
      <source>STREETS is too large: the limit is {lines:,} lines and {vertices:,} vertices. Clip it to the area of the traces, or filter out paths and tracks.</source>
      <translation>Il layer STREETS è troppo grande: il limite è di {lines:,} linee e {vertices:,} vertici. Ritaglialo sull'area delle tracce, o escludi con un filtro sentieri e sterrate.</translation>
    </message>
    <message>
      <source>STREETS makes {pieces:,.0f} pieces and {turns:,.0f} turns, and the limit is {most_pieces:,} and {most_turns:,}. Check its CRS, clip it to the area of the traces, and dissolve lines that overlap.</source>
      <translation>Il layer STREETS dà {pieces:,.0f} tronchi e {turns:,.0f} svolte, e i limiti sono {most_pieces:,} e {most_turns:,}. Controllane il SR, ritaglialo sull'area delle tracce e dissolvi le linee sovrapposte.</translation>
    </message>
    <message>
      <source>With {segments:,} segments, POPULATION can be at most {most:,}. Lower it, or raise SLICE.</source>
      <translation>Con {segments:,} segmenti, POPULATION può essere al massimo {most:,}. Riducila o aumenta SLICE.</translation>
    </message>
    <message>
      <source>Give true or false.</source>
      <translation>Indica true o false.</translation>
    </message>
    <message>
      <source>a whole number</source>
      <translation>un numero intero</translation>
    </message>
    <message>
      <source>a number</source>
      <translation>un numero</translation>
    </message>
    <message>
      <source>Give {wanted} of {low} or more.</source>
      <translation>Indica {wanted} pari a {low} o più.</translation>
    </message>
    <message>
      <source>Give {wanted} from {low} to {high}.</source>
      <translation>Indica {wanted} da {low} a {high}.</translation>
    </message>
    <message>
      <source>{name}, “{label}”, cannot be {value}.</source>
      <translation>{name}, “{label}”, non può essere {value}.</translation>
    </message>
    <message>
      <source>The run was cancelled, so there is no result.</source>
      <translation>L'esecuzione è stata annullata, quindi non c'è un risultato.</translation>
    </message>
    <message>
      <source>Participant field</source>
      <translation>Campo del partecipante</translation>
    </message>
    <message>
      <source>The field that says which vehicle or person a fix belongs to. Found by itself if left empty. For several files or sheets, @file, @folder or @layer takes their names.</source>
      <translation>Il campo che dice a quale veicolo o persona appartiene un punto. Se vuoto, viene trovato da sé. Con più file o fogli, @file, @folder o @layer ne usa i nomi.</translation>
    </message>
    <message>
      <source>Time field</source>
      <translation>Campo dell'orario</translation>
    </message>
    <message>
      <source>The field with each fix's time: a date and time, text or Unix time. Found if left empty.</source>
      <translation>Il campo con l'orario di ogni punto: data e ora, testo o tempo Unix. Se vuoto, viene trovato da sé.</translation>
    </message>
    <message>
      <source>Date field</source>
      <translation>Campo della data</translation>
    </message>
    <message>
      <source>The field with the date, or a date such as 2024-03-20, when the time field holds only the time of day.</source>
      <translation>Il campo con la data, o una data come 2024-03-20, quando il campo dell'orario contiene solo l'ora del giorno.</translation>
    </message>
    <message>
      <source>Time format</source>
      <translation>Formato dell'orario</translation>
    </message>
    <message>
      <source>A pattern such as %d/%m/%Y %H:%M:%S. Needed only for a rare format, or if day and month look alike.</source>
      <translation>Uno schema come %d/%m/%Y %H:%M:%S. Serve solo se il formato è insolito o se giorno e mese non si distinguono.</translation>
    </message>
    <message>
      <source>The IANA zone, such as Europe/Rome, of times that carry none. It applies to START and END too.</source>
      <translation>Il fuso IANA, come Europe/Rome, degli orari che non ne indicano uno. Vale anche per START ed END.</translation>
    </message>
    <message>
      <source>Group field</source>
      <translation>Campo del gruppo</translation>
    </message>
    <message>
      <source>The field with each fix's route, depot or other group, for sharing sensors out among groups.</source>
      <translation>Il campo con la linea, il deposito o un altro gruppo di ogni punto, per ripartire i sensori tra i gruppi.</translation>
    </message>
    <message>
      <source>X or longitude field</source>
      <translation>Campo X o longitudine</translation>
    </message>
    <message>
      <source>For a table without geometry: the column of longitudes or eastings. Found if left empty.</source>
      <translation>Per una tabella senza geometria: la colonna delle longitudini o delle coordinate est. Se vuoto, viene trovata da sé.</translation>
    </message>
    <message>
      <source>Y or latitude field</source>
      <translation>Campo Y o latitudine</translation>
    </message>
    <message>
      <source>For a table without geometry: the column of latitudes or northings. Found if left empty.</source>
      <translation>Per una tabella senza geometria: la colonna delle latitudini o delle coordinate nord. Se vuoto, viene trovata da sé.</translation>
    </message>
    <message>
      <source>CRS of the input</source>
      <translation>SR dell'input</translation>
    </message>
    <message>
      <source>For a table, or a layer with no CRS. If left empty, EPSG:4326 where the values fit.</source>
      <translation>Per una tabella o un layer senza SR. Se vuoto, EPSG:4326 quando i valori lo consentono.</translation>
    </message>
    <message>
      <source>Slice (s)</source>
      <translation>Intervallo (s)</translation>
    </message>
    <message>
      <source>The time between instants. Traces are cut into segments this long, and each is bought or not.</source>
      <translation>Il tempo tra gli istanti. Le tracce sono tagliate in segmenti di questa durata, e ognuno viene comprato o no.</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Inizio</translation>
    </message>
    <message>
      <source>The start of the time span, such as 2020-12-03 06:00. If left empty, where the data starts.</source>
      <translation>L'inizio del periodo, come 2020-12-03 06:00. Se vuoto, dove iniziano i dati.</translation>
    </message>
    <message>
      <source>End</source>
      <translation>Fine</translation>
    </message>
    <message>
      <source>The end of the time span, such as 2020-12-03 22:00. If left empty, where the data ends.</source>
      <translation>La fine del periodo, come 2020-12-03 22:00. Se vuoto, dove finiscono i dati.</translation>
    </message>
    <message>
      <source>Position at an instant</source>
      <translation>Posizione in un istante</translation>
    </message>
    <message>
      <source>Interpolate between the fixes before and after, or take the nearest fix within half a slice.</source>
      <translation>Interpola tra il punto precedente e il successivo, oppure prendi il punto più vicino entro mezzo intervallo.</translation>
    </message>
    <message>
      <source>Interpolate</source>
      <translation>Interpola</translation>
    </message>
    <message>
      <source>Nearest fix</source>
      <translation>Punto più vicino</translation>
    </message>
    <message>
      <source>Longest gap (s)</source>
      <translation>Interruzione massima (s)</translation>
    </message>
    <message>
      <source>No position is interpolated between fixes further apart than this. If left empty, 2.5 times the usual time between fixes, and at least 300 s.</source>
      <translation>Nessuna posizione è interpolata tra punti separati da un tempo maggiore di questo. Se vuoto, 2,5 volte il tempo abituale tra i punti, e almeno 300 s.</translation>
    </message>
    <message>
      <source>Top speed (km/h)</source>
      <translation>Velocità massima (km/h)</translation>
    </message>
    <message>
      <source>Spikes that need a higher speed are left out, and no segment crosses such a jump. 0 keeps all.</source>
      <translation>I picchi che richiedono una velocità maggiore sono esclusi, e nessun segmento attraversa un simile salto. Con 0 si tiene tutto.</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Area</translation>
    </message>
    <message>
      <source>The area to sense. If left empty, the box around the positions, without a few far strays.</source>
      <translation>L'area da rilevare. Se vuota, il rettangolo attorno alle posizioni, senza le poche isolate e lontane.</translation>
    </message>
    <message>
      <source>Grid CRS</source>
      <translation>SR della griglia</translation>
    </message>
    <message>
      <source>The projected CRS of the grid, the lengths and the outputs. If left empty, the input's own where it is true to scale, else the local UTM zone.</source>
      <translation>Il SR proiettato della griglia, delle lunghezze e dei risultati. Se vuoto, quello dell'input se è fedele alla scala, altrimenti la zona UTM locale.</translation>
    </message>
    <message>
      <source>Cells per side</source>
      <translation>Celle per lato</translation>
    </message>
    <message>
      <source>The area is cut into this many columns and as many rows.</source>
      <translation>L'area è divisa in questo numero di colonne e altrettante righe.</translation>
    </message>
    <message>
      <source>Cell size (m)</source>
      <translation>Lato della cella (m)</translation>
    </message>
    <message>
      <source>Square cells of this size, in place of a number of cells per side.</source>
      <translation>Celle quadrate di questo lato, invece di un numero di celle per lato.</translation>
    </message>
    <message>
      <source>Window (s)</source>
      <translation>Finestra (s)</translation>
    </message>
    <message>
      <source>Each cell needs sensing once in this time, such as 3600 for once an hour. A multiple of the slice. If left empty, at every instant.</source>
      <translation>Ogni cella va rilevata una volta in questo tempo, ad esempio 3600 per una volta all'ora. Un multiplo dell'intervallo. Se vuota, a ogni istante.</translation>
    </message>
    <message>
      <source>Weight field</source>
      <translation>Campo del peso</translation>
    </message>
    <message>
      <source>A numeric field of the zones that says how much each matters. Where zones overlap, the largest.</source>
      <translation>Un campo numerico delle zone che indica quanto conta ciascuna. Dove le zone si sovrappongono, il maggiore.</translation>
    </message>
    <message>
      <source>Runs may leave the zones</source>
      <translation>Sessioni anche fuori zona</translation>
    </message>
    <message>
      <source>A run goes on, and is paid for, outside the zones. Otherwise it is cut at every border.</source>
      <translation>Una sessione prosegue, e viene pagata, anche fuori dalle zone. Altrimenti è interrotta a ogni confine.</translation>
    </message>
    <message>
      <source>Sensing</source>
      <translation>Rilevamento</translation>
    </message>
    <message>
      <source>Whether a sensor reads only where it is at each instant, or all along the way between them.</source>
      <translation>Se un sensore misura solo dove si trova in ogni istante, o lungo tutto il percorso tra un istante e l'altro.</translation>
    </message>
    <message>
      <source>At the instants</source>
      <translation>Solo negli istanti</translation>
    </message>
    <message>
      <source>Along the way</source>
      <translation>Lungo il percorso</translation>
    </message>
    <message>
      <source>Sensor range (m)</source>
      <translation>Portata sensore (m)</translation>
    </message>
    <message>
      <source>A place is sensed when some part of it is within this distance of a sensor, moving or fixed.</source>
      <translation>Un luogo è rilevato quando una sua parte si trova entro questa distanza da un sensore, mobile o fisso.</translation>
    </message>
    <message>
      <source>Passes wanted</source>
      <translation>Passaggi richiesti</translation>
    </message>
    <message>
      <source>How often each place should be passed in each window. Fewer passes earn their share of its weight.</source>
      <translation>Quanti passaggi servono per ogni luogo in ogni finestra. Meno passaggi valgono una quota proporzionale del suo peso.</translation>
    </message>
    <message>
      <source>Place weight field</source>
      <translation>Campo peso dei luoghi</translation>
    </message>
    <message>
      <source>A numeric field of the places or streets that says how much each matters, such as its population.</source>
      <translation>Un campo numerico dei luoghi o delle strade che indica quanto conta ciascuno, ad esempio la popolazione.</translation>
    </message>
    <message>
      <source>Name field</source>
      <translation>Campo del nome</translation>
    </message>
    <message>
      <source>The field with the name of each zone, place or street. Found if left empty.</source>
      <translation>Il campo con il nome di ogni zona, luogo o strada. Se vuoto, viene trovato da sé.</translation>
    </message>
    <message>
      <source>One-way field</source>
      <translation>Campo senso unico</translation>
    </message>
    <message>
      <source>The field of the streets that says which are one-way, and in which direction. Found if left empty.</source>
      <translation>Il campo delle strade che indica quali sono a senso unico e in che direzione. Se vuoto, viene trovato da sé.</translation>
    </message>
    <message>
      <source>GPS error (m)</source>
      <translation>Errore GPS (m)</translation>
    </message>
    <message>
      <source>How far a fix usually lies from the street that was driven. If left empty, found from the data.</source>
      <translation>Quanto dista di solito un punto dalla strada percorsa. Se vuoto, viene ricavato dai dati.</translation>
    </message>
    <message>
      <source>Cost per km</source>
      <translation>Costo al km</translation>
    </message>
    <message>
      <source>What a participant is paid for each kilometre of sensing.</source>
      <translation>Quanto è pagato un partecipante per ogni chilometro di rilevamento.</translation>
    </message>
    <message>
      <source>Cost per hour</source>
      <translation>Costo orario</translation>
    </message>
    <message>
      <source>What a participant is paid for each hour of sensing. At 0, a standing vehicle senses for free.</source>
      <translation>Quanto è pagato un partecipante per ogni ora di rilevamento. Con 0, un veicolo fermo rileva gratis.</translation>
    </message>
    <message>
      <source>Fee per participant</source>
      <translation>Compenso fisso</translation>
    </message>
    <message>
      <source>Paid once to each participant used. To choose N whole vehicles, set the cost per km to 0, the fee to 1 and the budget to N.</source>
      <translation>Pagato una volta a ogni partecipante impiegato. Per scegliere N veicoli interi, imposta il costo al km a 0, il compenso fisso a 1 e il budget a N.</translation>
    </message>
    <message>
      <source>Currency</source>
      <translation>Valuta</translation>
    </message>
    <message>
      <source>A sign or code, such as € or USD, to show with money. It changes no figure.</source>
      <translation>Un simbolo o un codice, come € o USD, da mostrare accanto agli importi. Non cambia alcuna cifra.</translation>
    </message>
    <message>
      <source>Budget (money)</source>
      <translation>Budget (denaro)</translation>
    </message>
    <message>
      <source>The most that the plan may cost, in the tariff's money. It wins over the budget share.</source>
      <translation>Il massimo che il piano può costare, nella valuta della tariffa. Prevale sulla quota di budget.</translation>
    </message>
    <message>
      <source>Budget share (%)</source>
      <translation>Quota di budget (%)</translation>
    </message>
    <message>
      <source>The budget as a share of what every segment together would cost.</source>
      <translation>Il budget come quota di ciò che costerebbero tutti i segmenti insieme.</translation>
    </message>
    <message>
      <source>δ, weight of uniformity</source>
      <translation>δ, peso dell'uniformità</translation>
    </message>
    <message>
      <source>The score is Γ = E_cp + δ · E_ud. At 0, only coverage counts.</source>
      <translation>Il punteggio è Γ = E_cp + δ · E_ud. Con 0 conta solo la copertura.</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>Seme casuale</translation>
    </message>
    <message>
      <source>The same seed gives the same plan.</source>
      <translation>Lo stesso seme dà lo stesso piano.</translation>
    </message>
    <message>
      <source>Shortest run (s)</source>
      <translation>Sessione minima (s)</translation>
    </message>
    <message>
      <source>No participant is asked to sense for less than this at a stretch.</source>
      <translation>A nessun partecipante si chiede di rilevare di seguito per meno di così.</translation>
    </message>
    <message>
      <source>Time limit (s)</source>
      <translation>Limite di tempo (s)</translation>
    </message>
    <message>
      <source>The search usually ends sooner. If not, it stops here with its best plan so far. 0 for no limit.</source>
      <translation>Di solito la ricerca finisce prima. Altrimenti si ferma qui con il miglior piano trovato. 0 per nessun limite.</translation>
    </message>
    <message>
      <source>Target coverage (%)</source>
      <translation>Copertura obiettivo (%)</translation>
    </message>
    <message>
      <source>Find the cheapest plan that covers this share of what the whole fleet can cover. The budget share is then not used.</source>
      <translation>Trova il piano più economico che copre questa quota di ciò che può coprire l'intera flotta. In tal caso la quota di budget non è usata.</translation>
    </message>
    <message>
      <source>Target holds in every window</source>
      <translation>Obiettivo in ogni finestra</translation>
    </message>
    <message>
      <source>The target is a share of what the fleet can cover in each window, not of the mean over them.</source>
      <translation>L'obiettivo è una quota di ciò che la flotta può coprire in ogni finestra, non della media tra le finestre.</translation>
    </message>
    <message>
      <source>Most participants</source>
      <translation>Max partecipanti</translation>
    </message>
    <message>
      <source>No more participants than this are used. If left empty, any number.</source>
      <translation>Non si impiegano più partecipanti di così. Se vuoto, nessun limite.</translation>
    </message>
    <message>
      <source>What to choose</source>
      <translation>Cosa scegliere</translation>
    </message>
    <message>
      <source>Vehicles by their id, how many sensors go on each route or other group, or the same shifts every day.</source>
      <translation>I veicoli in base al loro id, quanti sensori mettere su ogni linea o altro gruppo, oppure gli stessi turni ogni giorno.</translation>
    </message>
    <message>
      <source>Vehicles</source>
      <translation>Veicoli</translation>
    </message>
    <message>
      <source>Routes or other groups</source>
      <translation>Linee o altri gruppi</translation>
    </message>
    <message>
      <source>Daily shifts</source>
      <translation>Turni giornalieri</translation>
    </message>
    <message>
      <source>The number of sensors, or of shifts a day.</source>
      <translation>Il numero di sensori, o di turni al giorno.</translation>
    </message>
    <message>
      <source>Length of a shift (s)</source>
      <translation>Durata del turno (s)</translation>
    </message>
    <message>
      <source>Each shift starts at a whole hour and lasts this long.</source>
      <translation>Ogni turno inizia allo scoccare di un'ora e ha questa durata.</translation>
    </message>
    <message>
      <source>What is known ahead</source>
      <translation>Cosa si sa in anticipo</translation>
    </message>
    <message>
      <source>A dispatcher sees only the past. The paper assumes that it also knows where each is about to go.</source>
      <translation>Una centrale operativa vede solo il passato. L'articolo presuppone che sappia anche dove ciascuno sta per andare.</translation>
    </message>
    <message>
      <source>Nothing</source>
      <translation>Nulla</translation>
    </message>
    <message>
      <source>The coming segment</source>
      <translation>Il prossimo segmento</translation>
    </message>
    <message>
      <source>Variant</source>
      <translation>Variante</translation>
    </message>
    <message>
      <source>Of two close segments, offline B-SSA drops the one that uniformity needs less; basic, either.</source>
      <translation>Di due segmenti vicini, B-SSA offline scarta quello che serve meno all'uniformità; quello di base, uno qualsiasi.</translation>
    </message>
    <message>
      <source>Offline</source>
      <translation>Offline</translation>
    </message>
    <message>
      <source>Basic</source>
      <translation>Di base</translation>
    </message>
    <message>
      <source>λ, threshold step (m)</source>
      <translation>λ, passo della soglia (m)</translation>
    </message>
    <message>
      <source>How fast the distance within which two segments count as close grows from round to round.</source>
      <translation>Quanto rapidamente cresce, da un ciclo all'altro, la distanza entro cui due segmenti sono considerati vicini.</translation>
    </message>
    <message>
      <source>First threshold (m)</source>
      <translation>Soglia iniziale (m)</translation>
    </message>
    <message>
      <source>At first, a segment is taken only if it is farther than this from the others taken. If left empty, what offline B-SSA ends with on the history; without one, 1000 m.</source>
      <translation>All'inizio un segmento è preso solo se dista più di così dagli altri già presi. Se vuota, quella con cui B-SSA offline termina sullo storico; senza storico, 1000 m.</translation>
    </message>
    <message>
      <source>ε, rate of adjustment</source>
      <translation>ε, tasso di adattamento</translation>
    </message>
    <message>
      <source>How strongly the threshold reacts when coverage runs ahead of spending, or behind it.</source>
      <translation>Con quanta forza la soglia reagisce quando la copertura è in anticipo o in ritardo sulla spesa.</translation>
    </message>
    <message>
      <source>Prediction error (m)</source>
      <translation>Errore di previsione (m)</translation>
    </message>
    <message>
      <source>The standard deviation of noise on the positions that decisions see. Cost and Γ use true ones.</source>
      <translation>La deviazione standard del rumore sulle posizioni viste dalle decisioni. Costo e Γ usano quelle vere.</translation>
    </message>
    <message>
      <source>Population</source>
      <translation>Popolazione</translation>
    </message>
    <message>
      <source>The number of plans in each generation.</source>
      <translation>Il numero di piani in ogni generazione.</translation>
    </message>
    <message>
      <source>Generations</source>
      <translation>Generazioni</translation>
    </message>
    <message>
      <source>How many generations are bred after the first.</source>
      <translation>Quante generazioni seguono la prima.</translation>
    </message>
    <message>
      <source>ω, survivors (%)</source>
      <translation>ω, sopravvissuti (%)</translation>
    </message>
    <message>
      <source>The share of each generation, best first, that survives and breeds.</source>
      <translation>La quota di ogni generazione, a partire dai migliori, che sopravvive e si riproduce.</translation>
    </message>
    <message>
      <source>Mutation rate</source>
      <translation>Tasso di mutazione</translation>
    </message>
    <message>
      <source>The chance that each segment of a new plan is drawn anew.</source>
      <translation>La probabilità che ogni segmento di un nuovo piano sia estratto di nuovo.</translation>
    </message>
    <message>
      <source>φ, parts</source>
      <translation>φ, parti</translation>
    </message>
    <message>
      <source>The time span is cut into this many parts, and each is left out in turn.</source>
      <translation>Il periodo è diviso in questo numero di parti, e ognuna è esclusa a turno.</translation>
    </message>
    <message>
      <source>END is not after START. Swap them, or leave one empty.</source>
      <translation>END non è successivo a START. Scambiali o lasciane vuoto uno.</translation>
    </message>
    <message>
      <source>WINDOW ({window} s) is not a multiple of SLICE ({slice} s). Change one of them.</source>
      <translation>WINDOW ({window} s) non è un multiplo di SLICE ({slice} s). Cambia uno dei due.</translation>
    </message>
    <message>
      <source>A process pool started inside QGIS would open more QGIS windows. Run the script with Python itself, or first give multiprocessing.set_executable() the path of QGIS's Python.</source>
      <translation>Un pool di processi avviato dentro QGIS aprirebbe altre finestre di QGIS. Esegui lo script direttamente con Python, oppure passa prima a multiprocessing.set_executable() il percorso del Python di QGIS.</translation>
    </message>
    <message>
      <source>PLACES and STREETS are both set. Keep one; to cover the streets of some districts, use ZONES.</source>
      <translation>Sono impostati sia PLACES sia STREETS. Tienine uno; per coprire le strade di alcuni quartieri, usa ZONES.</translation>
    </message>
    <message>
      <source>The participants that RATES requires cost at least {cost:,.2f}, which is more than the budget. Raise BUDGET, or require fewer.</source>
      <translation>I partecipanti obbligatori secondo RATES costano almeno {cost:,.2f}, cioè più del budget. Aumenta BUDGET o riduci quelli obbligatori.</translation>
    </message>
    <message>
      <source>This is not the saved state of a dispatcher, or only a part of one. Give all the text that it saved.</source>
      <translation>Questo non è lo stato salvato di una centrale operativa, o ne è solo una parte. Fornisci tutto il testo che ha salvato.</translation>
    </message>
    <message>
      <source>The state was saved by a later version of CrowdSense. Update the plugin.</source>
      <translation>Lo stato è stato salvato da una versione più recente di CrowdSense. Aggiorna il plugin.</translation>
    </message>
    <message>
      <source>The saved state was changed or damaged, at “{where}”. Use a copy of it as it was saved, or start anew with the money that is left.</source>
      <translation>Lo stato salvato è stato modificato o danneggiato, in “{where}”. Usane una copia intatta, oppure ricomincia con il denaro rimasto.</translation>
    </message>
    <message>
      <source>Orders have been given up to {last}, and cannot be changed. Ask for that time or a later one.</source>
      <translation>Gli ordini sono già stati dati fino a {last} e non si possono cambiare. Chiedi quell'orario o uno successivo.</translation>
    </message>
    <message>
      <source>The state was saved with other values of {names}. Give the same as then, or start anew with the money that is left.</source>
      <translation>Lo stato è stato salvato con altri valori di {names}. Indica gli stessi di allora, oppure ricomincia con il denaro rimasto.</translation>
    </message>
    <message>
      <source>A dispatcher cannot know what the whole day will cost, so a share of it means nothing. Give BUDGET in money, or an earlier day in HISTORY.</source>
      <translation>Una centrale operativa non può sapere quanto costerà l'intera giornata, quindi una quota di quel costo non ha senso. Indica BUDGET in denaro, oppure un giorno precedente in HISTORY.</translation>
    </message>
    <message>
      <source>The fixes of the saved state are in a CRS that has no code. Give it in INPUT_CRS.</source>
      <translation>I punti dello stato salvato sono in un SR privo di codice. Indicalo in INPUT_CRS.</translation>
    </message>
    <message>
      <source>Optimiser</source>
      <translation>Ottimizzatore</translation>
    </message>
    <message>
      <source>Offline B-SSA</source>
      <translation>B-SSA offline</translation>
    </message>
    <message>
      <source>Basic B-SSA</source>
      <translation>B-SSA di base</translation>
    </message>
    <message>
      <source>Online B-SSA</source>
      <translation>B-SSA online</translation>
    </message>
    <message>
      <source>Greedy-PSA</source>
      <translation>Greedy-PSA</translation>
    </message>
    <message>
      <source>Genetic-SSA</source>
      <translation>Genetic-SSA</translation>
    </message>
    <message>
      <source>Random segments</source>
      <translation>Segmenti casuali</translation>
    </message>
    <message>
      <source>Dispatcher</source>
      <translation>Centrale operativa</translation>
    </message>
    <message>
      <source>There is no method “{name}”. Choose one of {known}.</source>
      <translation>Non esiste il metodo “{name}”. Scegline uno tra {known}.</translation>
    </message>
    <message>
      <source>Only the optimiser can heed {name}, as can the dispatcher. Use no others, or leave {name} out.</source>
      <translation>Solo l'ottimizzatore e la centrale operativa possono rispettare {name}. Non usare altri metodi, oppure ometti {name}.</translation>
    </message>
    <message>
      <source>Only the optimiser can heed {name}. Use it alone, or leave {name} out.</source>
      <translation>Solo l'ottimizzatore può rispettare {name}. Usalo da solo, oppure ometti {name}.</translation>
    </message>
    <message>
      <source>A dispatcher needs the fixes as they came. Run it on the traces themselves.</source>
      <translation>Una centrale operativa ha bisogno dei punti così come sono arrivati. Usala sulle tracce originali.</translation>
    </message>
    <message>
      <source>With neither END nor HISTORY, the budget is paced over 24 hours. Set END for another span.</source>
      <translation>Senza END né HISTORY, il budget è distribuito su 24 ore. Imposta END per un altro periodo.</translation>
    </message>
    <message>
      <source>The budget was paced over {hours:.1f} hours, as HISTORY suggests, but the traces last {real:.1f} hours. Set END.</source>
      <translation>Il budget è stato distribuito su {hours:.1f} ore, come suggerisce HISTORY, ma le tracce ne durano {real:.1f}. Imposta END.</translation>
    </message>
    <message>
      <source>HISTORY overlaps the traces, so the dispatcher has seen what comes. Give an earlier day.</source>
      <translation>HISTORY si sovrappone alle tracce, quindi la centrale operativa ha già visto ciò che accadrà. Indica un giorno precedente.</translation>
    </message>
    <message>
      <source>The dispatcher could not know how far the day's traces would reach, so its cells were not quite those of the score. Set EXTENT for a better plan.</source>
      <translation>La centrale operativa non poteva sapere fin dove sarebbero arrivate le tracce del giorno, quindi le sue celle non erano esattamente quelle del punteggio. Imposta EXTENT per un piano migliore.</translation>
    </message>
    <message>
      <source>Ordered segments that were not bought, to keep to the budget or the terms: {count:,}</source>
      <translation>Segmenti ordinati ma non comprati, per rispettare il budget o le condizioni: {count:,}</translation>
    </message>
    <message>
      <source>“{name}” is required by RATES, but delivered no segment.</source>
      <translation>“{name}” è obbligatorio secondo RATES, ma non ha fornito alcun segmento.</translation>
    </message>
    <message>
      <source>Online B-SSA cannot know what the whole day will cost, so a share of it means nothing. Give BUDGET in money, or an earlier day in HISTORY.</source>
      <translation>B-SSA online non può sapere quanto costerà l'intera giornata, quindi una quota di quel costo non ha senso. Indica BUDGET in denaro, oppure un giorno precedente in HISTORY.</translation>
    </message>
    <message>
      <source>Reaching TARGET costs {cost:,.2f}, which is more than BUDGET. Lower TARGET, or leave one of them empty.</source>
      <translation>Raggiungere TARGET costa {cost:,.2f}, cioè più di BUDGET. Riduci TARGET, o lascia vuoto uno dei due.</translation>
    </message>
    <message>
      <source>TIME_LIMIT cut the search short. More time may give a better plan.</source>
      <translation>TIME_LIMIT ha interrotto la ricerca. Più tempo potrebbe dare un piano migliore.</translation>
    </message>
    <message>
      <source>Positions outside EXTENT</source>
      <translation>Posizioni fuori da EXTENT</translation>
    </message>
    <message>
      <source>Far stray positions (set EXTENT to keep them)</source>
      <translation>Posizioni isolate e lontane (imposta EXTENT per tenerle)</translation>
    </message>
    <message>
      <source>Positions outside ZONES</source>
      <translation>Posizioni fuori da ZONES</translation>
    </message>
    <message>
      <source>Participants with no segment</source>
      <translation>Partecipanti senza segmenti</translation>
    </message>
    <message>
      <source>Nobody has a position during {share:.1%} of the span, which lowers Γ. If that is not meant, narrow it with START and END.</source>
      <translation>Nessuno ha una posizione per una quota del periodo pari a {share:.1%}, il che abbassa Γ. Se non è voluto, restringilo con START e END.</translation>
    </message>
    <message>
      <source>No segment lies in ZONES. Check their CRS, or choose other zones.</source>
      <translation>Nessun segmento si trova in ZONES. Controlla il loro SR o scegli altre zone.</translation>
    </message>
    <message>
      <source>EXTENT misses the data, which lies around ({x:.0f}, {y:.0f}) in {crs}. Give it as xmin,xmax,ymin,ymax [CRS], or leave it empty.</source>
      <translation>EXTENT non comprende i dati, che si trovano attorno a ({x:.0f}, {y:.0f}) in {crs}. Indicala come xmin,xmax,ymin,ymax [SR] o lasciala vuota.</translation>
    </message>
    <message>
      <source>The prices or the budget are too large to add up. Use a larger unit of money.</source>
      <translation>I prezzi o il budget sono troppo grandi per essere sommati. Usa un'unità monetaria più grande.</translation>
    </message>
    <message>
      <source>SELECTION holds daily shifts, which have no date. Set MATCH to 2 to try them.</source>
      <translation>SELECTION contiene turni giornalieri, che non hanno data. Imposta MATCH a 2 per provarli.</translation>
    </message>
    <message>
      <source>SELECTION does not lie on this time grid: it has the time {time}, and instants come every {slice} s from {start}. Use the SLICE and START that it was made with.</source>
      <translation>SELECTION non giace su questa griglia temporale: contiene l'orario {time}, mentre gli istanti cadono ogni {slice} s da {start}. Usa i valori di SLICE e START con cui è stata creata.</translation>
    </message>
    <message>
      <source>None of the segments of SELECTION is in INPUT. Use the traces that it was made from, or set MATCH to 1 or 2 to try its participants or its shifts on another day.</source>
      <translation>Nessun segmento di SELECTION si trova in INPUT. Usa le tracce da cui deriva, oppure imposta MATCH a 1 o 2 per provarne i partecipanti o i turni su un altro giorno.</translation>
    </message>
    <message>
      <source>Segments of SELECTION that INPUT does not have under these settings</source>
      <translation>Segmenti di SELECTION che INPUT non ha con queste impostazioni</translation>
    </message>
    <message>
      <source>None of the participants of SELECTION has a segment in INPUT. Check TRAJ_ID_FIELD and EXTENT.</source>
      <translation>Nessuno dei partecipanti di SELECTION ha un segmento in INPUT. Controlla TRAJ_ID_FIELD ed EXTENT.</translation>
    </message>
    <message>
      <source>Participants of SELECTION with no segment in INPUT</source>
      <translation>Partecipanti di SELECTION senza segmenti in INPUT</translation>
    </message>
    <message>
      <source>RATES has several rows for “{name}”. Keep one.</source>
      <translation>RATES ha più righe per “{name}”. Tienine una.</translation>
    </message>
    <message>
      <source>In RATES, {column} needs one value for each participant.</source>
      <translation>In RATES, {column} richiede un valore per ogni partecipante.</translation>
    </message>
    <message>
      <source>No participant of RATES is in the traces, whose ids look like “{name}”. Check its participant column and TRAJ_ID_FIELD.</source>
      <translation>Nessun partecipante di RATES è nelle tracce, i cui id sono del tipo “{name}”. Controlla la sua colonna participant e TRAJ_ID_FIELD.</translation>
    </message>
    <message>
      <source>Rows of RATES for participants that the traces do not have</source>
      <translation>Righe di RATES per partecipanti assenti dalle tracce</translation>
    </message>
    <message>
      <source>Give a number of 0 or more, or nothing.</source>
      <translation>Indica un numero pari a 0 o più, oppure nulla.</translation>
    </message>
    <message>
      <source>In RATES, {column} of “{name}” cannot be {value}.</source>
      <translation>In RATES, {column} di “{name}” non può essere {value}.</translation>
    </message>
    <message>
      <source>No trace has an unbroken stretch as long as MIN_RUN.</source>
      <translation>Nessuna traccia ha un tratto ininterrotto lungo quanto MIN_RUN.</translation>
    </message>
    <message>
      <source>Lower MIN_RUN, or raise MAX_GAP.</source>
      <translation>Riduci MIN_RUN o aumenta MAX_GAP.</translation>
    </message>
    <message>
      <source>EVERY_WINDOW says where TARGET must hold, and TARGET is not set. Set both or neither.</source>
      <translation>EVERY_WINDOW indica dove deve valere TARGET, ma TARGET non è impostato. Impostali entrambi o nessuno dei due.</translation>
    </message>
    <message>
      <source>RATES requires {count:,} participants, more than MAX_PARTICIPANTS. Allow more, or require fewer.</source>
      <translation>RATES rende obbligatori {count:,} partecipanti, più di MAX_PARTICIPANTS. Aumenta questo limite o riduci quelli obbligatori.</translation>
    </message>
    <message>
      <source>“{name}” is required, but its max_hours is less than one run. Allow more hours, or lower MIN_RUN.</source>
      <translation>“{name}” è obbligatorio, ma il suo max_hours è inferiore a una sessione. Aumentalo o riduci MIN_RUN.</translation>
    </message>
    <message>
      <source>“{name}” is required, but has no stretch as long as MIN_RUN. Lower that, or change RATES.</source>
      <translation>“{name}” è obbligatorio, ma non ha tratti lunghi quanto MIN_RUN. Riduci questo valore o modifica RATES.</translation>
    </message>
    <message>
      <source>“{name}” is required by RATES, but has no segment here. Check the id, the area and the span.</source>
      <translation>“{name}” è obbligatorio secondo RATES, ma qui non ha segmenti. Controlla l'id, l'area e il periodo.</translation>
    </message>
    <message>
      <source>TARGET is met without paying anyone. Raise it, or leave it empty to use the budget.</source>
      <translation>TARGET è raggiunto senza pagare nessuno. Aumentalo, o lascialo vuoto per usare il budget.</translation>
    </message>
    <message>
      <source>Under {terms}, a plan covers at most {share}% of what the fleet can.</source>
      <translation>Rispettando {terms}, la copertura di un piano arriva al massimo a {share}% di quella possibile per la flotta.</translation>
    </message>
    <message>
      <source>Lower TARGET, or ease that term.</source>
      <translation>Riduci TARGET o allenta quella condizione.</translation>
    </message>
    <message>
      <source>Runs as long as MIN_RUN cover at most {share}% of what the fleet can.</source>
      <translation>Con sessioni lunghe quanto MIN_RUN, la copertura arriva al massimo a {share}% di quella possibile per la flotta.</translation>
    </message>
    <message>
      <source>Lower TARGET or MIN_RUN.</source>
      <translation>Riduci TARGET o MIN_RUN.</translation>
    </message>
    <message>
      <source>Under {terms}, the best plan found covers {share}% of what the fleet can.</source>
      <translation>Rispettando {terms}, il miglior piano trovato ha una copertura pari a {share}% di quella possibile per la flotta.</translation>
    </message>
    <message>
      <source>With EVERY_WINDOW, the worst window counts: that from {time}. START and END can leave it out.</source>
      <translation>Con EVERY_WINDOW conta la finestra peggiore: quella che inizia il {time}. Puoi escluderla con START e END.</translation>
    </message>
    <message>
      <source>Runs are cut at every border of ZONES: switch CROSS_ZONES on to let them pass outside.</source>
      <translation>Le sessioni sono interrotte a ogni confine di ZONES: attiva CROSS_ZONES per farle proseguire all'esterno.</translation>
    </message>
    <message>
      <source>STREETS is not set. Choose a line layer of the streets.</source>
      <translation>STREETS non è impostato. Scegli un layer di linee con le strade.</translation>
    </message>
    <message>
      <source>Fixes before START or after END</source>
      <translation>Punti prima di START o dopo END</translation>
    </message>
    <message>
      <source>No segment passes the middle of a piece of STREETS. Check ZONES and EXTENT, or use longer traces.</source>
      <translation>Nessun segmento passa per il punto medio di un tronco di STREETS. Controlla ZONES ed EXTENT, oppure usa tracce più lunghe.</translation>
    </message>
    <message>
      <source>No trace comes within RANGE of PLACES. Raise RANGE (points need one), or check their CRS and EXTENT.</source>
      <translation>Nessuna traccia passa entro RANGE da PLACES. Aumenta RANGE, indispensabile per i luoghi puntuali, oppure controlla il loro SR ed EXTENT.</translation>
    </message>
    <message>
      <source>{field} is empty, negative or not a number for {count:,} features of {layer}. Give each a weight of 0 or more.</source>
      <translation>{field} è vuoto, negativo o non numerico per {count:,} elementi di {layer}. Assegna a ciascuno un peso pari a 0 o più.</translation>
    </message>
    <message>
      <source>{layer} has {size:,} shapes but {count:,} weights or names. Give one for each.</source>
      <translation>{layer} ha {size:,} geometrie ma {count:,} pesi o nomi. Indicane uno per ciascuna.</translation>
    </message>
    <message>
      <source>EXTENT encloses no area. Give it as xmin,xmax,ymin,ymax.</source>
      <translation>EXTENT non racchiude alcuna area. Indicala come xmin,xmax,ymin,ymax.</translation>
    </message>
    <message>
      <source>EXTENT reaches beyond the grid CRS. Check its CRS, or draw it closer.</source>
      <translation>EXTENT va oltre il SR della griglia. Controllane il SR o restringila.</translation>
    </message>
    <message>
      <source>PLACES holds both polygons and points. Keep one kind, or buffer the points.</source>
      <translation>PLACES contiene sia poligoni sia punti. Tieni un solo tipo, o crea un buffer attorno ai punti.</translation>
    </message>
    <message>
      <source>Invalid polygons of PLACES that were repaired: {count:,}</source>
      <translation>Poligoni non validi di PLACES che sono stati riparati: {count:,}</translation>
    </message>
    <message>
      <source>PLACES has no polygons or points. Check its CRS, filter and selection; lines go in STREETS.</source>
      <translation>PLACES non ha né poligoni né punti. Controllane SR, filtro e selezione; le linee vanno in STREETS.</translation>
    </message>
    <message>
      <source>Places with no polygon or point</source>
      <translation>Luoghi senza poligono né punto</translation>
    </message>
    <message>
      <source>Every place has the weight 0. Choose another PLACE_WEIGHT_FIELD, or none.</source>
      <translation>Tutti i luoghi hanno peso 0. Scegli un altro PLACE_WEIGHT_FIELD, o nessuno.</translation>
    </message>
    <message>
      <source>Place {number}</source>
      <translation>Luogo {number}</translation>
    </message>
    <message>
      <source>Work on polygons needs the Python package shapely, which this QGIS lacks. Install it, such as with “{command}”, and start QGIS again.</source>
      <translation>Per lavorare sui poligoni serve il pacchetto Python shapely, che manca in questo QGIS. Installalo, ad esempio con “{command}”, e riavvia QGIS.</translation>
    </message>
    <message>
      <source>Stations with no position in the area</source>
      <translation>Stazioni senza una posizione nell'area</translation>
    </message>
    <message>
      <source>A shape of {name} cannot be read. Give each as WKB.</source>
      <translation>Impossibile leggere una geometria di {name}. Forniscile tutte come WKB.</translation>
    </message>
    <message>
      <source>Zone {number}</source>
      <translation>Zona {number}</translation>
    </message>
    <message>
      <source>Zones that hold no cell's centre</source>
      <translation>Zone che non contengono il centro di alcuna cella</translation>
    </message>
    <message>
      <source>Zones that hold no place</source>
      <translation>Zone che non contengono alcun luogo</translation>
    </message>
    <message>
      <source>No cell has its centre in ZONES. Check their CRS and EXTENT, or use smaller cells.</source>
      <translation>Nessuna cella ha il centro in ZONES. Controlla il loro SR ed EXTENT, oppure usa celle più piccole.</translation>
    </message>
    <message>
      <source>No place lies in ZONES. Check the CRS of both, or choose other zones.</source>
      <translation>Nessun luogo si trova in ZONES. Controlla il SR di entrambi i layer o scegli altre zone.</translation>
    </message>
    <message>
      <source>Everything in ZONES has the weight 0. Choose another WEIGHT_FIELD, or none.</source>
      <translation>Tutto ciò che è in ZONES ha peso 0. Scegli un altro WEIGHT_FIELD, o nessuno.</translation>
    </message>
    <message>
      <source>Places outside ZONES</source>
      <translation>Luoghi fuori da ZONES</translation>
    </message>
    <message>
      <source>No trace follows STREETS: the nearest street is {km:,.1f} km from the middle of the traces. Check the CRS of both and that they are of the same town, or raise GPS_ERROR or MAX_GAP.</source>
      <translation>Nessuna traccia segue STREETS: la strada più vicina è a {km:,.1f} km dal centro delle tracce. Controlla il SR di entrambi i layer e che siano della stessa città, oppure aumenta GPS_ERROR o MAX_GAP.</translation>
    </message>
    <message>
      <source>Matched to the streets: {share:.1%} of the fixes; GPS_ERROR: {error:g} m</source>
      <translation>Abbinati alle strade: {share:.1%} dei punti; GPS_ERROR: {error:g} m</translation>
    </message>
    <message>
      <source>Fixes that match no street, and so sense none</source>
      <translation>Punti non abbinati ad alcuna strada, che quindi non ne rilevano nessuna</translation>
    </message>
    <message>
      <source>Breaks in the routes, where no street is near or no route is plausible</source>
      <translation>Interruzioni dei percorsi, dove non c'è una strada vicina o un percorso plausibile</translation>
    </message>
    <message>
      <source>Only {share:.0%} of the fixes match a street. Check that STREETS covers the traces and has the right ONEWAY_FIELD, or raise GPS_ERROR.</source>
      <translation>Pochi punti sono abbinati a una strada ({share:.0%}). Controlla che STREETS copra le tracce e abbia il giusto ONEWAY_FIELD, oppure aumenta GPS_ERROR.</translation>
    </message>
    <message>
      <source>STREETS has no lines near the traces. Check its CRS, filter and selection.</source>
      <translation>STREETS non ha linee vicino alle tracce. Controllane SR, filtro e selezione.</translation>
    </message>
    <message>
      <source>Streets with no line, or that repeat another</source>
      <translation>Strade senza linea o che ne duplicano un'altra</translation>
    </message>
    <message>
      <source>Streets: {km:,.1f} km in {pieces:,} pieces, {share:.0%} of it one-way</source>
      <translation>Strade: {km:,.1f} km in {pieces:,} tronchi, di cui {share:.0%} a senso unico</translation>
    </message>
    <message>
      <source>STREETS falls apart into {count:,} networks, and the largest has {share:.0%} of the length. No route leads from one to another. Lines join only where they share a vertex: if they should, run “Split with lines” on the layer.</source>
      <translation>STREETS si spezza in {count:,} reti, e la più grande ha una quota della lunghezza pari a {share:.0%}. Nessun percorso porta dall'una all'altra. Le linee si collegano solo dove hanno un vertice in comune: se dovrebbero collegarsi, esegui “Dividi con linee” sul layer.</translation>
    </message>
    <message>
      <source>Streets with no name</source>
      <translation>Strade senza nome</translation>
    </message>
    <message>
      <source>SHIFT is shorter than SLICE. Both are in seconds: give 14400 for 4 hours.</source>
      <translation>SHIFT è più breve di SLICE. Sono entrambi in secondi: indica 14400 per 4 ore.</translation>
    </message>
    <message>
      <source>Nobody travels in any shift that starts at a whole hour. Raise SHIFT.</source>
      <translation>Nessuno viaggia in alcun turno che inizi allo scoccare di un'ora. Aumenta SHIFT.</translation>
    </message>
    <message>
      <source>Choosing by group needs GROUP_FIELD. Give the field with each fix's route or depot, or change UNIT.</source>
      <translation>Per scegliere per gruppo serve GROUP_FIELD. Indica il campo con la linea o il deposito di ogni punto, oppure cambia UNIT.</translation>
    </message>
    <message>
      <source>GROUP_FIELD is empty for every fix that is used. Choose another field.</source>
      <translation>GROUP_FIELD è vuoto per tutti i punti usati. Scegli un altro campo.</translation>
    </message>
    <message>
      <source>COUNT is {count:,}, but these traces have room for only {chosen:,}, and all of those are listed.</source>
      <translation>COUNT è {count:,}, ma in queste tracce c'è posto solo per {chosen:,}, e sono elencati tutti.</translation>
    </message>
    <message>
      <source>Days on which a vehicle has no group, and so can carry no sensor: {count:,}</source>
      <translation>Giornate-veicolo senza gruppo, in cui quindi il veicolo non può portare un sensore: {count:,}</translation>
    </message>
    <message>
      <source>No name is the same as in INPUT: they look like “{theirs}”, and those of INPUT like “{ours}”. Check {field}.</source>
      <translation>Nessun nome coincide con quelli di INPUT: questi sono del tipo “{theirs}”, quelli di INPUT del tipo “{ours}”. Controlla {field}.</translation>
    </message>
    <message>
      <source>Days and shifts are in UTC, about {hours:.0f} hours from the local time of these traces. Set TIME_ZONE, such as America/Chicago.</source>
      <translation>Giorni e turni sono in UTC, a circa {hours:.0f} ore dall'ora locale di queste tracce. Imposta TIME_ZONE, ad esempio America/Chicago.</translation>
    </message>
    <message>
      <source>The earlier or the later days alone cannot be used for a trial. {cause}</source>
      <translation>I primi o gli ultimi giorni, presi da soli, non si possono usare per una prova. {cause}</translation>
    </message>
    <message>
      <source>There is no setting “{name}”. Choose from {known}.</source>
      <translation>Non esiste l'impostazione “{name}”. Scegli tra {known}.</translation>
    </message>
    <message>
      <source>METHODS is empty. Choose at least one.</source>
      <translation>METHODS è vuoto. Scegline almeno uno.</translation>
    </message>
    <message>
      <source>The time span is too short for {parts} parts. Lower PARTS, SLICE or WINDOW.</source>
      <translation>Il periodo è troppo breve per {parts} parti. Riduci PARTS, SLICE o WINDOW.</translation>
    </message>
    <message>
      <source>Greedy-PSA can afford no participant in any part, so there is no gain to compare. Raise the budget.</source>
      <translation>Greedy-PSA non può permettersi alcun partecipante in nessuna parte, quindi non c'è un guadagno da confrontare. Aumenta il budget.</translation>
    </message>
    <message>
      <source>SELECTION has no shift with a start and an end. Set MATCH to 1, or use a plan.</source>
      <translation>SELECTION non ha turni con un inizio e una fine. Imposta MATCH a 1 o usa un piano.</translation>
    </message>
    <message>
      <source>Rows of SELECTION with no start or end</source>
      <translation>Righe di SELECTION senza inizio o senza fine</translation>
    </message>
    <message>
      <source>Nobody of SELECTION travels at the local times of their shifts. Check TIME_ZONE, START and END.</source>
      <translation>Nessun partecipante di SELECTION viaggia negli orari locali dei propri turni. Controlla TIME_ZONE, START ed END.</translation>
    </message>
    <message>
      <source>Usual time between fixes: {interval:g} s; MAX_GAP: {gap:g} s</source>
      <translation>Tempo abituale tra i punti: {interval:g} s; MAX_GAP: {gap:g} s</translation>
    </message>
    <message>
      <source>Gaps longer than MAX_GAP, which no segment crosses: {count:,}</source>
      <translation>Interruzioni più lunghe di MAX_GAP, che nessun segmento attraversa: {count:,}</translation>
    </message>
    <message>
      <source>The input was aligned on {found:g} s slices, and SLICE is {slice} s. Set SLICE to {found:g} to use it as it is.</source>
      <translation>L'input è stato allineato su intervalli di {found:g} s e SLICE è {slice} s. Imposta SLICE a {found:g} per usarlo così com'è.</translation>
    </message>
    <message>
      <source>No participant has two fixes. Check TRAJ_ID_FIELD, TIME_FIELD and MAX_SPEED.</source>
      <translation>Nessun partecipante ha due punti. Controlla TRAJ_ID_FIELD, TIME_FIELD e MAX_SPEED.</translation>
    </message>
    <message>
      <source>Fixes come every {interval:g} s, too seldom for the nearest fix. Raise SLICE, or set ALIGNMENT to interpolate.</source>
      <translation>I punti arrivano ogni {interval:g} s, troppo di rado per usare il punto più vicino. Aumenta SLICE o imposta ALIGNMENT sull'interpolazione.</translation>
    </message>
    <message>
      <source>Fixes come every {interval:g} s, and MAX_GAP is {gap:g} s. Raise MAX_GAP, or leave it empty.</source>
      <translation>I punti arrivano ogni {interval:g} s e MAX_GAP è {gap:g} s. Aumenta MAX_GAP o lascialo vuoto.</translation>
    </message>
    <message>
      <source>No participant has a position at two instants in a row. Lower SLICE, widen START and END, or check TRAJ_ID_FIELD and MAX_SPEED.</source>
      <translation>Nessun partecipante ha una posizione in due istanti consecutivi. Riduci SLICE, allarga START ed END, oppure controlla TRAJ_ID_FIELD e MAX_SPEED.</translation>
    </message>
    <message>
      <source>There are no segments. {cause}</source>
      <translation>Non ci sono segmenti. {cause}</translation>
    </message>
    <message>
      <source>START and END miss the data, which runs from {first} to {last}. Change them or TIME_ZONE, or leave them empty.</source>
      <translation>START ed END non comprendono i dati, che vanno da {first} a {last}. Modificali, cambia TIME_ZONE o lasciali vuoti.</translation>
    </message>
    <message>
      <source>Where the feed has no blocks, a participant is a trip and not a vehicle. To choose whole vehicles, import it with BY set to chain the trips. Choosing routes chains them by itself.</source>
      <translation>Dove il feed non ha turni macchina, un partecipante è una corsa e non un veicolo. Per scegliere veicoli interi, importalo impostando BY in modo da concatenare le corse. Se scegli le linee, vengono concatenate da sé.</translation>
    </message>
    <message>
      <source>Trips with no block were chained into likely vehicles, named by route and number. The operator's real vehicles may be used otherwise.</source>
      <translation>Le corse senza turno macchina sono state concatenate in veicoli plausibili, denominati per linea e numero. I veicoli reali del gestore potrebbero essere impiegati diversamente.</translation>
    </message>
    <message>
      <source>Fixes with a time far from all the rest (set START and END to keep them)</source>
      <translation>Punti con un orario lontano da tutti gli altri (imposta START ed END per tenerli)</translation>
    </message>
    <message>
      <source>Fixes that put a participant in a second place at one time</source>
      <translation>Punti che collocano un partecipante in un secondo luogo nello stesso momento</translation>
    </message>
    <message>
      <source>The input is empty. Choose a layer with GPS fixes, and check its filter and selection.</source>
      <translation>L'input è vuoto. Scegli un layer con punti GPS e controllane filtro e selezione.</translation>
    </message>
    <message>
      <source>No row of the input is usable ({reasons}). Check TIME_FIELD, X_FIELD, Y_FIELD and INPUT_CRS.</source>
      <translation>Nessuna riga dell'input è utilizzabile ({reasons}). Controlla TIME_FIELD, X_FIELD, Y_FIELD e INPUT_CRS.</translation>
    </message>
    <message>
      <source>Rows with no position</source>
      <translation>Righe senza posizione</translation>
    </message>
    <message>
      <source>Rows with no time</source>
      <translation>Righe senza orario</translation>
    </message>
    <message>
      <source>Rows at (0, 0)</source>
      <translation>Righe in (0, 0)</translation>
    </message>
    <message>
      <source>Rows with a position off the Earth</source>
      <translation>Righe con una posizione fuori dalla Terra</translation>
    </message>
    <message>
      <source>Repeated rows</source>
      <translation>Righe ripetute</translation>
    </message>
    <message>
      <source>GRID_CRS is {crs}, which is in degrees. Choose a projected CRS, or leave it empty.</source>
      <translation>GRID_CRS è {crs}, che è in gradi. Scegli un SR proiettato o lascialo vuoto.</translation>
    </message>
    <message>
      <source>Fixes too far away for the grid CRS</source>
      <translation>Punti troppo lontani per il SR della griglia</translation>
    </message>
    <message>
      <source>Grid CRS: {crs}</source>
      <translation>SR della griglia: {crs}</translation>
    </message>
    <message>
      <source>Lengths in GRID_CRS are {error:.1%} off those on the ground here, and so are costs per km. Leave GRID_CRS empty to get one that is true to scale.</source>
      <translation>Qui le lunghezze in GRID_CRS hanno un errore pari a {error:.1%} rispetto a quelle sul terreno, e così i costi al km. Lascia vuoto GRID_CRS per averne uno fedele alla scala.</translation>
    </message>
    <message>
      <source>Many fixes cannot follow from the one before. Check TRAJ_ID_FIELD and MAX_SPEED.</source>
      <translation>Molti punti non possono seguire dal precedente. Controlla TRAJ_ID_FIELD e MAX_SPEED.</translation>
    </message>
    <message>
      <source>Spikes faster than MAX_SPEED</source>
      <translation>Picchi più veloci di MAX_SPEED</translation>
    </message>
    <message>
      <source>Jumps faster than MAX_SPEED, which no segment crosses</source>
      <translation>Salti più veloci di MAX_SPEED, che nessun segmento attraversa</translation>
    </message>
    <message>
      <source>ZONES has no polygons. Choose a polygon layer, and check its filter and selection.</source>
      <translation>ZONES non ha poligoni. Scegli un layer di poligoni e controllane filtro e selezione.</translation>
    </message>
    <message>
      <source>STATIONS has no points. Choose a point layer, or a table with lon and lat.</source>
      <translation>STATIONS non ha punti. Scegli un layer di punti, o una tabella con lon e lat.</translation>
    </message>
    <message>
      <source>RATES needs the column participant and at least one of {terms}. It has {fields}.</source>
      <translation>RATES richiede la colonna participant e almeno una tra {terms}. Ha invece {fields}.</translation>
    </message>
    <message>
      <source>The settings that {role} carries are not used. {cause}</source>
      <translation>Le impostazioni contenute in {role} non sono usate. {cause}</translation>
    </message>
    <message>
      <source>The rows of {role} were made with different {names}, so these are not taken from it. Give them yourself.</source>
      <translation>Le righe di {role} sono state create con valori diversi di {names}, che quindi non vengono ripresi. Indicali tu.</translation>
    </message>
    <message>
      <source>They were written by a newer CrowdSense. Update the plugin to use them.</source>
      <translation>Sono state scritte da una versione più recente di CrowdSense. Aggiorna il plugin per usarle.</translation>
    </message>
    <message>
      <source>Its field “settings” was cut short or edited.</source>
      <translation>Il suo campo “settings” è stato troncato o modificato.</translation>
    </message>
    <message>
      <source>Taken from {role}, which was made with them: {items}</source>
      <translation>Impostazioni riprese da {role}, che è stato creato con esse: {items}</translation>
    </message>
    <message>
      <source>{name} was taken from {role}. CARRY_SETTINGS=false stops that.</source>
      <translation>Il valore di {name} è stato ripreso da {role}. Per evitarlo, usa CARRY_SETTINGS=false.</translation>
    </message>
    <message>
      <source>To try the plan on another day, set MATCH.</source>
      <translation>Per provare il piano su un altro giorno, imposta MATCH.</translation>
    </message>
    <message>
      <source>The grid lies around these traces. For the plan's own cells: EXTENT={area}</source>
      <translation>La griglia è costruita attorno a queste tracce. Per avere le celle del piano: EXTENT={area}</translation>
    </message>
    <message>
      <source>{given} is used, but {role} was made with {made}.</source>
      <translation>Si usa {given}, ma {role} è stato creato con {made}.</translation>
    </message>
    <message>
      <source>{given} is used, but {role} was made without it.</source>
      <translation>Si usa {given}, ma {role} è stato creato senza.</translation>
    </message>
    <message>
      <source>{name} differs in its features or values from what {role} was made with: {where}</source>
      <translation>{name} ha elementi o valori diversi da quelli con cui è stato creato {role}: {where}</translation>
    </message>
    <message>
      <source>{role} was made with {made}, which is not found, so the figures will differ. Give it in {name}.</source>
      <translation>{role} è stato creato con {made}, che non si trova, quindi le cifre saranno diverse. Indicalo in {name}.</translation>
    </message>
    <message>
      <source>Choice</source>
      <translation>Scelta</translation>
    </message>
    <message>
      <source>SELECTION is a choice of groups. To try it, give these traces as TRIAL in “Choose for the days ahead”.</source>
      <translation>SELECTION è una scelta di gruppi. Per provarla, indica queste tracce come TRIAL in “Scegli per i prossimi giorni”.</translation>
    </message>
    <message>
      <source>In SELECTION, a shift starts or ends at “{text}”. Write the time like 06:30.</source>
      <translation>In SELECTION un turno inizia o finisce alle “{text}”. Scrivi l'orario come 06:30.</translation>
    </message>
    <message>
      <source>The layer “{name}” cannot be opened. Save it as a GeoPackage or as CSV.</source>
      <translation>Impossibile aprire il layer “{name}”. Salvalo come GeoPackage o CSV.</translation>
    </message>
    <message>
      <source>GPS traces</source>
      <translation>Tracce GPS</translation>
    </message>
    <message>
      <source>A point layer, or a table with coordinate columns, with a row for each GPS fix.</source>
      <translation>Un layer di punti, o una tabella con colonne di coordinate, con una riga per ogni punto GPS.</translation>
    </message>
    <message>
      <source>An earlier day</source>
      <translation>Un giorno precedente</translation>
    </message>
    <message>
      <source>Earlier traces with the same fields, from which a method that plans as the day goes learns what to expect.</source>
      <translation>Tracce precedenti con gli stessi campi, da cui un metodo che pianifica durante la giornata impara cosa aspettarsi.</translation>
    </message>
    <message>
      <source>Later traces</source>
      <translation>Tracce successive</translation>
    </message>
    <message>
      <source>Traces of later days, on which the choice is tried. If left empty, the last days of the input are.</source>
      <translation>Tracce di giorni successivi, su cui viene provata la scelta. Se vuoto, si usano gli ultimi giorni dell'input.</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Zone</translation>
    </message>
    <message>
      <source>Polygons of the area that matters: only cells whose centre lies in one count. An edited grid works.</source>
      <translation>Poligoni dell'area che interessa: contano solo le celle con il centro in uno di essi. Va bene anche una griglia modificata.</translation>
    </message>
    <message>
      <source>Places</source>
      <translation>Luoghi</translation>
    </message>
    <message>
      <source>Polygons or points to sense in place of the grid, such as census tracts or schools. Points need a range.</source>
      <translation>Poligoni o punti da rilevare al posto della griglia, come sezioni di censimento o scuole. Per i punti serve una portata.</translation>
    </message>
    <message>
      <source>Streets</source>
      <translation>Strade</translation>
    </message>
    <message>
      <source>Street centre lines to sense in place of the grid. The traces are matched to them, and follow them.</source>
      <translation>Assi stradali da rilevare al posto della griglia. Le tracce vengono abbinate a essi e li seguono.</translation>
    </message>
    <message>
      <source>Fixed stations</source>
      <translation>Stazioni fisse</translation>
    </message>
    <message>
      <source>Points where sensors stand already. Each senses what is in its range at all times, at no cost.</source>
      <translation>Punti in cui ci sono già dei sensori. Ognuno rileva sempre, senza costi, ciò che è entro la sua portata.</translation>
    </message>
    <message>
      <source>Rates by participant</source>
      <translation>Tariffe individuali</translation>
    </message>
    <message>
      <source>A table with the column participant and any of cost_per_km, cost_per_hour, fee, max_hours and required. An empty value takes the tariff's.</source>
      <translation>Una tabella con la colonna participant e una o più tra cost_per_km, cost_per_hour, fee, max_hours e required. Dove un valore è vuoto, vale quello della tariffa generale.</translation>
    </message>
    <message>
      <source>Plan to score</source>
      <translation>Piano da valutare</translation>
    </message>
    <message>
      <source>The output of a selection, perhaps edited or filtered. If left empty, every segment is scored.</source>
      <translation>Il risultato di una selezione, eventualmente modificato o filtrato. Se vuoto, sono valutati tutti i segmenti.</translation>
    </message>
    <message>
      <source>PLACES or STREETS</source>
      <translation>PLACES o STREETS</translation>
    </message>
    <message>
      <source>{field} is a field of {layer}, which is not set. Set both or neither.</source>
      <translation>{field} è un campo di {layer}, che non è impostato. Impostali entrambi o nessuno dei due.</translation>
    </message>
    <message>
      <source>{path} cannot be read ({reason}). Check its name and permissions.</source>
      <translation>Impossibile leggere {path} ({reason}). Controllane nome e permessi.</translation>
    </message>
    <message>
      <source>Only {read:,} of the {count:,} features of “{name}” could be read. The file is damaged or has changed: load it again, or make a new copy.</source>
      <translation>È stato possibile leggere solo {read:,} dei {count:,} elementi di “{name}”. Il file è danneggiato o è cambiato: ricaricalo o fanne una nuova copia.</translation>
    </message>
    <message>
      <source>Cells</source>
      <translation>Celle</translation>
    </message>
    <message>
      <source>Areas</source>
      <translation>Aree</translation>
    </message>
    <message>
      <source>Aligned positions</source>
      <translation>Posizioni allineate</translation>
    </message>
    <message>
      <source>Segments</source>
      <translation>Segmenti</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Piano</translation>
    </message>
    <message>
      <source>Slices</source>
      <translation>Intervalli</translation>
    </message>
    <message>
      <source>Payments</source>
      <translation>Pagamenti</translation>
    </message>
    <message>
      <source>SELECTION needs the field participant, and M values or the fields start_time and end_time. Use the OUTPUT of a selection.</source>
      <translation>SELECTION richiede il campo participant, e valori M oppure i campi start_time ed end_time. Usa l'OUTPUT di una selezione.</translation>
    </message>
    <message>
      <source>Traces and timetables</source>
      <translation>Tracce e orari di servizio</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Tutti i file</translation>
    </message>
    <message>
      <source>STREETS has no lines. Choose a line layer, and check its filter and selection.</source>
      <translation>STREETS non ha linee. Scegli un layer di linee e controllane filtro e selezione.</translation>
    </message>
    <message>
      <source>One-way field: {field}</source>
      <translation>Campo senso unico: {field}</translation>
    </message>
    <message>
      <source>No one-way field: every street is two-way</source>
      <translation>Nessun campo per il senso unico: tutte le strade sono a doppio senso</translation>
    </message>
    <message>
      <source>No street is one-way by {field}. One way along the line is yes, true, 1, F or FT, and against it -1, reverse, T or TF.</source>
      <translation>Secondo {field} nessuna strada è a senso unico. Il senso unico nel verso della linea si indica con yes, true, 1, F o FT, quello nel verso opposto con -1, reverse, T o TF.</translation>
    </message>
    <message>
      <source>{count:,} lines of STREETS are rivers, rails or the like, yet count as streets. Filter the layer by its field highway.</source>
      <translation>{count:,} linee di STREETS non sono strade ma fiumi, binari o simili, eppure contano come strade. Filtra il layer sul suo campo highway.</translation>
    </message>
    <message>
      <source>Streets driven</source>
      <translation>Strade percorse</translation>
    </message>
    <message>
      <source>Passes by street</source>
      <translation>Passaggi per strada</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Confronto</translation>
    </message>
    <message>
      <source>Choice of δ</source>
      <translation>Scelta di δ</translation>
    </message>
    <message>
      <source>{name} would overwrite {other} in {path}. Choose another file.</source>
      <translation>{name} sovrascriverebbe {other} in {path}. Scegli un altro file.</translation>
    </message>
    <message>
      <source>{path} could not be written ({reason}). Check that the disk has room, that you may write in the folder, and that no other program has the file open.</source>
      <translation>Impossibile scrivere {path} ({reason}). Controlla che ci sia spazio sul disco, che tu possa scrivere nella cartella e che nessun altro programma abbia il file aperto.</translation>
    </message>
    <message>
      <source>QGIS cannot keep a table without geometry in {path}. Choose GeoPackage or CSV.</source>
      <translation>QGIS non può conservare una tabella senza geometria in {path}. Scegli GeoPackage o CSV.</translation>
    </message>
    <message>
      <source>it came out incomplete</source>
      <translation>è risultato incompleto</translation>
    </message>
    <message>
      <source>{path} has no known format. End its name in {endings}.</source>
      <translation>{path} non ha un formato noto. Fai terminare il nome con {endings}.</translation>
    </message>
    <message>
      <source>Left out, although the fleet passes there: {names}.</source>
      <translation>Aree escluse, anche se la flotta ci passa: {names}.</translation>
    </message>
    <message>
      <source>No area that the fleet can reach is left out.</source>
      <translation>Nessuna area raggiungibile dalla flotta resta esclusa.</translation>
    </message>
    <message>
      <source>Served least, as a share of what the fleet could give: {names}.</source>
      <translation>Aree meno servite, in rapporto a ciò che la flotta potrebbe dare: {names}.</translation>
    </message>
    <message>
      <source>Out of the fleet's reach at any price: {names}.</source>
      <translation>Aree che la flotta non raggiunge a nessun prezzo: {names}.</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <source>This plan</source>
      <translation>Questo piano</translation>
    </message>
    <message>
      <source>Whole fleet</source>
      <translation>Intera flotta</translation>
    </message>
    <message>
      <source>Of reachable coverage</source>
      <translation>Della copertura raggiungibile</translation>
    </message>
    <message>
      <source>The share of each that is covered, as a mean over time, in the colours of the map. Least served first.</source>
      <translation>La quota coperta di ogni area, in media nel tempo, con i colori della mappa. Prima le meno servite.</translation>
    </message>
    <message>
      <source>The table of areas, an output of every plan, has all {count:,}.</source>
      <translation>La tabella delle aree, tra i risultati di ogni piano, le contiene tutte e {count:,}.</translation>
    </message>
    <message>
      <source>{count:,} more</source>
      <translation>Altre {count:,}</translation>
    </message>
    <message>
      <source>Figure {number}: {title}</source>
      <translation>Figura {number}: {title}</translation>
    </message>
    <message>
      <source>The choice, best first</source>
      <translation>La scelta, a partire dai migliori</translation>
    </message>
    <message>
      <source>What each further sensor adds</source>
      <translation>L'apporto di ogni sensore in più</translation>
    </message>
    <message>
      <source>The trial, day by day</source>
      <translation>La prova, giorno per giorno</translation>
    </message>
    <message>
      <source>Area by area</source>
      <translation>Area per area</translation>
    </message>
    <message>
      <source>Choice for the days ahead</source>
      <translation>Scelta per i prossimi giorni</translation>
    </message>
    <message>
      <source>SCHEDULE is for daily shifts. Set UNIT to shifts (2), or leave SCHEDULE empty.</source>
      <translation>SCHEDULE serve per i turni giornalieri. Imposta UNIT a 2 o lascia vuoto SCHEDULE.</translation>
    </message>
    <message>
      <source>On the days seen</source>
      <translation>Nei giorni osservati</translation>
    </message>
    <message>
      <source>hindsight</source>
      <translation>a posteriori</translation>
    </message>
    <message>
      <source>on the days of the trial</source>
      <translation>nei giorni della prova</translation>
    </message>
    <message>
      <source>on the days seen</source>
      <translation>nei giorni osservati</translation>
    </message>
    <message>
      <source>A random choice</source>
      <translation>Una scelta casuale</translation>
    </message>
    <message>
      <source>The busiest so far</source>
      <translation>I più attivi finora</translation>
    </message>
    <message>
      <source>On unseen days</source>
      <translation>In giorni nuovi</translation>
    </message>
    <message>
      <source>no trial</source>
      <translation>nessuna prova</translation>
    </message>
    <message>
      <source>of what the fleet covers</source>
      <translation>di ciò che copre la flotta</translation>
    </message>
    <message>
      <source>Each vehicle senses whenever it runs.</source>
      <translation>Ogni veicolo rileva ogni volta che circola.</translation>
    </message>
    <message>
      <source>Each sensor rides any one vehicle of its group on each day.</source>
      <translation>Ogni giorno, ciascun sensore viaggia su un veicolo qualsiasi del suo gruppo.</translation>
    </message>
    <message>
      <source>{time} next day</source>
      <translation>{time} del giorno dopo</translation>
    </message>
    <message>
      <source>Each shift lasts {length}, at the same time ({zone}) every day.</source>
      <translation>Ogni turno dura {length}, tutti i giorni alla stessa ora ({zone}).</translation>
    </message>
    <message>
      <source>The other {count:,}</source>
      <translation>Gli altri {count:,}</translation>
    </message>
    <message>
      <source>“Adds” is the share of the fleet's coverage that a row adds to those before it, judged from the days seen, with recent days counting more.</source>
      <translation>“Apporto” è la quota della copertura della flotta che una riga aggiunge alle precedenti, stimata sui giorni osservati dando più peso a quelli recenti.</translation>
    </message>
    <message>
      <source>Days running</source>
      <translation>Giorni in servizio</translation>
    </message>
    <message>
      <source>Chosen</source>
      <translation>Scelti</translation>
    </message>
    <message>
      <source>Random</source>
      <translation>A caso</translation>
    </message>
    <message>
      <source>Busiest so far</source>
      <translation>Più attivi finora</translation>
    </message>
    <message>
      <source>Shifts a day</source>
      <translation>Turni al giorno</translation>
    </message>
    <message>
      <source>In the trial, the first added about {first} each, and the last about {last}.</source>
      <translation>Nella prova, l'apporto di ciascuno è stato circa {first} per i primi e circa {last} per gli ultimi.</translation>
    </message>
    <message>
      <source>In hindsight, the first add about {first} each, and the last about {last}.</source>
      <translation>A posteriori, l'apporto di ciascuno è circa {first} per i primi e circa {last} per gli ultimi.</translation>
    </message>
    <message>
      <source>Every share includes the {share} that the stations give.</source>
      <translation>Ogni quota comprende quella data dalle stazioni ({share}).</translation>
    </message>
    <message>
      <source>Share of what the fleet covers (%)</source>
      <translation>Quota di ciò che copre la flotta (%)</translation>
    </message>
    <message>
      <source>Added by each (%)</source>
      <translation>Apporto di ciascuno (%)</translation>
    </message>
    <message>
      <source>The choice above was made on INPUT alone, and scored on TRIAL.</source>
      <translation>La scelta qui sopra è stata fatta solo su INPUT e valutata su TRIAL.</translation>
    </message>
    <message>
      <source>A trial choice was made in the same way on the days before {date} alone, and scored on the rest. The choice above then used all the days, so it may differ.</source>
      <translation>Una scelta di prova è stata fatta allo stesso modo sui soli giorni precedenti al {date}, e valutata sui restanti. La scelta qui sopra usa invece tutti i giorni, quindi può essere diversa.</translation>
    </message>
    <message>
      <source>The random choice is the mean of {draws:,} draws from all who ran on these days.</source>
      <translation>La scelta casuale è la media di {draws:,} estrazioni tra tutti quelli che hanno circolato in questi giorni.</translation>
    </message>
    <message>
      <source>The random choice is the mean of {draws:,} draws from the timetable.</source>
      <translation>La scelta casuale è la media di {draws:,} estrazioni dall'orario di servizio.</translation>
    </message>
    <message>
      <source>The busiest are those who had travelled farthest before.</source>
      <translation>I più attivi sono quelli che in precedenza avevano fatto più strada.</translation>
    </message>
    <message>
      <source>{date} (in part)</source>
      <translation>{date} (in parte)</translation>
    </message>
    <message>
      <source>Day ({zone})</source>
      <translation>Giorno ({zone})</translation>
    </message>
    <message>
      <source>All days</source>
      <translation>Tutti i giorni</translation>
    </message>
    <message>
      <source>Left out of TRIAL – {counts}</source>
      <translation>Esclusi da TRIAL – {counts}</translation>
    </message>
    <message>
      <source>The map is of the days seen, with one random draw of the vehicles that the sensors ride.</source>
      <translation>La mappa mostra i giorni osservati, con una sola estrazione casuale dei veicoli su cui viaggiano i sensori.</translation>
    </message>
    <message>
      <source>The map is of the days seen.</source>
      <translation>La mappa mostra i giorni osservati.</translation>
    </message>
    <message>
      <source>Time ({zone})</source>
      <translation>Ora ({zone})</translation>
    </message>
    <message>
      <source>{start} to {end} ({zone})</source>
      <translation>da {start} a {end} ({zone})</translation>
    </message>
    <message>
      <source>Further warnings, at the end of this report: {count:,}.</source>
      <translation>Altri avvisi, in fondo a questo rapporto: {count:,}.</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Impostazioni</translation>
    </message>
    <message>
      <source>{participants:,} participants, {instants:,} instants, {segments:,} segments</source>
      <translation>{participants:,} partecipanti, {instants:,} istanti, {segments:,} segmenti</translation>
    </message>
    <message>
      <source>{count:,} cells of {width:,.0f} × {height:,.0f} m in {columns} columns and {rows} rows, over {extent}</source>
      <translation>{count:,} celle di {width:,.0f} × {height:,.0f} m in {columns} colonne e {rows} righe, su {extent}</translation>
    </message>
    <message>
      <source>{count:,} pieces of street</source>
      <translation>{count:,} tronchi di strada</translation>
    </message>
    <message>
      <source>{count:,} places</source>
      <translation>{count:,} luoghi</translation>
    </message>
    <message>
      <source>Rows read: {count:,}</source>
      <translation>Righe lette: {count:,}</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Esclusi</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Numero</translation>
    </message>
    <message>
      <source>Nothing was left out.</source>
      <translation>Non è stato escluso nulla.</translation>
    </message>
    <message>
      <source>The input, and what was left out</source>
      <translation>L'input, e ciò che è stato escluso</translation>
    </message>
    <message>
      <source>Table 1: Γ of each method</source>
      <translation>Tabella 1: Γ di ogni metodo</translation>
    </message>
    <message>
      <source>Table 2: what each method spends</source>
      <translation>Tabella 2: quanto spende ogni metodo</translation>
    </message>
    <message>
      <source>In detail</source>
      <translation>In dettaglio</translation>
    </message>
    <message>
      <source>Online against offline B-SSA</source>
      <translation>B-SSA online e offline a confronto</translation>
    </message>
    <message>
      <source>Table 3: all results</source>
      <translation>Tabella 3: tutti i risultati</translation>
    </message>
    <message>
      <source>Comparison of methods</source>
      <translation>Confronto dei metodi</translation>
    </message>
    <message>
      <source>E_cp, the mean share covered (%)</source>
      <translation>E_cp, la quota media coperta (%)</translation>
    </message>
    <message>
      <source>R over time (%), at {value}</source>
      <translation>R nel tempo (%), con {value}</translation>
    </message>
    <message>
      <source>Time to plan (s)</source>
      <translation>Tempo di calcolo (s)</translation>
    </message>
    <message>
      <source>Γ by δ, at {value}</source>
      <translation>Γ al variare di δ, con {value}</translation>
    </message>
    <message>
      <source>Online, first threshold × {factor:g}</source>
      <translation>Online, soglia iniziale × {factor:g}</translation>
    </message>
    <message>
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>sì</translation>
    </message>
    <message>
      <source>Hindsight</source>
      <translation>A posteriori</translation>
    </message>
    <message>
      <source>Runs</source>
      <translation>Sessioni</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>Secondi</translation>
    </message>
    <message>
      <source>δ = {delta:g} is chosen. It was best both on the other parts and on the part left out in {wins} of {parts} trials.</source>
      <translation>È scelto δ = {delta:g}. È stato il migliore sia sulle altre parti sia sulla parte esclusa in {wins} prove su {parts}.</translation>
    </message>
    <message>
      <source>The winner is an end of the range. B-SSA and greedy-PSA choose the same segments whatever δ is, so the gain only rises or only falls with δ. This says where B-SSA looks best, not which δ suits your campaign.</source>
      <translation>Vince un estremo della gamma. B-SSA e greedy-PSA scelgono gli stessi segmenti qualunque sia δ, quindi il guadagno può solo crescere o solo calare con δ. Questo dice dove B-SSA figura meglio, non quale δ sia adatto alla tua campagna.</translation>
    </message>
    <message>
      <source>Parts that do not count, since greedy-PSA could buy nothing there: {count}</source>
      <translation>Parti che non contano, perché lì greedy-PSA non ha potuto comprare nulla: {count}</translation>
    </message>
    <message>
      <source>the other parts</source>
      <translation>le altre parti</translation>
    </message>
    <message>
      <source>the part left out</source>
      <translation>la parte esclusa</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>Parte</translation>
    </message>
    <message>
      <source>Measured on</source>
      <translation>Misurato su</translation>
    </message>
    <message>
      <source>Best on both</source>
      <translation>Migliore su entrambe</translation>
    </message>
    <message>
      <source>Mean Γ on the parts left out</source>
      <translation>Γ medio sulle parti escluse</translation>
    </message>
    <message>
      <source>Mean gain on the parts left out (%)</source>
      <translation>Guadagno medio sulle parti escluse (%)</translation>
    </message>
    <message>
      <source>δ says how much uniformity counts beside coverage in the score Γ = E_cp + δ · E_ud. The time span was cut into parts, and each was left out in turn.</source>
      <translation>δ indica quanto conta l'uniformità accanto alla copertura nel punteggio Γ = E_cp + δ · E_ud. Il periodo è stato diviso in parti, e ognuna è stata esclusa a turno.</translation>
    </message>
    <message>
      <source>Both methods planned in hindsight, knowing where everyone went.</source>
      <translation>Entrambi i metodi hanno pianificato a posteriori, sapendo dove è andato ciascuno.</translation>
    </message>
    <message>
      <source>Gain in Γ of offline B-SSA over greedy-PSA</source>
      <translation>Guadagno in Γ di B-SSA offline su greedy-PSA</translation>
    </message>
    <message>
      <source>★ marks the best δ of each row.</source>
      <translation>★ indica il δ migliore di ogni riga.</translation>
    </message>
    <message>
      <source>{count:g} km</source>
      <translation>{count:g} km</translation>
    </message>
    <message>
      <source>{count:g} m</source>
      <translation>{count:g} m</translation>
    </message>
    <message>
      <source>Covered</source>
      <translation>Coperto</translation>
    </message>
    <message>
      <source>Reachable but missed</source>
      <translation>Raggiungibile ma non coperto</translation>
    </message>
    <message>
      <source>Out of the fleet's reach</source>
      <translation>Irraggiungibile per la flotta</translation>
    </message>
    <message>
      <source>{count:,} h</source>
      <translation>{count:,} h</translation>
    </message>
    <message>
      <source>{count:g} min</source>
      <translation>{count:g} min</translation>
    </message>
    <message>
      <source>{count:g} s</source>
      <translation>{count:g} s</translation>
    </message>
    <message>
      <source>Covered at least once</source>
      <translation>Coperto almeno una volta</translation>
    </message>
    <message>
      <source>Map of the plan</source>
      <translation>Mappa del piano</translation>
    </message>
    <message>
      <source>Show the runs</source>
      <translation>Mostra le sessioni</translation>
    </message>
    <message>
      <source>Enlarge</source>
      <translation>Ingrandisci</translation>
    </message>
    <message>
      <source>Covered by a station</source>
      <translation>Coperto da una stazione</translation>
    </message>
    <message>
      <source>Far places, counted but not drawn: {count:,}</source>
      <translation>Luoghi lontani, contati ma non disegnati: {count:,}</translation>
    </message>
    <message>
      <source>Share of street length</source>
      <translation>Quota della lunghezza stradale</translation>
    </message>
    <message>
      <source>Share of the weight</source>
      <translation>Quota del peso</translation>
    </message>
    <message>
      <source>Share of the cells</source>
      <translation>Quota delle celle</translation>
    </message>
    <message>
      <source>Share of the places</source>
      <translation>Quota dei luoghi</translation>
    </message>
    <message>
      <source>R, the share covered (%)</source>
      <translation>R, la quota coperta (%)</translation>
    </message>
    <message>
      <source>Participants sensing</source>
      <translation>Partecipanti che rilevano</translation>
    </message>
    <message>
      <source>U, uniformity (bits)</source>
      <translation>U, uniformità (bit)</translation>
    </message>
    <message>
      <source>Threshold d (m)</source>
      <translation>Soglia d (m)</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>Obiettivo</translation>
    </message>
    <message>
      <source>Share of what the whole fleet could cover (%)</source>
      <translation>Quota di ciò che l'intera flotta potrebbe coprire (%)</translation>
    </message>
    <message>
      <source>Spent so far</source>
      <translation>Speso finora</translation>
    </message>
    <message>
      <source>Spending</source>
      <translation>Spesa</translation>
    </message>
    <message>
      <source>Over time</source>
      <translation>Nel tempo</translation>
    </message>
    <message>
      <source>Sensing plan</source>
      <translation>Piano di rilevamento</translation>
    </message>
    <message>
      <source>Planned as the day went: each order was given for good, without knowing the rest of the day.</source>
      <translation>Pianificato durante la giornata: ogni ordine è stato dato in via definitiva, senza conoscere il resto del giorno.</translation>
    </message>
    <message>
      <source>This plan was also tried on other traces.</source>
      <translation>Questo piano è stato provato anche su altre tracce.</translation>
    </message>
    <message>
      <source>Mean coverage</source>
      <translation>Copertura media</translation>
    </message>
    <message>
      <source>of what the fleet can reach</source>
      <translation>di ciò che la flotta può raggiungere</translation>
    </message>
    <message>
      <source>of all that is to be sensed</source>
      <translation>di tutto ciò che va rilevato</translation>
    </message>
    <message>
      <source>Worst window</source>
      <translation>Finestra peggiore</translation>
    </message>
    <message>
      <source>runs: {count:,}, typically {length}</source>
      <translation>sessioni: {count:,}, di solito di {length}</translation>
    </message>
    <message>
      <source>Participants</source>
      <translation>Partecipanti</translation>
    </message>
    <message>
      <source>no plan can cost under {amount}</source>
      <translation>nessun piano può costare meno di {amount}</translation>
    </message>
    <message>
      <source>budget: {amount}</source>
      <translation>budget: {amount}</translation>
    </message>
    <message>
      <source>whole fleet: {value}</source>
      <translation>intera flotta: {value}</translation>
    </message>
    <message>
      <source>What is left out</source>
      <translation>Cosa resta escluso</translation>
    </message>
    <message>
      <source>To see it by name, give zones, places or streets.</source>
      <translation>Per vederlo per nome, indica zone, luoghi o strade.</translation>
    </message>
    <message>
      <source>The chosen participants</source>
      <translation>I partecipanti scelti</translation>
    </message>
    <message>
      <source>As many at random (mean of {count} draws)</source>
      <translation>Altrettanti a caso (media di {count} estrazioni)</translation>
    </message>
    <message>
      <source>As many of the busiest</source>
      <translation>Altrettanti tra i più attivi</translation>
    </message>
    <message>
      <source>The plan's shifts</source>
      <translation>I turni del piano</translation>
    </message>
    <message>
      <source>The same shifts, given out at random (mean of {count} draws)</source>
      <translation>Gli stessi turni, assegnati a caso (media di {count} estrazioni)</translation>
    </message>
    <message>
      <source>The same shifts, given to the busiest</source>
      <translation>Gli stessi turni, assegnati ai più attivi</translation>
    </message>
    <message>
      <source>The random draws have a Γ from {low} to {high}. The busiest are those who travel farthest in these very traces, which nobody could have known beforehand.</source>
      <translation>Le estrazioni casuali hanno un Γ da {low} a {high}. I più attivi sono quelli che fanno più strada proprio in queste tracce, cosa che nessuno avrebbe potuto sapere prima.</translation>
    </message>
    <message>
      <source>On the traces of {span}.</source>
      <translation>Sulle tracce del periodo {span}.</translation>
    </message>
    <message>
      <source>The trial</source>
      <translation>La prova</translation>
    </message>
    <message>
      <source>km</source>
      <translation>km</translation>
    </message>
    <message>
      <source>Hours</source>
      <translation>Ore</translation>
    </message>
    <message>
      <source>Amount</source>
      <translation>Importo</translation>
    </message>
    <message>
      <source>All {count:,}</source>
      <translation>Tutti e {count:,}</translation>
    </message>
    <message>
      <source>Who is chosen, and for how much</source>
      <translation>Chi è scelto, e per quanto</translation>
    </message>
    <message>
      <source>{method} scores a Γ of {scores}. Add a method to compare it with.</source>
      <translation>{method} ottiene un Γ di {scores}. Aggiungi un metodo con cui confrontarlo.</translation>
    </message>
    <message>
      <source>The best without hindsight, {method}, reaches {share} of the Γ of {best}.</source>
      <translation>Il migliore tra i metodi che non conoscono il futuro, {method}, arriva a {share} del Γ di {best}.</translation>
    </message>
    <message>
      <source>{method}: {share} of the Γ of {best}.</source>
      <translation>{method}: {share} del Γ di {best}.</translation>
    </message>
    <message>
      <source>In hindsight, knowing where everyone went: {methods}.</source>
      <translation>A posteriori, sapendo dove è andato ciascuno: {methods}.</translation>
    </message>
    <message>
      <source>As the day went: {methods}.</source>
      <translation>Durante la giornata: {methods}.</translation>
    </message>
    <message>
      <source>These are level, with the highest score Γ throughout: {methods}.</source>
      <translation>Questi metodi sono alla pari, sempre con il punteggio Γ più alto: {methods}.</translation>
    </message>
    <message>
      <source>{method} has the highest score Γ.</source>
      <translation>{method} ha il punteggio Γ più alto.</translation>
    </message>
    <message>
      <source>{method} has the highest score Γ at every value of “{setting}”.</source>
      <translation>{method} ha il punteggio Γ più alto per ogni valore di “{setting}”.</translation>
    </message>
    <message>
      <source>No method is best throughout. {method} has the highest score Γ at {wins} of {count} values of “{setting}”.</source>
      <translation>Nessun metodo è sempre il migliore. {method} ha il punteggio Γ più alto per {wins} dei {count} valori di “{setting}”.</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low}–{high}</translation>
    </message>
    <message>
      <source>Map of the shifts</source>
      <translation>Mappa dei turni</translation>
    </message>
    <message>
      <source>North is up. Each number is where that shift starts.</source>
      <translation>Il nord è in alto. Ogni numero indica dove inizia quel turno.</translation>
    </message>
    <message>
      <source>North is up.</source>
      <translation>Il nord è in alto.</translation>
    </message>
    <message>
      <source>These shifts were picked after the fact: they say which recorded data to buy.</source>
      <translation>Questi turni sono stati scelti a posteriori: indicano quali dati già registrati comprare.</translation>
    </message>
    <message>
      <source>Shifts</source>
      <translation>Turni</translation>
    </message>
    <message>
      <source>Sensing time</source>
      <translation>Tempo di rilevamento</translation>
    </message>
    <message>
      <source>{count:,.1f} km</source>
      <translation>{count:,.1f} km</translation>
    </message>
    <message>
      <source>Participants: {count:,}. Shifts: {shifts:,}. Pay in all: {cost}.</source>
      <translation>Partecipanti: {count:,}. Turni: {shifts:,}. Compenso totale: {cost}.</translation>
    </message>
    <message>
      <source>Sensing time a day</source>
      <translation>Tempo di rilevamento al giorno</translation>
    </message>
    <message>
      <source>Pay for a full day</source>
      <translation>Compenso per una giornata intera</translation>
    </message>
    <message>
      <source>The same hours every day. The map and the distances are those of past days: drive as usual.</source>
      <translation>Gli stessi orari ogni giorno. La mappa e le distanze sono quelle dei giorni passati: guida come al solito.</translation>
    </message>
    <message>
      <source>Usual km</source>
      <translation>Km abituali</translation>
    </message>
    <message>
      <source>Participants: {count:,}. Shifts a day: {shifts:,}. Pay for a day on which all turn up, without fees: {cost}.</source>
      <translation>Partecipanti: {count:,}. Turni al giorno: {shifts:,}. Compenso per un giorno in cui si presentano tutti, esclusi i compensi fissi: {cost}.</translation>
    </message>
    <message>
      <source>Print this file for a page for each participant. The list below is not printed.</source>
      <translation>Stampa questo file per avere una pagina per ogni partecipante. L'elenco qui sotto non viene stampato.</translation>
    </message>
    <message>
      <source>Nobody is chosen.</source>
      <translation>Non è stato scelto nessuno.</translation>
    </message>
    <message>
      <source>Fee</source>
      <translation>Compenso fisso</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Data</translation>
    </message>
    <message>
      <source>Hours of work</source>
      <translation>Orari di lavoro</translation>
    </message>
    <message>
      <source>{amount} an hour</source>
      <translation>{amount} all'ora</translation>
    </message>
    <message>
      <source>{amount} a km</source>
      <translation>{amount} al km</translation>
    </message>
    <message>
      <source>a fee of {amount}, once</source>
      <translation>un compenso fisso di {amount}, una tantum</translation>
    </message>
    <message>
      <source>Sensing schedule · all times in {zone}</source>
      <translation>Programma di rilevamento · tutti gli orari nel fuso {zone}</translation>
    </message>
    <message>
      <source>(+{count} d)</source>
      <translation>(+{count} g)</translation>
    </message>
    <message>
      <source>The score Γ and its parts</source>
      <translation>Il punteggio Γ e le sue componenti</translation>
    </message>
    <message>
      <source>Places ever sensed</source>
      <translation>Luoghi rilevati almeno una volta</translation>
    </message>
    <message>
      <source>Share of the fleet's cost</source>
      <translation>Quota del costo della flotta</translation>
    </message>
    <message>
      <source>Bound on E_cp</source>
      <translation>Limite di E_cp</translation>
    </message>
    <message>
      <source>no plan can cover more</source>
      <translation>nessun piano può coprire di più</translation>
    </message>
    <message>
      <source>Gap to the bound</source>
      <translation>Scarto dal limite</translation>
    </message>
    <message>
      <source>on coverage</source>
      <translation>sulla copertura</translation>
    </message>
    <message>
      <source>Time is cut into windows of {step}. R is the share of the places (or of their weight) that is sensed in a window, and E_cp is its mean.</source>
      <translation>Il tempo è diviso in finestre di {step}. R è la quota dei luoghi (o del loro peso) rilevata in una finestra, ed E_cp è la sua media.</translation>
    </message>
    <message>
      <source>A place counts in full after {count:,} passes, and in part before.</source>
      <translation>Un luogo conta per intero dopo {count:,} passaggi, e prima solo in parte.</translation>
    </message>
    <message>
      <source>Uniformity is defined only on a grid, so here E_ud is 0 and Γ is E_cp.</source>
      <translation>L'uniformità è definita solo su una griglia, quindi qui E_ud è 0 e Γ coincide con E_cp.</translation>
    </message>
    <message>
      <source>U is the entropy of how sensors and their neighbours are spread over the cells, and E_ud is its mean. The score is Γ = E_cp + δ · E_ud, here with δ = {delta:g}.</source>
      <translation>U è l'entropia della distribuzione dei sensori e dei loro vicini sulle celle, ed E_ud è la sua media. Il punteggio è Γ = E_cp + δ · E_ud, qui con δ = {delta:g}.</translation>
    </message>
    <message>
      <source>U rewards variety, not evenness as such, so Γ can fall when sensors are added. Compare Γ only between plans on the same grid, and read the share of reachable coverage beside it.</source>
      <translation>U premia la varietà, non l'uniformità in sé, quindi Γ può calare quando si aggiungono sensori. Confronta Γ solo tra piani sulla stessa griglia, e leggi accanto la quota di copertura raggiungibile.</translation>
    </message>
    <message>
      <source>{used:,} of {participants:,} participants cover {reach} of what the whole fleet could, for {cost}.</source>
      <translation>{used:,} partecipanti su {participants:,} danno una copertura pari a {reach} di quella possibile per l'intera flotta, al costo di {cost}.</translation>
    </message>
    <message>
      <source>One participant of {participants:,} covers {reach} of what the whole fleet could, for {cost}.</source>
      <translation>Un partecipante su {participants:,} dà una copertura pari a {reach} di quella possibile per l'intera flotta, al costo di {cost}.</translation>
    </message>
    <message>
      <source>Planned in hindsight, knowing where everyone went: expect less on another day.</source>
      <translation>Pianificato a posteriori, sapendo dove è andato ciascuno: in un altro giorno aspettati di meno.</translation>
    </message>
    <message>
      <source>Hindsight is the right tool for data bought afterwards from sensors that are always on. Otherwise use “Choose for the days ahead” or “Plan as the day goes”.</source>
      <translation>Pianificare a posteriori va bene per dati comprati in un secondo momento da sensori sempre accesi. Altrimenti usa “Scegli per i prossimi giorni” o “Pianifica durante la giornata”.</translation>
    </message>
    <message>
      <source>The worst window, {span}, gets {worst} of what the fleet could cover then; the mean is {mean}.</source>
      <translation>La finestra peggiore, {span}, arriva a {worst} di ciò che la flotta potrebbe coprire in quel momento; la media è {mean}.</translation>
    </message>
    <message>
      <source>The feed has a hole: most of the fleet is missing for {total} ({spans}), so coverage and cost are too low.</source>
      <translation>I dati hanno un buco: gran parte della flotta manca per {total} ({spans}), quindi copertura e costo risultano troppo bassi.</translation>
    </message>
    <message>
      <source>Of {km:,.1f} km of streets, {covered} is covered at least once, {missed} is reachable but missed, and {beyond} is out of the fleet's reach.</source>
      <translation>Su {km:,.1f} km di strade, la quota coperta almeno una volta è {covered}, quella raggiungibile ma non coperta {missed} e quella irraggiungibile per la flotta {beyond}.</translation>
    </message>
    <message>
      <source>Of all that is to be sensed, {covered} is covered at least once, {missed} is reachable but missed, and {beyond} is out of the fleet's reach.</source>
      <translation>Di tutto ciò che va rilevato, la quota coperta almeno una volta è {covered}, quella raggiungibile ma non coperta {missed} e quella irraggiungibile per la flotta {beyond}.</translation>
    </message>
    <message>
      <source>No plan that meets this target on the same terms can cost less than {bound}, so at most {share} of the cost could be saved.</source>
      <translation>Nessun piano che raggiunga questo obiettivo alle stesse condizioni può costare meno di {bound}, quindi il risparmio possibile è al massimo pari a {share} del costo.</translation>
    </message>
    <message>
      <source>No plan for this money and on the same terms can have an E_cp above {bound}, and this one is {gap} below that.</source>
      <translation>Con questa somma e alle stesse condizioni nessun piano può avere un E_cp superiore a {bound}, e lo scarto di questo piano da quel limite è {gap}.</translation>
    </message>
    <message>
      <source>The bound is on coverage only, not on the entropy term of Γ.</source>
      <translation>Il limite riguarda solo la copertura, non il termine di entropia di Γ.</translation>
    </message>
    <message>
      <source>With δ above 0, some coverage is given up for uniformity on purpose.</source>
      <translation>Con δ maggiore di 0, si rinuncia di proposito a un po' di copertura per l'uniformità.</translation>
    </message>
    <message>
      <source>The bound itself may be loose, so the best plan may be nearer than the gap says.</source>
      <translation>Il limite stesso può essere largo, quindi il piano migliore potrebbe essere più vicino di quanto dica lo scarto.</translation>
    </message>
    <message>
      <source>runs of at least {length}</source>
      <translation>sessioni di almeno {length}</translation>
    </message>
    <message>
      <source>a head count of at most {count:,}</source>
      <translation>un numero di partecipanti non superiore a {count:,}</translation>
    </message>
    <message>
      <source>each participant's own rates</source>
      <translation>le tariffe individuali dei partecipanti</translation>
    </message>
    <message>
      <source>the limits on their hours</source>
      <translation>i limiti alle loro ore</translation>
    </message>
    <message>
      <source>the participants who are required</source>
      <translation>i partecipanti obbligatori</translation>
    </message>
    <message>
      <source>The terms: {terms}.</source>
      <translation>Le condizioni: {terms}.</translation>
    </message>
    <message>
      <source>The target holds in every window. The bound on E_cp also admits plans that neglect some windows.</source>
      <translation>L'obiettivo vale in ogni finestra. Il limite di E_cp ammette anche piani che ne trascurano alcune.</translation>
    </message>
    <message>
      <source>Whoever is paid by distance alone senses for free while standing, and {share} of the coverage came at no cost. To pay for waiting too, set “Cost per hour”.</source>
      <translation>Chi è pagato solo in base alla distanza rileva gratis quando è fermo, e una quota della copertura pari a {share} non è costata nulla. Per pagare anche le soste, imposta “Costo orario”.</translation>
    </message>
    <message>
      <source>Half of the runs last {length} or less. That suits a sensor that switches itself, but not a driver. For real shifts, set “Shortest run” in “Best plan for the budget” or “Plan as the day goes”.</source>
      <translation>Metà delle sessioni dura {length} o meno. Va bene per un sensore che si accende e si spegne da solo, ma non per un conducente. Per avere turni veri, imposta “Sessione minima” in “Miglior piano per il budget” o “Pianifica durante la giornata”.</translation>
    </message>
    <message>
      <source>{names} and {count:,} more</source>
      <translation>{names} e {count:,} in più</translation>
    </message>
    <message>
      <source>This plan costs {amount} more than the budget.</source>
      <translation>Questo piano costa {amount} più del budget.</translation>
    </message>
    <message>
      <source>The plan is empty: the budget pays for nothing that this method would choose. Raise it.</source>
      <translation>Il piano è vuoto: il budget non basta per nulla che questo metodo sceglierebbe. Aumentalo.</translation>
    </message>
    <message>
      <source>Layer or file</source>
      <translation>Layer o file</translation>
    </message>
    <message>
      <source>“{label}”</source>
      <translation>“{label}”</translation>
    </message>
    <message>
      <source>If vehicles change their routes from day to day, choose by route instead: set UNIT to groups, and give GROUP_FIELD. Otherwise choose on more days, or take whichever vehicles are easiest to get.</source>
      <translation>Se i veicoli cambiano linea da un giorno all'altro, scegli piuttosto per linea: imposta UNIT sui gruppi e indica GROUP_FIELD. Altrimenti basa la scelta su più giorni, o prendi i veicoli più facili da avere.</translation>
    </message>
    <message>
      <source>Try a finer GROUP_FIELD, such as the route, or set UNIT to vehicles, or choose on more days. Otherwise take whichever vehicles are easiest to get.</source>
      <translation>Prova un GROUP_FIELD più dettagliato, come la linea, oppure imposta UNIT sui veicoli, o basa la scelta su più giorni. Altrimenti prendi i veicoli più facili da avere.</translation>
    </message>
    <message>
      <source>Instead, give orders during the day with “Plan as the day goes”, or book vehicles, routes or long shifts from a week or more of traces with “Choose for the days ahead”.</source>
      <translation>Piuttosto, dai gli ordini nel corso del giorno con “Pianifica durante la giornata”, oppure prenota veicoli, linee o turni lunghi in base ad almeno una settimana di tracce con “Scegli per i prossimi giorni”.</translation>
    </message>
    <message>
      <source>Put the sensors, {count:,} in all, on {used:,} of the {groups:,} groups.</source>
      <translation>Metti i sensori, {count:,} in tutto, su {used:,} dei {groups:,} gruppi.</translation>
    </message>
    <message>
      <source>Book {used:,} of the {fleet:,} participants, for {count:,} of these shifts a day.</source>
      <translation>Prenota {used:,} dei {fleet:,} partecipanti, per {count:,} di questi turni al giorno.</translation>
    </message>
    <message>
      <source>Put sensors on {count:,} of the {fleet:,} vehicles.</source>
      <translation>Metti i sensori su {count:,} dei {fleet:,} veicoli.</translation>
    </message>
    <message>
      <source>Without a trial, CrowdSense cannot tell what this choice will cover on other days.</source>
      <translation>Senza una prova, CrowdSense non può dire quanto coprirà questa scelta in altri giorni.</translation>
    </message>
    <message>
      <source>From a single day, CrowdSense cannot tell what this choice will cover on other days.</source>
      <translation>Da un solo giorno, CrowdSense non può dire quanto coprirà questa scelta in altri giorni.</translation>
    </message>
    <message>
      <source>On the traces that it was chosen from, it covers {seen} of what the whole fleet does. That is hindsight, so expect less. To find out how much, give several days in INPUT, or later traces in TRIAL.</source>
      <translation>Sulle tracce usate per la scelta, la copertura è pari a {seen} di quella dell'intera flotta. È un risultato a posteriori, quindi aspettati di meno. Per sapere quanto, fornisci più giorni in INPUT o tracce successive in TRIAL.</translation>
    </message>
    <message>
      <source>TRIAL has days that INPUT has too, so these figures are hindsight. Give only later days in it.</source>
      <translation>TRIAL contiene giorni presenti anche in INPUT, quindi queste cifre sono a posteriori. Mettici solo giorni successivi.</translation>
    </message>
    <message>
      <source>On the days that it was chosen from, it covers {seen}; that is hindsight.</source>
      <translation>Nei giorni usati per la scelta la copertura è pari a {seen}; è un risultato a posteriori.</translation>
    </message>
    <message>
      <source>These are the days that the plan was made for, so CrowdSense cannot tell what it covers on others.</source>
      <translation>Questi sono i giorni per cui è stato fatto il piano, quindi CrowdSense non può dire quanto copra negli altri.</translation>
    </message>
    <message>
      <source>Here it covers {share} of what the whole fleet does, and that is hindsight. Give the traces of another day in INPUT.</source>
      <translation>Qui la copertura è pari a {share} di quella dell'intera flotta, ed è un risultato a posteriori. Fornisci in INPUT le tracce di un altro giorno.</translation>
    </message>
    <message>
      <source>The plan is of several days, and starts again every {days} days.</source>
      <translation>Il piano comprende più giorni e ricomincia ogni {days} giorni.</translation>
    </message>
    <message>
      <source>This verdict leaves out the days that the plan was made for; the other figures do not.</source>
      <translation>Questo verdetto esclude i giorni per cui è stato fatto il piano; le altre cifre no.</translation>
    </message>
    <message>
      <source>Expect about {share} of what the whole fleet covers. That is from one day of trial, so there is no range yet.</source>
      <translation>Aspettati una copertura pari a circa {share} di quella dell'intera flotta. Il dato viene da un solo giorno di prova, quindi non c'è ancora un minimo e un massimo.</translation>
    </message>
    <message>
      <source>Expect about {share} of what the whole fleet covers: from {low} to {high} on the {days:,} days of the trial.</source>
      <translation>Aspettati una copertura pari a circa {share} di quella dell'intera flotta: da {low} a {high} nei {days:,} giorni della prova.</translation>
    </message>
    <message>
      <source>This takes the whole fleet, so there is nothing to compare it with.</source>
      <translation>Qui è impiegata l'intera flotta, quindi non c'è nulla con cui fare un confronto.</translation>
    </message>
    <message>
      <source>That beats a random choice, which gives {random}; the busiest give {busiest}.</source>
      <translation>È meglio di una scelta casuale, che dà {random}; i più attivi danno {busiest}.</translation>
    </message>
    <message>
      <source>That is no better than chance: a random choice gives {random}, and the busiest {busiest}.</source>
      <translation>Non è meglio che affidarsi al caso: una scelta casuale dà {random}, e i più attivi {busiest}.</translation>
    </message>
    <message>
      <source>Only {share} of what was booked turned up, and whoever is absent is not replaced.</source>
      <translation>Si è presentata solo una parte dei prenotati ({share}), e chi è assente non viene sostituito.</translation>
    </message>
    <message>
      <source>Simply taking the busiest did better here. More days would make the choice surer.</source>
      <translation>Qui è andata meglio prendendo semplicemente i più attivi. Più giorni renderebbero la scelta più sicura.</translation>
    </message>
    <message>
      <source>By the timetable, this choice covers {seen} of what the whole fleet does; without recorded positions, CrowdSense cannot tell what it will really cover.</source>
      <translation>Secondo l'orario di servizio, questa scelta ha una copertura pari a {seen} di quella dell'intera flotta; senza posizioni registrate, CrowdSense non può dire quanto coprirà davvero.</translation>
    </message>
    <message>
      <source>Its blocks or trips differ between days: of those chosen on the earlier days, only {share} run on the later. Choose for each kind of day by itself, or choose by route.</source>
      <translation>I turni macchina o le corse cambiano da un giorno all'altro: di quelli scelti nei primi giorni, solo una parte ({share}) circola nei successivi. Scegli separatamente per ogni tipo di giorno, oppure scegli per linea.</translation>
    </message>
    <message>
      <source>A timetable promises more than the vehicles deliver. Give recorded positions in TRIAL to measure how much.</source>
      <translation>Un orario di servizio promette più di quanto i veicoli mantengano. Fornisci posizioni registrate in TRIAL per misurare la differenza.</translation>
    </message>
    <message>
      <source>A timetable promises more than the vehicles deliver. Counting each place once a window, it promised {promised:,.0f} a day, and in TRIAL the choice covered {delivered:,.0f}: {share:.0%} of that.</source>
      <translation>Un orario di servizio promette più di quanto i veicoli mantengano. Contando ogni luogo una volta per finestra, ne prometteva {promised:,.0f} al giorno, e in TRIAL la scelta ne ha coperti {delivered:,.0f}: una quota pari a {share:.0%}.</translation>
    </message>
    <message>
      <source>The invented town cannot be written to {path} ({reason}). Choose a folder that you may write in.</source>
      <translation>Impossibile scrivere la città inventata in {path} ({reason}). Scegli una cartella in cui puoi scrivere.</translation>
    </message>
    <message>
      <source>To try a plan on other days, MATCH is 1 for its participants or 2 for its shifts.</source>
      <translation>Per provare un piano su altri giorni, MATCH deve essere 1 per i suoi partecipanti o 2 per i suoi turni.</translation>
    </message>
    <message>
      <source>Rows of a batch in which none was usable</source>
      <translation>Righe arrivate in un lotto senza righe utilizzabili</translation>
    </message>
    <message>
      <source>Orders need a time, such as 2020-12-03 06:00 or Unix seconds.</source>
      <translation>Per gli ordini serve un orario, come 2020-12-03 06:00 o in secondi Unix.</translation>
    </message>
    <message>
      <source>The state cannot be saved to {path}: {reason}. Choose a folder that may be written.</source>
      <translation>Impossibile salvare lo stato in {path}: {reason}. Scegli una cartella in cui puoi scrivere.</translation>
    </message>
    <message>
      <source>Ordered segments too dear for the money that was left: {count:,}</source>
      <translation>Segmenti ordinati ma troppo cari per il denaro rimasto: {count:,}</translation>
    </message>
    <message>
      <source>An unreadable position: “{value}”</source>
      <translation>Una posizione illeggibile: “{value}”</translation>
    </message>
    <message>
      <source>Rows with no participant id</source>
      <translation>Righe senza id del partecipante</translation>
    </message>
    <message>
      <source>Fields: {fields}</source>
      <translation>Campi: {fields}</translation>
    </message>
    <message>
      <source>Both “{taken}” and “{other}” could name the participant, and “{taken}” was taken. If that is wrong, set TRAJ_ID_FIELD.</source>
      <translation>Sia “{taken}” sia “{other}” potrebbero indicare il partecipante, ed è stato preso “{taken}”. Se è sbagliato, imposta TRAJ_ID_FIELD.</translation>
    </message>
    <message>
      <source>X_FIELD and Y_FIELD are the same field. Choose one for each coordinate.</source>
      <translation>X_FIELD e Y_FIELD sono lo stesso campo. Scegline uno per ogni coordinata.</translation>
    </message>
    <message>
      <source>By their names, X_FIELD and Y_FIELD are swapped. X_FIELD is the longitude.</source>
      <translation>A giudicare dai nomi, X_FIELD e Y_FIELD sono scambiati. X_FIELD è la longitudine.</translation>
    </message>
    <message>
      <source>Several pairs of columns could be the position, and “{x}” and “{y}” were taken. If that is wrong, set X_FIELD and Y_FIELD.</source>
      <translation>Più coppie di colonne potrebbero essere la posizione, e sono state prese “{x}” e “{y}”. Se è sbagliato, imposta X_FIELD e Y_FIELD.</translation>
    </message>
    <message>
      <source>“{name}” holds both coordinates, and was read with the latitude first. If that is wrong, give it as X_FIELD alone.</source>
      <translation>“{name}” contiene entrambe le coordinate ed è stato letto con la latitudine per prima. Se è sbagliato, indicalo solo in X_FIELD.</translation>
    </message>
    <message>
      <source>“{name}” holds both coordinates, and was read with the longitude first. If that is wrong, give it as Y_FIELD alone.</source>
      <translation>“{name}” contiene entrambe le coordinate ed è stato letto con la longitudine per prima. Se è sbagliato, indicalo solo in Y_FIELD.</translation>
    </message>
    <message>
      <source>No points and no coordinate columns were found. Use a point layer, or set X_FIELD and Y_FIELD to two of: {names}.</source>
      <translation>Non sono stati trovati né punti né colonne di coordinate. Usa un layer di punti, o imposta X_FIELD e Y_FIELD a due tra: {names}.</translation>
    </message>
    <message>
      <source>With no header, “{x}” was taken for the longitude and “{y}” for the latitude. If that is wrong, set X_FIELD and Y_FIELD.</source>
      <translation>In mancanza di intestazione, “{x}” è stato preso per la longitudine e “{y}” per la latitudine. Se è sbagliato, imposta X_FIELD e Y_FIELD.</translation>
    </message>
    <message>
      <source>No time field was found. Set TIME_FIELD to one of: {names}.</source>
      <translation>Non è stato trovato un campo dell'orario. Imposta TIME_FIELD a uno tra: {names}.</translation>
    </message>
    <message>
      <source>Input CRS: {crs}</source>
      <translation>SR dell'input: {crs}</translation>
    </message>
    <message>
      <source>The input has a CRS of its own, so INPUT_CRS is not used.</source>
      <translation>L'input ha un SR proprio, quindi INPUT_CRS non è usato.</translation>
    </message>
    <message>
      <source>Give the layer its true CRS in its properties.</source>
      <translation>Assegna al layer il suo vero SR nelle proprietà.</translation>
    </message>
    <message>
      <source>Give their CRS in INPUT_CRS.</source>
      <translation>Indica il loro SR in INPUT_CRS.</translation>
    </message>
    <message>
      <source>Coordinates such as ({x:.10g}, {y:.10g}) look like degrees, but their CRS is projected. {remedy}</source>
      <translation>Coordinate come ({x:.10g}, {y:.10g}) sembrano gradi, ma il loro SR è proiettato. {remedy}</translation>
    </message>
    <message>
      <source>Latitude and longitude look swapped: a typical fix has x = {x:g} and y = {y:g}. Set X_FIELD to the longitude and Y_FIELD to the latitude, or run “Swap X and Y coordinates” on the layer.</source>
      <translation>Latitudine e longitudine sembrano scambiate: un punto tipico ha x = {x:g} e y = {y:g}. Imposta X_FIELD sulla longitudine e Y_FIELD sulla latitudine, oppure esegui “Scambia le coordinate X e Y” sul layer.</translation>
    </message>
    <message>
      <source>Coordinates such as ({x:.10g}, {y:.10g}) are not degrees. {remedy}</source>
      <translation>Coordinate come ({x:.10g}, {y:.10g}) non sono gradi. {remedy}</translation>
    </message>
    <message>
      <source>Not read, since one sheet, layer or file was asked for: {names}</source>
      <translation>Non letti, perché ne è stato indicato un altro: {names}</translation>
    </message>
    <message>
      <source>Both “{taken}” and “{other}” could be the time of the fix, and “{taken}” was taken. If that is wrong, set TIME_FIELD.</source>
      <translation>Sia “{taken}” sia “{other}” potrebbero essere l'orario del punto, ed è stato preso “{taken}”. Se è sbagliato, imposta TIME_FIELD.</translation>
    </message>
    <message>
      <source>Judging by “{other}”, the times in “{taken}” are local ones. Set TIME_ZONE to their zone.</source>
      <translation>A giudicare da “{other}”, gli orari in “{taken}” sono locali. Imposta TIME_ZONE sul loro fuso.</translation>
    </message>
    <message>
      <source>There is no field “{name}”. Set {parameter} to one of: {names}.</source>
      <translation>Non esiste il campo “{name}”. Imposta {parameter} a uno tra: {names}.</translation>
    </message>
    <message>
      <source>{path} has no sheet, layer or file “{name}”. Choose from: {names}.</source>
      <translation>{path} non contiene un foglio, layer o file “{name}”. Scegli tra: {names}.</translation>
    </message>
    <message>
      <source>It is empty, is a timetable, or lies too deep in archives. Give it by itself.</source>
      <translation>È vuoto, è un orario di servizio o è annidato in troppi archivi. Forniscilo da solo.</translation>
    </message>
    <message>
      <source>{name} cannot be “{value}”, which names no one moment. Write it like 2020-12-03 06:00 or 2020-12-03T06:00+01:00.</source>
      <translation>{name} non può essere “{value}”, che non indica un momento preciso. Scrivilo come 2020-12-03 06:00 o 2020-12-03T06:00+01:00.</translation>
    </message>
    <message>
      <source>Files whose paths differ only by the day belong to one participant.</source>
      <translation>I file i cui percorsi differiscono solo per il giorno appartengono a un unico partecipante.</translation>
    </message>
    <message>
      <source>No participant field was found, so each file or layer is one participant.</source>
      <translation>Non è stato trovato un campo del partecipante, quindi ogni file o layer è un partecipante.</translation>
    </message>
    <message>
      <source>No participant field was found, so all the fixes of a layer or file belong to one participant. If they do not, set TRAJ_ID_FIELD.</source>
      <translation>Non è stato trovato un campo del partecipante, quindi tutti i punti di un layer o di un file appartengono a un solo partecipante. Se non è così, imposta TRAJ_ID_FIELD.</translation>
    </message>
    <message>
      <source>“{field}” does not tell the participants of different files apart, so the files' names do. To use it all the same, give it in TRAJ_ID_FIELD.</source>
      <translation>“{field}” non distingue i partecipanti di file diversi, quindi si usano i nomi dei file. Per usarlo comunque, indicalo in TRAJ_ID_FIELD.</translation>
    </message>
    <message>
      <source>No file in {path} holds traces that can be recognised.</source>
      <translation>Nessun file in {path} contiene tracce riconoscibili.</translation>
    </message>
    <message>
      <source>Files or layers read: {count:,}</source>
      <translation>File o layer letti: {count:,}</translation>
    </message>
    <message>
      <source>Files that hold no traces</source>
      <translation>File che non contengono tracce</translation>
    </message>
    <message>
      <source>Passed over: {names}</source>
      <translation>Saltati: {names}</translation>
    </message>
    <message>
      <source>The times were read as lying in {year}. If they are something else, set TIME_FORMAT, TIME_FIELD or DATE_FIELD.</source>
      <translation>Gli orari sono stati letti come appartenenti al {year}. Se sono altro, imposta TIME_FORMAT, TIME_FIELD o DATE_FIELD.</translation>
    </message>
    <message>
      <source>Some ids have letters that could not be read, so two may pass for one. Set the layer's encoding.</source>
      <translation>Alcuni id hanno lettere illeggibili, quindi due potrebbero passare per uno. Imposta la codifica del layer.</translation>
    </message>
    <message>
      <source>{path} is not an ordinary file. Save the traces in one.</source>
      <translation>{path} non è un file normale. Salva le tracce in un file normale.</translation>
    </message>
    <message>
      <source>{path} is an archive within an archive, and too deep or too large. Unpack it.</source>
      <translation>{path} è un archivio dentro un altro archivio, troppo annidato o troppo grande. Estrailo.</translation>
    </message>
    <message>
      <source>{path} holds more than {limit:,} files. Unpack it first.</source>
      <translation>{path} contiene più di {limit:,} file. Prima estrailo.</translation>
    </message>
    <message>
      <source>{path} has a password, or is packed in a rare way. Unpack it first.</source>
      <translation>{path} ha una password o è compresso in un modo insolito. Prima estrailo.</translation>
    </message>
    <message>
      <source>{path} is damaged or cut short. Download or copy it again.</source>
      <translation>{path} è danneggiato o troncato. Scaricalo o copialo di nuovo.</translation>
    </message>
    <message>
      <source>{path} unpacks to more than {ratio} times its size, which is the limit. If you trust it, unpack it first.</source>
      <translation>{path}, una volta estratto, supera il limite di {ratio} volte la sua dimensione. Se ti fidi del file, prima estrailo.</translation>
    </message>
    <message>
      <source>participant, time, x, y and group must be flat and equally long, and x and y numbers.</source>
      <translation>participant, time, x, y e group devono essere unidimensionali e della stessa lunghezza, e x e y devono essere numeri.</translation>
    </message>
    <message>
      <source>DELIMITER must be one character, or the word tab or space.</source>
      <translation>DELIMITER deve essere un solo carattere, oppure la parola tab o space.</translation>
    </message>
    <message>
      <source>The input has more than {limit:,} columns. Save only those with the fixes.</source>
      <translation>L'input ha più di {limit:,} colonne. Salva solo quelle con i punti.</translation>
    </message>
    <message>
      <source>{path} has no rows with a time and a position, and is in no other format that is read. Convert it to CSV or GPX.</source>
      <translation>{path} non ha righe con un orario e una posizione, e non è in un altro formato supportato. Convertilo in CSV o GPX.</translation>
    </message>
    <message>
      <source>Malformed lines</source>
      <translation>Righe malformate</translation>
    </message>
    <message>
      <source>Recognise from the content</source>
      <translation>Riconosci dal contenuto</translation>
    </message>
    <message>
      <source>Delimited text</source>
      <translation>Testo delimitato</translation>
    </message>
    <message>
      <source>CRAWDAD Rome</source>
      <translation>CRAWDAD Roma</translation>
    </message>
    <message>
      <source>Cabspotting</source>
      <translation>Cabspotting</translation>
    </message>
    <message>
      <source>T-Drive (id, time, lon, lat)</source>
      <translation>T-Drive (id, orario, lon, lat)</translation>
    </message>
    <message>
      <source>GeoLife PLT</source>
      <translation>GeoLife PLT</translation>
    </message>
    <message>
      <source>GPX</source>
      <translation>GPX</translation>
    </message>
    <message>
      <source>KML</source>
      <translation>KML</translation>
    </message>
    <message>
      <source>TCX</source>
      <translation>TCX</translation>
    </message>
    <message>
      <source>NMEA</source>
      <translation>NMEA</translation>
    </message>
    <message>
      <source>GeoJSON or other JSON</source>
      <translation>GeoJSON o altro JSON</translation>
    </message>
    <message>
      <source>Google location history</source>
      <translation>Cronologia delle posizioni di Google</translation>
    </message>
    <message>
      <source>{path} is XML of a kind that is not read (&lt;{root}&gt;). Convert it to GPX, KML, TCX or CSV.</source>
      <translation>{path} è un XML di tipo non supportato (&lt;{root}&gt;). Convertilo in GPX, KML, TCX o CSV.</translation>
    </message>
    <message>
      <source>{path} is a {format} file, which is not read. Unpack it, or convert it to GPX or CSV.</source>
      <translation>{path} è un file {format}, che non è supportato. Estrailo, o convertilo in GPX o CSV.</translation>
    </message>
    <message>
      <source>{path} could not be opened as a workbook or as a GIS file. Those are read only inside QGIS, and only if they are whole. Save it as CSV.</source>
      <translation>Impossibile aprire {path} come cartella di lavoro o file GIS. Questi file si leggono solo dentro QGIS, e solo se sono integri. Salvalo come CSV.</translation>
    </message>
    <message>
      <source>GPX waypoints and route points</source>
      <translation>Waypoint e punti di rotta GPX</translation>
    </message>
    <message>
      <source>{path} is not valid {format} ({reason}). Export it again.</source>
      <translation>{path} non è un {format} valido ({reason}). Esportalo di nuovo.</translation>
    </message>
    <message>
      <source>nested more than {limit} deep</source>
      <translation>più di {limit} livelli di annidamento</translation>
    </message>
    <message>
      <source>a text of over {limit:,} characters</source>
      <translation>un testo di oltre {limit:,} caratteri</translation>
    </message>
    <message>
      <source>at character {place:,}</source>
      <translation>al carattere {place:,}</translation>
    </message>
    <message>
      <source>a list of over {limit:,} characters</source>
      <translation>un elenco di oltre {limit:,} caratteri</translation>
    </message>
    <message>
      <source>KML points beside tracks</source>
      <translation>Punti KML presenti oltre alle tracce</translation>
    </message>
    <message>
      <source>{path} has lines, but no time for each of their points. Export it with tracks, or as GPX.</source>
      <translation>{path} contiene linee, ma non un orario per ciascuno dei loro punti. Esportalo con le tracce (track), o come GPX.</translation>
    </message>
    <message>
      <source>KML lines with no times</source>
      <translation>Linee KML senza orari</translation>
    </message>
    <message>
      <source>The input has lines, but no time for each vertex. Give points, or lines with Unix time as their M values or with a list of times.</source>
      <translation>L'input contiene linee, ma non un orario per ogni vertice. Fornisci punti, oppure linee con il tempo Unix nei valori M o con un elenco di orari.</translation>
    </message>
    <message>
      <source>The vertices of each line were taken to be {step} s apart.</source>
      <translation>Si è supposto che i vertici di ogni linea si susseguano ogni {step} s.</translation>
    </message>
    <message>
      <source>Rows with no line, or not one time for each vertex</source>
      <translation>Righe senza linea, o senza un orario per ogni vertice</translation>
    </message>
    <message>
      <source>NMEA sentences with no fix</source>
      <translation>Frasi NMEA senza posizione</translation>
    </message>
    <message>
      <source>ENCODING “{name}” is not known. Give a name such as utf-8, cp1251 or gb18030.</source>
      <translation>ENCODING “{name}” non è noto. Indica un nome come utf-8, cp1251 o gb18030.</translation>
    </message>
    <message>
      <source>{path} is not valid {name} text. Save it as UTF-8, or import it with the right ENCODING.</source>
      <translation>{path} non è testo {name} valido. Salvalo come UTF-8, o importalo con l'ENCODING giusto.</translation>
    </message>
    <message>
      <source>{path} is not a text file, nor in another format that is read. Convert it to GPX or CSV.</source>
      <translation>{path} non è un file di testo, né è in un altro formato supportato. Convertilo in GPX o CSV.</translation>
    </message>
    <message>
      <source>The text is not UTF-8, and was read as Windows-1252. If ids look wrong, import the file with its ENCODING.</source>
      <translation>Il testo non è UTF-8 ed è stato letto come Windows-1252. Se gli id sembrano sbagliati, importa il file con il suo ENCODING.</translation>
    </message>
    <message>
      <source>it declares entities or attributes</source>
      <translation>dichiara entità o attributi</translation>
    </message>
    <message>
      <source>Unix nanoseconds</source>
      <translation>nanosecondi Unix</translation>
    </message>
    <message>
      <source>Unix microseconds</source>
      <translation>microsecondi Unix</translation>
    </message>
    <message>
      <source>Unix milliseconds</source>
      <translation>millisecondi Unix</translation>
    </message>
    <message>
      <source>Unix seconds</source>
      <translation>secondi Unix</translation>
    </message>
    <message>
      <source>A spreadsheet has rounded its numbers, as in “{value}”. Save the column again with all its digits, or choose another TIME_FIELD.</source>
      <translation>Un foglio di calcolo ne ha arrotondato i numeri, come in “{value}”. Salva di nuovo la colonna con tutte le cifre, o scegli un altro TIME_FIELD.</translation>
    </message>
    <message>
      <source>spreadsheet day numbers</source>
      <translation>numeri di giorno di un foglio di calcolo</translation>
    </message>
    <message>
      <source>day first</source>
      <translation>prima il giorno</translation>
    </message>
    <message>
      <source>month first</source>
      <translation>prima il mese</translation>
    </message>
    <message>
      <source>text</source>
      <translation>testo</translation>
    </message>
    <message>
      <source>Some dates have the day first and others, such as “{value}”, the other way round. Mend them, or set TIME_FORMAT to read one kind and leave out the other.</source>
      <translation>Alcune date hanno prima il giorno e altre, come “{value}”, l'ordine opposto. Correggile, o imposta TIME_FORMAT per leggerne un tipo ed escludere l'altro.</translation>
    </message>
    <message>
      <source>It holds dates with no time of day, such as “{value}”. Give the time of day in TIME_FIELD and the date in DATE_FIELD.</source>
      <translation>Contiene date senza l'ora del giorno, come “{value}”. Indica l'ora del giorno in TIME_FIELD e la data in DATE_FIELD.</translation>
    </message>
    <message>
      <source>The last two digits of each date were read as its year. If that is wrong, set TIME_FORMAT.</source>
      <translation>Le ultime due cifre di ogni data sono state lette come anno. Se è sbagliato, imposta TIME_FORMAT.</translation>
    </message>
    <message>
      <source>In dates such as “{value}”, nothing shows which is the day and which the month. Set TIME_FORMAT to {day_first} or to {month_first}.</source>
      <translation>In date come “{value}” nulla indica quale sia il giorno e quale il mese. Imposta TIME_FORMAT a {day_first} oppure a {month_first}.</translation>
    </message>
    <message>
      <source>In dates such as “{value}”, nothing shows which digits are the year. Set TIME_FORMAT to {first} or to {second}.</source>
      <translation>In date come “{value}” nulla indica quali cifre siano l'anno. Imposta TIME_FORMAT a {first} oppure a {second}.</translation>
    </message>
    <message>
      <source>TIME_FORMAT “{pattern}” is not a pattern for a whole date. Write it like %d/%m/%Y %H:%M:%S.</source>
      <translation>TIME_FORMAT “{pattern}” non è uno schema per una data completa. Scrivilo come %d/%m/%Y %H:%M:%S.</translation>
    </message>
    <message>
      <source>It holds times of day, such as “{value}”. Set DATE_FIELD to the field with the dates, or to a date such as 2024-03-20.</source>
      <translation>Contiene solo ore del giorno, come “{value}”. Imposta DATE_FIELD sul campo con le date, o su una data come 2024-03-20.</translation>
    </message>
    <message>
      <source>Rows with an unreadable time</source>
      <translation>Righe con un orario illeggibile</translation>
    </message>
    <message>
      <source>Rows with a time that a change of the clocks skips or repeats</source>
      <translation>Righe con un orario che il cambio dell'ora salta o ripete</translation>
    </message>
    <message>
      <source>{count:,} of its values cannot be read as a time, such as “{value}”. Describe them in TIME_FORMAT, or choose another TIME_FIELD.</source>
      <translation>{count:,} dei suoi valori non si possono leggere come orario, ad esempio “{value}”. Descrivili in TIME_FORMAT, o scegli un altro TIME_FIELD.</translation>
    </message>
    <message>
      <source>in the zone {zone} where they name none</source>
      <translation>nel fuso {zone} dove non ne indicano uno</translation>
    </message>
    <message>
      <source>Times read as: {facts}</source>
      <translation>Orari letti come: {facts}</translation>
    </message>
    <message>
      <source>The times carry their own zone, so TIME_ZONE does not change them.</source>
      <translation>Gli orari indicano il proprio fuso, quindi TIME_ZONE non li modifica.</translation>
    </message>
    <message>
      <source>An unreadable time: “{value}”</source>
      <translation>Un orario illeggibile: “{value}”</translation>
    </message>
    <message>
      <source>The times in “{column}” cannot be used. {problem}</source>
      <translation>Gli orari nella colonna “{column}” non sono utilizzabili. {problem}</translation>
    </message>
    <message>
      <source>A participant is a block</source>
      <translation>Un partecipante è un turno macchina</translation>
    </message>
    <message>
      <source>A participant is a trip</source>
      <translation>Un partecipante è una corsa</translation>
    </message>
    <message>
      <source>Some blocks have trips that run at the same time. Vehicles added for those, and numbered in brackets: {count:,}</source>
      <translation>Alcuni turni macchina hanno corse simultanee. Veicoli aggiunti per queste corse, numerati tra parentesi: {count:,}</translation>
    </message>
    <message>
      <source>Dead runs and long breaks between trips, during which nothing is sensed: {count:,}</source>
      <translation>Trasferimenti a vuoto e lunghe soste tra le corse, durante i quali non si rileva nulla: {count:,}</translation>
    </message>
    <message>
      <source>These traces come from a timetable, which promises more than the vehicles deliver: trips are dropped, late or diverted. Only a trial on recorded positions, in “Choose for the days ahead”, tells how much more.</source>
      <translation>Queste tracce provengono da un orario di servizio, che promette più di quanto i veicoli mantengano: le corse vengono soppresse, ritardate o deviate. Solo una prova su posizioni registrate, in “Scegli per i prossimi giorni”, dice quanto di più.</translation>
    </message>
    <message>
      <source>There are {count:,} feeds here, such as {one} and {other}. Import one at a time, from its folder.</source>
      <translation>Qui ci sono {count:,} feed, come {one} e {other}. Importane uno alla volta, dalla sua cartella.</translation>
    </message>
    <message>
      <source>The feed has no {file}, without which no trip can be traced. Give the agency's whole GTFS schedule, as a zip or a folder.</source>
      <translation>Nel feed manca {file}, senza il quale non si può tracciare alcuna corsa. Fornisci l'intero orario GTFS dell'azienda, come zip o cartella.</translation>
    </message>
    <message>
      <source>More than {limit:,} rows of {file} are needed, which is the limit. Import fewer DAYS or ROUTE_TYPES, or the feed of a smaller region.</source>
      <translation>Le righe necessarie di {file} superano il limite di {limit:,}. Riduci DAYS o ROUTE_TYPES, oppure importa il feed di una regione più piccola.</translation>
    </message>
    <message>
      <source>{file} has no column {column}, which GTFS requires. Add it, or download the feed again.</source>
      <translation>In {file} manca la colonna {column}, richiesta da GTFS. Aggiungila o scarica di nuovo il feed.</translation>
    </message>
    <message>
      <source>{file} has a line of over a million characters, so it is not a table. Download the feed again.</source>
      <translation>{file} ha una riga di oltre un milione di caratteri, quindi non è una tabella. Scarica di nuovo il feed.</translation>
    </message>
    <message>
      <source>Trips with fewer than two timed stops</source>
      <translation>Corse con meno di due fermate con orario</translation>
    </message>
    <message>
      <source>Stops before a trip's first time or after its last</source>
      <translation>Fermate che precedono il primo orario di una corsa o seguono l'ultimo</translation>
    </message>
    <message>
      <source>Trips that end no later than they start</source>
      <translation>Corse la cui fine non è successiva all'inizio</translation>
    </message>
    <message>
      <source>The feed has too many stops on too detailed shapes. Import fewer ROUTE_TYPES, or remove shapes.txt.</source>
      <translation>Il feed ha troppe fermate su tracciati troppo dettagliati. Riduci ROUTE_TYPES o rimuovi shapes.txt.</translation>
    </message>
    <message>
      <source>Trips with no shape that fits their stops: {count:,} of {total:,}. They go straight from stop to stop, and so may cut across buildings or water.</source>
      <translation>Corse senza un tracciato che corrisponda alle fermate: {count:,} su {total:,}. Vanno in linea retta da una fermata all'altra, quindi possono attraversare isolati o specchi d'acqua.</translation>
    </message>
    <message>
      <source>Trips that go faster than {speed:g} km/h: {count:,}. If that is right, raise MAX_SPEED when planning.</source>
      <translation>Corse che superano {speed:g} km/h: {count:,}. Se è davvero così, aumenta MAX_SPEED quando pianifichi.</translation>
    </message>
    <message>
      <source>Trips whose times start again from 00:00, and were counted on past 24:00: {count:,}</source>
      <translation>Corse i cui orari ripartono da 00:00 e sono stati fatti proseguire oltre le 24:00: {count:,}</translation>
    </message>
    <message>
      <source>Stop times that are shared by two stops or cannot be kept, and were spread by distance: {count:,}</source>
      <translation>Orari di fermata uguali per due fermate o impossibili da rispettare, ridistribuiti in base alla distanza: {count:,}</translation>
    </message>
    <message>
      <source>Service day</source>
      <translation>Giorno di servizio</translation>
    </message>
    <message>
      <source>Such as 2021-03-03. Its trips keep their times past midnight. If left empty, the feed's busiest weekday.</source>
      <translation>Ad esempio 2021-03-03. Le sue corse mantengono gli orari oltre la mezzanotte. Se vuoto, il giorno feriale con più servizio nel feed.</translation>
    </message>
    <message>
      <source>Number of days</source>
      <translation>Numero di giorni</translation>
    </message>
    <message>
      <source>How many service days to import, from the first on. 7 takes in the weekend's timetable too.</source>
      <translation>Quanti giorni di servizio importare, a partire dal primo. Con 7 è compreso anche l'orario del fine settimana.</translation>
    </message>
    <message>
      <source>Kinds of route</source>
      <translation>Tipi di linea</translation>
    </message>
    <message>
      <source>GTFS route types by number or name, such as “bus, tram” or “3, 0”. If left empty, all.</source>
      <translation>Tipi di linea GTFS per numero o per nome, come “bus, tram” o “3, 0”. Se vuoto, tutti.</translation>
    </message>
    <message>
      <source>A participant is</source>
      <translation>Un partecipante è</translation>
    </message>
    <message>
      <source>A block is one vehicle's work for a day. Where a feed has none, chaining joins the trips of each route into likely vehicles.</source>
      <translation>Un turno macchina (block) è il lavoro di un veicolo in una giornata. Se il feed non ne ha, la concatenazione unisce le corse di ogni linea in veicoli plausibili.</translation>
    </message>
    <message>
      <source>A block, else a trip</source>
      <translation>Un turno macchina, altrimenti una corsa</translation>
    </message>
    <message>
      <source>A trip</source>
      <translation>Una corsa</translation>
    </message>
    <message>
      <source>A block, else a chain of trips</source>
      <translation>Un turno macchina, altrimenti corse concatenate</translation>
    </message>
    <message>
      <source>Time zone, if the feed names none</source>
      <translation>Fuso orario, se il feed non lo indica</translation>
    </message>
    <message>
      <source>An IANA zone, such as Europe/Rome. It is used only if agency.txt has none that is known.</source>
      <translation>Un fuso IANA, come Europe/Rome. È usato solo se agency.txt non ne indica uno noto.</translation>
    </message>
    <message>
      <source>DATE cannot be “{value}”. Write it like 2021-03-03, or leave it empty.</source>
      <translation>DATE non può essere “{value}”. Scrivi la data come 2021-03-03 o lasciala vuota.</translation>
    </message>
    <message>
      <source>ROUTE_TYPES cannot be “{value}”. Give GTFS route types as numbers, or choose from {known}.</source>
      <translation>ROUTE_TYPES non può essere “{value}”. Indica i tipi di linea GTFS come numeri, o scegli tra {known}.</translation>
    </message>
    <message>
      <source>The agencies name different time zones. All times are read in {zone}.</source>
      <translation>Le aziende indicano fusi orari diversi. Tutti gli orari sono letti nel fuso {zone}.</translation>
    </message>
    <message>
      <source>agency.txt names no time zone that is known (“{name}”). Give one in TIME_ZONE, such as Europe/Rome.</source>
      <translation>agency.txt non indica un fuso orario noto (“{name}”). Indicane uno in TIME_ZONE, come Europe/Rome.</translation>
    </message>
    <message>
      <source>Time zone of the timetable: {zone}</source>
      <translation>Fuso dell'orario di servizio: {zone}</translation>
    </message>
    <message>
      <source>These days have {count:,} trips, and the limit is {limit:,}. Import fewer DAYS or ROUTE_TYPES.</source>
      <translation>Questi giorni hanno {count:,} corse e il limite è {limit:,}. Riduci DAYS o ROUTE_TYPES.</translation>
    </message>
    <message>
      <source>These trips give about {count:,.0f} fixes, and the limit is {limit:,}. Import fewer DAYS or ROUTE_TYPES.</source>
      <translation>Queste corse danno circa {count:,.0f} punti e il limite è {limit:,}. Riduci DAYS o ROUTE_TYPES.</translation>
    </message>
    <message>
      <source>No trip of {day} can be traced ({reasons}). Check stop_times.txt and stops.txt, or try another DATE.</source>
      <translation>Impossibile tracciare le corse del giorno {day} ({reasons}). Controlla stop_times.txt e stops.txt, o prova un altro valore di DATE.</translation>
    </message>
    <message>
      <source>Service day: {day}</source>
      <translation>Giorno di servizio: {day}</translation>
    </message>
    <message>
      <source>Service days: {first} to {last}</source>
      <translation>Giorni di servizio: dal {first} al {last}</translation>
    </message>
    <message>
      <source>Trips: {trips:,}; routes: {routes:,}; blocks: {blocks:,}; first departure: {first}; last arrival: {last}; hours in service: {hours:,.0f}</source>
      <translation>Corse: {trips:,}; linee: {routes:,}; turni macchina: {blocks:,}; prima partenza: {first}; ultimo arrivo: {last}; ore di servizio: {hours:,.0f}</translation>
    </message>
    <message>
      <source>Most blocks run on only some of these days, and a chosen block senses nothing on the others. Choose routes, or choose blocks for one kind of day at a time, such as Monday to Friday.</source>
      <translation>La maggior parte dei turni macchina si svolge solo in alcuni di questi giorni, e negli altri un turno macchina scelto non rileva nulla. Scegli le linee, oppure scegli i turni macchina per un tipo di giorno alla volta, ad esempio dal lunedì al venerdì.</translation>
    </message>
    <message>
      <source>Calendar rows that cannot be read</source>
      <translation>Righe del calendario illeggibili</translation>
    </message>
    <message>
      <source>The feed has neither calendar.txt nor calendar_dates.txt. Give DATE to run every trip then.</source>
      <translation>Il feed non ha né calendar.txt né calendar_dates.txt. Indica DATE per far circolare tutte le corse in quel giorno.</translation>
    </message>
    <message>
      <source>The feed has no calendar, so every trip is taken to run on every day.</source>
      <translation>Il feed non ha un calendario, quindi si suppone che tutte le corse circolino ogni giorno.</translation>
    </message>
    <message>
      <source>No trip of the feed runs on any day. Check that trips.txt and the calendar share their service_id.</source>
      <translation>Nessuna corsa del feed circola in alcun giorno. Controlla che trips.txt e il calendario usino gli stessi service_id.</translation>
    </message>
    <message>
      <source>The feed runs from {first} to {last}</source>
      <translation>Il feed va dal {first} al {last}</translation>
    </message>
    <message>
      <source>The feed has trips on only {count} of the {days} days. It runs from {first} to {last}.</source>
      <translation>Il feed ha corse solo in {count} dei {days} giorni. Va dal {first} al {last}.</translation>
    </message>
    <message>
      <source>{day} is outside the feed, which runs from {first} to {last}. Give a DATE between those, or leave it empty.</source>
      <translation>Il giorno {day} è fuori dal feed, che va dal {first} al {last}. Indica in DATE una data compresa tra queste, o lascia vuoto.</translation>
    </message>
    <message>
      <source>No trip runs on {day}. The feed runs from {first} to {last}, and its nearest day with trips is {nearest}. Give another DATE, or leave it empty.</source>
      <translation>Nessuna corsa circola il giorno {day}. Il feed va dal {first} al {last}, e il giorno più vicino con corse è {nearest}. Indica un'altra data in DATE, o lascia vuoto.</translation>
    </message>
    <message>
      <source>Points of shapes that cannot be read</source>
      <translation>Punti dei tracciati illeggibili</translation>
    </message>
    <message>
      <source>On-demand stop times</source>
      <translation>Orari di fermata a chiamata</translation>
    </message>
    <message>
      <source>Stop times at a stop that is not listed or has no position</source>
      <translation>Orari di una fermata non elencata o senza posizione</translation>
    </message>
    <message>
      <source>Stop times with no stop_sequence</source>
      <translation>Orari di fermata senza stop_sequence</translation>
    </message>
    <message>
      <source>Times that cannot be read, and count as blank</source>
      <translation>Orari illeggibili, considerati vuoti</translation>
    </message>
    <message>
      <source>Trips with no id, or with that of another</source>
      <translation>Corse senza id, o con l'id di un'altra</translation>
    </message>
    <message>
      <source>trips.txt lists no trip. Download the feed again.</source>
      <translation>trips.txt non elenca alcuna corsa. Scarica di nuovo il feed.</translation>
    </message>
    <message>
      <source>No route of the feed is of ROUTE_TYPES. It has these: {found}. Choose from them, or leave it empty.</source>
      <translation>Nessuna linea del feed rientra in ROUTE_TYPES. I tipi presenti sono: {found}. Scegli tra questi, o lascia vuoto.</translation>
    </message>
    <message>
      <source>Routes in the feed, by type: {found}</source>
      <translation>Linee del feed, per tipo: {found}</translation>
    </message>
    <message>
      <source>Rows of frequencies.txt that cannot be read</source>
      <translation>Righe di frequencies.txt illeggibili</translation>
    </message>
    <message>
      <source>{name} cannot be opened as a layer: {value}. Check the name, or read the file with “Import GPS traces”.</source>
      <translation>Impossibile aprire {name} come layer: {value}. Controlla il nome, o leggi il file con “Importa tracce GPS”.</translation>
    </message>
    <message>
      <source>{name} names the CRS “{crs}”, which is not known. Give a code such as EPSG:32633.</source>
      <translation>{name} indica il SR “{crs}”, che non è noto. Indica un codice come EPSG:32633.</translation>
    </message>
    <message>
      <source>Prepare traces</source>
      <translation>Prepara le tracce</translation>
    </message>
    <message>
      <source>Plan a campaign</source>
      <translation>Pianifica una campagna</translation>
    </message>
    <message>
      <source>Methods of Chen et al.</source>
      <translation>Metodi di Chen et al.</translation>
    </message>
    <message>
      <source>Evaluate</source>
      <translation>Valuta</translation>
    </message>
    <message>
      <source>gps,trajectory,sensing,coverage,budget,sensor,vehicle</source>
      <translation>gps,traiettoria,rilevamento,copertura,budget,sensore,veicolo</translation>
    </message>
    <message>
      <source>{name} is not set. Give a file for it, such as result.gpkg.</source>
      <translation>{name} non è impostato. Indica un file, come risultato.gpkg.</translation>
    </message>
    <message>
      <source>INPUT is not set. Choose a layer or a file with GPS fixes.</source>
      <translation>INPUT non è impostato. Scegli un layer o un file con punti GPS.</translation>
    </message>
    <message>
      <source>What a dialog shows by default counts as not given. To use it all the same, switch off “Take settings from the inputs” among the advanced parameters.</source>
      <translation>Un valore predefinito della finestra di dialogo conta come non indicato. Per usarlo comunque, disattiva “Riprendi le impostazioni dagli input” tra i parametri avanzati.</translation>
    </message>
    <message>
      <source>TIME_ZONE is that of the timetable: {zone}</source>
      <translation>TIME_ZONE è quello dell'orario di servizio: {zone}</translation>
    </message>
    <message>
      <source>B-SSA</source>
      <translation>B-SSA</translation>
    </message>
    <message>
      <source>The backward segment selection of Chen et al. (2017). It starts with every segment, and drops one of each close pair, widening “close” until the plan fits the budget.</source>
      <translation>La selezione all'indietro dei segmenti di Chen et al. (2017). Parte da tutti i segmenti e ne scarta uno per ogni coppia vicina, allargando il concetto di “vicino” finché il piano rientra nel budget.</translation>
    </message>
    <message>
      <source>For a plan to act on, use “Best plan for the budget”, which gets far more from a small budget.</source>
      <translation>Per un piano da mettere in pratica usa “Miglior piano per il budget”, che ottiene molto di più da un budget piccolo.</translation>
    </message>
    <message>
      <source>Build time-aligned grid</source>
      <translation>Costruisci griglia allineata nel tempo</translation>
    </message>
    <message>
      <source>Cleans the traces, gives each participant a position at each instant, and lays the grid of cells. The other algorithms do this by themselves; use this one to see what they work on.</source>
      <translation>Pulisce le tracce, dà a ogni partecipante una posizione in ogni istante e traccia la griglia di celle. Gli altri algoritmi lo fanno da soli; usa questo per vedere su cosa lavorano.</translation>
    </message>
    <message>
      <source>The positions can be the input of any other algorithm, which goes on with their slice and grid. The grid can be edited and used as zones.</source>
      <translation>Le posizioni possono fare da input a qualsiasi altro algoritmo, che ne mantiene intervallo e griglia. La griglia si può modificare e usare come zone.</translation>
    </message>
    <message>
      <source>A point for each participant and instant.</source>
      <translation>Un punto per ogni partecipante e istante.</translation>
    </message>
    <message>
      <source>The cells, each with a weight of 1 to edit.</source>
      <translation>Le celle, ciascuna con un peso di 1 da modificare.</translation>
    </message>
    <message>
      <source>Every segment that could be bought, with its cost before any fee.</source>
      <translation>Ogni segmento che si potrebbe comprare, con il suo costo senza il compenso fisso.</translation>
    </message>
    <message>
      <source>Share of the fleet's coverage on the days seen (%)</source>
      <translation>Quota della copertura della flotta nei giorni osservati (%)</translation>
    </message>
    <message>
      <source>Share of the fleet's coverage on unseen days (%)</source>
      <translation>Quota della copertura della flotta in giorni nuovi (%)</translation>
    </message>
    <message>
      <source>Share of a random choice on those days (%)</source>
      <translation>Quota di una scelta casuale in quei giorni (%)</translation>
    </message>
    <message>
      <source>Share of the busiest on those days (%)</source>
      <translation>Quota dei più attivi in quei giorni (%)</translation>
    </message>
    <message>
      <source>Participant field of the later traces</source>
      <translation>Campo del partecipante nelle tracce successive</translation>
    </message>
    <message>
      <source>Group field of the later traces</source>
      <translation>Campo del gruppo nelle tracce successive</translation>
    </message>
    <message>
      <source>Choose for the days ahead</source>
      <translation>Scegli per i prossimi giorni</translation>
    </message>
    <message>
      <source>Chooses which vehicles carry sensors, how many sensors go on each route, or which shifts to book every day, from days or weeks of traces. Set the time zone, since days and shifts are local.</source>
      <translation>In base a giorni o settimane di tracce, sceglie quali veicoli dotare di sensori, quanti sensori mettere su ogni linea o quali turni prenotare ogni giorno. Imposta il fuso orario, perché giorni e turni seguono l'ora locale.</translation>
    </message>
    <message>
      <source>The choice is tried on days that it has not seen: the later traces if you give some, or else the last third of the days. The report says what to expect, and whether that is better than chance.</source>
      <translation>La scelta viene provata su giorni non usati per farla: le tracce successive, se le fornisci, altrimenti l'ultimo terzo dei giorni. Il rapporto dice cosa aspettarsi, e se è meglio che affidarsi al caso.</translation>
    </message>
    <message>
      <source>Needed only if it differs from the input's, as between a timetable and recorded positions.</source>
      <translation>Serve solo se è diverso da quello dell'input, come tra un orario di servizio e posizioni registrate.</translation>
    </message>
    <message>
      <source>A table of the vehicles, groups or shifts, best first, with what each adds.</source>
      <translation>Una tabella dei veicoli, dei gruppi o dei turni, a partire dai migliori, con l'apporto di ciascuno.</translation>
    </message>
    <message>
      <source>One HTML page with the verdict, the choice, its trial and a map.</source>
      <translation>Una sola pagina HTML con il verdetto, la scelta, la sua prova e una mappa.</translation>
    </message>
    <message>
      <source>For daily shifts: one printable HTML file, with a page for each participant.</source>
      <translation>Per i turni giornalieri: un solo file HTML stampabile, con una pagina per ogni partecipante.</translation>
    </message>
    <message>
      <source>Compare methods</source>
      <translation>Confronta i metodi</translation>
    </message>
    <message>
      <source>Runs the chosen methods over a sweep of the budget, the slice, the grid size or δ. The report says which does best, and repeats the evaluation of Chen et al. (2017) on your traces.</source>
      <translation>Esegue i metodi scelti al variare del budget, dell'intervallo, della dimensione della griglia o di δ. Il rapporto dice quale va meglio, e ripete sulle tue tracce la valutazione di Chen et al. (2017).</translation>
    </message>
    <message>
      <source>Methods</source>
      <translation>Metodi</translation>
    </message>
    <message>
      <source>The methods to compare. All of them if left alone.</source>
      <translation>I metodi da confrontare. Tutti, se non si modifica.</translation>
    </message>
    <message>
      <source>Setting to sweep</source>
      <translation>Impostazione da variare</translation>
    </message>
    <message>
      <source>The setting that takes each of the values in turn.</source>
      <translation>L'impostazione che assume a turno ciascuno dei valori.</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Valori</translation>
    </message>
    <message>
      <source>Such as 10,20,40. If left empty, a usual range for the setting.</source>
      <translation>Ad esempio 10,20,40. Se vuoto, una gamma abituale per l'impostazione.</translation>
    </message>
    <message>
      <source>A table with Γ, E_cp, E_ud, cost, runs and seconds for each method and value.</source>
      <translation>Una tabella con Γ, E_cp, E_ud, costo, sessioni e secondi per ogni metodo e valore.</translation>
    </message>
    <message>
      <source>One HTML page with the charts and tables.</source>
      <translation>Una sola pagina HTML con i grafici e le tabelle.</translation>
    </message>
    <message>
      <source>Cells or places</source>
      <translation>Celle o luoghi</translation>
    </message>
    <message>
      <source>Each cell, place or street, with the share of the time that the plan covers it, and that the fleet would.</source>
      <translation>Ogni cella, luogo o strada, con la quota di tempo coperta dal piano e quella che coprirebbe l'intera flotta.</translation>
    </message>
    <message>
      <source>A table of the participants sensing, the cost, R and U for each instant or window.</source>
      <translation>Una tabella dei partecipanti che rilevano, del costo, di R e di U per ogni istante o finestra.</translation>
    </message>
    <message>
      <source>A table of the runs, kilometres, hours and amount for each participant.</source>
      <translation>Una tabella di sessioni, chilometri, ore e importo per ogni partecipante.</translation>
    </message>
    <message>
      <source>Coverage by name</source>
      <translation>Copertura per nome</translation>
    </message>
    <message>
      <source>A table of what the plan covers of each named zone, place or street, and what the whole fleet would.</source>
      <translation>Una tabella di quanto copre il piano di ogni zona, luogo o strada con un nome, e di quanto coprirebbe l'intera flotta.</translation>
    </message>
    <message>
      <source>Cost of every segment</source>
      <translation>Costo di tutti i segmenti</translation>
    </message>
    <message>
      <source>Share of reachable coverage (%)</source>
      <translation>Quota della copertura raggiungibile (%)</translation>
    </message>
    <message>
      <source>Share of reachable coverage in the worst window (%)</source>
      <translation>Quota della copertura raggiungibile nella finestra peggiore (%)</translation>
    </message>
    <message>
      <source>Instants</source>
      <translation>Istanti</translation>
    </message>
    <message>
      <source>Fixes</source>
      <translation>Punti</translation>
    </message>
    <message>
      <source>Upper bound on E_cp</source>
      <translation>Limite superiore di E_cp</translation>
    </message>
    <message>
      <source>Gap to the bound (%)</source>
      <translation>Scarto dal limite (%)</translation>
    </message>
    <message>
      <source>Lower bound on the cost of the target</source>
      <translation>Limite inferiore del costo dell'obiettivo</translation>
    </message>
    <message>
      <source>Γ of as many random participants</source>
      <translation>Γ di altrettanti partecipanti casuali</translation>
    </message>
    <message>
      <source>E_cp of as many random participants</source>
      <translation>E_cp di altrettanti partecipanti casuali</translation>
    </message>
    <message>
      <source>Γ of as many of the busiest</source>
      <translation>Γ di altrettanti tra i più attivi</translation>
    </message>
    <message>
      <source>E_cp of as many of the busiest</source>
      <translation>E_cp di altrettanti tra i più attivi</translation>
    </message>
    <message>
      <source>The chosen δ</source>
      <translation>Il δ scelto</translation>
    </message>
    <message>
      <source>Cell size (m), 500 if not set</source>
      <translation>Lato della cella (m), 500 se non impostato</translation>
    </message>
    <message>
      <source>Take settings from the inputs</source>
      <translation>Riprendi le impostazioni dagli input</translation>
    </message>
    <message>
      <source>Plans, grids and aligned positions carry the settings that they were made with. These are used for whatever is left empty here, or at the dialog's default.</source>
      <translation>Piani, griglie e posizioni allineate contengono le impostazioni con cui sono stati creati. Queste valgono per tutto ciò che qui è lasciato vuoto o al valore predefinito della finestra di dialogo.</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>File HTML (*.html)</translation>
    </message>
    <message>
      <source>Plan as the day goes</source>
      <translation>Pianifica durante la giornata</translation>
    </message>
    <message>
      <source>Replays a day to a dispatcher that orders, at each instant and for good, who senses during the next slice. It sees only the fixes so far, so its coverage is what a live campaign could have had.</source>
      <translation>Fa ripercorrere una giornata a una centrale operativa che ordina, a ogni istante e in via definitiva, chi deve rilevare nell'intervallo successivo. La centrale vede solo i punti arrivati fino a quel momento, quindi la sua copertura è quella che avrebbe potuto avere una campagna in tempo reale.</translation>
    </message>
    <message>
      <source>From an earlier day it learns where vehicles go next, and the price at which the budget lasts. A budget share is a share of what that day would have cost. Without one, give the budget in money, and the end of the span.</source>
      <translation>Da un giorno precedente impara dove si dirigono i veicoli, e a quale prezzo il budget basta fino alla fine. La quota di budget è una quota di ciò che sarebbe costato quel giorno. Senza un giorno precedente, indica il budget in denaro e la fine del periodo.</translation>
    </message>
    <message>
      <source>Give the area if you can: the box around a day's traces is known only once the day is over. For a live feed, the Python API has the same dispatcher.</source>
      <translation>Se puoi, indica l'area: il rettangolo attorno alle tracce di un giorno si conosce solo a giornata finita. Per un flusso di dati in tempo reale, l'API Python offre la stessa centrale operativa.</translation>
    </message>
    <message>
      <source>dispatch,live,online,real time,orders</source>
      <translation>centrale operativa,dispatch,dal vivo,online,tempo reale,ordini</translation>
    </message>
    <message>
      <source>A baseline of Chen et al. (2017): a genetic search with one bit for each segment and Γ as its fitness. On a real fleet it ends little above a random choice.</source>
      <translation>Un metodo di riferimento di Chen et al. (2017): una ricerca genetica con un bit per segmento e Γ come fitness. Su una flotta reale finisce poco sopra una scelta casuale.</translation>
    </message>
    <message>
      <source>A baseline of Chen et al. (2017) that buys whole participants. It adds the one that gives the highest ratio of coverage to cost, for as long as any fits and adds something.</source>
      <translation>Un metodo di riferimento di Chen et al. (2017) che compra partecipanti interi. Aggiunge quello che dà il rapporto più alto tra copertura e costo, finché qualcuno rientra nel budget e aggiunge qualcosa.</translation>
    </message>
    <message>
      <source>Import a GTFS timetable</source>
      <translation>Importa un orario GTFS</translation>
    </message>
    <message>
      <source>Makes traces from a public transport timetable, for a city that has no GPS archive. Every other algorithm takes them as its input, so “which 15 blocks or routes?” can be answered from a feed alone.</source>
      <translation>Crea tracce da un orario del trasporto pubblico, per una città che non ha un archivio GPS. Tutti gli altri algoritmi le accettano come input, così basta un feed per rispondere a “quali 15 turni macchina o linee?”.</translation>
    </message>
    <message>
      <source>Each trip follows its shape and calls at its stops on time. Nothing is sensed on a dead run between two trips, since the feed does not say which way it goes.</source>
      <translation>Ogni corsa segue il suo tracciato e passa puntuale alle fermate. Nei trasferimenti a vuoto tra due corse non si rileva nulla, perché il feed non ne indica il percorso.</translation>
    </message>
    <message>
      <source>A timetable promises more than the vehicles deliver. Try a choice on recorded positions if you have any.</source>
      <translation>Un orario di servizio promette più di quanto i veicoli mantengano. Se hai posizioni registrate, usale per provare la scelta.</translation>
    </message>
    <message>
      <source>GTFS feeds (*.zip *.ZIP);;All files (*.*)</source>
      <translation>Feed GTFS (*.zip *.ZIP);;Tutti i file (*.*)</translation>
    </message>
    <message>
      <source>GTFS zip</source>
      <translation>Zip GTFS</translation>
    </message>
    <message>
      <source>The agency's GTFS schedule. Give either this or a folder.</source>
      <translation>L'orario GTFS dell'azienda. Indica questo oppure una cartella.</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>Cartella</translation>
    </message>
    <message>
      <source>An unpacked feed, with stop_times.txt and the other tables.</source>
      <translation>Un feed estratto, con stop_times.txt e le altre tabelle.</translation>
    </message>
    <message>
      <source>A point at each stop and corner of each trip, with its participant, time, route and trip.</source>
      <translation>Un punto a ogni fermata e svolta di ogni corsa, con partecipante, orario, linea e corsa.</translation>
    </message>
    <message>
      <source>Timetable</source>
      <translation>Orario di servizio</translation>
    </message>
    <message>
      <source>Trips</source>
      <translation>Corse</translation>
    </message>
    <message>
      <source>Blocks</source>
      <translation>Turni macchina</translation>
    </message>
    <message>
      <source>Routes</source>
      <translation>Linee</translation>
    </message>
    <message>
      <source>Hours in service</source>
      <translation>Ore di servizio</translation>
    </message>
    <message>
      <source>gtfs,timetable,schedule,transit,bus,tram</source>
      <translation>gtfs,orario,orari,trasporto pubblico,tpl,autobus,bus,tram</translation>
    </message>
    <message>
      <source>Give either a file in INPUT or a folder in FOLDER.</source>
      <translation>Indica un file in INPUT oppure una cartella in FOLDER.</translation>
    </message>
    <message>
      <source>Import GPS traces</source>
      <translation>Importa tracce GPS</translation>
    </message>
    <message>
      <source>Makes a point layer from a file, a zip or a folder of traces: delimited text, workbooks, GIS files, GPX, KML, TCX, NMEA, JSON, Google's location history, published taxi data or a GTFS timetable. The format is recognised from the content.</source>
      <translation>Crea un layer di punti da un file, uno zip o una cartella di tracce: testo delimitato, cartelle di lavoro, file GIS, GPX, KML, TCX, NMEA, JSON, cronologia delle posizioni di Google, dati pubblicati sui taxi o un orario GTFS. Il formato è riconosciuto dal contenuto.</translation>
    </message>
    <message>
      <source>To take each file, folder or sheet for a participant, set the field to @file, @folder or @layer.</source>
      <translation>Per trattare ogni file, cartella o foglio come un partecipante, imposta il campo a @file, @folder o @layer.</translation>
    </message>
    <message>
      <source>Only the fixes from the start to the end are kept in memory, so one day can be taken from a huge file.</source>
      <translation>In memoria restano solo i punti dall'inizio alla fine indicati, così si può estrarre un giorno da un file enorme.</translation>
    </message>
    <message>
      <source>File</source>
      <translation>File</translation>
    </message>
    <message>
      <source>One file of traces. Give either this or a folder.</source>
      <translation>Un file di tracce. Indica questo oppure una cartella.</translation>
    </message>
    <message>
      <source>Every file of traces in this folder and below. Other files are counted.</source>
      <translation>Ogni file di tracce in questa cartella e nelle sottocartelle. Gli altri file sono contati.</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Formato</translation>
    </message>
    <message>
      <source>The format of the files, if it is not recognised.</source>
      <translation>Il formato dei file, se non viene riconosciuto.</translation>
    </message>
    <message>
      <source>Delimiter</source>
      <translation>Delimitatore</translation>
    </message>
    <message>
      <source>One character, or the word tab or space. Found if left empty.</source>
      <translation>Un solo carattere, oppure la parola tab o space. Se vuoto, viene trovato da sé.</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Codifica</translation>
    </message>
    <message>
      <source>Such as cp1251 or gb18030. If left empty, UTF-8, UTF-16 or Windows-1252, as found.</source>
      <translation>Ad esempio cp1251 o gb18030. Se vuota, UTF-8, UTF-16 o Windows-1252, secondo quanto rilevato.</translation>
    </message>
    <message>
      <source>Sheet, layer or file</source>
      <translation>Foglio, layer o file</translation>
    </message>
    <message>
      <source>The one to read of a workbook, GIS file, zip or folder. If left empty, all that hold traces.</source>
      <translation>Quale leggere da una cartella di lavoro, un file GIS, uno zip o una cartella. Se vuoto, tutti quelli che contengono tracce.</translation>
    </message>
    <message>
      <source>A point for each fix, with its participant, its time in UTC and its Unix time.</source>
      <translation>Un punto per ogni rilevazione GPS, con il partecipante, l'orario in UTC e il tempo Unix.</translation>
    </message>
    <message>
      <source>{count:,} fixes of {participants:,} participants, from {first} to {last}</source>
      <translation>{count:,} punti di {participants:,} partecipanti, da {first} a {last}</translation>
    </message>
    <message>
      <source>Match traces to streets</source>
      <translation>Abbina le tracce alle strade</translation>
    </message>
    <message>
      <source>Finds the streets that each participant drove, and when. Any line layer will do: lines join where they share a vertex, so a bridge does not join the street below. Where no street is near or no route is plausible, the trace is broken and the log counts it.</source>
      <translation>Trova quali strade ha percorso ogni partecipante, e quando. Va bene qualsiasi layer di linee: le linee si collegano dove hanno un vertice in comune, così un ponte non si collega alla strada sottostante. Dove non c'è una strada vicina o un percorso plausibile, la traccia viene interrotta e il log ne tiene il conto.</translation>
    </message>
    <message>
      <source>The other algorithms do this by themselves when they are given streets; use this one to check the match, or to count the passes on each street.</source>
      <translation>Gli altri algoritmi lo fanno da soli quando ricevono le strade; usa questo per controllare l'abbinamento o per contare i passaggi su ogni strada.</translation>
    </message>
    <message>
      <source>A line for each part of a street that a participant drove, with its times.</source>
      <translation>Una linea per ogni parte di strada percorsa da un partecipante, con i suoi orari.</translation>
    </message>
    <message>
      <source>Every piece of street, with the number of passes and of participants.</source>
      <translation>Ogni tronco di strada, con il numero di passaggi e di partecipanti.</translation>
    </message>
    <message>
      <source>Fixes matched (%)</source>
      <translation>Punti abbinati (%)</translation>
    </message>
    <message>
      <source>Street length passed (%)</source>
      <translation>Lunghezza stradale percorsa (%)</translation>
    </message>
    <message>
      <source>The traces pass {share:.1%} of the street length.</source>
      <translation>Le tracce percorrono una quota della lunghezza stradale pari a {share:.1%}.</translation>
    </message>
    <message>
      <source>Decides slice by slice without seeing ahead. A segment is taken when it is farther than a threshold from all those taken in its slice, and the budget is paced over the span.</source>
      <translation>Decide intervallo per intervallo senza vedere il futuro. Un segmento è preso quando dista più di una soglia da tutti quelli presi nel suo intervallo, e il budget è distribuito sul periodo.</translation>
    </message>
    <message>
      <source>With an earlier day, a budget share is a share of what that day would have cost. Without one, give the budget in money, and the end of the span.</source>
      <translation>Con un giorno precedente, la quota di budget è una quota di ciò che sarebbe costato quel giorno. Senza, indica il budget in denaro e la fine del periodo.</translation>
    </message>
    <message>
      <source>Best plan for the budget</source>
      <translation>Miglior piano per il budget</translation>
    </message>
    <message>
      <source>Picks the stretches of the traces that give the highest Γ for the budget, and proves how much more coverage any plan could have. That bound is on coverage (E_cp), not on the entropy term.</source>
      <translation>Sceglie i tratti delle tracce che danno il Γ più alto per il budget, e dimostra quanta copertura in più potrebbe avere un qualsiasi piano. Quel limite riguarda la copertura (E_cp), non il termine di entropia.</translation>
    </message>
    <message>
      <source>To choose N whole vehicles, set the cost per km to 0, the fee per participant to 1 and the budget to N. To pay for shifts, set a cost per hour and a shortest run.</source>
      <translation>Per scegliere N veicoli interi, imposta il costo al km a 0, il compenso fisso a 1 e il budget a N. Per pagare a turni, imposta un costo orario e una sessione minima.</translation>
    </message>
    <message>
      <source>Set a window if each cell needs sensing only once in a while, and a target to find the cheapest plan that reaches it. Zones and fixed stations are among the advanced parameters.</source>
      <translation>Imposta una finestra se ogni cella va rilevata solo ogni tanto, e un obiettivo per trovare il piano più economico che lo raggiunge. Zone e stazioni fisse sono tra i parametri avanzati.</translation>
    </message>
    <message>
      <source>optimise,optimize,whole vehicles,buses,shifts</source>
      <translation>ottimizza,ottimizzazione,veicoli interi,autobus,turni</translation>
    </message>
    <message>
      <source>What was written for {names} is incomplete: do not use it.</source>
      <translation>Ciò che è stato scritto per {names} è incompleto: non usarlo.</translation>
    </message>
    <message>
      <source>The files that this run had begun were removed.</source>
      <translation>I file che questa esecuzione aveva iniziato sono stati rimossi.</translation>
    </message>
    <message>
      <source>The Γ report: one HTML page with the score, a map, charts and payments.</source>
      <translation>Il rapporto Γ: una sola pagina HTML con il punteggio, una mappa, grafici e pagamenti.</translation>
    </message>
    <message>
      <source>One HTML file to print, with a page for each participant: when to sense, a map and the pay.</source>
      <translation>Un solo file HTML da stampare, con una pagina per ogni partecipante: quando rilevare, una mappa e il compenso.</translation>
    </message>
    <message>
      <source>A line for each run of chosen segments, with a vertex for each instant and its time as M.</source>
      <translation>Una linea per ogni sessione (una serie di segmenti scelti consecutivi), con un vertice per ogni istante e il suo orario come M.</translation>
    </message>
    <message>
      <source>Score coverage</source>
      <translation>Valuta la copertura</translation>
    </message>
    <message>
      <source>Gives Γ, the cost and the report of a saved plan, or of the whole fleet.</source>
      <translation>Dà Γ, il costo e il rapporto di un piano salvato, o dell'intera flotta.</translation>
    </message>
    <message>
      <source>To try a plan on other days, give their traces, and score all that its participants do or its shifts at the same local times. The report then says what to expect, and whether that is better than chance.</source>
      <translation>Per provare un piano su altri giorni, fornisci le loro tracce e valuta tutto ciò che fanno i suoi partecipanti, oppure i suoi turni agli stessi orari locali. Il rapporto dice allora cosa aspettarsi, e se è meglio che affidarsi al caso.</translation>
    </message>
    <message>
      <source>Its segments</source>
      <translation>I suoi segmenti</translation>
    </message>
    <message>
      <source>All that its participants do</source>
      <translation>Tutto ciò che fanno i suoi partecipanti</translation>
    </message>
    <message>
      <source>Its shifts at the same local times</source>
      <translation>I suoi turni agli stessi orari locali</translation>
    </message>
    <message>
      <source>What to score of the plan</source>
      <translation>Che cosa valutare del piano</translation>
    </message>
    <message>
      <source>The plan's own segments or, on any day, its participants' whole traces or their shifts.</source>
      <translation>I segmenti del piano stesso oppure, in un giorno qualsiasi, le tracce intere dei suoi partecipanti o i loro turni.</translation>
    </message>
    <message>
      <source>MATCH={match} tries a plan on these traces. Give that plan in SELECTION.</source>
      <translation>MATCH={match} prova un piano su queste tracce. Indica quel piano in SELECTION.</translation>
    </message>
    <message>
      <source>As many participants at random give Γ = {random}, and as many of the busiest {busiest}.</source>
      <translation>Altrettanti partecipanti a caso danno Γ = {random}, e altrettanti tra i più attivi {busiest}.</translation>
    </message>
    <message>
      <source>Choose δ</source>
      <translation>Scegli δ</translation>
    </message>
    <message>
      <source>The leave-one-out choice of δ from Chen et al. (2017): of 0.01, 0.1, 1, 10 and 100, the one under which offline B-SSA gains most over greedy-PSA. Expect an end of the range to win.</source>
      <translation>La scelta leave-one-out di δ di Chen et al. (2017): tra 0.01, 0.1, 1, 10 e 100, quello con cui B-SSA offline guadagna di più su greedy-PSA. Aspettati che vinca un estremo della gamma.</translation>
    </message>
    <message>
      <source>Γ and the gain for each part and δ, on the other parts (train) and on the part left out (test).</source>
      <translation>Γ e il guadagno per ogni parte e δ, sulle altre parti (train) e sulla parte esclusa (test).</translation>
    </message>
    <message>
      <source>Gain of each part, on the other parts / on the part left out:</source>
      <translation>Guadagno di ogni parte, sulle altre parti / sulla parte esclusa:</translation>
    </message>
  </context>
</TS>
