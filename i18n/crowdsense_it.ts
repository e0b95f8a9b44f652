<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it_IT" sourcelanguage="en">
  <extra-note>This catalogue is model-translated. No native speaker has checked it.</extra-note>
  <context>
    <name>CrowdSense</name>
    <message>
      <source>Whole fleet</source>
      <translation>Intera flotta</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Piano</translation>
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
      <source>A command cannot see “{name}” as the project does, with its selection, unsaved edits, added fields or own CRS, or as a scratch layer. Export it to a file, and plan on that.</source>
      <translation>Un comando non può vedere “{name}” come lo vede il progetto, con selezione, modifiche non salvate, campi aggiunti o SR proprio, né come layer temporaneo. Esportalo in un file e pianifica su quello.</translation>
    </message>
    <message>
      <source>Load the sample</source>
      <translation>Carica l'esempio</translation>
    </message>
    <message>
      <source>CrowdSense picks the stretches of GPS traces that are worth paying for. Choose a layer of GPS fixes above, or try it on a day of 92 vessels in New York Harbor.</source>
      <translation>CrowdSense sceglie i tratti delle tracce GPS per cui vale la pena pagare. Scegli qui sopra un layer di punti GPS, oppure provalo su una giornata di 92 navi nel porto di New York.</translation>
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
      <source>not set</source>
      <translation>non impostato</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>automatico</translation>
    </message>
    <message>
      <source>Save the plan and its tables to a GeoPackage</source>
      <translation>Salva il piano e le sue tabelle in un GeoPackage</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>Salva…</translation>
    </message>
    <message>
      <source>Open the Γ report in the web browser</source>
      <translation>Apri il rapporto Γ nel browser</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Rapporto</translation>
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
      <source>Save the plan</source>
      <translation>Salva il piano</translation>
    </message>
    <message>
      <source>{path} exists already. Pick it in the dialog to replace it.</source>
      <translation>{path} esiste già. Sceglilo nella finestra per sostituirlo.</translation>
    </message>
    <message>
      <source>{name} would overwrite {other} in {path}. Choose another file.</source>
      <translation>{name} sovrascriverebbe {other} in {path}. Scegli un altro file.</translation>
    </message>
    <message>
      <source>The plan</source>
      <translation>Il piano</translation>
    </message>
    <message>
      <source>CrowdSense: saving</source>
      <translation>CrowdSense: salvataggio</translation>
    </message>
    <message>
      <source>Saved to {path}</source>
      <translation>Salvato in {path}</translation>
    </message>
    <message>
      <source>No web browser could be started. The report is at {path}</source>
      <translation>Impossibile avviare un browser. Il rapporto è in {path}</translation>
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
      <source>Traces</source>
      <translation>Tracce</translation>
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
      <source>Method</source>
      <translation>Metodo</translation>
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
      <source>Selected features only</source>
      <translation>Solo elementi selezionati</translation>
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
      <source>Reading the traces</source>
      <translation>Lettura delle tracce</translation>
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
      <source>CrowdSense: planning</source>
      <translation>CrowdSense: pianificazione</translation>
    </message>
    <message>
      <source>CrowdSense: budget curve</source>
      <translation>CrowdSense: curva del budget</translation>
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
      <translation>{count} al s</translation>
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
      <source>Sensing now</source>
      <translation>Rilevano ora</translation>
    </message>
    <message>
      <source>Not paid now</source>
      <translation>Non pagati ora</translation>
    </message>
    <message>
      <source>Covered now</source>
      <translation>Coperte ora</translation>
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
      <source>The layer “{name}” could not be filled. Remove it and plan again.</source>
      <translation>Impossibile riempire il layer “{name}”. Rimuovilo e pianifica di nuovo.</translation>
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
      <source>Cancel</source>
      <translation>Annulla</translation>
    </message>
    <message>
      <source>Plan now</source>
      <translation>Pianifica</translation>
    </message>
    <message>
      <source>Something went wrong inside CrowdSense. The log messages panel has the details.</source>
      <translation>Si è verificato un errore interno di CrowdSense. I dettagli sono nel pannello dei messaggi di log.</translation>
    </message>
    <message>
      <source>The layer for {name} is missing or unavailable. Repair it, or choose another.</source>
      <translation>Il layer per {name} manca o non è disponibile. Riparalo o scegline un altro.</translation>
    </message>
    <message>
      <source>Fixes before START or after END</source>
      <translation>Punti prima di START o dopo END</translation>
    </message>
    <message>
      <source>Usual time between fixes: {interval:g} s; MAX_GAP: {gap:g} s</source>
      <translation>Tempo abituale tra i punti: {interval:g} s; MAX_GAP: {gap:g} s</translation>
    </message>
    <message>
      <source>Gaps between fixes longer than MAX_GAP</source>
      <translation>Interruzioni tra i punti più lunghe di MAX_GAP</translation>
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
      <source>WEIGHT_FIELD is empty, negative or not a number for {count:,} of the zones. Give each zone a weight of 0 or more.</source>
      <translation>WEIGHT_FIELD è vuoto, negativo o non numerico per {count:,} zone. Dai a ogni zona un peso di 0 o più.</translation>
    </message>
    <message>
      <source>Zones that hold no cell's centre</source>
      <translation>Zone che non contengono il centro di alcuna cella</translation>
    </message>
    <message>
      <source>No cell has its centre in ZONES. Check their CRS and EXTENT, or use smaller cells.</source>
      <translation>Nessuna cella ha il centro in ZONES. Controlla il loro SR ed EXTENT, oppure usa celle più piccole.</translation>
    </message>
    <message>
      <source>Every cell has the weight 0. Choose another WEIGHT_FIELD, or none.</source>
      <translation>Ogni cella ha peso 0. Scegli un altro WEIGHT_FIELD, o nessuno.</translation>
    </message>
    <message>
      <source>Stations with no position in the area</source>
      <translation>Stazioni senza una posizione nell'area</translation>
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
      <source>There is no setting “{name}”. Choose from {known}.</source>
      <translation>Non esiste l'impostazione “{name}”. Scegli tra {known}.</translation>
    </message>
    <message>
      <source>METHODS is empty. Choose at least one.</source>
      <translation>METHODS è vuoto. Scegline almeno uno.</translation>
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
      <source>The time span is too short for {parts} parts. Lower PARTS, SLICE or WINDOW.</source>
      <translation>Il periodo è troppo breve per {parts} parti. Riduci PARTS, SLICE o WINDOW.</translation>
    </message>
    <message>
      <source>Greedy-PSA can afford no participant in any part, so there is no gain to compare. Raise the budget.</source>
      <translation>Greedy-PSA non può permettersi alcun partecipante in nessuna parte, quindi non c'è un guadagno da confrontare. Aumenta il budget.</translation>
    </message>
    <message>
      <source>In {source}: {message}</source>
      <translation>In {source}: {message}</translation>
    </message>
    <message>
      <source>The computer ran out of memory. Raise SLICE, or narrow the span with START and END.</source>
      <translation>Il computer ha esaurito la memoria. Aumenta SLICE o restringi il periodo con START ed END.</translation>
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
      <translation>Nessuno ha una posizione per una quota del periodo pari a {share:.1%}, il che abbassa Γ. Se non è voluto, restringilo con START ed END.</translation>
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
      <source>Left out – {what}: {count:,}</source>
      <translation>Esclusi – {what}: {count:,}</translation>
    </message>
    <message>
      <source>The input has more than {limit:,} fixes, which is the limit. Filter it, or import a shorter span with START and END in “Import GPS traces”.</source>
      <translation>L'input ha più di {limit:,} punti, che è il limite. Filtralo, oppure importa un periodo più breve con START ed END in “Importa tracce GPS”.</translation>
    </message>
    <message>
      <source>These settings give {count:,} positions, and the limit is {limit:,}. Raise SLICE, or narrow the span with START and END.</source>
      <translation>Queste impostazioni danno {count:,} posizioni e il limite è {limit:,}. Aumenta SLICE o restringi il periodo con START ed END.</translation>
    </message>
    <message>
      <source>These settings give {count:,} instants, and the limit is {limit:,}. Raise SLICE, or narrow the span with START and END.</source>
      <translation>Queste impostazioni danno {count:,} istanti e il limite è {limit:,}. Aumenta SLICE o restringi il periodo con START ed END.</translation>
    </message>
    <message>
      <source>These settings give {count:,} cells, and the limit is {limit:,}. Raise CELL_SIZE, lower GRID_SIZE or narrow EXTENT.</source>
      <translation>Queste impostazioni danno {count:,} celle e il limite è {limit:,}. Aumenta CELL_SIZE, riduci GRID_SIZE o restringi EXTENT.</translation>
    </message>
    <message>
      <source>With {segments:,} segments, POPULATION can be at most {most:,}. Lower it, or raise SLICE.</source>
      <translation>Con {segments:,} segmenti, POPULATION può essere al massimo {most:,}. Riducila o aumenta SLICE.</translation>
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
      <source>There is no method “{name}”. Choose one of {known}.</source>
      <translation>Non esiste il metodo “{name}”. Scegline uno tra {known}.</translation>
    </message>
    <message>
      <source>Only the optimiser can heed {name}. Use it alone, or leave {name} out.</source>
      <translation>Solo l'ottimizzatore può rispettare {name}. Usalo da solo, oppure ometti {name}.</translation>
    </message>
    <message>
      <source>Online B-SSA cannot know what the whole day will cost, so a share of it means nothing. Give BUDGET in money, or an earlier day in HISTORY.</source>
      <translation>B-SSA online non può sapere quanto costerà l'intera giornata, quindi una sua quota non ha senso. Indica BUDGET in denaro, oppure un giorno precedente in HISTORY.</translation>
    </message>
    <message>
      <source>With neither END nor HISTORY, the budget is paced over 24 hours. Set END for another span.</source>
      <translation>Senza END né HISTORY, il budget è distribuito su 24 ore. Imposta END per un altro periodo.</translation>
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
      <source>No trace has an unbroken stretch as long as MIN_RUN. Lower it, or raise MAX_GAP.</source>
      <translation>Nessuna traccia ha un tratto ininterrotto lungo quanto MIN_RUN. Riducilo o aumenta MAX_GAP.</translation>
    </message>
    <message>
      <source>Runs as long as MIN_RUN cover at most {share}% of what the fleet can. Lower TARGET or MIN_RUN.</source>
      <translation>Turni lunghi quanto MIN_RUN coprono al massimo il {share}% di ciò che può la flotta. Riduci TARGET o MIN_RUN.</translation>
    </message>
    <message>
      <source>TARGET is met without paying anyone. Raise it, or leave it empty to use the budget.</source>
      <translation>TARGET è raggiunto senza pagare nessuno. Aumentalo, o lascialo vuoto per usare il budget.</translation>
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
      <source>The prices or the budget are too large to add up. Use a larger unit of money.</source>
      <translation>I prezzi o il budget sono troppo grandi per essere sommati. Usa un'unità monetaria più grande.</translation>
    </message>
    <message>
      <source>The run was cancelled, so there is no result.</source>
      <translation>L'esecuzione è stata annullata, quindi non c'è un risultato.</translation>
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
      <translation>Qui le lunghezze in GRID_CRS si scostano del {error:.1%} da quelle sul terreno, e così i costi al km. Lascia vuoto GRID_CRS per averne uno fedele alla scala.</translation>
    </message>
    <message>
      <source>SELECTION does not lie on this time grid: it has the time {time}, and instants come every {slice} s from {start}. Use the SLICE and START that it was made with.</source>
      <translation>SELECTION non giace su questa griglia temporale: contiene l'orario {time}, mentre gli istanti cadono ogni {slice} s da {start}. Usa i valori di SLICE e START con cui è stata creata.</translation>
    </message>
    <message>
      <source>None of the segments of SELECTION is in INPUT. Use the traces that it was made from, or set MATCH to 1 to try its participants on another day.</source>
      <translation>Nessuno dei segmenti di SELECTION è in INPUT. Usa le tracce da cui è stata creata, oppure imposta MATCH a 1 per provarne i partecipanti in un altro giorno.</translation>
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
      <source>Participant field</source>
      <translation>Campo del partecipante</translation>
    </message>
    <message>
      <source>The field that says which vehicle or person a fix belongs to. Found by itself if left empty.</source>
      <translation>Il campo che indica a quale veicolo o persona appartiene un punto. Se vuoto, viene trovato da sé.</translation>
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
      <source>The field with the date, when the time field holds only the time of day.</source>
      <translation>Il campo con la data, quando il campo dell'orario contiene solo l'ora del giorno.</translation>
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
      <source>Time zone</source>
      <translation>Fuso orario</translation>
    </message>
    <message>
      <source>The IANA zone, such as Europe/Rome, of times that carry none. It applies to START and END too.</source>
      <translation>Il fuso IANA, come Europe/Rome, degli orari che non ne indicano uno. Vale anche per START ed END.</translation>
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
      <translation>Nessuna posizione è interpolata tra punti più distanti di così. Se vuoto, 2,5 volte il tempo abituale tra i punti, e almeno 300 s.</translation>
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
      <translation>Compenso fisso a persona</translation>
    </message>
    <message>
      <source>Paid once to each participant used. To choose N whole vehicles, set the cost per km to 0, the fee to 1 and the budget to N.</source>
      <translation>Pagato una volta a ogni partecipante impiegato. Per scegliere N veicoli interi, imposta il costo al km a 0, il compenso fisso a 1 e il budget a N.</translation>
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
      <translation>Turno minimo (s)</translation>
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
      <source>{path} cannot be read ({reason}). Check its name and permissions.</source>
      <translation>Impossibile leggere {path} ({reason}). Controllane nome e permessi.</translation>
    </message>
    <message>
      <source>Only {read:,} of the {count:,} features of “{name}” could be read. The file is damaged or has changed: load it again, or make a new copy.</source>
      <translation>È stato possibile leggere solo {read:,} dei {count:,} elementi di “{name}”. Il file è danneggiato o è cambiato: ricaricalo o fanne una nuova copia.</translation>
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
      <source>Cells</source>
      <translation>Celle</translation>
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
      <source>Earlier traces with the same fields, from which online B-SSA learns its first threshold.</source>
      <translation>Tracce precedenti con gli stessi campi, da cui B-SSA online ricava la soglia iniziale.</translation>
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
      <source>Fixed stations</source>
      <translation>Stazioni fisse</translation>
    </message>
    <message>
      <source>Points where sensors stand already. Each senses its cell at all times, at no cost.</source>
      <translation>Punti in cui ci sono già sensori. Ognuno rileva sempre la propria cella, senza costi.</translation>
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
      <source>WEIGHT_FIELD is a field of ZONES, which is not set. Set both or neither.</source>
      <translation>WEIGHT_FIELD è un campo di ZONES, che non è impostato. Imposta entrambi o nessuno.</translation>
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
      <source>Comparison</source>
      <translation>Confronto</translation>
    </message>
    <message>
      <source>Choice of δ</source>
      <translation>Scelta di δ</translation>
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
      <source>Time ({zone})</source>
      <translation>Ora ({zone})</translation>
    </message>
    <message>
      <source>{start} to {end} ({zone})</source>
      <translation>da {start} a {end} ({zone})</translation>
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
      <source>Layer or file</source>
      <translation>Layer o file</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Impostazioni</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>Impostazione</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Parametro</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valore</translation>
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
      <source>Γ of each method</source>
      <translation>Γ di ogni metodo</translation>
    </message>
    <message>
      <source>The paper's figures on these traces</source>
      <translation>Le figure dell'articolo su queste tracce</translation>
    </message>
    <message>
      <source>Table 1: what each method spends</source>
      <translation>Tabella 1: quanto spende ogni metodo</translation>
    </message>
    <message>
      <source>All results</source>
      <translation>Tutti i risultati</translation>
    </message>
    <message>
      <source>Comparison of methods</source>
      <translation>Confronto dei metodi</translation>
    </message>
    <message>
      <source>Figure 6: Γ</source>
      <translation>Figura 6: Γ</translation>
    </message>
    <message>
      <source>Figure 7: E_cp, the mean of R (%)</source>
      <translation>Figura 7: E_cp, la media di R (%)</translation>
    </message>
    <message>
      <source>Figure 7: R over time (%), at {value}</source>
      <translation>Figura 7: R nel tempo (%), con {value}</translation>
    </message>
    <message>
      <source>Figure 8: time to plan (s)</source>
      <translation>Figura 8: tempo di pianificazione (s)</translation>
    </message>
    <message>
      <source>Figure 9: Γ by δ, at {value}</source>
      <translation>Figura 9: Γ al variare di δ, con {value}</translation>
    </message>
    <message>
      <source>Figure 10: online against offline B-SSA</source>
      <translation>Figura 10: B-SSA online e offline a confronto</translation>
    </message>
    <message>
      <source>Add online B-SSA to METHODS for this figure.</source>
      <translation>Per questa figura aggiungi B-SSA online a METHODS.</translation>
    </message>
    <message>
      <source>Online, first threshold × {factor:g}</source>
      <translation>Online, soglia iniziale × {factor:g}</translation>
    </message>
    <message>
      <source>Runs</source>
      <translation>Turni</translation>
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
      <source>Gain in Γ of offline B-SSA over greedy-PSA</source>
      <translation>Guadagno in Γ di B-SSA offline su greedy-PSA</translation>
    </message>
    <message>
      <source>★ marks the best δ of each row.</source>
      <translation>★ indica il δ migliore di ogni riga.</translation>
    </message>
    <message>
      <source>{count:g} h</source>
      <translation>{count:g} h</translation>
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
      <source>{count:g} km</source>
      <translation>{count:g} km</translation>
    </message>
    <message>
      <source>{count:g} m</source>
      <translation>{count:g} m</translation>
    </message>
    <message>
      <source>Map of the plan</source>
      <translation>Mappa del piano</translation>
    </message>
    <message>
      <source>never</source>
      <translation>mai</translation>
    </message>
    <message>
      <source>Chosen segments</source>
      <translation>Segmenti scelti</translation>
    </message>
    <message>
      <source>Cells with a station</source>
      <translation>Celle con una stazione</translation>
    </message>
    <message>
      <source>Where the plan senses</source>
      <translation>Dove rileva il piano</translation>
    </message>
    <message>
      <source>Over time</source>
      <translation>Nel tempo</translation>
    </message>
    <message>
      <source>How to read the score</source>
      <translation>Come leggere il punteggio</translation>
    </message>
    <message>
      <source>Sensing plan: Γ report</source>
      <translation>Piano di rilevamento: rapporto Γ</translation>
    </message>
    <message>
      <source>For {cost} ({cost_share} of what the whole fleet would cost), {used:,} of {participants:,} participants give {reach} of the coverage that the whole fleet could.</source>
      <translation>Per {cost} ({cost_share} di quanto costerebbe l'intera flotta), {used:,} partecipanti su {participants:,} danno una copertura pari a {reach} di quella dell'intera flotta.</translation>
    </message>
    <message>
      <source>No plan within this budget can have an E_cp above {bound}, and this one is {gap} below that. The bound is on coverage only, not on the entropy term of Γ.</source>
      <translation>Nessun piano entro questo budget può avere E_cp superiore a {bound}, e questo ne resta sotto di {gap}. Il limite riguarda solo la copertura, non il termine di entropia di Γ.</translation>
    </message>
    <message>
      <source>With windows or fees the bound is loose, so the best plan may be nearer than the gap says.</source>
      <translation>Con finestre o compensi fissi il limite è largo, quindi il piano migliore può essere più vicino di quanto dica lo scarto.</translation>
    </message>
    <message>
      <source>With δ above 0, some coverage is given up for uniformity on purpose.</source>
      <translation>Con δ maggiore di 0, si rinuncia di proposito a un po' di copertura per l'uniformità.</translation>
    </message>
    <message>
      <source>whole fleet: {value}</source>
      <translation>intera flotta: {value}</translation>
    </message>
    <message>
      <source>{share} of the budget of {budget}</source>
      <translation>{share} del budget di {budget}</translation>
    </message>
    <message>
      <source>Participants</source>
      <translation>Partecipanti</translation>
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
      <source>Of reachable coverage</source>
      <translation>Della copertura raggiungibile</translation>
    </message>
    <message>
      <source>what the whole fleet could cover</source>
      <translation>ciò che coprirebbe l'intera flotta</translation>
    </message>
    <message>
      <source>Cells ever sensed</source>
      <translation>Celle rilevate almeno una volta</translation>
    </message>
    <message>
      <source>{count:,} segments</source>
      <translation>{count:,} segmenti</translation>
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
      <source>Under this tariff a standing participant senses for free, and {share} of the coverage came that way. To pay for waiting too, set COST_PER_HOUR.</source>
      <translation>Con questa tariffa un partecipante fermo rileva gratis, e così è stata ottenuta una quota della copertura pari a {share}. Per pagare anche l'attesa, imposta COST_PER_HOUR.</translation>
    </message>
    <message>
      <source>Most runs are a single segment, since one pays for both its ends. For longer shifts, set MIN_RUN.</source>
      <translation>Quasi tutti i turni sono di un solo segmento, perché uno basta per entrambi i suoi estremi. Per turni più lunghi, imposta MIN_RUN.</translation>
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
      <source>Each group has {count:,} participants, with all that they do in these traces. The random draws have a Γ from {low} to {high}. The busiest are those who travel farthest in these very traces, which nobody could have known beforehand.</source>
      <translation>Ogni gruppo ha {count:,} partecipanti, con tutto ciò che fanno in queste tracce. Le estrazioni casuali hanno un Γ da {low} a {high}. I più attivi sono quelli che percorrono più strada proprio in queste tracce, cosa che nessuno avrebbe potuto sapere prima.</translation>
    </message>
    <message>
      <source>The trial on these traces</source>
      <translation>La prova su queste tracce</translation>
    </message>
    <message>
      <source>This plan</source>
      <translation>Questo piano</translation>
    </message>
    <message>
      <source>R, share of the area covered (%)</source>
      <translation>R, quota di area coperta (%)</translation>
    </message>
    <message>
      <source>U, uniformity (bits)</source>
      <translation>U, uniformità (bit)</translation>
    </message>
    <message>
      <source>Spent so far</source>
      <translation>Speso finora</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>Soglia</translation>
    </message>
    <message>
      <source>Threshold d (m)</source>
      <translation>Soglia d (m)</translation>
    </message>
    <message>
      <source>Spending</source>
      <translation>Spesa</translation>
    </message>
    <message>
      <source>Participant</source>
      <translation>Partecipante</translation>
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
      <source>The other {count:,} participants</source>
      <translation>Gli altri {count:,} partecipanti</translation>
    </message>
    <message>
      <source>Payments by participant</source>
      <translation>Pagamenti per partecipante</translation>
    </message>
    <message>
      <source>The area is cut into cells, and the time into steps of {step}. R is the share of the cells (or of their weight) that is sensed in a step, and E_cp is its mean. U is the entropy of how sensors and their neighbours are spread over the cells, and E_ud is its mean. The score is Γ = E_cp + δ · E_ud, here with δ = {delta:g}.</source>
      <translation>L'area è divisa in celle e il tempo in passi di {step}. R è la quota delle celle (o del loro peso) rilevata in un passo, ed E_cp è la sua media. U è l'entropia della distribuzione dei sensori e dei loro vicini sulle celle, ed E_ud è la sua media. Il punteggio è Γ = E_cp + δ · E_ud, qui con δ = {delta:g}.</translation>
    </message>
    <message>
      <source>U rewards variety, not evenness as such, so Γ can fall when sensors are added. Compare Γ only between plans on the same grid, and read the share of reachable coverage beside it.</source>
      <translation>U premia la varietà, non l'uniformità in sé, quindi Γ può calare quando si aggiungono sensori. Confronta Γ solo tra piani sulla stessa griglia, e leggi accanto la quota di copertura raggiungibile.</translation>
    </message>
    <message>
      <source>participant, time, x and y must be flat and equally long, and x and y numbers.</source>
      <translation>participant, time, x e y devono essere a una dimensione e della stessa lunghezza, e x e y devono essere numeri.</translation>
    </message>
    <message>
      <source>There is no field “{name}”. Set {parameter} to one of: {names}.</source>
      <translation>Non esiste il campo “{name}”. Imposta {parameter} a uno tra: {names}.</translation>
    </message>
    <message>
      <source>DELIMITER must be one character, or the word tab or space.</source>
      <translation>DELIMITER deve essere un solo carattere, oppure la parola tab o space.</translation>
    </message>
    <message>
      <source>The text is not UTF-8, and was read as Windows-1252. If ids look wrong, import the file with its ENCODING.</source>
      <translation>Il testo non è UTF-8 ed è stato letto come Windows-1252. Se gli id sembrano sbagliati, importa il file con il suo ENCODING.</translation>
    </message>
    <message>
      <source>Malformed lines</source>
      <translation>Righe malformate</translation>
    </message>
    <message>
      <source>No file in {path} holds traces that can be recognised. Import one by itself to see why.</source>
      <translation>Nessun file in {path} contiene tracce riconoscibili. Importane uno da solo per vedere perché.</translation>
    </message>
    <message>
      <source>Files read: {count:,}</source>
      <translation>File letti: {count:,}</translation>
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
      <source>{path} is not valid GPX ({reason}). Export it again.</source>
      <translation>{path} non è un GPX valido ({reason}). Esportalo di nuovo.</translation>
    </message>
    <message>
      <source>GPX waypoints and route points</source>
      <translation>Waypoint e punti di rotta GPX</translation>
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
      <translation>Latitudine e longitudine sembrano scambiate: un punto tipico ha x = {x:g} e y = {y:g}. Imposta X_FIELD sulla longitudine e Y_FIELD sulla latitudine, oppure esegui “Scambia coordinate X e Y” sul layer.</translation>
    </message>
    <message>
      <source>Coordinates such as ({x:.10g}, {y:.10g}) are not degrees. {remedy}</source>
      <translation>Coordinate come ({x:.10g}, {y:.10g}) non sono gradi. {remedy}</translation>
    </message>
    <message>
      <source>{name} cannot be “{value}”, which names no one moment. Write it like 2020-12-03 06:00 or 2020-12-03T06:00+01:00.</source>
      <translation>{name} non può essere “{value}”, che non indica un momento preciso. Scrivilo come 2020-12-03 06:00 o 2020-12-03T06:00+01:00.</translation>
    </message>
    <message>
      <source>Fields: {fields}</source>
      <translation>Campi: {fields}</translation>
    </message>
    <message>
      <source>No participant field was found, so all the fixes of a layer or file belong to one participant. If they do not, set TRAJ_ID_FIELD.</source>
      <translation>Non è stato trovato un campo del partecipante, quindi tutti i punti di un layer o di un file appartengono a un solo partecipante. Se non è così, imposta TRAJ_ID_FIELD.</translation>
    </message>
    <message>
      <source>Rows with no participant id</source>
      <translation>Righe senza id del partecipante</translation>
    </message>
    <message>
      <source>An unreadable position: “{value}”</source>
      <translation>Una posizione illeggibile: “{value}”</translation>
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
      <source>{path} is damaged or cut short. Download or copy it again.</source>
      <translation>{path} è danneggiato o troncato. Scaricalo o copialo di nuovo.</translation>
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
      <source>{path} is not a text file. Unpack it if it is an archive, or open it in QGIS as a layer.</source>
      <translation>{path} non è un file di testo. Estrailo se è un archivio, oppure aprilo in QGIS come layer.</translation>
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
      <source>TIME_FORMAT “{pattern}” is not a pattern for a whole date. Write it like %d/%m/%Y %H:%M:%S.</source>
      <translation>TIME_FORMAT “{pattern}” non è uno schema per una data completa. Scrivilo come %d/%m/%Y %H:%M:%S.</translation>
    </message>
    <message>
      <source>It holds times of day, such as “{value}”. Give the dates in DATE_FIELD.</source>
      <translation>Contiene ore del giorno, come “{value}”. Indica le date in DATE_FIELD.</translation>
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
      <source>TIME_ZONE “{name}” is not known. Give a name such as Europe/Rome, or an offset such as +02:00.</source>
      <translation>TIME_ZONE “{name}” non è noto. Indica un nome come Europe/Rome, o uno scostamento come +02:00.</translation>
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
      <source>The positions can be the input of any other algorithm, with the same slice and grid. The grid can be edited and used as zones.</source>
      <translation>Le posizioni possono essere l'input di qualsiasi altro algoritmo, con lo stesso intervallo e la stessa griglia. La griglia può essere modificata e usata come zone.</translation>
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
      <source>Compare methods</source>
      <translation>Confronta i metodi</translation>
    </message>
    <message>
      <source>Runs the chosen methods over a sweep of the budget, the slice, the grid size or δ. The report repeats Figures 6 to 10 and Table 1 of Chen et al. (2017) on your traces.</source>
      <translation>Esegue i metodi scelti al variare del budget, dell'intervallo, della dimensione della griglia o di δ. Il rapporto ripete sulle tue tracce le Figure da 6 a 10 e la Tabella 1 di Chen et al. (2017).</translation>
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
      <translation>Una tabella con Γ, E_cp, E_ud, costo, turni e secondi per ogni metodo e valore.</translation>
    </message>
    <message>
      <source>One HTML page with the charts and tables.</source>
      <translation>Una sola pagina HTML con i grafici e le tabelle.</translation>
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
      <source>HTML files (*.html)</source>
      <translation>File HTML (*.html)</translation>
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
      <source>Import GPS traces</source>
      <translation>Importa tracce GPS</translation>
    </message>
    <message>
      <source>Makes a point layer from a file or a folder of traces: CRAWDAD Rome, Cabspotting, T-Drive, GeoLife, GPX or any delimited text, gzipped or not. The format is recognised from the content.</source>
      <translation>Crea un layer di punti da un file o da una cartella di tracce: CRAWDAD Roma, Cabspotting, T-Drive, GeoLife, GPX o qualsiasi testo delimitato, compresso con gzip o no. Il formato è riconosciuto dal contenuto.</translation>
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
      <source>Folder</source>
      <translation>Cartella</translation>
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
      <source>A point for each fix, with its participant, its time in UTC and its Unix time.</source>
      <translation>Un punto per ogni rilevazione GPS, con il partecipante, l'orario in UTC e il tempo Unix.</translation>
    </message>
    <message>
      <source>Give either a file in INPUT or a folder in FOLDER.</source>
      <translation>Indica un file in INPUT oppure una cartella in FOLDER.</translation>
    </message>
    <message>
      <source>{count:,} fixes of {participants:,} participants, from {first} to {last}</source>
      <translation>{count:,} punti di {participants:,} partecipanti, da {first} a {last}</translation>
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
      <translation>Per scegliere N veicoli interi, imposta il costo al km a 0, il compenso fisso a 1 e il budget a N. Per pagare a turni, imposta un costo orario e un turno minimo.</translation>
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
      <source>The cells, with the share of the time that the plan covers each, and that the whole fleet would.</source>
      <translation>Le celle, con la quota di tempo in cui il piano copre ciascuna e quella in cui la coprirebbe l'intera flotta.</translation>
    </message>
    <message>
      <source>A table of the participants sensing, the cost, R and U for each instant or window.</source>
      <translation>Una tabella dei partecipanti che rilevano, del costo, di R e di U per ogni istante o finestra.</translation>
    </message>
    <message>
      <source>A table of the runs, kilometres, hours and amount for each participant.</source>
      <translation>Una tabella di turni, chilometri, ore e importo per ogni partecipante.</translation>
    </message>
    <message>
      <source>A line for each run of chosen segments, with a vertex for each instant and its time as M.</source>
      <translation>Una linea per ogni turno di segmenti scelti, con un vertice per ogni istante e il suo orario come M.</translation>
    </message>
    <message>
      <source>Score coverage</source>
      <translation>Valuta la copertura</translation>
    </message>
    <message>
      <source>Gives Γ, the cost and the report of a saved plan, or of the whole fleet. Use the slice, grid and tariff that the plan was made with.</source>
      <translation>Dà Γ, il costo e il rapporto di un piano salvato, o dell'intera flotta. Usa l'intervallo, la griglia e la tariffa con cui è stato fatto il piano.</translation>
    </message>
    <message>
      <source>To try a choice on another day, give that day's traces and match by participant. The chosen ones are then set beside as many random ones and as many of the busiest.</source>
      <translation>Per provare una scelta in un altro giorno, indica le tracce di quel giorno e abbina per partecipante. Gli scelti sono allora confrontati con altrettanti presi a caso e altrettanti tra i più attivi.</translation>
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
      <source>What to score of the plan</source>
      <translation>Che cosa valutare del piano</translation>
    </message>
    <message>
      <source>The plan's own segments, or its participants' whole traces on any day.</source>
      <translation>I segmenti del piano stesso, oppure le tracce intere dei suoi partecipanti in un giorno qualsiasi.</translation>
    </message>
    <message>
      <source>MATCH=1 tries the participants of a plan. Give that plan in SELECTION.</source>
      <translation>MATCH=1 prova i partecipanti di un piano. Indica quel piano in SELECTION.</translation>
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
