<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Text</name>
    <message>
        <source>&quot;%1&quot;</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and %2 more: %3</source>
        <translation>„%1“ und %2 weitere: %3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can only be sent with the whole sound. Read from the synth first.</source>
        <translation>„%1“ lässt sich nur mit dem ganzen Klang senden. Lesen Sie zuerst vom Synthesizer.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be read here.</source>
        <translation>„%1“ ist hier nicht lesbar.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be used here and was ignored.</source>
        <translation>„%1“ ist hier nicht verwendbar und wurde ignoriert.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot hold the whole range. Narrow the range or choose a wider value format.</source>
        <translation>„%1“ fasst nicht den ganzen Bereich. Verkleinern Sie den Bereich oder wählen Sie ein breiteres Wertformat.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot send all of %2 to %3, and gets %4 to %5.</source>
        <translation>„%1“ kann nicht alles von %2 bis %3 senden und erhält %4 bis %5.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit: the switch has only the values %2 and %3.</source>
        <translation>„%1“ passt nicht: Der Taster hat nur die Werte %2 und %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit: the values go from %2 to %3.</source>
        <translation>„%1“ passt nicht: Die Werte reichen von %2 bis %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; exists already.</source>
        <translation>„%1“ ist bereits vorhanden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; exists once for each key. It is set to key %2: copy it for others.</source>
        <translation>„%1“ gibt es für jede Taste einmal. Eingestellt ist Taste %2: Kopieren Sie den Parameter für weitere.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; gets no labels: the list &quot;%2&quot; is not in the file.</source>
        <translation>„%1“ erhält keine Beschriftungen: Die Liste „%2“ fehlt in der Datei.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has changed on the disk since you opened or saved it. Overwriting it loses those changes.</source>
        <translation>„%1“ wurde seit dem Öffnen oder Speichern auf dem Datenträger geändert. Beim Überschreiben gehen diese Änderungen verloren.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no number, so 0 is taken.</source>
        <translation>„%1“ hat keine Nummer, daher gilt 0.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has too many words. Put a comma between voices, and // before a comment.</source>
        <translation>„%1“ hat zu viele Wörter. Setzen Sie ein Komma zwischen Klänge und // vor einen Kommentar.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in its message is sent as %2, as Ctrlr does.</source>
        <translation>„%1“ in seiner Nachricht wird wie in Ctrlr als %2 gesendet.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is based on itself. The circle is cut here.</source>
        <translation>„%1“ baut auf sich selbst auf. Der Kreis wird hier unterbrochen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is declared again. The new meaning holds from here on.</source>
        <translation>„%1“ wird erneut festgelegt. Ab hier gilt die neue Bedeutung.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is left out: %2</source>
        <translation>„%1“ wird ausgelassen: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a bank. Write a number from 0 to 127, or two as MSB:LSB.</source>
        <translation>„%1“ ist keine Bank. Schreiben Sie eine Zahl von 0 bis 127 oder zwei als MSB:LSB.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a channel. Write c0 to c15: set lists count channels from 0.</source>
        <translation>„%1“ ist kein Kanal. Schreiben Sie c0 bis c15: Setlisten zählen die Kanäle ab 0.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known name. Check its spelling and case, or declare it above with #voice or #bank.</source>
        <translation>Der Name „%1“ ist unbekannt. Prüfen Sie die Schreibweise, auch groß und klein, oder legen Sie ihn weiter oben mit #voice oder #bank fest.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from 1 to %2.</source>
        <translation>„%1“ ist keine Zahl von 1 bis %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number that MIDI can send.</source>
        <translation>„%1“ ist keine Zahl, die MIDI senden kann.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a program. Write a number from 0 to 127.</source>
        <translation>„%1“ ist kein Programm. Schreiben Sie eine Zahl von 0 bis 127.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a tag. Use #title, #author, #date, #version, #bank, #voice or #defaultchannel, or // for a comment.</source>
        <translation>„%1“ ist kein Schlüsselwort. Verwenden Sie #title, #author, #date, #version, #bank, #voice oder #defaultchannel, oder // für einen Kommentar.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value with a name. It was kept as a note.</source>
        <translation>„%1“ ist kein Wert mit Namen. Der Text bleibt als Anmerkung erhalten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not understood here, and is left out.</source>
        <translation>„%1“ wird hier nicht verstanden und ausgelassen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too large for one slot, and continues over %2 devices.</source>
        <translation>„%1“ ist zu groß für einen Speicherplatz und wird auf %2 Geräte verteilt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is used twice. Change one of them.</source>
        <translation>„%1“ kommt zweimal vor. Ändern Sie einen der Namen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; keeps its own SysEx message. The Electra sends that of another control with the same number.</source>
        <translation>„%1“ behält seine eigene SysEx-Nachricht. Der Electra sendet die eines anderen Bedienelements mit derselben Nummer.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; matches several MIDI ports. Choose one of %2.</source>
        <translation>„%1“ passt auf mehrere MIDI-Ports. Wählen Sie einen davon: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands for &quot;%2&quot;, but several MIDI ports are called that. Choose its port again.</source>
        <translation>„%1“ steht für „%2“, doch mehrere MIDI-Ports heißen so. Wählen Sie den Port erneut.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands for the MIDI port &quot;%2&quot;, which is not connected. Plug it in, or give the name another port.</source>
        <translation>„%1“ steht für den MIDI-Port „%2“, der nicht angeschlossen ist. Schließen Sie ihn an oder weisen Sie dem Namen einen anderen Port zu.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was left out: its row names no CC, NRPN or note.</source>
        <translation>„%1“ wurde ausgelassen: Die Zeile nennt weder CC noch NRPN noch Note.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was taken for a heading.</source>
        <translation>„%1“ wurde als Überschrift gelesen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; would name both a bank and a voice. Rename one of them.</source>
        <translation>„%1“ stünde für eine Bank und für einen Klang. Benennen Sie eines von beiden um.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, slot %2: %3</source>
        <translation>„%1“, Speicherplatz %2: %3</translation>
    </message>
    <message>
        <source>&quot;%1&quot;: %2</source>
        <translation>„%1“: %2</translation>
    </message>
    <message>
        <source>#title &quot;My set list&quot;
#version &quot;1.0&quot;

// A voice: name, bank, program.
#voice Piano 0 0
#voice Organ 0 16
#voice Strings 0 48

// One line is one step.
// c0 is MIDI channel 1.
Piano c0
Organ c0, Strings c1

// A bookmark names the next step.
@(Encore)
Piano c0
</source>
        <translation>#title &quot;Meine Setliste&quot;
#version &quot;1.0&quot;

// Ein Klang: Name, Bank, Programm.
#voice Klavier 0 0
#voice Orgel 0 16
#voice Streicher 0 48

// Eine Zeile ist ein Schritt.
// c0 ist MIDI-Kanal 1.
Klavier c0
Orgel c0, Streicher c1

// Lesezeichen für den Schritt danach:
@(Zugabe)
Klavier c0
</translation>
    </message>
    <message>
        <source>#version names the version of the syntax. Write: #version &quot;1.0&quot;</source>
        <translation>#version nennt die Version der Syntax. Schreiben Sie: #version &quot;1.0&quot;</translation>
    </message>
    <message>
        <source>%1 (%2 bytes)</source>
        <translation>%1 (%2 Bytes)</translation>
    </message>
    <message>
        <source>%1 (not connected)</source>
        <translation>%1 (nicht verbunden)</translation>
    </message>
    <message>
        <source>%1 (page %2, control %3)</source>
        <translation>%1 (Seite %2, Bedienelement %3)</translation>
    </message>
    <message>
        <source>%1 (slot %2)</source>
        <translation>%1 (Speicherplatz %2)</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>%1 bits</source>
        <translation>%1 Bit</translation>
    </message>
    <message>
        <source>%1 does not allow &quot;%2&quot;. Choose &quot;%3&quot;.</source>
        <translation>%1 erlaubt „%2“ nicht. Wählen Sie „%3“.</translation>
    </message>
    <message>
        <source>%1 does not go with &quot;%2&quot;. Remove one of them.</source>
        <translation>%1 passt nicht zu „%2“. Entfernen Sie eines von beiden.</translation>
    </message>
    <message>
        <source>%1 free</source>
        <translation>%1 frei</translation>
    </message>
    <message>
        <source>%1 has no value &quot;%2&quot;. It goes from %3 to %4.</source>
        <translation>%1 hat keinen Wert „%2“. Der Bereich reicht von %3 bis %4.</translation>
    </message>
    <message>
        <source>%1 ignores min and max. Set its velocity or range instead.</source>
        <translation>%1 ignoriert Minimum und Maximum. Stellen Sie stattdessen Anschlagstärke oder Bereich ein.</translation>
    </message>
    <message>
        <source>%1 in %2 bits</source>
        <translation>%1 in %2 Bits</translation>
    </message>
    <message>
        <source>%1 in &lt;%2&gt; is not understood. It is kept as it is.</source>
        <translation>%1 in &lt;%2&gt; ist unbekannt und bleibt unverändert erhalten.</translation>
    </message>
    <message>
        <source>%1 is %2. Choose a value from %3 to %4.</source>
        <translation>%1 ist %2. Wählen Sie einen Wert von %3 bis %4.</translation>
    </message>
    <message>
        <source>%1 is left out: only SysEx can be an entry message.</source>
        <translation>%1 entfällt: Nur SysEx kann eine Startnachricht sein.</translation>
    </message>
    <message numerus="yes">
        <source>%1 labels are too many: there are %n values from here to the maximum.</source>
        <translation>
            <numerusform>%1 Beschriftungen sind zu viele: Von hier bis zum Maximum gibt es %n Wert.</numerusform>
            <numerusform>%1 Beschriftungen sind zu viele: Von hier bis zum Maximum gibt es %n Werte.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1 of %2 devices sent.</source>
        <translation>%1 von %2 Geräten gesendet.</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %2 pages, in %n slots</source>
        <translation>
            <numerusform>%1 von %2 Seiten, auf %n Speicherplatz</numerusform>
            <numerusform>%1 von %2 Seiten, auf %n Speicherplätzen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 on channel %2</source>
        <translation>%1 auf Kanal %2</translation>
    </message>
    <message>
        <source>%1 overlay</source>
        <translation>%1 Schablone</translation>
    </message>
    <message>
        <source>%1 per step</source>
        <translation>%1 pro Schritt</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1 values have changed. Change only one, then send the dump again.</source>
        <translation>%1 Werte haben sich geändert. Ändern Sie nur einen und senden Sie den Dump erneut.</translation>
    </message>
    <message>
        <source>%1 would get %2, but takes at most %3. Start lower or select fewer.</source>
        <translation>%1 bekäme %2, erlaubt aber höchstens %3. Beginnen Sie niedriger oder wählen Sie weniger aus.</translation>
    </message>
    <message numerus="yes">
        <source>%1, %n messages</source>
        <translation>
            <numerusform>%1, %n Nachricht</numerusform>
            <numerusform>%1, %n Nachrichten</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, encoder group %2</source>
        <translation>%1, Encoder-Gruppe %2</translation>
    </message>
    <message>
        <source>%1, firmware %2</source>
        <translation>%1, Firmware %2</translation>
    </message>
    <message>
        <source>%1, imported from %2</source>
        <translation>%1, importiert aus %2</translation>
    </message>
    <message>
        <source>%1, locked</source>
        <translation>%1, gesperrt</translation>
    </message>
    <message>
        <source>%1, pressing the knobs of group %2</source>
        <translation>%1, Drücken der Regler von Gruppe %2</translation>
    </message>
    <message>
        <source>%1, selects %2</source>
        <translation>%1, wählt %2</translation>
    </message>
    <message>
        <source>%1=&quot;%2&quot; is not a whole number that can be used.</source>
        <translation>%1=&quot;%2&quot; ist keine verwendbare ganze Zahl.</translation>
    </message>
    <message>
        <source>%1=&quot;%2&quot; is not hex. For n, dd, vv and cs, the file must say version=&quot;2&quot;.</source>
        <translation>%1=&quot;%2&quot; ist nicht hexadezimal. Für n, dd, vv und cs muss in der Datei version=&quot;2&quot; stehen.</translation>
    </message>
    <message>
        <source>%1=&quot;%2&quot; is not hex. Write bytes like F0 10 06.</source>
        <translation>%1=&quot;%2&quot; ist nicht hexadezimal. Schreiben Sie Bytes wie F0 10 06.</translation>
    </message>
    <message>
        <source>%1=&quot;%2&quot; is not known.</source>
        <translation>%1=&quot;%2&quot; ist unbekannt.</translation>
    </message>
    <message>
        <source>%1=&quot;%2&quot; names no bits. Write one bit like 0, or several like 3-4.</source>
        <translation>%1=&quot;%2&quot; nennt keine Bits. Schreiben Sie ein Bit wie 0 oder mehrere wie 3-4.</translation>
    </message>
    <message>
        <source>%2 and %1 more</source>
        <translation>%2 und %1 weitere</translation>
    </message>
    <message>
        <source>%3=&quot;%4&quot; must be a whole number from %1 to %2.</source>
        <translation>%3=&quot;%4&quot; muss eine ganze Zahl von %1 bis %2 sein.</translation>
    </message>
    <message numerus="yes">
        <source>%n are free</source>
        <translation>
            <numerusform>%n ist frei</numerusform>
            <numerusform>%n sind frei</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bad lines</source>
        <translation>
            <numerusform>%n fehlerhafte Zeile</numerusform>
            <numerusform>%n fehlerhafte Zeilen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n blocks</source>
        <translation>
            <numerusform>%n Block</numerusform>
            <numerusform>%n Blöcke</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n blocks to send, about %1.</source>
        <translation>
            <numerusform>%n Block zu senden, etwa %1.</numerusform>
            <numerusform>%n Blöcke zu senden, etwa %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n blocks to send.</source>
        <translation>
            <numerusform>%n Block zu senden.</numerusform>
            <numerusform>%n Blöcke zu senden.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n controls got a CC.</source>
        <translation>
            <numerusform>%n Regler hat einen CC erhalten.</numerusform>
            <numerusform>%n Regler haben einen CC erhalten.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n controls. A preset has %1 pages of %2 controls, and room for 50 headings and 50 lists of labels.</source>
        <translation>
            <numerusform>%n Bedienelement. Ein Preset hat %1 Seiten mit je %2 Bedienelementen und Platz für 50 Überschriften und 50 Listen von Beschriftungen.</numerusform>
            <numerusform>%n Bedienelemente. Ein Preset hat %1 Seiten mit je %2 Bedienelementen und Platz für 50 Überschriften und 50 Listen von Beschriftungen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n data bytes</source>
        <translation>
            <numerusform>%n Datenbyte</numerusform>
            <numerusform>%n Datenbytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n devices are left without a slot.</source>
        <translation>
            <numerusform>%n Gerät bleibt ohne Speicherplatz.</numerusform>
            <numerusform>%n Geräte bleiben ohne Speicherplatz.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n dotted values are not known yet</source>
        <translation>
            <numerusform>%n gepunkteter Wert ist noch unbekannt</numerusform>
            <numerusform>%n gepunktete Werte sind noch unbekannt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n entry messages are switched off by errors.</source>
        <translation>
            <numerusform>%n Startnachricht ist wegen Fehlern abgeschaltet.</numerusform>
            <numerusform>%n Startnachrichten sind wegen Fehlern abgeschaltet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n errors</source>
        <translation>
            <numerusform>%n Fehler</numerusform>
            <numerusform>%n Fehler</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n files in your folders</source>
        <translation>
            <numerusform>%n Datei in Ihren Ordnern</numerusform>
            <numerusform>%n Dateien in Ihren Ordnern</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n header bytes</source>
        <translation>
            <numerusform>%n Kopfbyte</numerusform>
            <numerusform>%n Kopfbytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n labels</source>
        <translation>
            <numerusform>%n Beschriftung</numerusform>
            <numerusform>%n Beschriftungen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lines skipped</source>
        <translation>
            <numerusform>%n Zeile übersprungen</numerusform>
            <numerusform>%n Zeilen übersprungen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n matches</source>
        <translation>
            <numerusform>%n Treffer</numerusform>
            <numerusform>%n Treffer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n matches. The best %1 are listed.</source>
        <translation>
            <numerusform>%n Treffer. Die besten %1 werden gezeigt.</numerusform>
            <numerusform>%n Treffer. Die besten %1 werden gezeigt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n parameters</source>
        <translation>
            <numerusform>%n Parameter</numerusform>
            <numerusform>%n Parameter</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n parameters are switched off by errors.</source>
        <translation>
            <numerusform>%n Parameter ist wegen Fehlern abgeschaltet.</numerusform>
            <numerusform>%n Parameter sind wegen Fehlern abgeschaltet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n parameters have no labels, for lack of memory.</source>
        <translation>
            <numerusform>%n Parameter ist aus Speichermangel ohne Beschriftung.</numerusform>
            <numerusform>%n Parameter sind aus Speichermangel ohne Beschriftung.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n parameters set</source>
        <translation>
            <numerusform>%n Parameter gesetzt</numerusform>
            <numerusform>%n Parameter gesetzt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n rows pasted</source>
        <translation>
            <numerusform>%n Zeile eingefügt</numerusform>
            <numerusform>%n Zeilen eingefügt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warnings</source>
        <translation>
            <numerusform>%n Warnung</numerusform>
            <numerusform>%n Warnungen</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;About Midihorst</source>
        <translation>Über &amp;Midihorst</translation>
    </message>
    <message>
        <source>&amp;Channel</source>
        <translation>&amp;Kanal</translation>
    </message>
    <message>
        <source>&amp;Close window</source>
        <translation>Fenster s&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Delete device</source>
        <translation>&amp;Gerät löschen</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Gerät</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation>Sch&amp;leife</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;New device</source>
        <translation>&amp;Neues Gerät</translation>
    </message>
    <message>
        <source>&amp;New window</source>
        <translation>&amp;Neues Fenster</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>E&amp;infügen</translation>
    </message>
    <message>
        <source>&amp;Phrase player</source>
        <translation>&amp;Phrasen-Player</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>S&amp;pielen</translation>
    </message>
    <message>
        <source>&amp;Print sheet as PDF…</source>
        <translation>Übersicht als &amp;PDF drucken…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>&amp;Reset layout</source>
        <translation>&amp;Anordnung zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>&amp;Set list</source>
        <translation>&amp;Setliste</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Werkzeuge</translation>
    </message>
    <message>
        <source>&amp;Track</source>
        <translation>Sp&amp;ur</translation>
    </message>
    <message>
        <source>&amp;Transfer…</source>
        <translation>Über&amp;tragen…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Virtual MIDIbox</source>
        <translation>&amp;Virtuelle MIDIbox</translation>
    </message>
    <message>
        <source>(no name)</source>
        <translation>(ohne Namen)</translation>
    </message>
    <message>
        <source>0 is sent as</source>
        <translation>0 wird gesendet als</translation>
    </message>
    <message>
        <source>0 is sent as %1</source>
        <translation>0 wird als %1 gesendet</translation>
    </message>
    <message>
        <source>0: spread over all MIDI values</source>
        <translation>0: auf alle MIDI-Werte verteilt</translation>
    </message>
    <message>
        <source>14 bits</source>
        <translation>14 Bit</translation>
    </message>
    <message>
        <source>&lt;%1&gt; has room for %2 &lt;%3&gt;, and this is one more.</source>
        <translation>&lt;%1&gt; hat Platz für %2 &lt;%3&gt;; dieses Element ist eines zu viel.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; takes attributes only.</source>
        <translation>&lt;%1&gt; darf nur Attribute enthalten.</translation>
    </message>
    <message>
        <source>A MIDIbox (no ports chosen yet)</source>
        <translation>Eine MIDIbox (noch keine Ports gewählt)</translation>
    </message>
    <message>
        <source>A SysEx is arriving: %1 bytes so far.</source>
        <translation>Eine SysEx-Nachricht trifft ein: bisher %1 Bytes.</translation>
    </message>
    <message>
        <source>A SysEx message has a data byte above 7F.</source>
        <translation>Eine SysEx-Nachricht hat ein Datenbyte über 7F.</translation>
    </message>
    <message>
        <source>A SysEx message has no end (F7).</source>
        <translation>Einer SysEx-Nachricht fehlt das Ende (F7).</translation>
    </message>
    <message>
        <source>A SysEx of %1 bytes is no edit buffer. Send a single sound.</source>
        <translation>Eine SysEx-Nachricht mit %1 Bytes ist kein Edit-Buffer. Senden Sie einen einzelnen Klang.</translation>
    </message>
    <message>
        <source>A and B each hold a sound, to compare them or to morph between them. What you change or recall goes into the one that is chosen.</source>
        <translation>A und B halten je einen Klang, zum Vergleichen oder Überblenden. Was Sie ändern oder abrufen, kommt in den gewählten.</translation>
    </message>
    <message>
        <source>A backup is made first.</source>
        <translation>Vorher wird eine Sicherung angelegt.</translation>
    </message>
    <message>
        <source>A buffer must be one SysEx message in hex, from F0 to F7.</source>
        <translation>Ein Edit-Buffer muss eine SysEx-Nachricht in Hex sein, von F0 bis F7.</translation>
    </message>
    <message>
        <source>A button steps through the values, because a knob would disturb the bits below the field.</source>
        <translation>Eine Taste schaltet die Werte durch, weil ein Regler die Bits unter dem Bitfeld verstellen würde.</translation>
    </message>
    <message>
        <source>A button that steps through values becomes a knob with those values.</source>
        <translation>Ein Taster, der Werte durchschaltet, wird zum Regler mit diesen Werten.</translation>
    </message>
    <message>
        <source>A cell is too large to read.</source>
        <translation>Eine Zelle ist zu groß zum Lesen.</translation>
    </message>
    <message>
        <source>A damaged block may have landed in slot %1. If that is in use, send it again.</source>
        <translation>Ein beschädigter Block kann auf Speicherplatz %1 gelandet sein. Falls dieser belegt ist, senden Sie ihn erneut.</translation>
    </message>
    <message>
        <source>A device has only four banks.</source>
        <translation>Ein Gerät hat nur vier Bänke.</translation>
    </message>
    <message>
        <source>A file holds at most %1 devices.</source>
        <translation>Eine Datei fasst höchstens %1 Geräte.</translation>
    </message>
    <message>
        <source>A file holds at most %1 devices. Use a new window for more.</source>
        <translation>Eine Datei fasst höchstens %1 Geräte. Nehmen Sie für weitere ein neues Fenster.</translation>
    </message>
    <message>
        <source>A front panel for synths without knobs</source>
        <translation>Ein Bedienfeld für Synthesizer ohne Regler</translation>
    </message>
    <message>
        <source>A front panel for synths without knobs. Play yours on the screen or from any knob box, or send it to an Electra One, a BCR2000, a BCF2000 or a MIDIbox.</source>
        <translation>Ein Bedienfeld für Synthesizer ohne Regler. Spielen Sie es am Bildschirm oder mit einer beliebigen Reglerbox, oder übertragen Sie es auf Electra One, BCR2000, BCF2000 oder MIDIbox.</translation>
    </message>
    <message>
        <source>A front panel for synths without knobs: on the screen, or on an Electra One, a BCR2000, a BCF2000 or a MIDIbox GLCD.</source>
        <translation>Ein Bedienfeld für Synthesizer ohne Regler: am Bildschirm oder auf Electra One, BCR2000, BCF2000 und MIDIbox GLCD.</translation>
    </message>
    <message>
        <source>A hollow, dotted control shows its start value, because the synth has not told its own. Move it, recall a sound, or read from the synth.</source>
        <translation>Ein hohler, gepunkteter Regler zeigt seinen Startwert, weil der Synthesizer seinen Wert nicht mitgeteilt hat. Bewegen Sie ihn, rufen Sie einen Klang ab oder lesen Sie vom Synthesizer.</translation>
    </message>
    <message>
        <source>A label is shown in place of the number. A controller may shorten it.</source>
        <translation>Eine Beschriftung erscheint anstelle der Zahl. Ein Controller kürzt sie womöglich.</translation>
    </message>
    <message>
        <source>A name is empty. Type one, or remove its line.</source>
        <translation>Ein Name ist leer. Geben Sie einen ein oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
        <source>A name, label or other text is longer than 1 MiB. Shorten it.</source>
        <translation>Ein Name, eine Beschriftung oder ein anderer Text ist länger als 1 MiB. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>A part of the path is a file, not a folder.</source>
        <translation>Ein Teil des Pfads ist eine Datei und kein Ordner.</translation>
    </message>
    <message>
        <source>A pointer leads out of the dynamic memory.</source>
        <translation>Ein Zeiger führt aus dem dynamischen Speicher hinaus.</translation>
    </message>
    <message>
        <source>A profile has no element &lt;%1&gt;.</source>
        <translation>In einem Profil gibt es kein Element &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>A profile has no setting &quot;%1&quot; in &lt;%2&gt;.</source>
        <translation>In einem Profil gibt es in &lt;%2&gt; keine Einstellung „%1“.</translation>
    </message>
    <message>
        <source>A quotation mark is never closed. Add or remove one.</source>
        <translation>Ein Anführungszeichen wird nie geschlossen. Ergänzen oder entfernen Sie eines.</translation>
    </message>
    <message>
        <source>A range that begins below 0 is sent with its 0 at 64, or at 8192 with 14 bits.</source>
        <translation>Bei einem Bereich, der unter 0 beginnt, wird die 0 als 64 gesendet, bei 14 Bit als 8192.</translation>
    </message>
    <message>
        <source>A reference (&amp;#...;) names no character.</source>
        <translation>Eine Referenz (&amp;#...;) bezeichnet kein Zeichen.</translation>
    </message>
    <message>
        <source>A saved buffer is damaged or no longer fits the template, so only single values were taken: %1.</source>
        <translation>Ein gespeicherter Edit-Buffer ist beschädigt oder passt nicht mehr zur Vorlage, darum wurden nur einzelne Werte übernommen: %1.</translation>
    </message>
    <message>
        <source>A set list changes your synths&apos; voices step by step, with one key or a foot switch.</source>
        <translation>Eine Setliste wechselt die Klänge Ihrer Synthesizer Schritt für Schritt, mit einer Taste oder einem Fußschalter.</translation>
    </message>
    <message>
        <source>A simulated %1</source>
        <translation>%1, simuliert</translation>
    </message>
    <message>
        <source>A single number was taken for the highest value.</source>
        <translation>Eine einzelne Zahl wurde als höchster Wert gelesen.</translation>
    </message>
    <message>
        <source>A slot is backed up before it is overwritten.</source>
        <translation>Ein Speicherplatz wird gesichert, bevor er überschrieben wird.</translation>
    </message>
    <message>
        <source>A sound has at most %1 buffers.</source>
        <translation>Ein Klang hat höchstens %1 Edit-Buffer.</translation>
    </message>
    <message>
        <source>A sound has at most %1 values.</source>
        <translation>Ein Klang hat höchstens %1 Werte.</translation>
    </message>
    <message>
        <source>A step of %1 does not fit into a relative message. Make it %2 or less.</source>
        <translation>Ein Schritt von %1 passt nicht in eine relative Nachricht. Wählen Sie höchstens %2.</translation>
    </message>
    <message>
        <source>A switch has two choices, off and on. Make it an encoder.</source>
        <translation>Ein Schalter hat zwei Stellungen, aus und ein. Machen Sie daraus einen Encoder.</translation>
    </message>
    <message>
        <source>A switch sends its on and off values as they are. Set the scale to 1.</source>
        <translation>Ein Taster sendet seine Werte für Ein und Aus unverändert. Setzen Sie die Skalierung auf 1.</translation>
    </message>
    <message>
        <source>A table cannot hold comments and unknown XML. They were left out.</source>
        <translation>Eine Tabelle kann keine Kommentare und kein unbekanntes XML aufnehmen. Sie wurden ausgelassen.</translation>
    </message>
    <message>
        <source>A template&apos;s note has one velocity, and then ends.</source>
        <translation>Eine Note hat in einer Vorlage eine einzige Anschlagstärke und endet dann.</translation>
    </message>
    <message>
        <source>A tempo change gives no tempo.</source>
        <translation>Ein Tempowechsel nennt kein Tempo.</translation>
    </message>
    <message>
        <source>A time or a length has more than four bytes.</source>
        <translation>Eine Zeit oder Länge hat mehr als vier Bytes.</translation>
    </message>
    <message>
        <source>A transfer broke off, and reading cannot tell the old preset from the new.</source>
        <translation>Eine Übertragung brach ab, und beim Lesen sind das alte und das neue Preset nicht zu unterscheiden.</translation>
    </message>
    <message>
        <source>A transfer is running. If you stop it now, its slot may be incomplete until it is sent again.</source>
        <translation>Eine Übertragung läuft. Wenn Sie sie jetzt stoppen, bleibt ihr Speicherplatz womöglich unvollständig, bis er erneut übertragen wird.</translation>
    </message>
    <message>
        <source>A value of this edit buffer cannot hold the whole range. Narrow the range.</source>
        <translation>Ein Wert dieses Edit-Buffers fasst nicht den ganzen Bereich. Verkleinern Sie den Bereich.</translation>
    </message>
    <message>
        <source>A5 plus the sum (Kawai)</source>
        <translation>A5 plus Summe (Kawai)</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>Über &amp;Qt</translation>
    </message>
    <message>
        <source>About Midihorst</source>
        <translation>Über Midihorst</translation>
    </message>
    <message>
        <source>Above the top row</source>
        <translation>Über der obersten Reihe</translation>
    </message>
    <message>
        <source>Absolute</source>
        <translation>Absolut</translation>
    </message>
    <message>
        <source>Acceleration</source>
        <translation>Beschleunigung</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Verhalten</translation>
    </message>
    <message>
        <source>Active sensing</source>
        <translation>Active Sensing</translation>
    </message>
    <message>
        <source>Add entry message</source>
        <translation>Startnachricht hinzufügen</translation>
    </message>
    <message>
        <source>Add folder</source>
        <translation>Ordner hinzufügen</translation>
    </message>
    <message>
        <source>Add folder…</source>
        <translation>Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Add message</source>
        <translation>Neue Nachricht</translation>
    </message>
    <message>
        <source>Add name</source>
        <translation>Namen hinzufügen</translation>
    </message>
    <message>
        <source>Add request</source>
        <translation>Neue Anfrage</translation>
    </message>
    <message>
        <source>Add to my devices</source>
        <translation>Zu meinen Geräten hinzufügen</translation>
    </message>
    <message>
        <source>Added to every value. Type -1 if the synth shows 1 for 0, or 50 if 50 is its centre.</source>
        <translation>Wird zu jedem Wert addiert. Geben Sie -1 ein, wenn der Synthesizer 1 statt 0 anzeigt, oder 50, wenn 50 seine Mitte ist.</translation>
    </message>
    <message>
        <source>After this change, the synth&apos;s values are not known. &quot;Last time&quot; has the sound as it was.</source>
        <translation>Nach dieser Änderung sind die Werte des Synthesizers unbekannt. Der bisherige Klang steht unter „Zuletzt“.</translation>
    </message>
    <message>
        <source>Aftertouch</source>
        <translation>Aftertouch</translation>
    </message>
    <message>
        <source>Aftertouch %1</source>
        <translation>Aftertouch %1</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>All &amp;settings</source>
        <translation>Alle Ein&amp;stellungen</translation>
    </message>
    <message>
        <source>All &amp;unused modules</source>
        <translation>Alle &amp;unbenutzten Module</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>Alle Kanäle</translation>
    </message>
    <message>
        <source>All devices</source>
        <translation>Alle Geräte</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>All keys</source>
        <translation>Alle Tasten</translation>
    </message>
    <message>
        <source>All notes off</source>
        <translation>Alle Noten aus</translation>
    </message>
    <message>
        <source>All readable files</source>
        <translation>Alle lesbaren Dateien</translation>
    </message>
    <message>
        <source>All sound off</source>
        <translation>Alle Klänge aus</translation>
    </message>
    <message>
        <source>All tracks</source>
        <translation>Alle Spuren</translation>
    </message>
    <message>
        <source>All, merging %1 channels</source>
        <translation>Alle, %1 Kanäle zusammenlegen</translation>
    </message>
    <message>
        <source>All, one after the other</source>
        <translation>Alle nacheinander</translation>
    </message>
    <message>
        <source>An NRPN without a range in the file gets 0 to 127.</source>
        <translation>Ein NRPN ohne Bereich in der Datei erhält 0 bis 127.</translation>
    </message>
    <message>
        <source>An element has more than %1 attributes.</source>
        <translation>Ein Element hat mehr als %1 Attribute.</translation>
    </message>
    <message>
        <source>An unsaved recording has been recovered. Save it in the virtual MIDIbox.</source>
        <translation>Eine ungespeicherte Aufnahme wurde wiederhergestellt. Speichern Sie sie in der virtuellen MIDIbox.</translation>
    </message>
    <message>
        <source>Another Midihorst is sending to this controller. Try again when it has finished.</source>
        <translation>Ein anderes Midihorst sendet gerade an diesen Controller. Versuchen Sie es danach erneut.</translation>
    </message>
    <message>
        <source>Another row calls this module &quot;%1&quot;. That name was kept.</source>
        <translation>Eine andere Zeile nennt dieses Modul „%1“. Dieser Name wurde beibehalten.</translation>
    </message>
    <message>
        <source>Another row gives this device %1. That was kept.</source>
        <translation>Eine andere Zeile gibt diesem Gerät %1. Das wurde beibehalten.</translation>
    </message>
    <message>
        <source>Any MIDI controller, to turn the controls on the screen</source>
        <translation>Ein beliebiger MIDI-Controller, der die Regler auf dem Bildschirm dreht</translation>
    </message>
    <message>
        <source>Any SysEx program can send the file to the MIDIbox, where it replaces what this slot holds. Set that program to wait %1 ms after each message.</source>
        <translation>Jedes SysEx-Programm kann die Datei an die MIDIbox senden. Dort ersetzt sie den Inhalt dieses Speicherplatzes. Stellen Sie in dem Programm %1 ms Pause nach jeder Nachricht ein.</translation>
    </message>
    <message>
        <source>Any whole number in place of the scale. A negative one turns the direction round.</source>
        <translation>Eine beliebige ganze Zahl anstelle der Skalierung. Eine negative kehrt die Richtung um.</translation>
    </message>
    <message>
        <source>Anything</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>Applied to &quot;%1&quot;.</source>
        <translation>In „%1“ übernommen.</translation>
    </message>
    <message>
        <source>Apply the proposal first.</source>
        <translation>Übernehmen Sie zuerst den Vorschlag.</translation>
    </message>
    <message>
        <source>Apply to device</source>
        <translation>In Gerät übernehmen</translation>
    </message>
    <message>
        <source>Apply to module</source>
        <translation>In Modul übernehmen</translation>
    </message>
    <message>
        <source>Apply to parameter</source>
        <translation>In Parameter übernehmen</translation>
    </message>
    <message>
        <source>As in the file</source>
        <translation>Wie in der Datei</translation>
    </message>
    <message>
        <source>As in the manual: dd is the device ID, the n of 2n the channel, and cs Roland&apos;s checksum.</source>
        <translation>Wie im Handbuch: dd ist die Geräte-ID, das n in 2n der Kanal und cs die Prüfsumme von Roland.</translation>
    </message>
    <message>
        <source>As in the manual: vv is the value, cs the checksum, dd the device ID, and the n of 1n the channel.</source>
        <translation>Wie im Handbuch: vv ist der Wert, cs die Prüfsumme, dd die Geräte-ID und das n in 1n der Kanal.</translation>
    </message>
    <message>
        <source>As left on %1</source>
        <translation>Stand vom %1</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Asking the unit…</source>
        <translation>Der Controller wird gefragt…</translation>
    </message>
    <message>
        <source>Asks these two ports, and no others, what is there</source>
        <translation>Fragt an diesen beiden Ports, und an keinem anderen, was dort angeschlossen ist</translation>
    </message>
    <message>
        <source>Assignments</source>
        <translation>Zuordnungen</translation>
    </message>
    <message>
        <source>Attack time</source>
        <translation>Attack-Zeit</translation>
    </message>
    <message>
        <source>Back to the devices, like bank buttons 1 and 2 together (Esc)</source>
        <translation>Zurück zu den Geräten, wie die Banktasten 1 und 2 zusammen (Esc)</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Sicherungen</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>Balance</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>Bank</translation>
    </message>
    <message>
        <source>Bank %1</source>
        <translation>Bank %1</translation>
    </message>
    <message>
        <source>Bank %1, module %2</source>
        <translation>Bank %1, Modul %2</translation>
    </message>
    <message>
        <source>Bank %1, preset %2</source>
        <translation>Bank %1, Preset %2</translation>
    </message>
    <message>
        <source>Bank %1, program %2</source>
        <translation>Bank %1, Programm %2</translation>
    </message>
    <message>
        <source>Bank LSB</source>
        <translation>Bank-LSB</translation>
    </message>
    <message>
        <source>Bank MSB</source>
        <translation>Bank-MSB</translation>
    </message>
    <message>
        <source>Bank select</source>
        <translation>Bankwahl</translation>
    </message>
    <message>
        <source>Banks</source>
        <translation>Bänke</translation>
    </message>
    <message>
        <source>Below the bottom row</source>
        <translation>Unter der untersten Reihe</translation>
    </message>
    <message>
        <source>Between rows %1 and %2</source>
        <translation>Zwischen den Reihen %1 und %2</translation>
    </message>
    <message>
        <source>Bits in the buffer</source>
        <translation>Bits im Buffer</translation>
    </message>
    <message>
        <source>Bits of the value</source>
        <translation>Bits des Werts</translation>
    </message>
    <message>
        <source>Bits with the sign</source>
        <translation>Bits mit Vorzeichen</translation>
    </message>
    <message>
        <source>Block %1 has another version or address than the profile allows.</source>
        <translation>Block %1 hat eine Version oder Adresse, die das Profil nicht zulässt.</translation>
    </message>
    <message>
        <source>Block %1 is cut short or damaged.</source>
        <translation>Block %1 ist unvollständig oder beschädigt.</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>Lesezeichen</translation>
    </message>
    <message>
        <source>Breath controller</source>
        <translation>Blaswandler</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>Bring back</source>
        <translation>Zurückholen</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>Buffer</translation>
    </message>
    <message>
        <source>Buffer name</source>
        <translation>Name des Buffers</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>Eingebaut</translation>
    </message>
    <message>
        <source>Built with Qt %1, RtMidi, pugixml, libcsv, zlib and tl::expected.</source>
        <translation>Erstellt mit Qt %1, RtMidi, pugixml, libcsv, zlib und tl::expected.</translation>
    </message>
    <message>
        <source>By its name it is taken for a switch, and sends only %1 and %2.</source>
        <translation>Seinem Namen nach wird er als Taster gelesen und sendet nur %1 und %2.</translation>
    </message>
    <message>
        <source>By the NRPN&apos;s range, these values are taken for its high data byte, CC 6.</source>
        <translation>Dem Bereich des NRPN nach werden diese Werte als sein oberes Datenbyte gelesen, CC 6.</translation>
    </message>
    <message>
        <source>By the names of their parameters, these modules are drawn with an envelope: %1.</source>
        <translation>Nach den Namen ihrer Parameter werden diese Module mit einer Hüllkurve gezeichnet: %1.</translation>
    </message>
    <message>
        <source>CC %1 and CC %2 are no 14-bit pair. Only the first is sent.</source>
        <translation>CC %1 und CC %2 sind kein 14-Bit-Paar. Nur der erste wird gesendet.</translation>
    </message>
    <message>
        <source>CC %1, channel %2</source>
        <translation>CC %1, Kanal %2</translation>
    </message>
    <message>
        <source>CC 6 is sent too, with the value 0.</source>
        <translation>Auch CC 6 wird gesendet, mit dem Wert 0.</translation>
    </message>
    <message>
        <source>CC number</source>
        <translation>CC-Nummer</translation>
    </message>
    <message>
        <source>CC or NRPN</source>
        <translation>CC oder NRPN</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Cancelled before all was sent.</source>
        <translation>Abgebrochen, bevor alles gesendet war.</translation>
    </message>
    <message>
        <source>Cancelled before anything was sent.</source>
        <translation>Abgebrochen, bevor etwas gesendet wurde.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Cancelled. Slot %1 is incomplete: it is half written, so send it again before you play it.</source>
        <translation>Abgebrochen. Speicherplatz %1 ist unvollständig: Er ist halb beschrieben. Senden Sie ihn erneut, bevor Sie ihn spielen.</translation>
    </message>
    <message>
        <source>Carry on with a file.</source>
        <translation>An einer Datei weiterarbeiten.</translation>
    </message>
    <message>
        <source>Ch.</source>
        <translation>Kan.</translation>
    </message>
    <message>
        <source>Ch. %1</source>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>Changed by this step</source>
        <translation>In diesem Schritt gewechselt</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>Chapter</source>
        <translation>Kapitel</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Prüfsumme</translation>
    </message>
    <message>
        <source>Checksum at byte</source>
        <translation>Position der Prüfsumme</translation>
    </message>
    <message>
        <source>Checksum from byte</source>
        <translation>Prüfsumme ab Byte</translation>
    </message>
    <message>
        <source>Checksum: %1</source>
        <translation>Prüfsumme: %1</translation>
    </message>
    <message>
        <source>Choices that overlap others or cannot be sent are left out: %1.</source>
        <translation>Auswahlwerte, die sich überschneiden oder nicht senden lassen, entfallen: %1.</translation>
    </message>
    <message>
        <source>Choose a parameter in the tree.</source>
        <translation>Wählen Sie im Baum einen Parameter.</translation>
    </message>
    <message>
        <source>Choose a value from 0 to %1.</source>
        <translation>Wählen Sie einen Wert von 0 bis %1.</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>Zur Wahl stehen: %1.</translation>
    </message>
    <message>
        <source>Choose it from the library, and turn its knobs.</source>
        <translation>In der Bibliothek auswählen und an den Reglern drehen.</translation>
    </message>
    <message>
        <source>Choose its ports in the Transfer window, which finds it there.</source>
        <translation>Seine Ports wählen Sie im Fenster „Übertragen“, das ihn dort sucht.</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>Zur Wahl stehen: %1.</translation>
    </message>
    <message>
        <source>Choose the foot switch&apos;s input first.</source>
        <translation>Wählen Sie zuerst den Eingang des Fußschalters.</translation>
    </message>
    <message>
        <source>Choose the port from the box.</source>
        <translation>Wählen Sie den Port von der Box.</translation>
    </message>
    <message>
        <source>Choose the port that leads to the synth.</source>
        <translation>Wählen Sie den Port, der zum Synthesizer führt.</translation>
    </message>
    <message>
        <source>Choose the port to the synth first.</source>
        <translation>Wählen Sie zuerst den Port zum Synthesizer.</translation>
    </message>
    <message>
        <source>Choose the port to the synth, or nothing is heard.</source>
        <translation>Wählen Sie den Port zum Synthesizer, sonst ist nichts zu hören.</translation>
    </message>
    <message>
        <source>Choose the unit&apos;s output and input, and click Find.</source>
        <translation>Wählen Sie Ausgang und Eingang des Controllers und klicken Sie auf „Suchen“.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Chorus</source>
        <translation>Chorus</translation>
    </message>
    <message>
        <source>Cl&amp;ear</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Clear assignments</source>
        <translation>Zuordnungen aufheben</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Liste leeren</translation>
    </message>
    <message>
        <source>Cleared %1. Undo brings it back.</source>
        <translation>Gelöscht: %1. „Rückgängig“ stellt es wieder her.</translation>
    </message>
    <message>
        <source>Click Send to try again.</source>
        <translation>Klicken Sie auf „Senden“, um es erneut zu versuchen.</translation>
    </message>
    <message>
        <source>Click a bit, or drag across several. A second click takes the choice back.</source>
        <translation>Klicken Sie auf ein Bit oder ziehen Sie über mehrere. Ein zweiter Klick nimmt die Wahl zurück.</translation>
    </message>
    <message>
        <source>Click a slot to import it, or to restore its backup.</source>
        <translation>Klicken Sie auf einen Speicherplatz, um ihn zu importieren oder seine Sicherung wiederherzustellen.</translation>
    </message>
    <message>
        <source>Click a slot.</source>
        <translation>Klicken Sie auf einen Speicherplatz.</translation>
    </message>
    <message>
        <source>Click a slot. To send several devices, choose the next one and click its slot.</source>
        <translation>Klicken Sie auf einen Speicherplatz. Für mehrere Geräte wählen Sie das nächste und klicken auf dessen Platz.</translation>
    </message>
    <message>
        <source>Click an encoder to enter what stands beside it. To turn it, drag it, or use the wheel or the arrow keys.</source>
        <translation>Ein Klick auf einen Drehregler öffnet, was daneben steht. Zum Drehen ziehen Sie ihn oder nehmen Mausrad oder Pfeiltasten.</translation>
    </message>
    <message>
        <source>Click the control that the knob is for first.</source>
        <translation>Klicken Sie zuerst auf dem Bildschirm den Regler an, der gemeint ist.</translation>
    </message>
    <message>
        <source>Click the first slot. The devices fill the slots from there on.</source>
        <translation>Klicken Sie auf den ersten Speicherplatz. Die Geräte belegen die Plätze von dort an.</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Zwischenablage</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Clock</translation>
    </message>
    <message>
        <source>Clock, active sensing</source>
        <translation>Clock, Active Sensing</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Coarse tuning</source>
        <translation>Grobstimmung</translation>
    </message>
    <message>
        <source>Column %1 is in hex</source>
        <translation>Spalte %1 ist hexadezimal</translation>
    </message>
    <message>
        <source>Column %1 is taken for</source>
        <translation>Spalte %1 wird gelesen als</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>Spalte %1: %2</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Connection test</source>
        <translation>Verbindungstest</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Bedienelement</translation>
    </message>
    <message>
        <source>Control %1 of the group</source>
        <translation>Regler %1 der Gruppe</translation>
    </message>
    <message>
        <source>Control Change</source>
        <translation>Control Change</translation>
    </message>
    <message>
        <source>Control characters were removed.</source>
        <translation>Steuerzeichen wurden entfernt.</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>Controller</translation>
    </message>
    <message>
        <source>Controls that depend on Lua, which is never run, are left out (%1): %2</source>
        <translation>Bedienelemente, die von Lua abhängen, werden ausgelassen, denn Lua wird nie ausgeführt (%1): %2</translation>
    </message>
    <message>
        <source>Controls that send no message are left out (%1): %2</source>
        <translation>Bedienelemente, die keine Nachricht senden, werden ausgelassen (%1): %2</translation>
    </message>
    <message>
        <source>Controls that send their message, but without the Lua that goes with it (%1): %2</source>
        <translation>Bedienelemente, die ihre Nachricht senden, aber ohne das zugehörige Lua (%1): %2</translation>
    </message>
    <message>
        <source>Copied %1.</source>
        <translation>Kopiert: %1.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Copy all</source>
        <translation>Alles kopieren</translation>
    </message>
    <message>
        <source>Counted from the zero</source>
        <translation>Von der Null aus gezählt</translation>
    </message>
    <message>
        <source>Ctrlr follows it with the null RPN. That is not sent.</source>
        <translation>Ctrlr lässt den Null-RPN folgen. Der wird nicht gesendet.</translation>
    </message>
    <message>
        <source>Ctrlr sends 00 for a doubled space in its message. That is left out.</source>
        <translation>Ctrlr sendet für ein doppeltes Leerzeichen in seiner Nachricht 00. Das wird ausgelassen.</translation>
    </message>
    <message>
        <source>Ctrlr sends a low half first. Here the high half comes first.</source>
        <translation>Ctrlr sendet eine untere Hälfte zuerst. Hier kommt die obere zuerst.</translation>
    </message>
    <message>
        <source>Ctrlr sends only the low data byte, CC 38. Here CC 6 goes before it, with 0.</source>
        <translation>Ctrlr sendet nur das untere Datenbyte, CC 38. Hier geht ihm CC 6 mit 0 voraus.</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>Cut %1.</source>
        <translation>Ausgeschnitten: %1.</translation>
    </message>
    <message>
        <source>Cut along the dashed lines. Rows of knobs, buttons and faders count from the top.</source>
        <translation>Schneiden Sie an den gestrichelten Linien. Die Reihen der Regler, Taster und Fader zählen von oben.</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Data bytes</source>
        <translation>Datenbytes</translation>
    </message>
    <message>
        <source>Data decrement</source>
        <translation>Wert verringern</translation>
    </message>
    <message>
        <source>Data entry</source>
        <translation>Dateneingabe</translation>
    </message>
    <message>
        <source>Data increment</source>
        <translation>Wert erhöhen</translation>
    </message>
    <message>
        <source>Decay time</source>
        <translation>Decay-Zeit</translation>
    </message>
    <message>
        <source>Decimal text (Wavestation)</source>
        <translation>Dezimaltext (Wavestation)</translation>
    </message>
    <message>
        <source>Default (%1)</source>
        <translation>Vorgabe (%1)</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Delete device</source>
        <translation>Gerät löschen</translation>
    </message>
    <message>
        <source>Deleted &quot;%1&quot;. More &gt; Bring back restores it.</source>
        <translation>„%1“ gelöscht. „Mehr &gt; Zurückholen“ stellt den Klang wieder her.</translation>
    </message>
    <message>
        <source>Deleted. Undo brings it back.</source>
        <translation>Gelöscht. „Rückgängig“ stellt es wieder her.</translation>
    </message>
    <message>
        <source>Describe a synth, starting from its manual.</source>
        <translation>Einen Synthesizer nach seinem Handbuch beschreiben.</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Detune</source>
        <translation>Verstimmung</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Device %1</source>
        <translation>Gerät %1</translation>
    </message>
    <message>
        <source>Device %1 of %2:</source>
        <translation>Gerät %1 von %2:</translation>
    </message>
    <message>
        <source>Device ID</source>
        <translation>Geräte-ID</translation>
    </message>
    <message>
        <source>Device ID (dd): %1</source>
        <translation>Geräte-ID (dd): %1</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Discard the recorded knob moves?</source>
        <translation>Die aufgenommenen Reglerbewegungen verwerfen?</translation>
    </message>
    <message>
        <source>Displays</source>
        <translation>Displays</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Done. To play it, open the virtual MIDIbox and press the encoder beside its name.</source>
        <translation>Fertig. Öffnen Sie zum Spielen die virtuelle MIDIbox und drücken Sie den Drehregler neben dem Namen.</translation>
    </message>
    <message>
        <source>Done. To play it, press the encoder beside its name on the controller.</source>
        <translation>Fertig. Drücken Sie zum Spielen am Controller den Drehregler neben dem Namen.</translation>
    </message>
    <message>
        <source>Double-click for all settings</source>
        <translation>Doppelklick zeigt alle Einstellungen</translation>
    </message>
    <message>
        <source>Drag to move</source>
        <translation>Zum Verschieben ziehen</translation>
    </message>
    <message>
        <source>Dumps left out for a wrong length or checksum: %1.</source>
        <translation>Wegen falscher Länge oder Prüfsumme ausgelassene Dumps: %1.</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Each label sends its own value</source>
        <translation>Jede Beschriftung hat ihren Wert</translation>
    </message>
    <message>
        <source>Each value is</source>
        <translation>Format eines Werts</translation>
    </message>
    <message>
        <source>Each value takes two bytes. Make the length even, or choose another codec.</source>
        <translation>Jeder Wert belegt zwei Bytes. Geben Sie eine gerade Länge an oder wählen Sie einen anderen Codec.</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Früher</translation>
    </message>
    <message>
        <source>Edit buffer</source>
        <translation>Edit-Buffer</translation>
    </message>
    <message>
        <source>Edit buffer request</source>
        <translation>Edit-Buffer-Anfrage</translation>
    </message>
    <message>
        <source>Edit buffer value</source>
        <translation>Wert im Edit-Buffer</translation>
    </message>
    <message>
        <source>Edit text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Editor</source>
        <translation>Editor</translation>
    </message>
    <message>
        <source>Effect control 1</source>
        <translation>Effektregler 1</translation>
    </message>
    <message>
        <source>Effect control 2</source>
        <translation>Effektregler 2</translation>
    </message>
    <message>
        <source>Encoder</source>
        <translation>Drehregler</translation>
    </message>
    <message>
        <source>Encoder %1</source>
        <translation>Drehregler %1</translation>
    </message>
    <message>
        <source>Entry message %1</source>
        <translation>Startnachricht %1</translation>
    </message>
    <message>
        <source>Entry messages</source>
        <translation>Startnachrichten</translation>
    </message>
    <message>
        <source>Entry messages (%1)</source>
        <translation>Startnachrichten (%1)</translation>
    </message>
    <message>
        <source>Entry messages and dump headers that do not change (%1): %2.</source>
        <translation>Startnachrichten und Dump-Köpfe, die sich nicht ändern (%1): %2.</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Hüllkurve</translation>
    </message>
    <message>
        <source>Every press sends a step up. In the file, up and down alternate.</source>
        <translation>Jeder Druck sendet einen Schritt aufwärts. In der Datei wechseln auf und ab einander ab.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Export &amp;for a controller…</source>
        <translation>Für einen Con&amp;troller exportieren…</translation>
    </message>
    <message>
        <source>Export for a controller</source>
        <translation>Für einen Controller exportieren</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportiert nach %1</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Expression</translation>
    </message>
    <message>
        <source>F&amp;ill with rising numbers…</source>
        <translation>Au&amp;fsteigend nummerieren…</translation>
    </message>
    <message>
        <source>F0 is byte 1</source>
        <translation>F0 ist Byte 1</translation>
    </message>
    <message>
        <source>Feedback loop: our own messages come back from the DAW, and are ignored. Switch off the track&apos;s monitoring.</source>
        <translation>Rückkopplung: Die eigenen Nachrichten kommen von der DAW zurück und werden ignoriert. Schalten Sie das Monitoring der Spur aus.</translation>
    </message>
    <message>
        <source>Feedback loop: our own messages come back from the knob box, and are ignored. Switch off its MIDI thru.</source>
        <translation>Rückkopplung: Die eigenen Nachrichten kommen von der Reglerbox zurück und werden ignoriert. Schalten Sie ihr MIDI-Thru aus.</translation>
    </message>
    <message>
        <source>Feedback loop: our own messages come back on the keyboard&apos;s port, and are ignored. Switch off MIDI thru, or choose another port.</source>
        <translation>Rückkopplung: Die eigenen Nachrichten kommen am Port des Keyboards zurück und werden ignoriert. Schalten Sie MIDI-Thru aus oder wählen Sie einen anderen Port.</translation>
    </message>
    <message>
        <source>Feedback loop: our own messages come back on the port from the synth, and are ignored. Switch off the synth&apos;s MIDI thru.</source>
        <translation>Rückkopplung: Die eigenen Nachrichten kommen am Port vom Synthesizer zurück und werden ignoriert. Schalten Sie MIDI-Thru am Synthesizer aus.</translation>
    </message>
    <message>
        <source>Files to open.</source>
        <translation>Zu öffnende Dateien.</translation>
    </message>
    <message>
        <source>Fill one parameter after another</source>
        <translation>Einen Parameter nach dem anderen füllen</translation>
    </message>
    <message>
        <source>Fill with rising numbers</source>
        <translation>Aufsteigend nummerieren</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Find a control</source>
        <translation>Regler suchen</translation>
    </message>
    <message>
        <source>Fine tuning</source>
        <translation>Feinstimmung</translation>
    </message>
    <message>
        <source>Finish first</source>
        <translation>Erst abschließen</translation>
    </message>
    <message>
        <source>Finish learning</source>
        <translation>Anlernen beenden</translation>
    </message>
    <message>
        <source>First data byte</source>
        <translation>Erstes Datenbyte</translation>
    </message>
    <message>
        <source>First number</source>
        <translation>Erste Nummer</translation>
    </message>
    <message>
        <source>First transfer to a real unit</source>
        <translation>Erste Übertragung an eine echte MIDIbox</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Foot controller</source>
        <translation>Fußpedal</translation>
    </message>
    <message>
        <source>Foot switch input</source>
        <translation>Fußschalter-Eingang</translation>
    </message>
    <message>
        <source>For a choice, type
43=Square</source>
        <translation>Für einen Eintrag:
43=Rechteck</translation>
    </message>
    <message>
        <source>For a range, type
0-31 Saw</source>
        <translation>Für einen Bereich:
0-31 Saw</translation>
    </message>
    <message>
        <source>For key %1</source>
        <translation>Für Taste %1</translation>
    </message>
    <message>
        <source>For parameters that have both. CC is quicker, NRPN often has finer steps.</source>
        <translation>Für Parameter, die beides haben. CC ist schneller, NRPN oft feiner abgestuft.</translation>
    </message>
    <message>
        <source>For small displays: 10 characters</source>
        <translation>Für kleine Displays: 10 Zeichen</translation>
    </message>
    <message>
        <source>For small displays: two lines of 10 characters, with | between them</source>
        <translation>Für kleine Displays: zwei Zeilen zu 10 Zeichen, getrennt durch |</translation>
    </message>
    <message>
        <source>For the control in focus</source>
        <translation>Für den Regler im Fokus</translation>
    </message>
    <message>
        <source>For the whole device</source>
        <translation>Für das ganze Gerät</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Vergessen</translation>
    </message>
    <message>
        <source>Forget all</source>
        <translation>Alle vergessen</translation>
    </message>
    <message>
        <source>Forget every learned knob and button?</source>
        <translation>Alle angelernten Regler und Tasten vergessen?</translation>
    </message>
    <message>
        <source>Forget the DAW&apos;s %1</source>
        <translation>%1 der DAW vergessen</translation>
    </message>
    <message>
        <source>Forget the knob %1</source>
        <translation>Regler %1 vergessen</translation>
    </message>
    <message>
        <source>Format in the buffer</source>
        <translation>Format im Buffer</translation>
    </message>
    <message>
        <source>Found by name, but they now send another message: %1.</source>
        <translation>Am Namen erkannt, aber sie senden jetzt eine andere Nachricht: %1.</translation>
    </message>
    <message>
        <source>Found: %1.</source>
        <translation>Gefunden: %1.</translation>
    </message>
    <message>
        <source>Four nibbles, high first</source>
        <translation>Vier Nibbles, höchstes zuerst</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>From %1 to %2, scale %3</source>
        <translation>Von %1 bis %2, Skalierung %3</translation>
    </message>
    <message>
        <source>From F0, with ?? for any byte. Such a dump is taken whenever it arrives, and needs no message.</source>
        <translation>Ab F0, mit ?? für ein beliebiges Byte. Ein solcher Dump wird übernommen, wann immer er eintrifft, und braucht keine Nachricht.</translation>
    </message>
    <message>
        <source>From row %1 on, there is no room left in the device.</source>
        <translation>Ab Zeile %1 ist im Gerät kein Platz mehr.</translation>
    </message>
    <message>
        <source>From the MIDIbox</source>
        <translation>Von der MIDIbox</translation>
    </message>
    <message>
        <source>From the box</source>
        <translation>Von der Box</translation>
    </message>
    <message>
        <source>From the synth</source>
        <translation>Vom Synthesizer</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Vollbild</translation>
    </message>
    <message>
        <source>Gap in ms</source>
        <translation>Abstand in ms</translation>
    </message>
    <message>
        <source>Gather devices from other files.</source>
        <translation>Geräte aus anderen Dateien zusammenstellen.</translation>
    </message>
    <message>
        <source>Give each control a CC</source>
        <translation>Jedem Regler einen CC geben</translation>
    </message>
    <message>
        <source>Give each control a CC for a DAW</source>
        <translation>Jedem Regler einen CC für eine DAW geben</translation>
    </message>
    <message>
        <source>Give it a CC for a DAW</source>
        <translation>Einen CC für eine DAW geben</translation>
    </message>
    <message>
        <source>Go on without a backup</source>
        <translation>Ohne Sicherung fortfahren</translation>
    </message>
    <message>
        <source>Go to step</source>
        <translation>Gehe zu Schritt</translation>
    </message>
    <message>
        <source>Going by its cells, it was taken for &quot;%1&quot;, in hex.</source>
        <translation>Ihren Zellen nach wurde sie als „%1“ gelesen, hexadezimal.</translation>
    </message>
    <message>
        <source>Going by its cells, it was taken for &quot;%1&quot;.</source>
        <translation>Ihren Zellen nach wurde sie als „%1“ gelesen.</translation>
    </message>
    <message>
        <source>Got a dump of %1 bytes.</source>
        <translation>Dump mit %1 Bytes erhalten.</translation>
    </message>
    <message>
        <source>Here cs is computed only for Roland and Yamaha, over bytes without n or dd. Type those bytes in hex, or the checksum itself.</source>
        <translation>Hier wird cs nur für Roland und Yamaha berechnet, und nur über Bytes ohne n oder dd. Geben Sie diese Bytes oder die Prüfsumme selbst hexadezimal ein.</translation>
    </message>
    <message>
        <source>Here only n and dd can stand for a byte. Type the others in hex.</source>
        <translation>Hier können nur n und dd für ein Byte stehen. Geben Sie die übrigen hexadezimal ein.</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Hex %1, MSB:LSB %2:%3</source>
        <translation>Hex %1, MSB:LSB %2:%3</translation>
    </message>
    <message>
        <source>High byte (CC 6)</source>
        <translation>Oberes Byte (CC 6)</translation>
    </message>
    <message>
        <source>Hold 2</source>
        <translation>Halten 2</translation>
    </message>
    <message>
        <source>Hold notes</source>
        <translation>Noten halten</translation>
    </message>
    <message>
        <source>How far the MIDI value moves for each step on the display</source>
        <translation>Um wie viel sich der MIDI-Wert bei jedem Schritt der Anzeige ändert</translation>
    </message>
    <message>
        <source>How far to randomise</source>
        <translation>Stärke des Zufalls</translation>
    </message>
    <message>
        <source>How long to wait for the reply, or after a plain message</source>
        <translation>Wie lange auf die Antwort oder nach einer einfachen Nachricht gewartet wird</translation>
    </message>
    <message>
        <source>How many bytes follow the header, without the checksum and F7</source>
        <translation>Wie viele Bytes dem Kopf folgen, ohne Prüfsumme und F7</translation>
    </message>
    <message>
        <source>How many bytes of the reply come before its data, F0 included</source>
        <translation>Wie viele Bytes der Antwort vor den Daten stehen, F0 mitgezählt</translation>
    </message>
    <message>
        <source>If the message holds a channel or device ID, change it there.</source>
        <translation>Enthält die Nachricht einen Kanal oder eine Geräte-ID, ändern Sie die Angabe dort.</translation>
    </message>
    <message>
        <source>If you go on, a restore may not bring back all that the slot holds.</source>
        <translation>Wenn Sie fortfahren, lässt sich womöglich nicht der ganze Inhalt des Speicherplatzes wiederherstellen.</translation>
    </message>
    <message>
        <source>If you go on, what the slot holds now may be lost for good.</source>
        <translation>Wenn Sie fortfahren, geht der jetzige Inhalt des Speicherplatzes womöglich für immer verloren.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>Import fro&amp;m the controller…</source>
        <translation>&amp;Vom Controller importieren…</translation>
    </message>
    <message>
        <source>Import this slot…</source>
        <translation>Speicherplatz importieren…</translation>
    </message>
    <message>
        <source>Imported %1</source>
        <translation>%1 importiert</translation>
    </message>
    <message>
        <source>Imports, exports and transfers are noted here.</source>
        <translation>Hier werden Importe, Exporte und Übertragungen vermerkt.</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>In</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>In and out</source>
        <translation>Ein- und Ausgang</translation>
    </message>
    <message>
        <source>In assignment %1, &quot;%2&quot; is missing or wrong.</source>
        <translation>In Zuordnung %1 fehlt „%2“ oder ist falsch.</translation>
    </message>
    <message>
        <source>In decimal, or in hex as 0x15 or 15h</source>
        <translation>Dezimal, oder hexadezimal als 0x15 oder 15h</translation>
    </message>
    <message>
        <source>In its bank</source>
        <translation>In ihrer Bank</translation>
    </message>
    <message>
        <source>In the group in focus</source>
        <translation>In der Gruppe im Fokus</translation>
    </message>
    <message>
        <source>In the whole device</source>
        <translation>Im ganzen Gerät</translation>
    </message>
    <message>
        <source>Increment/decrement</source>
        <translation>Inkrement/Dekrement</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>Eingang %1</translation>
    </message>
    <message>
        <source>Inserted %1.</source>
        <translation>Eingefügt: %1.</translation>
    </message>
    <message>
        <source>It ends in the middle of an event.</source>
        <translation>Sie endet mitten in einem Ereignis.</translation>
    </message>
    <message>
        <source>It follows the report that Volker Dümke and Jacob Korn wrote on their editor at Technische Universität Ilmenau in 2006. It has not been tried on a real controller.</source>
        <translation>Grundlage ist der Bericht, den Volker Dümke und Jacob Korn 2006 an der Technischen Universität Ilmenau über ihren Editor geschrieben haben. An einem echten Controller wurde Midihorst nicht erprobt.</translation>
    </message>
    <message>
        <source>It has more bytes than the unit holds.</source>
        <translation>Es hat mehr Bytes, als der Controller fasst.</translation>
    </message>
    <message>
        <source>It has no .minmax, and gets 0 to 127.</source>
        <translation>Es hat kein .minmax und erhält 0 bis 127.</translation>
    </message>
    <message>
        <source>It has no relativeMode, so its signMode is taken for that.</source>
        <translation>Er hat keinen relativeMode, daher gilt dafür sein signMode.</translation>
    </message>
    <message>
        <source>It has the same controllers as &quot;%1&quot;.</source>
        <translation>Es hat dieselben Controller wie „%1“.</translation>
    </message>
    <message>
        <source>It is a button in the file, and a knob here: this message cannot be on a switch.</source>
        <translation>In der Datei ist er ein Taster, hier ein Regler: Diese Nachricht kann nicht auf einem Taster liegen.</translation>
    </message>
    <message>
        <source>It is a fixed SysEx message, and no controller.</source>
        <translation>Dies ist eine feste SysEx-Nachricht und kein Controller.</translation>
    </message>
    <message>
        <source>It is a knob in the file, and a switch here: a note can only be on a switch.</source>
        <translation>In der Datei ist er ein Regler, hier ein Taster: Eine Note kann nur auf einem Taster liegen.</translation>
    </message>
    <message>
        <source>It is far longer than the unit allows.</source>
        <translation>Sie ist weit länger, als der Controller erlaubt.</translation>
    </message>
    <message>
        <source>It is muted in the panel, and sends here.</source>
        <translation>Im Panel ist er stummgeschaltet, hier sendet er.</translation>
    </message>
    <message>
        <source>It is read-only. Choose another name, or allow writing to it.</source>
        <translation>Sie ist schreibgeschützt. Wählen Sie einen anderen Namen, oder heben Sie den Schreibschutz auf.</translation>
    </message>
    <message>
        <source>It is sent with 7 bits, as only CC 0 to 31 have a fine half.</source>
        <translation>Er wird mit 7 Bit gesendet, da nur CC 0 bis 31 eine feine Hälfte haben.</translation>
    </message>
    <message>
        <source>It is taken for a command, and sends %1 at every press.</source>
        <translation>Er wird als Befehl gelesen und sendet bei jedem Druck %1.</translation>
    </message>
    <message>
        <source>It is taken whenever the synth sends it. If the synth has a request, type that into the entry message.</source>
        <translation>Er wird übernommen, wann immer der Synthesizer ihn sendet. Kennt dieser eine Anfrage, tragen Sie sie in die Startnachricht ein.</translation>
    </message>
    <message>
        <source>It is written as a .tx line of a form that no capture or owner&apos;s report confirms. Check it on the synth.</source>
        <translation>Das wird als .tx-Zeile in einer Form geschrieben, die kein Mitschnitt und kein Bericht eines Besitzers bestätigt. Prüfen Sie es am Synthesizer.</translation>
    </message>
    <message>
        <source>It names no message.</source>
        <translation>Es ist keine Nachricht angegeben.</translation>
    </message>
    <message>
        <source>It plays with velocity 127, as on an Electra with firmware 3, and not with the file&apos;s %1.</source>
        <translation>Er spielt mit Anschlagstärke 127, wie auf einem Electra mit Firmware 3, und nicht mit %1 wie in der Datei.</translation>
    </message>
    <message>
        <source>It repeats an earlier control.</source>
        <translation>Es wiederholt einen früheren Eintrag.</translation>
    </message>
    <message>
        <source>It sends %1 messages at once. A parameter sends one, so each gets its own.</source>
        <translation>Es sendet %1 Nachrichten auf einmal. Ein Parameter sendet eine, daher erhält jede einen eigenen.</translation>
    </message>
    <message>
        <source>It sends a kind of message that templates do not have.</source>
        <translation>Er sendet eine Art von Nachricht, die Vorlagen nicht kennen.</translation>
    </message>
    <message>
        <source>It sends its choices, which lie from %1 to %2, and not the range %3 to %4.</source>
        <translation>Er sendet seine Auswahlwerte, die von %1 bis %2 reichen, und nicht den Bereich %3 bis %4.</translation>
    </message>
    <message>
        <source>It sends its message, but does not run its Lua function.</source>
        <translation>Er sendet seine Nachricht, führt aber seine Lua-Funktion nicht aus.</translation>
    </message>
    <message>
        <source>It sends its value as the velocity of a note.</source>
        <translation>Er sendet seinen Wert als Anschlagstärke einer Note.</translation>
    </message>
    <message>
        <source>It sends no MIDI message of its own, and only a Lua script can use it.</source>
        <translation>Es sendet keine eigene MIDI-Nachricht und ist nur für ein Lua-Skript nutzbar.</translation>
    </message>
    <message>
        <source>It sends only %1. If it stepped through its range, the unit&apos;s dump has lost that.</source>
        <translation>Es sendet nur %1. Falls es seinen Bereich durchschaltete, ging das im Dump des Controllers verloren.</translation>
    </message>
    <message>
        <source>It sends several messages that make no NRPN, controller pair or bank select.</source>
        <translation>Er sendet mehrere Nachrichten, die keinen NRPN, kein Controller-Paar und keine Bankwahl ergeben.</translation>
    </message>
    <message>
        <source>It sends the same at every turn, and becomes a button.</source>
        <translation>Es sendet bei jeder Drehung dasselbe und wird zum Taster.</translation>
    </message>
    <message>
        <source>It sends the same at every value, and is a switch here.</source>
        <translation>Er sendet bei jedem Wert dasselbe und ist hier ein Taster.</translation>
    </message>
    <message>
        <source>It sends the same message as parameter %1 of this module. Change one of them, unless you mean to have it twice.</source>
        <translation>Er sendet dieselbe Nachricht wie Parameter %1 dieses Moduls. Ändern Sie einen der beiden, falls das keine Absicht ist.</translation>
    </message>
    <message>
        <source>It sends to &quot;%1&quot; and records from &quot;%2&quot;.</source>
        <translation>Sie sendet an „%1“ und nimmt von „%2“ auf.</translation>
    </message>
    <message>
        <source>It shows plain numbers, as its Lua formatter is not run.</source>
        <translation>Er zeigt bloße Zahlen, da seine Lua-Formatierung nicht ausgeführt wird.</translation>
    </message>
    <message>
        <source>It was empty before.</source>
        <translation>Er war vorher leer.</translation>
    </message>
    <message>
        <source>Its .tx is taken. What its .easypar sends as well is left out.</source>
        <translation>Sein .tx wird übernommen. Was sein .easypar zusätzlich sendet, entfällt.</translation>
    </message>
    <message>
        <source>Its MIDI range begins below 0 without a sign mode, so it begins at 0, as on the Electra.</source>
        <translation>Sein MIDI-Bereich beginnt unter 0, hat aber keinen Vorzeichenmodus. Daher beginnt er bei 0, wie auf dem Electra.</translation>
    </message>
    <message>
        <source>Its SysEx message also carries the values of other controls.</source>
        <translation>Seine SysEx-Nachricht enthält auch die Werte anderer Bedienelemente.</translation>
    </message>
    <message>
        <source>Its SysEx message carries values up to %1 only, so its range ends there.</source>
        <translation>Seine SysEx-Nachricht fasst nur Werte bis %1, daher endet sein Bereich dort.</translation>
    </message>
    <message>
        <source>Its SysEx message has %1 bytes, and a template holds %2.</source>
        <translation>Seine SysEx-Nachricht hat %1 Bytes, und eine Vorlage fasst %2.</translation>
    </message>
    <message>
        <source>Its SysEx message has a checksum that Midihorst cannot compute.</source>
        <translation>Seine SysEx-Nachricht hat eine Prüfsumme, die Midihorst nicht berechnen kann.</translation>
    </message>
    <message>
        <source>Its SysEx message holds the number of the current program or bank.</source>
        <translation>Seine SysEx-Nachricht enthält die Nummer des aktuellen Programms oder der aktuellen Bank.</translation>
    </message>
    <message>
        <source>Its SysEx message is computed by a Lua script.</source>
        <translation>Seine SysEx-Nachricht wird von einem Lua-Skript berechnet.</translation>
    </message>
    <message>
        <source>Its SysEx message is empty.</source>
        <translation>Seine SysEx-Nachricht ist leer.</translation>
    </message>
    <message>
        <source>Its SysEx message packs the value in a way that a template cannot.</source>
        <translation>Seine SysEx-Nachricht verpackt den Wert so, wie es eine Vorlage nicht kann.</translation>
    </message>
    <message>
        <source>Its buffer settings count only with buffer-at. Set that too.</source>
        <translation>Die Puffer-Einstellungen zählen nur mit einer Position im Puffer. Geben Sie auch diese an.</translation>
    </message>
    <message>
        <source>Its bytes make no whole MIDI message.</source>
        <translation>Seine Bytes ergeben keine vollständige MIDI-Nachricht.</translation>
    </message>
    <message>
        <source>Its checksum ends one byte early in the file. Here it covers the bytes just before it.</source>
        <translation>Seine Prüfsumme endet in der Datei ein Byte zu früh. Hier umfasst sie die Bytes direkt vor ihr.</translation>
    </message>
    <message>
        <source>Its expression is faulty, and is ignored as in Ctrlr.</source>
        <translation>Sein Ausdruck ist fehlerhaft und wird wie in Ctrlr ignoriert.</translation>
    </message>
    <message>
        <source>Its expression takes in other controls or variables. They count as they were saved.</source>
        <translation>Sein Ausdruck bezieht andere Bedienelemente oder Variablen ein. Sie zählen so, wie sie gespeichert wurden.</translation>
    </message>
    <message>
        <source>Its expression uses &quot;%1&quot;, whose value is not known.</source>
        <translation>Sein Ausdruck verwendet „%1“, dessen Wert nicht bekannt ist.</translation>
    </message>
    <message>
        <source>Its fine half, CC %1, is not sent.</source>
        <translation>Die feine Hälfte, CC %1, wird nicht gesendet.</translation>
    </message>
    <message>
        <source>Its former preset &quot;%1&quot; is kept in %2</source>
        <translation>Sein früheres Preset „%1“ ist gesichert in %2</translation>
    </message>
    <message>
        <source>Its formula is no SysEx message: that has F0, bytes up to 7F, and F7.</source>
        <translation>Seine Formel ist keine SysEx-Nachricht: Die besteht aus F0, Bytes bis 7F und F7.</translation>
    </message>
    <message>
        <source>Its labels are left out, for lack of memory.</source>
        <translation>Die Beschriftungen entfallen aus Speichermangel.</translation>
    </message>
    <message>
        <source>Its last byte looks like what a unit&apos;s dump leaves of a checksum. If so, the synth will refuse the message: choose the checksum, from byte %1.</source>
        <translation>Sein letztes Byte sieht aus wie der Rest einer Prüfsumme im Dump eines Controllers. Dann weist der Synthesizer die Nachricht ab: Wählen Sie die Prüfsumme, ab Byte %1.</translation>
    </message>
    <message>
        <source>Its last byte looks like what a unit&apos;s dump leaves of a checksum. Roland&apos;s is put in its place.</source>
        <translation>Sein letztes Byte sieht aus wie der Rest einer Prüfsumme im Dump eines Controllers. An seine Stelle tritt die von Roland.</translation>
    </message>
    <message>
        <source>Its list of messages is not readable.</source>
        <translation>Seine Nachrichtenliste ist nicht lesbar.</translation>
    </message>
    <message>
        <source>Its message F0 7D only serves to compute the value, and is not sent.</source>
        <translation>Seine Nachricht F0 7D dient nur der Berechnung des Werts und wird nicht gesendet.</translation>
    </message>
    <message>
        <source>Its message has more than one checksum.</source>
        <translation>Seine Nachricht hat mehr als eine Prüfsumme.</translation>
    </message>
    <message>
        <source>Its message has no number.</source>
        <translation>Seine Nachricht hat keine Nummer.</translation>
    </message>
    <message>
        <source>Its message lacks the F7 at its end, which is added.</source>
        <translation>Seiner Nachricht fehlt das F7 am Ende. Es wird ergänzt.</translation>
    </message>
    <message>
        <source>Its note ends when you let go. On the unit it does not.</source>
        <translation>Seine Note endet beim Loslassen. Am Controller endet sie nicht.</translation>
    </message>
    <message>
        <source>Its other message is taken. %1</source>
        <translation>Seine andere Nachricht wird übernommen. %1</translation>
    </message>
    <message>
        <source>Its range is wider than its message. Each value comes once, in rising order.</source>
        <translation>Sein Bereich ist größer, als die Nachricht fasst. Jeder Wert kommt einmal vor, aufsteigend.</translation>
    </message>
    <message>
        <source>Its range was cut to what MIDI carries.</source>
        <translation>Der Bereich wurde auf das gekürzt, was MIDI überträgt.</translation>
    </message>
    <message>
        <source>Its short form is &quot;%1&quot;.</source>
        <translation>Die Kurzform ist „%1“.</translation>
    </message>
    <message>
        <source>Its start value %1 is none of its values, and is left out.</source>
        <translation>Sein Startwert %1 ist keiner seiner Werte und wird ausgelassen.</translation>
    </message>
    <message>
        <source>Its steps are sent with the data byte 1.</source>
        <translation>Seine Schritte werden mit dem Datenbyte 1 gesendet.</translation>
    </message>
    <message>
        <source>Its tab in the Play window</source>
        <translation>Ihr Reiter im Spielfenster</translation>
    </message>
    <message>
        <source>Its value chooses the key or the controller, which a template cannot do.</source>
        <translation>Sein Wert wählt die Taste oder den Controller. Das kann eine Vorlage nicht.</translation>
    </message>
    <message>
        <source>Its values go up to %1, but the controller can send this message with 7 bits only.</source>
        <translation>Die Werte reichen bis %1, aber der Controller kann diese Nachricht nur mit 7 Bit senden.</translation>
    </message>
    <message>
        <source>Keep it in the list</source>
        <translation>In der Liste behalten</translation>
    </message>
    <message>
        <source>Keep it open</source>
        <translation>Offen lassen</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Taste</translation>
    </message>
    <message>
        <source>Key pressure %1 = %2</source>
        <translation>Tastendruck %1 = %2</translation>
    </message>
    <message>
        <source>Keyboard</source>
        <translation>Keyboard</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Kind of pedal</source>
        <translation>Art des Pedals</translation>
    </message>
    <message>
        <source>Knob box</source>
        <translation>Reglerbox</translation>
    </message>
    <message>
        <source>Knob recording</source>
        <translation>Regleraufnahme</translation>
    </message>
    <message>
        <source>Knobs</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>Knobs and switches</source>
        <translation>Regler und Taster</translation>
    </message>
    <message>
        <source>Knobs that play whichever group is in focus</source>
        <translation>Regler, die jeweils die Gruppe im Fokus spielen</translation>
    </message>
    <message>
        <source>L %1</source>
        <translation>L %1</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Beschriftungen</translation>
    </message>
    <message>
        <source>Labels and messages need %1 bytes of dynamic memory, and a slot has %2. Shorten or remove the largest: %3.</source>
        <translation>Beschriftungen und Nachrichten brauchen %1 Bytes dynamischen Speicher, ein Speicherplatz hat aber nur %2. Kürzen oder entfernen Sie die größten: %3.</translation>
    </message>
    <message>
        <source>Labels without numbers or a range were counted up one by one. If the synth expects other values, write them like 0=Off, 127=On.</source>
        <translation>Beschriftungen ohne Zahlen oder Bereich wurden fortlaufend gezählt. Erwartet der Synthesizer andere Werte, schreiben Sie sie wie 0=Aus, 127=Ein.</translation>
    </message>
    <message>
        <source>Labels, SysEx and entry messages take %1 of the slot&apos;s %2 bytes.
Labels that still fit: %3. Or knobs with the longest SysEx message: %4.
Other knobs take none of this memory. Free places for knobs: %5.</source>
        <translation>Beschriftungen, SysEx- und Startnachrichten belegen %1 der %2 Bytes des Speicherplatzes.
Beschriftungen, die noch passen: %3. Oder Regler mit der längsten SysEx-Nachricht: %4.
Andere Regler brauchen nichts von diesem Speicher. Freie Plätze für Regler: %5.</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Last sent</source>
        <translation>Zuletzt gesendet</translation>
    </message>
    <message>
        <source>Last time</source>
        <translation>Zuletzt</translation>
    </message>
    <message>
        <source>Latching: on and off in turn</source>
        <translation>Rastend: abwechselnd an und aus</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>Anlernen</translation>
    </message>
    <message>
        <source>Learn a knob</source>
        <translation>Regler anlernen</translation>
    </message>
    <message>
        <source>Learn a knob box</source>
        <translation>Reglerbox anlernen</translation>
    </message>
    <message>
        <source>Learn a row</source>
        <translation>Reihe anlernen</translation>
    </message>
    <message>
        <source>Learn edit buffer</source>
        <translation>Edit-Buffer lernen</translation>
    </message>
    <message>
        <source>Learnt: %1</source>
        <translation>Angelernt: %1</translation>
    </message>
    <message>
        <source>Left display</source>
        <translation>Linkes Display</translation>
    </message>
    <message>
        <source>Left out with all that follow: a file holds at most %1 devices.</source>
        <translation>Mit allen folgenden ausgelassen: Eine Datei fasst höchstens %1 Geräte.</translation>
    </message>
    <message>
        <source>Left out, because the template no longer has them: %1.</source>
        <translation>Ausgelassen, weil die Vorlage sie nicht mehr hat: %1.</translation>
    </message>
    <message>
        <source>Left out. %1</source>
        <translation>Ausgelassen. %1</translation>
    </message>
    <message>
        <source>Left out: a relative encoder of the MIDIbox steps up by 1, 2, 4, 8, 16, 32 or 64.</source>
        <translation>Weggelassen: Ein relativer Drehregler der MIDIbox zählt um 1, 2, 4, 8, 16, 32 oder 64 aufwärts.</translation>
    </message>
    <message>
        <source>Left out: all 32 presets are full.</source>
        <translation>Weggelassen: Alle 32 Presets sind voll.</translation>
    </message>
    <message>
        <source>Left out: its step is 0, so it sends nothing.</source>
        <translation>Weggelassen: Sein Schritt ist 0, also sendet er nichts.</translation>
    </message>
    <message>
        <source>Left out: no preset has room for the device&apos;s entry messages.</source>
        <translation>Weggelassen: Kein Preset hat Platz für die Startnachrichten des Geräts.</translation>
    </message>
    <message>
        <source>Left out: the Electra One cannot compute this checksum.</source>
        <translation>Weggelassen: Das Electra One kann diese Prüfsumme nicht berechnen.</translation>
    </message>
    <message>
        <source>Left out: the Electra One cannot put these parameters into one value.</source>
        <translation>Weggelassen: Das Electra One kann diese Parameter nicht in einen Wert packen.</translation>
    </message>
    <message>
        <source>Left out: the Electra One cannot send a whole edit buffer back without a script.</source>
        <translation>Weggelassen: Das Electra One kann ohne Skript keinen ganzen Edit-Buffer zurücksenden.</translation>
    </message>
    <message>
        <source>Left out: the Electra One cannot send these values in this message.</source>
        <translation>Weggelassen: Das Electra One kann diese Werte in dieser Nachricht nicht senden.</translation>
    </message>
    <message>
        <source>Left out: the Electra One cannot tell this dump from other messages. It needs a match of its own with no ?? before a fixed byte, and no entry message that selects it.</source>
        <translation>Weggelassen: Das Electra One kann diesen Dump nicht von anderen Nachrichten unterscheiden. Er braucht einen eigenen Antwortanfang ohne ?? vor einem festen Byte und darf von keiner Startnachricht abhängen.</translation>
    </message>
    <message>
        <source>Left out: the Electra One cannot write these values as decimal text.</source>
        <translation>Weggelassen: Das Electra One kann diese Werte nicht als Dezimaltext schreiben.</translation>
    </message>
    <message>
        <source>Left out: the Electra One sends steps only as a 7-bit Control Change or NRPN, and not as increment and decrement.</source>
        <translation>Weggelassen: Das Electra One sendet Schritte nur als Control Change oder NRPN mit 7 Bit, und nicht als Inkrement und Dekrement.</translation>
    </message>
    <message>
        <source>Left out: the MIDIbox cannot change this part of the edit buffer and send it back.</source>
        <translation>Weggelassen: Die MIDIbox kann diesen Teil des Edit-Buffers nicht ändern und zurücksenden.</translation>
    </message>
    <message>
        <source>Left out: the MIDIbox cannot compute this checksum.</source>
        <translation>Weggelassen: Die MIDIbox kann diese Prüfsumme nicht berechnen.</translation>
    </message>
    <message>
        <source>Left out: the MIDIbox cannot put several parameters into one value.</source>
        <translation>Weggelassen: Die MIDIbox kann nicht mehrere Parameter in einem Wert vereinen.</translation>
    </message>
    <message>
        <source>Left out: the MIDIbox cannot send just these values. It counts from 0 or from the centre, in steps of 1, 2, 4, 8, 16, 32 or 64.</source>
        <translation>Weggelassen: Die MIDIbox kann nicht genau diese Werte senden. Sie zählt ab 0 oder ab der Mitte, in Schritten von 1, 2, 4, 8, 16, 32 oder 64.</translation>
    </message>
    <message>
        <source>Left out: the MIDIbox cannot write a value as decimal text.</source>
        <translation>Weggelassen: Die MIDIbox kann einen Wert nicht als Dezimaltext schreiben.</translation>
    </message>
    <message>
        <source>Left out: the MIDIbox holds messages of at most %1 bytes.</source>
        <translation>Weggelassen: Die MIDIbox speichert Nachrichten von höchstens %1 Bytes.</translation>
    </message>
    <message>
        <source>Left out: the MIDIbox holds one edit buffer at a time.</source>
        <translation>Weggelassen: Die MIDIbox hält immer nur einen Edit-Buffer.</translation>
    </message>
    <message>
        <source>Left out: the MIDIbox takes only a dump that it has asked for.</source>
        <translation>Weggelassen: Die MIDIbox nimmt nur einen Dump an, den sie angefordert hat.</translation>
    </message>
    <message>
        <source>Left out: the module&apos;s entry messages are too long for a preset, and without them the wrong part of the synth might change.</source>
        <translation>Weggelassen: Die Startnachrichten des Moduls sind zu lang für ein Preset, und ohne sie könnte sich der falsche Teil des Synthesizers ändern.</translation>
    </message>
    <message>
        <source>Left out: the parameters that share this value do not fit into one preset. Move them closer together.</source>
        <translation>Weggelassen: Die Parameter, die sich diesen Wert teilen, passen nicht in ein Preset. Rücken Sie sie näher zusammen.</translation>
    </message>
    <message>
        <source>Left out: the slot&apos;s dynamic memory is full.</source>
        <translation>Weggelassen: Der dynamische Speicher des Speicherplatzes ist voll.</translation>
    </message>
    <message>
        <source>Left out: the unit cannot compute this checksum.</source>
        <translation>Weggelassen: Der Controller kann diese Prüfsumme nicht berechnen.</translation>
    </message>
    <message>
        <source>Left out: the unit cannot count through these values.</source>
        <translation>Weggelassen: Der Controller kann diese Werte nicht durchzählen.</translation>
    </message>
    <message>
        <source>Left out: the unit cannot keep an edit buffer and send it back.</source>
        <translation>Weggelassen: Der Controller kann keinen Edit-Buffer halten und zurücksenden.</translation>
    </message>
    <message>
        <source>Left out: the unit cannot write a value as decimal text.</source>
        <translation>Weggelassen: Der Controller kann einen Wert nicht als Dezimaltext schreiben.</translation>
    </message>
    <message>
        <source>Left out: this entry message is too long for a button of the Electra One, or one too many.</source>
        <translation>Weggelassen: Diese Startnachricht ist zu lang für eine Taste des Electra One, oder eine zu viel.</translation>
    </message>
    <message>
        <source>Left out: what one step sends is too long for an element of the unit.</source>
        <translation>Weggelassen: Was ein Schritt sendet, ist für ein Bedienelement des Controllers zu lang.</translation>
    </message>
    <message>
        <source>Legato</source>
        <translation>Legato</translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation>Pegel %1</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Bibliothek</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Line %1 already has this bookmark. Choose another name.</source>
        <translation>Dieses Lesezeichen steht schon in Zeile %1. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Line %1 already has this place. Choose another.</source>
        <translation>Zeile %1 belegt diesen Platz schon. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>Line %1 names the same number.</source>
        <translation>Zeile %1 benennt dieselbe Nummer.</translation>
    </message>
    <message>
        <source>Line %1 of the unit&apos;s answer is missing or damaged.</source>
        <translation>Zeile %1 der Antwort des Controllers fehlt oder ist beschädigt.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>Listening on &quot;%1&quot;.</source>
        <translation>Empfängt von „%1“.</translation>
    </message>
    <message>
        <source>Lit</source>
        <translation>Leuchtet</translation>
    </message>
    <message>
        <source>Lo&amp;g</source>
        <translation>Proto&amp;koll</translation>
    </message>
    <message>
        <source>Local control</source>
        <translation>Local Control</translation>
    </message>
    <message>
        <source>Lock against randomising</source>
        <translation>Gegen Würfeln sperren</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Long hex numbers were read as one number. If they are an MSB and an LSB, put a space between the two.</source>
        <translation>Lange Hexadezimalzahlen wurden als eine Zahl gelesen. Sind es ein MSB und ein LSB, setzen Sie ein Leerzeichen dazwischen.</translation>
    </message>
    <message>
        <source>Long names and labels are shortened for the MIDIbox&apos;s displays.</source>
        <translation>Lange Namen und Beschriftungen werden für die Displays der MIDIbox gekürzt.</translation>
    </message>
    <message>
        <source>Look for ports again</source>
        <translation>Ports neu suchen</translation>
    </message>
    <message>
        <source>Loops %1 while you turn the knobs</source>
        <translation>Wiederholt %1, während Sie an den Reglern drehen</translation>
    </message>
    <message>
        <source>Loops a short phrase while you turn the knobs</source>
        <translation>Wiederholt eine kurze Phrase, während Sie an den Reglern drehen</translation>
    </message>
    <message>
        <source>Low byte (CC 38)</source>
        <translation>Unteres Byte (CC 38)</translation>
    </message>
    <message>
        <source>MIDI &amp;learn</source>
        <translation>MIDI-&amp;Learn</translation>
    </message>
    <message>
        <source>MIDI &amp;monitor</source>
        <translation>MIDI-&amp;Monitor</translation>
    </message>
    <message>
        <source>MIDI channel %1, which is c%2 in the file</source>
        <translation>MIDI-Kanal %1, in der Datei c%2</translation>
    </message>
    <message>
        <source>MIDI files</source>
        <translation>MIDI-Dateien</translation>
    </message>
    <message>
        <source>MIDI files, with the pauses built in</source>
        <translation>MIDI-Dateien, mit eingebauten Pausen</translation>
    </message>
    <message>
        <source>MIDI learn</source>
        <translation>MIDI-Learn</translation>
    </message>
    <message>
        <source>MIDI monitor</source>
        <translation>MIDI-Monitor</translation>
    </message>
    <message>
        <source>MIDI system</source>
        <translation>MIDI-System</translation>
    </message>
    <message>
        <source>Makers differ. Try the other if values jump to their end or barely move.</source>
        <translation>Je nach Hersteller. Wechseln Sie, wenn Werte ans Ende springen oder sich kaum ändern.</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>Max</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Mend the device&apos;s errors first. %1</source>
        <translation>Beheben Sie zuerst die Fehler des Geräts. %1</translation>
    </message>
    <message>
        <source>Merge channels</source>
        <translation>Kanäle zusammenlegen</translation>
    </message>
    <message>
        <source>Merged into what goes to the synth</source>
        <translation>Wird dem beigemischt, was zum Synthesizer geht</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Nachricht</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Nachrichten</translation>
    </message>
    <message>
        <source>Messages left out as no part of a single patch: %1.</source>
        <translation>Ausgelassene Nachrichten, die zu keinem einzelnen Patch gehören: %1.</translation>
    </message>
    <message>
        <source>Messages with a data byte above 7F: %1. The first is %2 in track %3 at byte %4. Such a value is played as 7F; such a note, controller or program is left out.</source>
        <translation>Nachrichten mit einem Datenbyte über 7F: %1. Die erste ist %2 in Spur %3 bei Byte %4. Ein solcher Wert wird als 7F gespielt; Noten, Controller und Programme mit einer solchen Nummer entfallen.</translation>
    </message>
    <message>
        <source>Messages with dd go by the device ID, which stays %1.</source>
        <translation>Nachrichten mit dd richten sich nach der Geräte-ID. Sie bleibt %1.</translation>
    </message>
    <message>
        <source>Midihorst ended before &quot;%1&quot; was saved. Your changes have been recovered. Save them to keep them.</source>
        <translation>Midihorst wurde beendet, bevor „%1“ gespeichert war. Ihre Änderungen wurden wiederhergestellt. Speichern Sie, um sie zu behalten.</translation>
    </message>
    <message>
        <source>Midihorst has never been tried on a real MIDIbox. Where it writes is an assumption, and the controller cannot be read back: with a wrong profile, a transfer could overwrite other slots.

Go on only if you could send those again. You will not be asked again.</source>
        <translation>Midihorst wurde nie an einer echten MIDIbox erprobt. Wohin es schreibt, ist eine Annahme, und der Controller lässt sich nicht auslesen: Mit einem falschen Profil könnte eine Übertragung andere Speicherplätze überschreiben.

Fahren Sie nur fort, wenn Sie diese erneut senden könnten. Sie werden nicht noch einmal gefragt.</translation>
    </message>
    <message>
        <source>Midihorst sound</source>
        <translation>Midihorst-Klang</translation>
    </message>
    <message>
        <source>Midihorst templates</source>
        <translation>Midihorst-Vorlagen</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>Min</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Missing: %1</source>
        <translation>Fehlt: %1</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Modulation</source>
        <translation>Modulation</translation>
    </message>
    <message>
        <source>Modulation range</source>
        <translation>Modulationsbereich</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>Modul</translation>
    </message>
    <message>
        <source>Module %1</source>
        <translation>Modul %1</translation>
    </message>
    <message>
        <source>Momentary</source>
        <translation>Tastend</translation>
    </message>
    <message>
        <source>Mono mode</source>
        <translation>Mono-Modus</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Weitere Einstellungen</translation>
    </message>
    <message>
        <source>Morph</source>
        <translation>Überblenden</translation>
    </message>
    <message>
        <source>Morph between A and B</source>
        <translation>Zwischen A und B überblenden</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Move a control on the synth from one end to the other.</source>
        <translation>Bewegen Sie am Synthesizer einen Regler von einem Ende zum anderen.</translation>
    </message>
    <message>
        <source>Move entry message</source>
        <translation>Startnachricht verschieben</translation>
    </message>
    <message>
        <source>Moved %1.</source>
        <translation>Verschoben: %1.</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Bewegt</translation>
    </message>
    <message>
        <source>NRPN data</source>
        <translation>NRPN-Daten</translation>
    </message>
    <message>
        <source>NRPN values of up to 127 are sent as the high data byte, CC 6. If the synth expects CC 38, change the option &quot;NRPN data&quot; (--nrpn-low-byte).</source>
        <translation>NRPN-Werte bis 127 werden als oberes Datenbyte gesendet, CC 6. Erwartet der Synthesizer CC 38, ändern Sie die Option „NRPN-Daten“ (--nrpn-low-byte).</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Name %1</source>
        <translation>Name %1</translation>
    </message>
    <message>
        <source>Name your ports after what is plugged into them. The names are offered wherever a port is asked for.</source>
        <translation>Benennen Sie Ihre Ports nach dem, was daran angeschlossen ist. Die Namen stehen überall zur Wahl, wo nach einem Port gefragt wird.</translation>
    </message>
    <message>
        <source>Name, line 1</source>
        <translation>Name, Zeile 1</translation>
    </message>
    <message>
        <source>Name, line 2</source>
        <translation>Name, Zeile 2</translation>
    </message>
    <message>
        <source>Negated sum (Roland, Yamaha)</source>
        <translation>Negierte Summe (Roland, Yamaha)</translation>
    </message>
    <message>
        <source>Negative values</source>
        <translation>Negative Werte</translation>
    </message>
    <message>
        <source>New device</source>
        <translation>Neues Gerät</translation>
    </message>
    <message>
        <source>New from li&amp;brary…</source>
        <translation>Neu aus der &amp;Bibliothek…</translation>
    </message>
    <message>
        <source>New from library</source>
        <translation>Neu aus der Bibliothek</translation>
    </message>
    <message>
        <source>New from library…</source>
        <translation>Neu aus der Bibliothek…</translation>
    </message>
    <message>
        <source>New set list</source>
        <translation>Neue Setliste</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>Neu…</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Nächste Seite</translation>
    </message>
    <message>
        <source>Next sends step 1 of %1: %2</source>
        <translation>„Weiter“ sendet Schritt 1 von %1: %2</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Danach: %1</translation>
    </message>
    <message>
        <source>No %1 answers on these ports. Check its power, both cables and the ports.</source>
        <translation>An diesen Ports antwortet kein %1. Prüfen Sie den Strom, beide Kabel und die Ports.</translation>
    </message>
    <message numerus="yes">
        <source>No CC was left for %n controls.</source>
        <translation>
            <numerusform>Für %n Regler war kein CC mehr frei.</numerusform>
            <numerusform>Für %n Regler war kein CC mehr frei.</numerusform>
        </translation>
    </message>
    <message>
        <source>No JACK server is running.</source>
        <translation>Es läuft kein JACK-Server.</translation>
    </message>
    <message>
        <source>No MIDI port is chosen.</source>
        <translation>Es ist kein MIDI-Port gewählt.</translation>
    </message>
    <message>
        <source>No column says what to send. Give the column of numbers a title such as CC or NRPN.</source>
        <translation>Keine Spalte sagt, was gesendet werden soll. Geben Sie der Spalte mit den Nummern einen Titel wie CC oder NRPN.</translation>
    </message>
    <message>
        <source>No control matches.</source>
        <translation>Kein Regler passt.</translation>
    </message>
    <message>
        <source>No description</source>
        <translation>Keine Beschreibung</translation>
    </message>
    <message>
        <source>No dump yet.</source>
        <translation>Noch kein Dump.</translation>
    </message>
    <message>
        <source>No edit buffer is requested. Add a request to the entry messages of the device or module.</source>
        <translation>Es wird kein Edit-Buffer angefordert. Fügen Sie den Startnachrichten des Geräts oder Moduls eine Anfrage hinzu.</translation>
    </message>
    <message>
        <source>No event begins with the byte %1.</source>
        <translation>Kein Ereignis beginnt mit dem Byte %1.</translation>
    </message>
    <message>
        <source>No free parameter follows. Choose an earlier place in the tree.</source>
        <translation>Es folgt kein freier Parameter. Wählen Sie im Baum eine frühere Stelle.</translation>
    </message>
    <message>
        <source>No input is chosen. Only what the editor itself sends and receives is shown.</source>
        <translation>Es ist kein Eingang gewählt. Angezeigt wird nur, was der Editor selbst sendet und empfängt.</translation>
    </message>
    <message>
        <source>No knob box port is chosen. Click Ports to choose one.</source>
        <translation>Für die Reglerbox ist kein Port gewählt. Klicken Sie auf „Ports“.</translation>
    </message>
    <message>
        <source>No module is free for this row. Use another bank or device.</source>
        <translation>Für diese Zeile ist kein Modul frei. Verwenden Sie eine andere Bank oder ein anderes Gerät.</translation>
    </message>
    <message>
        <source>No parameter here has a channel. In SysEx, write it as n, as in F0 43 1n.</source>
        <translation>Kein Parameter hier hat einen Kanal. Schreiben Sie ihn in SysEx als n, wie in F0 43 1n.</translation>
    </message>
    <message>
        <source>No pedal</source>
        <translation>Kein Pedal</translation>
    </message>
    <message>
        <source>No port</source>
        <translation>Kein Port</translation>
    </message>
    <message>
        <source>No port from the synth is chosen.</source>
        <translation>Es ist kein Port vom Synthesizer gewählt.</translation>
    </message>
    <message>
        <source>No port to the synth is chosen, so nothing is heard. Click Ports to choose one.</source>
        <translation>Es ist kein Port zum Synthesizer gewählt, daher ist nichts zu hören. Klicken Sie auf „Ports“.</translation>
    </message>
    <message>
        <source>No port to the synth is chosen.</source>
        <translation>Es ist kein Port zum Synthesizer gewählt.</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Keine Probleme</translation>
    </message>
    <message>
        <source>No relative mode sends its steps in this way.</source>
        <translation>Kein relativer Modus sendet seine Schritte auf diese Weise.</translation>
    </message>
    <message>
        <source>No request of the device or this module is named &quot;%1&quot;. Name one so, or choose another buffer.</source>
        <translation>Keine Anforderung des Geräts oder dieses Moduls heißt „%1“. Benennen Sie eine so oder wählen Sie einen anderen Puffer.</translation>
    </message>
    <message>
        <source>No sounds yet.
Save the current one, or drop .mhs and .syx files here.</source>
        <translation>Noch keine Klänge.
Speichern Sie den aktuellen, oder ziehen Sie .mhs- und .syx-Dateien hierher.</translation>
    </message>
    <message>
        <source>No step can use &quot;%1&quot;. Take the comma out of the name.</source>
        <translation>Kein Schritt kann „%1“ verwenden. Entfernen Sie das Komma aus dem Namen.</translation>
    </message>
    <message>
        <source>No step follows this bookmark. Put it above the step that it marks.</source>
        <translation>Auf dieses Lesezeichen folgt kein Schritt. Setzen Sie es über den Schritt, den es markiert.</translation>
    </message>
    <message>
        <source>No steps</source>
        <translation>Keine Schritte</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>Kein Wert</translation>
    </message>
    <message>
        <source>No value format spreads a value over the message in this way.</source>
        <translation>Kein Wertformat verteilt einen Wert so über die Nachricht.</translation>
    </message>
    <message>
        <source>No value has changed. Change one on the synth, then send the dump again.</source>
        <translation>Kein Wert hat sich geändert. Ändern Sie einen am Synthesizer und senden Sie den Dump erneut.</translation>
    </message>
    <message>
        <source>No voice yet</source>
        <translation>Noch kein Klang</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>None of its values fits into its message.</source>
        <translation>Keiner seiner Werte passt in seine Nachricht.</translation>
    </message>
    <message>
        <source>None of the selected parameters has a number.</source>
        <translation>Keiner der ausgewählten Parameter hat eine Nummer.</translation>
    </message>
    <message>
        <source>Not a MIDI message</source>
        <translation>Keine MIDI-Nachricht</translation>
    </message>
    <message>
        <source>Not all of these voices have been sent. &quot;Send again&quot; sends them.</source>
        <translation>Nicht alle diese Klänge wurden gesendet. „Erneut senden“ holt das nach.</translation>
    </message>
    <message numerus="yes">
        <source>Not enough room in %1. It takes %n places, but %2.</source>
        <translation>
            <numerusform>Nicht genug Platz in %1. Nötig ist %n Platz, aber %2.</numerusform>
            <numerusform>Nicht genug Platz in %1. Nötig sind %n Plätze, aber %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not everything was carried over</source>
        <translation>Nicht alles wurde übernommen</translation>
    </message>
    <message>
        <source>Not in the .syx file, because they are no part of the patch: %1.</source>
        <translation>Nicht in der .syx-Datei, weil sie nicht zum Patch gehören: %1.</translation>
    </message>
    <message>
        <source>Not linked</source>
        <translation>Nicht verknüpft</translation>
    </message>
    <message>
        <source>Not only the changes: for a controller that was written from elsewhere</source>
        <translation>Nicht nur die Änderungen: für einen Controller, der anderswo beschrieben wurde</translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation>Nicht senden</translation>
    </message>
    <message>
        <source>Not sent, because the synth&apos;s buffer has to be read first: %1.</source>
        <translation>Nicht gesendet, weil zuerst der Edit-Buffer des Synthesizers gelesen werden muss: %1.</translation>
    </message>
    <message>
        <source>Not sent.</source>
        <translation>Nicht gesendet.</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>Nicht begonnen</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Nicht verwendet</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Note %1</source>
        <translation>Note %1</translation>
    </message>
    <message>
        <source>Note %1, channel %2</source>
        <translation>Note %1, Kanal %2</translation>
    </message>
    <message>
        <source>Note off %1, velocity %2</source>
        <translation>Note aus %1, Anschlag %2</translation>
    </message>
    <message>
        <source>Note on %1, velocity %2</source>
        <translation>Note an %1, Anschlag %2</translation>
    </message>
    <message>
        <source>Note on/off</source>
        <translation>Noten</translation>
    </message>
    <message>
        <source>Notes end with a Note Off. The unit sends velocity 0 instead.</source>
        <translation>Noten enden mit Note Off. Der Controller sendet stattdessen die Anschlagstärke 0.</translation>
    </message>
    <message>
        <source>Notes go on until you play them again. Add one to another for a chord.</source>
        <translation>Noten klingen, bis Sie sie erneut anschlagen. Mehrere nacheinander ergeben einen Akkord.</translation>
    </message>
    <message>
        <source>Nothing can be imported yet. Change what a column is taken for, or mend the file.</source>
        <translation>Noch lässt sich nichts importieren. Ändern Sie die Zuordnung einer Spalte, oder korrigieren Sie die Datei.</translation>
    </message>
    <message>
        <source>Nothing found.</source>
        <translation>Nichts gefunden.</translation>
    </message>
    <message>
        <source>Nothing goes to a port. For your own unit, choose its output and input, and click Find.</source>
        <translation>Nichts geht an einen Port. Für Ihren eigenen Controller wählen Sie Ausgang und Eingang und klicken auf „Suchen“.</translation>
    </message>
    <message>
        <source>Nothing has changed since the last transfer. If the controller was written from elsewhere, tick &quot;Send everything&quot;.</source>
        <translation>Seit der letzten Übertragung hat sich nichts geändert. Wurde der Controller von anderswo beschrieben, kreuzen Sie „Alles senden“ an.</translation>
    </message>
    <message>
        <source>Nothing in the file can be imported. %1</source>
        <translation>Nichts in der Datei lässt sich importieren. %1</translation>
    </message>
    <message>
        <source>Nothing in this sound fits the template.</source>
        <translation>Nichts in diesem Klang passt zur Vorlage.</translation>
    </message>
    <message>
        <source>Nothing is sent until you choose an output under &quot;Ports and foot switch&quot;.</source>
        <translation>Es wird nichts gesendet, bis Sie unter „Ports und Fußschalter“ einen Ausgang wählen.</translation>
    </message>
    <message>
        <source>Nothing is sent. %1</source>
        <translation>Es wird nichts gesendet. %1</translation>
    </message>
    <message>
        <source>Nothing matches. Try fewer words, or add a folder.</source>
        <translation>Nichts gefunden. Versuchen Sie weniger Wörter oder fügen Sie einen Ordner hinzu.</translation>
    </message>
    <message>
        <source>Nothing says what these numbers are. Those up to 127 were taken for CCs, and the others for NRPNs.</source>
        <translation>Nichts gibt an, was diese Nummern sind. Die bis 127 wurden als CC gelesen, die anderen als NRPN.</translation>
    </message>
    <message>
        <source>Nothing was dropped or approximated.</source>
        <translation>Nichts wurde ausgelassen oder angenähert.</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Zahlen</translation>
    </message>
    <message>
        <source>Octave down</source>
        <translation>Oktave tiefer</translation>
    </message>
    <message>
        <source>Octave up</source>
        <translation>Oktave höher</translation>
    </message>
    <message>
        <source>Of %1 to %2 it gets only the values from 0 up: its message has no room for the sign.</source>
        <translation>Von %1 bis %2 erhält er nur die Werte ab 0: Seine Nachricht hat keinen Platz für das Vorzeichen.</translation>
    </message>
    <message>
        <source>Of the notes %1 to %2, the switch plays %3.</source>
        <translation>Von den Noten %1 bis %2 spielt der Taster %3.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Off and On without numbers are sent as 0 and 127.</source>
        <translation>Aus und Ein ohne Zahlen werden als 0 und 127 gesendet.</translation>
    </message>
    <message>
        <source>Off value</source>
        <translation>Wert für Aus</translation>
    </message>
    <message>
        <source>Off while held</source>
        <translation>Aus, solange gedrückt</translation>
    </message>
    <message>
        <source>Offer ports to a DAW</source>
        <translation>Ports für eine DAW anbieten</translation>
    </message>
    <message>
        <source>Omni off</source>
        <translation>Omni aus</translation>
    </message>
    <message>
        <source>Omni on</source>
        <translation>Omni an</translation>
    </message>
    <message>
        <source>On</source>
        <translation>An</translation>
    </message>
    <message>
        <source>On and off are the same value. Change one of them.</source>
        <translation>Ein und Aus haben denselben Wert. Ändern Sie einen der beiden.</translation>
    </message>
    <message>
        <source>On the Electra One it may start at another value.</source>
        <translation>Am Electra One kann der Startwert ein anderer sein.</translation>
    </message>
    <message>
        <source>On the Electra One the knob turns the other way round.</source>
        <translation>Am Electra One wirkt der Regler in umgekehrter Richtung.</translation>
    </message>
    <message>
        <source>On the MIDIbox the two values are a switch: press the encoder instead of turning it.</source>
        <translation>Auf der MIDIbox werden die beiden Werte zu einem Taster: Drücken Sie den Drehregler, statt ihn zu drehen.</translation>
    </message>
    <message>
        <source>On the MIDIbox the values come in another order: turning right always sends a higher number.</source>
        <translation>Auf der MIDIbox stehen die Werte in anderer Reihenfolge: Drehen nach rechts sendet immer eine höhere Zahl.</translation>
    </message>
    <message>
        <source>On the knob box</source>
        <translation>An der Reglerbox</translation>
    </message>
    <message>
        <source>On the panel</source>
        <translation>Am Controller</translation>
    </message>
    <message>
        <source>On value</source>
        <translation>Wert für An</translation>
    </message>
    <message>
        <source>On while held</source>
        <translation>An, solange gedrückt</translation>
    </message>
    <message>
        <source>One SysEx does not show where its value is. Move the control further.</source>
        <translation>Eine einzelne SysEx-Nachricht zeigt nicht, wo ihr Wert steht. Bewegen Sie den Regler weiter.</translation>
    </message>
    <message>
        <source>One byte</source>
        <translation>Ein Byte</translation>
    </message>
    <message>
        <source>One byte, signed</source>
        <translation>Ein Byte mit Vorzeichen</translation>
    </message>
    <message>
        <source>One half of the number is missing, and was taken as 0.</source>
        <translation>Eine Hälfte der Nummer fehlt und wurde als 0 gelesen.</translation>
    </message>
    <message>
        <source>One message for each press</source>
        <translation>Eine Nachricht je Tritt</translation>
    </message>
    <message>
        <source>One value</source>
        <translation>Ein Wert</translation>
    </message>
    <message>
        <source>One-way mode is only for the MIDIbox. The %1 must answer, so that its presets can be kept and compared.</source>
        <translation>Den Einwegmodus gibt es nur für die MIDIbox. Der %1 muss antworten, damit seine Presets gesichert und verglichen werden können.</translation>
    </message>
    <message>
        <source>One-way wait per block</source>
        <translation>Einweg-Wartezeit je Block</translation>
    </message>
    <message>
        <source>One-way: no return cable, so nothing is confirmed</source>
        <translation>Einweg: ohne Rückkabel, daher ohne Bestätigung</translation>
    </message>
    <message>
        <source>Only a patch that was read from the synth or from a .syx file can be saved as .syx.</source>
        <translation>Nur ein Patch, das vom Synthesizer oder aus einer .syx-Datei gelesen wurde, lässt sich als .syx speichern.</translation>
    </message>
    <message>
        <source>Only controllers 0 to 31 have 14 bits. Choose one of them, or 7 bits.</source>
        <translation>Nur die Controller 0 bis 31 haben 14 Bit. Wählen Sie einen davon oder 7 Bit.</translation>
    </message>
    <message>
        <source>Only for a sound in several dumps</source>
        <translation>Nur für einen Klang aus mehreren Dumps</translation>
    </message>
    <message>
        <source>Only some labels of a parameter have &quot;send&quot;, so it is no list. Give it to all of them.</source>
        <translation>Nur einige Beschriftungen eines Parameters haben „send“, daher ist er keine Liste. Geben Sie es bei allen an.</translation>
    </message>
    <message>
        <source>Only the values from %1 to %2 are within reach: the unit counts from 0 to 16383, and cannot jump to the others.</source>
        <translation>Nur die Werte von %1 bis %2 sind erreichbar: Der Controller zählt von 0 bis 16383 und kann nicht zu den anderen springen.</translation>
    </message>
    <message>
        <source>Only those on channel %1 (%2)</source>
        <translation>Nur die auf Kanal %1 (%2)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open &quot;%1&quot; again</source>
        <translation>„%1“ wieder öffnen</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open .syx file…</source>
        <translation>.syx-Datei öffnen…</translation>
    </message>
    <message>
        <source>Open a MIDI file, or drop one here.</source>
        <translation>Öffnen Sie eine MIDI-Datei oder ziehen Sie eine hierher.</translation>
    </message>
    <message>
        <source>Open a set list…</source>
        <translation>Setliste öffnen…</translation>
    </message>
    <message>
        <source>Open dump</source>
        <translation>Dump öffnen</translation>
    </message>
    <message>
        <source>Open sounds</source>
        <translation>Klänge öffnen</translation>
    </message>
    <message>
        <source>Open the e&amp;xamples</source>
        <translation>Beispie&amp;le öffnen</translation>
    </message>
    <message>
        <source>Open the examples</source>
        <translation>Beispiele öffnen</translation>
    </message>
    <message>
        <source>Open their folder</source>
        <translation>Ordner der Sicherungen öffnen</translation>
    </message>
    <message>
        <source>Open this template in the Play window.</source>
        <translation>Diese Vorlage im Spielfenster öffnen.</translation>
    </message>
    <message>
        <source>Opened %1</source>
        <translation>%1 geöffnet</translation>
    </message>
    <message numerus="yes">
        <source>Opened %n sounds. Click one to send it to the synth.</source>
        <translation>
            <numerusform>%n Klang geöffnet. Ein Klick sendet ihn an den Synthesizer.</numerusform>
            <numerusform>%n Klänge geöffnet. Ein Klick sendet einen an den Synthesizer.</numerusform>
        </translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 wird geöffnet…</translation>
    </message>
    <message>
        <source>Opening the ports…</source>
        <translation>Die Ports werden geöffnet…</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Other parameters are on channel %1 already. Put those of channel %2 there too?</source>
        <translation>Auf Kanal %1 liegen schon andere Parameter. Die von Kanal %2 auch dorthin legen?</translation>
    </message>
    <message>
        <source>Other parameters use channel %1 already. To merge them, set the channel in the editor.</source>
        <translation>Andere Parameter verwenden Kanal %1 bereits. Um sie zusammenzulegen, setzen Sie den Kanal im Editor.</translation>
    </message>
    <message>
        <source>Our own output is looped back to the input, and no controller answers. Choose the input that the controller is wired to, and switch off MIDI thru.</source>
        <translation>Die gesendeten Daten kommen am Eingang zurück, und kein Controller antwortet. Wählen Sie den Eingang, an dem der Controller angeschlossen ist, und schalten Sie MIDI-Thru aus.</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>Ausgang %1</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>PDF documents</source>
        <translation>PDF-Dokumente</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Panorama</translation>
    </message>
    <message>
        <source>Parameter %1</source>
        <translation>Parameter %1</translation>
    </message>
    <message>
        <source>Parameter table</source>
        <translation>Parametertabelle</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Parameters on the unit: %1. The fullest preset takes %2 of its %3 bytes.</source>
        <translation>Parameter auf dem Controller: %1. Das vollste Preset belegt %2 seiner %3 Bytes.</translation>
    </message>
    <message>
        <source>Parameters that a MIDIbox cannot send are left out (%1).</source>
        <translation>Parameter, die eine MIDIbox nicht senden kann, sind weggelassen (%1).</translation>
    </message>
    <message>
        <source>Part of the envelope</source>
        <translation>Teil der Hüllkurve</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Paste rows</source>
        <translation>Zeilen einfügen</translation>
    </message>
    <message>
        <source>Pasted the message into %1.</source>
        <translation>Die Nachricht wurde in %1 eingefügt.</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Pause for slow interfaces</source>
        <translation>Pause für langsame Interfaces</translation>
    </message>
    <message>
        <source>Pedal for Next</source>
        <translation>Pedal für „Weiter“</translation>
    </message>
    <message>
        <source>Pedal for Previous</source>
        <translation>Pedal für „Zurück“</translation>
    </message>
    <message>
        <source>Phaser</source>
        <translation>Phaser</translation>
    </message>
    <message>
        <source>Phrase</source>
        <translation>Phrase</translation>
    </message>
    <message>
        <source>Phrase player</source>
        <translation>Phrasen-Player</translation>
    </message>
    <message>
        <source>Piano keys</source>
        <translation>Klaviatur</translation>
    </message>
    <message>
        <source>Pitch Bend</source>
        <translation>Pitch Bend</translation>
    </message>
    <message>
        <source>Pitch bend %1</source>
        <translation>Pitchbend %1</translation>
    </message>
    <message>
        <source>Pitch bend range</source>
        <translation>Pitchbend-Bereich</translation>
    </message>
    <message>
        <source>Pitch bend, aftertouch</source>
        <translation>Pitchbend, Aftertouch</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Plain message</source>
        <translation>Einfache Nachricht</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Play %1</source>
        <translation>%1 spielen</translation>
    </message>
    <message>
        <source>Play a MIDI file…</source>
        <translation>MIDI-Datei abspielen…</translation>
    </message>
    <message>
        <source>Play a synt&amp;h…</source>
        <translation>Synthesi&amp;zer spielen…</translation>
    </message>
    <message>
        <source>Play a synth</source>
        <translation>Synthesizer spielen</translation>
    </message>
    <message>
        <source>Play a synth…</source>
        <translation>Synthesizer spielen…</translation>
    </message>
    <message>
        <source>Play the built-in phrase</source>
        <translation>Eingebaute Phrase abspielen</translation>
    </message>
    <message>
        <source>Plays</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Poly mode</source>
        <translation>Poly-Modus</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation>Port %1</translation>
    </message>
    <message>
        <source>Port names</source>
        <translation>Portnamen</translation>
    </message>
    <message>
        <source>Portamento</source>
        <translation>Portamento</translation>
    </message>
    <message>
        <source>Portamento control</source>
        <translation>Portamento-Steuerung</translation>
    </message>
    <message>
        <source>Portamento time</source>
        <translation>Portamento-Zeit</translation>
    </message>
    <message>
        <source>Ports and foot switch</source>
        <translation>Ports und Fußschalter</translation>
    </message>
    <message>
        <source>Ports and foot switch…</source>
        <translation>Ports und Fußschalter…</translation>
    </message>
    <message>
        <source>Ports…</source>
        <translation>Ports…</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Prefere&amp;nces…</source>
        <translation>Ei&amp;nstellungen…</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Preset %1 is in the unit, and not in the file.</source>
        <translation>Preset %1 liegt im Controller, nicht in der Datei.</translation>
    </message>
    <message>
        <source>Preset %1 of %2</source>
        <translation>Preset %1 von %2</translation>
    </message>
    <message>
        <source>Presets: %1 of %2</source>
        <translation>Presets: %1 von %2</translation>
    </message>
    <message>
        <source>Press</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>Press and release the pedal once, then click Done.</source>
        <translation>Das Pedal einmal treten und loslassen, dann auf „Fertig“ klicken.</translation>
    </message>
    <message>
        <source>Press the button for &quot;%1&quot;.</source>
        <translation>Drücken Sie die Taste für „%1“.</translation>
    </message>
    <message>
        <source>Press the button for bank %1.</source>
        <translation>Drücken Sie die Taste für Bank %1.</translation>
    </message>
    <message>
        <source>Press the button that is to push encoder %1.</source>
        <translation>Drücken Sie die Taste, die Drehregler %1 drücken soll.</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Vorige Seite</translation>
    </message>
    <message>
        <source>Print o&amp;verlay as PDF…</source>
        <translation>Schablone als PDF &amp;drucken…</translation>
    </message>
    <message>
        <source>Print overlay as PDF</source>
        <translation>Schablone als PDF drucken</translation>
    </message>
    <message>
        <source>Print sheet as PDF</source>
        <translation>Übersicht als PDF drucken</translation>
    </message>
    <message>
        <source>Problem and remedy</source>
        <translation>Problem und Abhilfe</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation>Profile</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Program %1, channel %2</source>
        <translation>Programm %1, Kanal %2</translation>
    </message>
    <message>
        <source>Program Change</source>
        <translation>Program Change</translation>
    </message>
    <message>
        <source>Program change %1</source>
        <translation>Programmwechsel %1</translation>
    </message>
    <message>
        <source>Programs</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>Push %1</source>
        <translation>Drücken %1</translation>
    </message>
    <message>
        <source>Put the text after %1 in double quotes.</source>
        <translation>Setzen Sie den Text nach %1 in doppelte Anführungszeichen.</translation>
    </message>
    <message>
        <source>R %1</source>
        <translation>R %1</translation>
    </message>
    <message>
        <source>RPN null: nothing selected</source>
        <translation>RPN Null: nichts gewählt</translation>
    </message>
    <message>
        <source>Randomise</source>
        <translation>Würfeln</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Range or values</source>
        <translation>Bereich oder Werte</translation>
    </message>
    <message>
        <source>Rate %1</source>
        <translation>Rate %1</translation>
    </message>
    <message>
        <source>Read from synth</source>
        <translation>Vom Synthesizer lesen</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>%1 wird gelesen…</translation>
    </message>
    <message>
        <source>Reading %v of %m</source>
        <translation>Lese %v von %m</translation>
    </message>
    <message>
        <source>Reading needs a port to the synth and one from it. Choose both.</source>
        <translation>Zum Lesen braucht es einen Port zum Synthesizer und einen von ihm. Wählen Sie beide.</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Die Datei wird gelesen…</translation>
    </message>
    <message>
        <source>Reading the slot…</source>
        <translation>Der Speicherplatz wird gelesen…</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufnehmen</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Relative 1 (two&apos;s complement)</source>
        <translation>Relativ 1 (Zweierkomplement)</translation>
    </message>
    <message>
        <source>Relative 2 (binary offset)</source>
        <translation>Relativ 2 (Binär-Offset)</translation>
    </message>
    <message>
        <source>Relative 3 (sign bit)</source>
        <translation>Relativ 3 (Vorzeichenbit)</translation>
    </message>
    <message>
        <source>Release time</source>
        <translation>Release-Zeit</translation>
    </message>
    <message>
        <source>Remarks on this file (%1):</source>
        <translation>Hinweise zu dieser Datei (%1):</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove entry message</source>
        <translation>Startnachricht entfernen</translation>
    </message>
    <message>
        <source>Remove from library</source>
        <translation>Aus Bibliothek entfernen</translation>
    </message>
    <message>
        <source>Rena&amp;me</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Repeated to be sure of the replies: %1.</source>
        <translation>Wiederholt, um der Antworten sicher zu sein: %1.</translation>
    </message>
    <message>
        <source>Replaced %1 with %2. Undo brings it back.</source>
        <translation>%1 durch %2 ersetzt. „Rückgängig“ stellt es wieder her.</translation>
    </message>
    <message>
        <source>Reply begins with</source>
        <translation>Antwort beginnt mit</translation>
    </message>
    <message>
        <source>Reply begins with: %1</source>
        <translation>Antwort beginnt mit: %1</translation>
    </message>
    <message>
        <source>Reply header bytes</source>
        <translation>Kopfbytes der Antwort</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Request dump</source>
        <translation>Dump anfordern</translation>
    </message>
    <message>
        <source>Request the current sound, send it from the synth&apos;s panel, or open a file.</source>
        <translation>Fordern Sie den aktuellen Klang an, senden Sie ihn am Synthesizer von Hand oder öffnen Sie eine Datei.</translation>
    </message>
    <message>
        <source>Reset all controllers</source>
        <translation>Alle Controller zurücksetzen</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>Resonance</source>
        <translation>Resonanz</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Restore &quot;%1&quot;</source>
        <translation>„%1“ wiederherstellen</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Reverb</source>
        <translation>Hall</translation>
    </message>
    <message>
        <source>Right display</source>
        <translation>Rechtes Display</translation>
    </message>
    <message numerus="yes">
        <source>Room for %n knobs</source>
        <translation>
            <numerusform>Platz für %n Regler</numerusform>
            <numerusform>Platz für %n Regler</numerusform>
        </translation>
    </message>
    <message>
        <source>Room used</source>
        <translation>Belegter Platz</translation>
    </message>
    <message>
        <source>Rows without a name were named after their description or number.</source>
        <translation>Zeilen ohne Namen wurden nach ihrer Beschreibung oder Nummer benannt.</translation>
    </message>
    <message>
        <source>S&amp;end to</source>
        <translation>S&amp;enden an</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>Gleich</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Save SysEx…</source>
        <translation>SysEx speichern…</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Save as file…</source>
        <translation>Als Datei speichern…</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Save log…</source>
        <translation>Protokoll speichern…</translation>
    </message>
    <message>
        <source>Save recording…</source>
        <translation>Aufnahme speichern…</translation>
    </message>
    <message>
        <source>Save sound as</source>
        <translation>Klang speichern unter</translation>
    </message>
    <message>
        <source>Save the changes to &quot;%1&quot;?</source>
        <translation>Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>Save the current sound as file…</source>
        <translation>Aktuellen Klang als Datei speichern…</translation>
    </message>
    <message>
        <source>Save the current sound over it</source>
        <translation>Mit dem aktuellen Klang überschreiben</translation>
    </message>
    <message>
        <source>Save the recording</source>
        <translation>Aufnahme speichern</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>Saved over &quot;%1&quot;. More &gt; Bring back has the old one.</source>
        <translation>„%1“ überschrieben. Der alte Klang steht unter „Mehr &gt; Zurückholen“.</translation>
    </message>
    <message numerus="yes">
        <source>Saved the sound, with %n known values.</source>
        <translation>
            <numerusform>Klang mit %n bekannten Wert gespeichert.</numerusform>
            <numerusform>Klang mit %n bekannten Werten gespeichert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Saved transfers</source>
        <translation>Gespeicherte Übertragungen</translation>
    </message>
    <message>
        <source>Saves a copy of the built-in profile, to correct in a text editor</source>
        <translation>Speichert eine Kopie des eingebauten Profils zum Berichtigen in einem Texteditor</translation>
    </message>
    <message>
        <source>Say how the synth computes cs: choose the checksum, and the byte where it begins. A message has one cs.</source>
        <translation>Geben Sie an, wie der Synthesizer cs berechnet: Wählen Sie die Prüfsumme und das Byte, bei dem sie beginnt. Eine Nachricht hat nur ein cs.</translation>
    </message>
    <message>
        <source>Say which value of the edit buffer this changes: set buffer-at.</source>
        <translation>Geben Sie an, welchen Wert des Edit-Buffers dieser Parameter ändert: Setzen Sie buffer-at.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skalierung</translation>
    </message>
    <message>
        <source>Scale 0 spreads the range over all MIDI values. Give a step instead.</source>
        <translation>Skalierung 0 verteilt den Bereich auf alle MIDI-Werte. Geben Sie stattdessen einen Schritt an.</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Bildschirm</translation>
    </message>
    <message>
        <source>Screen only</source>
        <translation>Nur Bildschirm</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Search for maker, model or file name</source>
        <translation>Hersteller, Modell oder Dateinamen suchen</translation>
    </message>
    <message>
        <source>Search results</source>
        <translation>Suchergebnisse</translation>
    </message>
    <message>
        <source>Search: cutoff, cc 21, 0x15</source>
        <translation>Suche: cutoff, cc 21, 0x15</translation>
    </message>
    <message>
        <source>Searching your folders…</source>
        <translation>Ihre Ordner werden durchsucht…</translation>
    </message>
    <message>
        <source>See how finished devices are set up.</source>
        <translation>Ansehen, wie fertige Geräte aufgebaut sind.</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Alle auswählen</translation>
    </message>
    <message>
        <source>Select lines of one kind, such as only parameters or only modules.</source>
        <translation>Wählen Sie Zeilen einer Art aus, etwa nur Parameter oder nur Module.</translation>
    </message>
    <message>
        <source>Select none</source>
        <translation>Keines auswählen</translation>
    </message>
    <message>
        <source>Selecting a preset must not change the sound, so the device&apos;s entry messages go out only when you hold EDIT and press LEARN, and with no wait. A preset that has a module&apos;s entry messages lacks them.</source>
        <translation>Ein Preset zu wählen darf den Klang nicht ändern. Die Startnachrichten des Geräts gehen daher nur hinaus, wenn Sie EDIT halten und LEARN drücken, und ohne Wartezeit. Einem Preset mit den Startnachrichten eines Moduls fehlen sie.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Send again</source>
        <translation>Erneut senden</translation>
    </message>
    <message>
        <source>Send anyway</source>
        <translation>Trotzdem senden</translation>
    </message>
    <message>
        <source>Send bank change</source>
        <translation>Bankwechsel senden</translation>
    </message>
    <message>
        <source>Send everything</source>
        <translation>Alles senden</translation>
    </message>
    <message>
        <source>Send header</source>
        <translation>Sendekopf</translation>
    </message>
    <message>
        <source>Send header: %1</source>
        <translation>Sendekopf: %1</translation>
    </message>
    <message>
        <source>Send its entry messages</source>
        <translation>Startnachrichten senden</translation>
    </message>
    <message>
        <source>Send note</source>
        <translation>Note senden</translation>
    </message>
    <message>
        <source>Send program change</source>
        <translation>Programmwechsel senden</translation>
    </message>
    <message>
        <source>Send the whole sound again</source>
        <translation>Den ganzen Klang erneut senden</translation>
    </message>
    <message>
        <source>Send to</source>
        <translation>Senden an</translation>
    </message>
    <message>
        <source>Sending &quot;%1&quot; to slot %2…</source>
        <translation>„%1“ wird an Speicherplatz %2 gesendet…</translation>
    </message>
    <message>
        <source>Sending a long SysEx: %1 of %2 bytes. Stop breaks it off.</source>
        <translation>Lange SysEx-Nachricht wird gesendet: %1 von %2 Bytes. „Stopp“ bricht sie ab.</translation>
    </message>
    <message>
        <source>Sending failed: %1</source>
        <translation>Senden fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>Sends</source>
        <translation>Sendet</translation>
    </message>
    <message>
        <source>Sends every channel&apos;s voice once more (R)</source>
        <translation>Sendet den Klang jedes Kanals noch einmal (R)</translation>
    </message>
    <message>
        <source>Sends nothing until its errors are mended.</source>
        <translation>Sendet nichts, bis die Fehler behoben sind.</translation>
    </message>
    <message>
        <source>Sends the whole edit buffer, with value %1 changed.</source>
        <translation>Sendet den ganzen Edit-Buffer mit geändertem Wert %1.</translation>
    </message>
    <message>
        <source>Sends to &quot;%1&quot;.</source>
        <translation>Sendet an „%1“.</translation>
    </message>
    <message>
        <source>Sent &quot;%1&quot; to slot %2: %3, acknowledged by the controller.</source>
        <translation>„%1“ auf Speicherplatz %2 übertragen: %3, vom Controller bestätigt.</translation>
    </message>
    <message>
        <source>Sent &quot;%1&quot; to slot %2: %3, one-way and so unconfirmed.</source>
        <translation>„%1“ auf Speicherplatz %2 übertragen: %3, im Einwegmodus und daher unbestätigt.</translation>
    </message>
    <message>
        <source>Sent in order on entering. A request fetches the synth&apos;s current sound, so that the displays show its values.</source>
        <translation>Der Controller sendet sie der Reihe nach, wenn Sie dieses Gerät oder Modul dort öffnen. Eine Anfrage holt den aktuellen Klang des Synthesizers, damit die Displays seine Werte zeigen.</translation>
    </message>
    <message>
        <source>Sent, but not confirmed. Look for its name on the controller&apos;s display.</source>
        <translation>Gesendet, aber nicht bestätigt. Prüfen Sie, ob der Name im Display des Controllers steht.</translation>
    </message>
    <message>
        <source>Set c&amp;hannel…</source>
        <translation>Kanal set&amp;zen…</translation>
    </message>
    <message>
        <source>Set channel</source>
        <translation>Kanal setzen</translation>
    </message>
    <message>
        <source>Set everything to its start value</source>
        <translation>Alles auf den Startwert setzen</translation>
    </message>
    <message>
        <source>Set list</source>
        <translation>Setliste</translation>
    </message>
    <message>
        <source>Set lists</source>
        <translation>Setlisten</translation>
    </message>
    <message>
        <source>Set the parameter&apos;s place</source>
        <translation>Stelle des Parameters setzen</translation>
    </message>
    <message>
        <source>Set to the nearest value, because theirs no longer fits: %1.</source>
        <translation>Auf den nächsten Wert gesetzt, weil ihrer nicht mehr passt: %1.</translation>
    </message>
    <message>
        <source>Seven in eight (Korg)</source>
        <translation>Sieben in acht (Korg)</translation>
    </message>
    <message>
        <source>Shift+Enter starts a new line</source>
        <translation>Umschalt+Eingabe beginnt eine neue Zeile</translation>
    </message>
    <message>
        <source>Short name</source>
        <translation>Kurzname</translation>
    </message>
    <message>
        <source>Show in the editor</source>
        <translation>Im Editor zeigen</translation>
    </message>
    <message>
        <source>Show the folder</source>
        <translation>Ordner zeigen</translation>
    </message>
    <message>
        <source>Shown channel</source>
        <translation>Angezeigter Kanal</translation>
    </message>
    <message>
        <source>Shown until the synth or you give another value. It is not sent.</source>
        <translation>Wird angezeigt, bis der Synthesizer oder Sie einen anderen Wert liefern. Er wird nicht gesendet.</translation>
    </message>
    <message>
        <source>Shows or hides the list of problems (F8)</source>
        <translation>Blendet die Liste der Probleme ein oder aus (F8)</translation>
    </message>
    <message>
        <source>Side pane</source>
        <translation>Seitenleiste</translation>
    </message>
    <message>
        <source>Sign and magnitude</source>
        <translation>Vorzeichen und Betrag</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Skip values on fast turns</source>
        <translation>Bei schnellem Drehen Werte überspringen</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>Speicherplatz</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>Speicherplatz %1</translation>
    </message>
    <message>
        <source>Slot %1 already holds &quot;%2&quot;, and was not written again.</source>
        <translation>Speicherplatz %1 enthält „%2“ schon und wurde nicht neu geschrieben.</translation>
    </message>
    <message>
        <source>Slot %1 already holds &quot;%2&quot;: 0 blocks sent.</source>
        <translation>Speicherplatz %1 enthält bereits „%2“: 0 Blöcke gesendet.</translation>
    </message>
    <message>
        <source>Slot %1 cannot be read, so there is no backup.</source>
        <translation>Speicherplatz %1 lässt sich nicht lesen, daher gibt es keine Sicherung.</translation>
    </message>
    <message>
        <source>Slot %1 does not hold &quot;%2&quot; as it was sent. Send it again, or restore the slot.</source>
        <translation>Speicherplatz %1 enthält „%2“ nicht so, wie es gesendet wurde. Senden Sie es erneut oder stellen Sie den Speicherplatz wieder her.</translation>
    </message>
    <message>
        <source>Slot %1 is empty.</source>
        <translation>Speicherplatz %1 ist leer.</translation>
    </message>
    <message>
        <source>Slot %1 is half written. Click Send to complete it.</source>
        <translation>Speicherplatz %1 ist halb beschrieben. Klicken Sie auf „Senden“, um ihn zu vervollständigen.</translation>
    </message>
    <message>
        <source>Slot %1 is half written. Send it again before you play it.</source>
        <translation>Speicherplatz %1 ist halb beschrieben. Senden Sie ihn erneut, bevor Sie ihn spielen.</translation>
    </message>
    <message>
        <source>Slot %1 is unconfirmed: the unit acknowledged &quot;%2&quot;, but it was not read back.</source>
        <translation>Speicherplatz %1 ist unbestätigt: Der Controller hat „%2“ quittiert, aber es wurde nicht zurückgelesen.</translation>
    </message>
    <message>
        <source>Slot %1 may be half written. Send it again before you play it.</source>
        <translation>Speicherplatz %1 ist vielleicht halb beschrieben. Senden Sie ihn erneut, bevor Sie ihn spielen.</translation>
    </message>
    <message>
        <source>Slot %1 now holds &quot;%2&quot;, read back and compared.</source>
        <translation>Speicherplatz %1 enthält jetzt „%2“, zurückgelesen und verglichen.</translation>
    </message>
    <message>
        <source>Slot %1 reads back as &quot;%2&quot;, but the unit refused that, so it may not work.</source>
        <translation>Speicherplatz %1 liefert „%2“ zurück, aber der Controller hat es abgelehnt. Es funktioniert also vielleicht nicht.</translation>
    </message>
    <message>
        <source>Slot %1 reads back as it did before: the unit did not store &quot;%2&quot;.</source>
        <translation>Speicherplatz %1 liefert dasselbe zurück wie zuvor: Der Controller hat „%2“ nicht gespeichert.</translation>
    </message>
    <message>
        <source>Slot %1 was being written. It may hold &quot;%2&quot;, what it held before, or nothing usable.</source>
        <translation>Speicherplatz %1 wurde gerade geschrieben. Er kann „%2“ enthalten, seinen früheren Inhalt oder nichts Brauchbares.</translation>
    </message>
    <message>
        <source>Slot %1 was not changed, and holds &quot;%2&quot;.</source>
        <translation>Speicherplatz %1 ist unverändert und enthält „%2“.</translation>
    </message>
    <message>
        <source>Slot %1 was not changed, and is empty.</source>
        <translation>Speicherplatz %1 ist unverändert und leer.</translation>
    </message>
    <message>
        <source>Slot %1 was not changed.</source>
        <translation>Speicherplatz %1 ist unverändert.</translation>
    </message>
    <message>
        <source>Slots %1 and %2 share a 64-byte page, so writing one would damage the other.</source>
        <translation>Die Speicherplätze %1 und %2 teilen sich eine 64-Byte-Seite; wer den einen beschreibt, beschädigt den anderen.</translation>
    </message>
    <message numerus="yes">
        <source>Slots %1 are empty.</source>
        <translation>
            <numerusform>Speicherplatz %1 ist leer.</numerusform>
            <numerusform>Die Speicherplätze %1 sind leer.</numerusform>
        </translation>
    </message>
    <message>
        <source>Soft pedal</source>
        <translation>Leisepedal</translation>
    </message>
    <message>
        <source>Some labels have no value to send. Give each one, or remove them.</source>
        <translation>Einige Beschriftungen haben keinen Wert zum Senden. Geben Sie jeder einen oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>Some names and labels are shortened or respelled for the Electra One&apos;s display.</source>
        <translation>Manche Namen und Beschriftungen werden für das Display des Electra One gekürzt oder anders geschrieben.</translation>
    </message>
    <message>
        <source>Some values are sent, but the MIDIbox neither reads them from the edit buffer nor writes them into it.</source>
        <translation>Manche Werte werden gesendet, aber die MIDIbox liest sie weder aus dem Edit-Buffer noch schreibt sie sie hinein.</translation>
    </message>
    <message>
        <source>Song position %1</source>
        <translation>Songposition %1</translation>
    </message>
    <message>
        <source>Song select %1</source>
        <translation>Songwahl %1</translation>
    </message>
    <message>
        <source>Sostenuto</source>
        <translation>Sostenuto</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Klang</translation>
    </message>
    <message>
        <source>Sound variation</source>
        <translation>Klangvariation</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Klänge</translation>
    </message>
    <message>
        <source>Sounds and patches</source>
        <translation>Klänge und Patches</translation>
    </message>
    <message>
        <source>Space plays %1. The arrow keys choose another note.</source>
        <translation>Die Leertaste spielt %1. Die Pfeiltasten wählen eine andere Note.</translation>
    </message>
    <message>
        <source>Space plays and pauses.</source>
        <translation>Die Leertaste startet und pausiert.</translation>
    </message>
    <message>
        <source>Spreadsheets</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>Spreadsheets and midi.guide</source>
        <translation>Tabellen und midi.guide</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Neu beginnen</translation>
    </message>
    <message>
        <source>Start from a ready-made template.</source>
        <translation>Mit einer fertigen Vorlage beginnen.</translation>
    </message>
    <message>
        <source>Start playing</source>
        <translation>Losspielen</translation>
    </message>
    <message>
        <source>Start value</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Start with the example devices.</source>
        <translation>Mit den Beispielgeräten starten.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Step down</source>
        <translation>Schritt abwärts</translation>
    </message>
    <message>
        <source>Step up</source>
        <translation>Schritt aufwärts</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Stop after this device</source>
        <translation>Nach diesem Gerät stoppen</translation>
    </message>
    <message>
        <source>Stop now</source>
        <translation>Sofort stoppen</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>Aufnahme beenden</translation>
    </message>
    <message>
        <source>Stops the phrase, and ends the notes on every channel</source>
        <translation>Stoppt die Phrase und beendet die Noten auf allen Kanälen</translation>
    </message>
    <message>
        <source>Stored slots</source>
        <translation>Belegte Speicherplätze</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Sum of values (Matrix-1000)</source>
        <translation>Summe der Werte (Matrix-1000)</translation>
    </message>
    <message>
        <source>Sustain pedal</source>
        <translation>Haltepedal</translation>
    </message>
    <message>
        <source>Swapped %1 with %2.</source>
        <translation>%1 mit %2 getauscht.</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Taster</translation>
    </message>
    <message>
        <source>Switch to the %1</source>
        <translation>Zu %1 wechseln</translation>
    </message>
    <message>
        <source>Synth</source>
        <translation>Synthesizer</translation>
    </message>
    <message numerus="yes">
        <source>SysEx (%1), %n bytes</source>
        <translation>
            <numerusform>SysEx (%1), %n Byte</numerusform>
            <numerusform>SysEx (%1), %n Bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>SysEx (%1), cut off after %n bytes</source>
        <translation>
            <numerusform>SysEx (%1), nach %n Byte abgebrochen</numerusform>
            <numerusform>SysEx (%1), nach %n Bytes abgebrochen</numerusform>
        </translation>
    </message>
    <message>
        <source>SysEx dumps</source>
        <translation>SysEx-Dumps</translation>
    </message>
    <message>
        <source>SysEx files</source>
        <translation>SysEx-Dateien</translation>
    </message>
    <message>
        <source>SysEx parameters that do not change (%1): %2.</source>
        <translation>SysEx-Parameter, die sich nicht ändern (%1): %2.</translation>
    </message>
    <message>
        <source>SysEx patch</source>
        <translation>SysEx-Patch</translation>
    </message>
    <message>
        <source>System messages</source>
        <translation>Systemnachrichten</translation>
    </message>
    <message>
        <source>System reset</source>
        <translation>System-Reset</translation>
    </message>
    <message>
        <source>Take its third USB port, often called CTRL.</source>
        <translation>Nehmen Sie seinen dritten USB-Port, oft CTRL genannt.</translation>
    </message>
    <message>
        <source>Taken for</source>
        <translation>Gelesen als</translation>
    </message>
    <message>
        <source>Te&amp;mpo in %</source>
        <translation>Te&amp;mpo in %</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Vorlagen</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Text files</source>
        <translation>Textdateien</translation>
    </message>
    <message>
        <source>Text of the set list</source>
        <translation>Text der Setliste</translation>
    </message>
    <message>
        <source>That is not the controller that you chose.</source>
        <translation>Das ist nicht der Controller, den Sie gewählt haben.</translation>
    </message>
    <message>
        <source>That was not taken over. Type bits from 0 to %1, as in 3-4.</source>
        <translation>Das wurde nicht übernommen. Geben Sie Bits von 0 bis %1 ein, etwa 3-4.</translation>
    </message>
    <message>
        <source>That was the last one. Click a control to learn it again.</source>
        <translation>Das war das letzte. Klicken Sie auf ein Bedienelement, um es neu anzulernen.</translation>
    </message>
    <message>
        <source>The %1 did not answer in time.</source>
        <translation>Der %1 hat nicht rechtzeitig geantwortet.</translation>
    </message>
    <message>
        <source>The %1 on these ports</source>
        <translation>%1 an diesen Ports</translation>
    </message>
    <message>
        <source>The 2006 firmware lacks &quot;%1&quot;. It works on the virtual controller; for a real unit choose another or update the firmware.</source>
        <translation>Der Firmware von 2006 fehlt „%1“. Auf der virtuellen MIDIbox funktioniert es; wählen Sie für die Hardware etwas anderes oder aktualisieren Sie die Firmware.</translation>
    </message>
    <message>
        <source>The ALSA sequencer cannot be opened (try: modprobe snd-seq).</source>
        <translation>Der ALSA-Sequencer lässt sich nicht öffnen (versuchen Sie: modprobe snd-seq).</translation>
    </message>
    <message>
        <source>The Electra One also sends CC 38 as 0, before the value in CC 6.</source>
        <translation>Das Electra One sendet vor dem Wert in CC 6 auch CC 38 mit 0.</translation>
    </message>
    <message>
        <source>The Electra One asks for the synth&apos;s dump when you press PATCH REQUEST, and not on entry.</source>
        <translation>Das Electra One fordert den Dump des Synthesizers an, wenn Sie PATCH REQUEST drücken, und nicht beim Betreten.</translation>
    </message>
    <message>
        <source>The Electra One does not check the dump&apos;s checksum.</source>
        <translation>Das Electra One prüft die Prüfsumme des Dumps nicht.</translation>
    </message>
    <message>
        <source>The Electra One follows each value with CC 38 as 0, and the null RPN.</source>
        <translation>Das Electra One sendet nach jedem Wert CC 38 mit 0 und die Null-RPN.</translation>
    </message>
    <message>
        <source>The Electra One follows each value with the null RPN.</source>
        <translation>Das Electra One sendet nach jedem Wert die Null-RPN.</translation>
    </message>
    <message>
        <source>The Electra One knows this dump by its first bytes only, and misreads any other message that begins with them.</source>
        <translation>Das Electra One erkennt diesen Dump nur an seinen ersten Bytes und liest jede andere Nachricht falsch, die so beginnt.</translation>
    </message>
    <message>
        <source>The Electra One may send a pitch bend 1 of 16,384 steps too high.</source>
        <translation>Das Electra One sendet Pitch Bend möglicherweise um 1 von 16.384 Stufen zu hoch.</translation>
    </message>
    <message>
        <source>The Electra One plays and releases every note with velocity 127.</source>
        <translation>Das Electra One spielt und beendet jede Note mit Anschlagstärke 127.</translation>
    </message>
    <message>
        <source>The Electra One sends a step of 1 for each detent, and not the template&apos;s larger one.</source>
        <translation>Das Electra One sendet je Rastung einen Schritt von 1 statt des größeren der Vorlage.</translation>
    </message>
    <message>
        <source>The Electra One sends nothing on entry. This message is on a button at the start of its group: press that first.</source>
        <translation>Das Electra One sendet beim Betreten nichts. Diese Nachricht liegt auf einer Taste am Anfang ihrer Gruppe: Drücken Sie diese zuerst.</translation>
    </message>
    <message>
        <source>The Electra One sends the bits that no parameter claims as 0, whatever the edit buffer holds.</source>
        <translation>Das Electra One sendet die Bits, die kein Parameter belegt, als 0, gleich was im Edit-Buffer steht.</translation>
    </message>
    <message>
        <source>The Electra One sends the program change without its bank select.</source>
        <translation>Das Electra One sendet den Programmwechsel ohne seine Bankwahl.</translation>
    </message>
    <message>
        <source>The Electra One sends the value on pressing, and not again on release.</source>
        <translation>Das Electra One sendet den Wert beim Drücken, aber nicht noch einmal beim Loslassen.</translation>
    </message>
    <message>
        <source>The Electra One sends the value, but cannot read it from the synth&apos;s dump.</source>
        <translation>Das Electra One sendet den Wert, kann ihn aber nicht aus dem Dump des Synthesizers lesen.</translation>
    </message>
    <message>
        <source>The Electra One shows other numbers than the template.</source>
        <translation>Das Electra One zeigt andere Zahlen als die Vorlage.</translation>
    </message>
    <message>
        <source>The Electra One shows the number that it sends, and also sends those between the template&apos;s steps.</source>
        <translation>Das Electra One zeigt die gesendete Zahl und sendet auch die Zahlen zwischen den Schritten der Vorlage.</translation>
    </message>
    <message>
        <source>The Electra One&apos;s list has one entry for neighbouring values with the same label, and for choices that send the same.</source>
        <translation>Die Liste des Electra One hat nur einen Eintrag für benachbarte Werte mit gleicher Beschriftung und für Einträge, die dasselbe senden.</translation>
    </message>
    <message>
        <source>The Electra follows an (N)RPN with the null RPN. The controller does not.</source>
        <translation>Der Electra sendet nach einem (N)RPN den Null-RPN. Der Controller tut das nicht.</translation>
    </message>
    <message>
        <source>The Electra sends its low 7 bits in CC %1 and its high ones in CC %2. The controller sends them the other way round, so the synth gets other values.</source>
        <translation>Der Electra sendet die unteren 7 Bit in CC %1 und die oberen in CC %2. Der Controller sendet sie umgekehrt, daher erhält der Synthesizer andere Werte.</translation>
    </message>
    <message>
        <source>The JSON is broken: %1</source>
        <translation>Das JSON ist fehlerhaft: %1</translation>
    </message>
    <message>
        <source>The MIDI file has format %1. Formats 0, 1 and 2 can be played.</source>
        <translation>Die MIDI-Datei hat das Format %1. Abspielen lassen sich die Formate 0, 1 und 2.</translation>
    </message>
    <message>
        <source>The MIDI file holds nothing to play.</source>
        <translation>Die MIDI-Datei enthält nichts zum Abspielen.</translation>
    </message>
    <message>
        <source>The MIDI file&apos;s header gives no usable time base.</source>
        <translation>Der Kopf der MIDI-Datei nennt keine brauchbare Zeitbasis.</translation>
    </message>
    <message>
        <source>The MIDI file&apos;s header is cut short.</source>
        <translation>Der Kopf der MIDI-Datei ist unvollständig.</translation>
    </message>
    <message>
        <source>The MIDI port &quot;%1&quot; is busy or cannot be opened. Close other programs that use it. (%2)</source>
        <translation>Der MIDI-Port „%1“ ist belegt oder lässt sich nicht öffnen. Schließen Sie andere Programme, die ihn verwenden. (%2)</translation>
    </message>
    <message>
        <source>The MIDI port &quot;%1&quot; was unplugged. Plug it in and try again.</source>
        <translation>Der MIDI-Port „%1“ wurde getrennt. Schließen Sie ihn wieder an und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The MIDI port does not take data. Was it unplugged? (%1)</source>
        <translation>Der MIDI-Port nimmt keine Daten an. Wurde er getrennt? (%1)</translation>
    </message>
    <message>
        <source>The MIDI system &quot;%1&quot; cannot be opened.</source>
        <translation>Das MIDI-System „%1“ lässt sich nicht öffnen.</translation>
    </message>
    <message>
        <source>The MIDI system &quot;%1&quot; does not exist on this platform.</source>
        <translation>Das MIDI-System „%1“ gibt es auf dieser Plattform nicht.</translation>
    </message>
    <message>
        <source>The MIDI system does not respond. Restart its server or replug the interface.</source>
        <translation>Das MIDI-System antwortet nicht. Starten Sie seinen Server neu oder schließen Sie das Interface neu an.</translation>
    </message>
    <message>
        <source>The MIDIbox cannot compute this checksum. It takes the reply unchecked, and never sends it back.</source>
        <translation>Die MIDIbox kann diese Prüfsumme nicht berechnen. Sie nimmt die Antwort ungeprüft an und sendet sie nie zurück.</translation>
    </message>
    <message>
        <source>The MIDIbox does not keep the gap of %1 ms between messages. Turn slowly if the synth falls behind.</source>
        <translation>Die MIDIbox hält die Pause von %1 ms zwischen Nachrichten nicht ein. Drehen Sie langsam, wenn der Synthesizer nicht nachkommt.</translation>
    </message>
    <message>
        <source>The MIDIbox has no ports yet. Click Ports to choose them.</source>
        <translation>Die MIDIbox hat noch keine Ports. Klicken Sie auf „Ports“, um sie zu wählen.</translation>
    </message>
    <message>
        <source>The MIDIbox holds one edit buffer at a time, so it asks for this one on entering a module that needs it.</source>
        <translation>Die MIDIbox hält immer nur einen Edit-Buffer. Diesen fordert sie daher beim Öffnen eines Moduls an, das ihn braucht.</translation>
    </message>
    <message>
        <source>The MIDIbox keeps no start values, so a first turn or press may begin elsewhere.</source>
        <translation>Die MIDIbox speichert keine Startwerte. Das erste Drehen oder Drücken kann daher bei einem anderen Wert beginnen.</translation>
    </message>
    <message>
        <source>The MIDIbox on port &quot;%1&quot;</source>
        <translation>Die MIDIbox am Port „%1“</translation>
    </message>
    <message>
        <source>The MIDIbox sends the bits beside the field as 0, whatever the edit buffer holds.</source>
        <translation>Die MIDIbox sendet die Bits neben dem Bitfeld als 0, gleich was im Edit-Buffer steht.</translation>
    </message>
    <message>
        <source>The MIDIbox&apos;s display shows other numbers than the template.</source>
        <translation>Das Display der MIDIbox zeigt andere Zahlen als die Vorlage.</translation>
    </message>
    <message>
        <source>The MIDIbox&apos;s memory cannot hold the settings of version 2 that this device uses.</source>
        <translation>Der Speicher der MIDIbox kann die Einstellungen der Version 2, die dieses Gerät verwendet, nicht aufnehmen.</translation>
    </message>
    <message>
        <source>The NRPN is not given as two halves of 0-127. It was read as %1.</source>
        <translation>Die NRPN ist nicht in zwei Hälften von 0-127 angegeben. Sie wurde als %1 gelesen.</translation>
    </message>
    <message>
        <source>The Play window, the virtual MIDIbox, MIDI learn and the tools use these ports.</source>
        <translation>Das Spielfenster, die virtuelle MIDIbox, MIDI-Learn und die Werkzeuge nutzen diese Ports.</translation>
    </message>
    <message>
        <source>The XML is broken (%1), so controllers may be missing.</source>
        <translation>Das XML ist fehlerhaft (%1), daher können Controller fehlen.</translation>
    </message>
    <message>
        <source>The XML is broken: %1</source>
        <translation>Das XML ist fehlerhaft: %1</translation>
    </message>
    <message>
        <source>The addresses follow the profile &quot;%1&quot;.</source>
        <translation>Die Adressen folgen dem Profil „%1“.</translation>
    </message>
    <message>
        <source>The attribute &quot;%1&quot; is given twice.</source>
        <translation>Das Attribut „%1“ kommt doppelt vor.</translation>
    </message>
    <message>
        <source>The attribute &quot;%1&quot; of &lt;%2&gt; is not understood here. It is kept as it is.</source>
        <translation>Das Attribut „%1“ von &lt;%2&gt; ist hier unbekannt und bleibt unverändert erhalten.</translation>
    </message>
    <message>
        <source>The backup of &quot;%1&quot; in slot %2 may be incomplete. %3</source>
        <translation>Die Sicherung von „%1“ in Speicherplatz %2 ist vielleicht unvollständig. %3</translation>
    </message>
    <message>
        <source>The backup of slot %1 cannot be saved. %2</source>
        <translation>Die Sicherung von Speicherplatz %1 lässt sich nicht speichern. %2</translation>
    </message>
    <message>
        <source>The bank &quot;%1&quot; needs a program after it, from 0 to 127.</source>
        <translation>Nach der Bank „%1“ fehlt ein Programm von 0 bis 127.</translation>
    </message>
    <message>
        <source>The built-in profile&apos;s memory map is an assumption: on a real unit it could overwrite other slots.</source>
        <translation>Die Speicheraufteilung des eingebauten Profils ist eine Annahme: Auf echter Hardware könnte sie andere Speicherplätze überschreiben.</translation>
    </message>
    <message>
        <source>The channel and NRPN options have no effect: the file is no description of a synth.</source>
        <translation>Die Kanal- und NRPN-Optionen haben keine Wirkung: Die Datei ist keine Synthesizer-Beschreibung.</translation>
    </message>
    <message>
        <source>The channel that your synth listens on. Where the file names none, it is 1.</source>
        <translation>Der Kanal, auf dem Ihr Synthesizer empfängt. Nennt die Datei keinen, gilt 1.</translation>
    </message>
    <message>
        <source>The checksum would overwrite the value. Move one of them.</source>
        <translation>Die Prüfsumme würde den Wert überschreiben. Verschieben Sie eines von beiden.</translation>
    </message>
    <message>
        <source>The choices come in the order of the numbers that they send.</source>
        <translation>Die Einträge kommen in der Reihenfolge der Zahlen, die sie senden.</translation>
    </message>
    <message>
        <source>The clipboard holds no device.</source>
        <translation>Die Zwischenablage enthält kein Gerät.</translation>
    </message>
    <message>
        <source>The clipboard holds nothing that can be pasted here.</source>
        <translation>Die Zwischenablage enthält nichts, was sich hier einfügen lässt.</translation>
    </message>
    <message>
        <source>The columns were told apart by the spaces between them.</source>
        <translation>Die Spalten wurden an den Leerzeichen zwischen ihnen getrennt.</translation>
    </message>
    <message>
        <source>The compressed panel is damaged.</source>
        <translation>Das komprimierte Panel ist beschädigt.</translation>
    </message>
    <message>
        <source>The controller answers, but its checksum never matches. Its firmware probably uses another checksum rule: change reply-checksum in the profile.</source>
        <translation>Der Controller antwortet, aber seine Prüfsumme stimmt nie. Vermutlich berechnet seine Firmware sie anders: Ändern Sie reply-checksum im Profil.</translation>
    </message>
    <message>
        <source>The controller can send none of the file&apos;s parameters. %1</source>
        <translation>Der Controller kann keinen Parameter der Datei senden. %1</translation>
    </message>
    <message>
        <source>The controller cannot send relative steps in this message.</source>
        <translation>Der Controller kann in dieser Nachricht keine relativen Schritte senden.</translation>
    </message>
    <message>
        <source>The controller has no message of the type &quot;%1&quot;.</source>
        <translation>Der Controller kennt keine Nachricht vom Typ „%1“.</translation>
    </message>
    <message>
        <source>The controller is out of memory, or the address is out of range (code 2). Try a lower slot, and check the memory map in the profile.</source>
        <translation>Der Speicher des Controllers ist voll, oder die Adresse liegt außerhalb (Code 2). Versuchen Sie einen niedrigeren Speicherplatz und prüfen Sie die Speicheraufteilung im Profil.</translation>
    </message>
    <message>
        <source>The controller keeps refusing a block as bad data (code 1). Try another cable or interface, or a pause between blocks.</source>
        <translation>Der Controller weist einen Block wiederholt als fehlerhaft ab (Code 1). Versuchen Sie ein anderes Kabel oder Interface oder eine Pause zwischen den Blöcken.</translation>
    </message>
    <message>
        <source>The controller pair sends %1 to %2, as the file says. If the synth expects them spread over all 14 bits, set the scale to 0.</source>
        <translation>Das Controller-Paar sendet %1 bis %2, wie die Datei es angibt. Erwartet der Synthesizer sie auf alle 14 Bit verteilt, setzen Sie die Skalierung auf 0.</translation>
    </message>
    <message>
        <source>The controller&apos;s major protocol version differs from ours (code 4). Its firmware may store records differently: use a profile that was made for it.</source>
        <translation>Der Controller hat eine andere Hauptversion des Protokolls (Code 4). Seine Firmware speichert Datensätze womöglich anders: Verwenden Sie ein Profil, das zu ihr passt.</translation>
    </message>
    <message>
        <source>The controller&apos;s minor protocol version differs from ours (code 3). Set &quot;minor&quot; in the profile to that of its firmware.</source>
        <translation>Der Controller hat eine andere Unterversion des Protokolls (Code 3). Setzen Sie „minor“ im Profil auf den Wert seiner Firmware.</translation>
    </message>
    <message>
        <source>The controller&apos;s replies are damaged, or their checksums show that blocks were. Try another cable or interface, or a pause between blocks.</source>
        <translation>Die Antworten des Controllers sind beschädigt, oder ihre Prüfsummen zeigen beschädigte Blöcke an. Versuchen Sie ein anderes Kabel oder Interface oder eine Pause zwischen den Blöcken.</translation>
    </message>
    <message>
        <source>The controller&apos;s replies come too late. Raise the timeout.</source>
        <translation>Die Antworten des Controllers kommen zu spät. Erhöhen Sie das Zeitlimit.</translation>
    </message>
    <message>
        <source>The current sound would not survive a crash. %1</source>
        <translation>Der aktuelle Klang würde einen Absturz nicht überstehen. %1</translation>
    </message>
    <message>
        <source>The device is too large for one preset, and takes %1 files: NAME.epr, NAME-2.epr and so on.</source>
        <translation>Das Gerät ist zu groß für ein Preset und braucht %1 Dateien: NAME.epr, NAME-2.epr und so weiter.</translation>
    </message>
    <message>
        <source>The device is too large for one preset. It takes %1 slots in a row, or as many files.</source>
        <translation>Das Gerät ist zu groß für ein Preset. Es belegt %1 aufeinanderfolgende Speicherplätze oder ebenso viele Dateien.</translation>
    </message>
    <message>
        <source>The device is too large for one slot, and takes %1 in a row.</source>
        <translation>Das Gerät ist zu groß für einen Speicherplatz und belegt %1 hintereinander.</translation>
    </message>
    <message>
        <source>The device needs %1 presets, and the unit has %2 slots. Split the device.</source>
        <translation>Das Gerät braucht %1 Presets, der Controller hat %2 Speicherplätze. Teilen Sie das Gerät auf.</translation>
    </message>
    <message>
        <source>The device takes %1 slots, and the unit has only %2. Nothing was written.</source>
        <translation>Das Gerät braucht %1 Speicherplätze, und der Controller hat nur %2. Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>The device takes %1 slots, and the unit&apos;s last is %2. Choose slot %3 or a lower one. Nothing was written.</source>
        <translation>Das Gerät braucht %1 Speicherplätze, und der letzte des Controllers ist %2. Wählen Sie Speicherplatz %3 oder einen niedrigeren. Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>The device takes %1 slots. Choose slot %2 or an earlier one.</source>
        <translation>Das Gerät belegt %1 Speicherplätze. Wählen Sie Speicherplatz %2 oder einen früheren.</translation>
    </message>
    <message>
        <source>The devices selected in the tree</source>
        <translation>Die im Baum markierten Geräte</translation>
    </message>
    <message>
        <source>The disk is full. Make room, or choose another disk.</source>
        <translation>Der Datenträger ist voll. Schaffen Sie Platz, oder wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>The disk is read-only. Choose another disk.</source>
        <translation>Der Datenträger ist schreibgeschützt. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>The display does not count from %1 to %2, as the file does.</source>
        <translation>Das Display zählt nicht von %1 bis %2 wie die Datei.</translation>
    </message>
    <message>
        <source>The display shows the values as sent, and not as %1 to %2.</source>
        <translation>Das Display zeigt die gesendeten Werte statt %1 bis %2.</translation>
    </message>
    <message>
        <source>The display will read &quot;%1&quot; for &quot;%2&quot;. Use at most %3 ASCII characters.</source>
        <translation>Das Display zeigt „%1“ statt „%2“. Verwenden Sie höchstens %3 ASCII-Zeichen.</translation>
    </message>
    <message>
        <source>The dump ends in a checksum that the template does not describe. Set it in the request.</source>
        <translation>Der Dump endet mit einer Prüfsumme, die die Vorlage nicht beschreibt. Stellen Sie sie in der Anfrage ein.</translation>
    </message>
    <message>
        <source>The dump is incomplete. Send it again.</source>
        <translation>Der Dump ist unvollständig. Senden Sie ihn erneut.</translation>
    </message>
    <message>
        <source>The dump&apos;s checksum is wrong. Check the cable and send it again.</source>
        <translation>Die Prüfsumme des Dumps ist falsch. Prüfen Sie das Kabel und senden Sie ihn erneut.</translation>
    </message>
    <message>
        <source>The dumps do not have the length that the request expects. Apply the proposal first.</source>
        <translation>Die Dumps haben nicht die Länge, die die Anfrage erwartet. Übernehmen Sie zuerst den Vorschlag.</translation>
    </message>
    <message>
        <source>The dynamic size must be from 1 to 0x4000.</source>
        <translation>Die Größe des dynamischen Speichers muss zwischen 1 und 0x4000 liegen.</translation>
    </message>
    <message>
        <source>The edit buffer cannot be sent back. Give its request a send header.</source>
        <translation>Der Edit-Buffer lässt sich nicht zurücksenden. Geben Sie in seiner Anfrage einen Sendekopf an.</translation>
    </message>
    <message>
        <source>The editor cannot open the display. Without one, use midihorst-cli.</source>
        <translation>Der Editor kann die grafische Anzeige nicht öffnen. Verwenden Sie ohne sie midihorst-cli.</translation>
    </message>
    <message>
        <source>The editor needs a display. Without one, use midihorst-cli.</source>
        <translation>Der Editor braucht einen Bildschirm. Verwenden Sie sonst midihorst-cli.</translation>
    </message>
    <message>
        <source>The encoding %1 is not supported. Save the file as UTF-8.</source>
        <translation>Die Kodierung %1 wird nicht unterstützt. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>The entry messages are left out: the slot&apos;s dynamic memory is full.</source>
        <translation>Die Startnachrichten werden weggelassen: Der dynamische Speicher des Speicherplatzes ist voll.</translation>
    </message>
    <message>
        <source>The exact bytes that the controller sends</source>
        <translation>Die genauen Bytes, die der Controller sendet</translation>
    </message>
    <message>
        <source>The field has bits %1 to %2. Choose them from 0 to %3.</source>
        <translation>Das Bitfeld hat die Bits %1 bis %2. Wählen Sie Bits von 0 bis %3.</translation>
    </message>
    <message>
        <source>The file cannot be moved: %1.</source>
        <translation>Die Datei lässt sich nicht verschieben: %1.</translation>
    </message>
    <message>
        <source>The file cannot be opened: %1.</source>
        <translation>Die Datei lässt sich nicht öffnen: %1.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei lässt sich nicht lesen: %1.</translation>
    </message>
    <message>
        <source>The file cannot be written. %1</source>
        <translation>Die Datei kann nicht geschrieben werden. %1</translation>
    </message>
    <message>
        <source>The file deals with several presets. Choose one that holds just one.</source>
        <translation>Die Datei betrifft mehrere Presets. Wählen Sie eine, die nur eines enthält.</translation>
    </message>
    <message>
        <source>The file describes more parameters and choices than can be imported.</source>
        <translation>Die Datei beschreibt mehr Parameter und Auswahlwerte, als sich importieren lassen.</translation>
    </message>
    <message>
        <source>The file describes more than %1 synths.</source>
        <translation>Die Datei beschreibt mehr als %1 Synthesizer.</translation>
    </message>
    <message>
        <source>The file does not say how &quot;%1&quot; sends negative values. 0 is sent as %2.</source>
        <translation>Die Datei nennt nicht, wie „%1“ negative Werte sendet. 0 wird als %2 gesendet.</translation>
    </message>
    <message>
        <source>The file does not say how its negative values are sent. It sends 0 to %1.</source>
        <translation>Die Datei sagt nicht, wie seine negativen Werte gesendet werden. Er sendet 0 bis %1.</translation>
    </message>
    <message>
        <source>The file does not say which data byte carries an NRPN of up to 127, so CC 6 is taken. If such knobs jump or do nothing, import again with &quot;NRPN data&quot; set to the low byte (--nrpn-low-byte).</source>
        <translation>Die Datei nennt nicht, welches Datenbyte einen NRPN-Wert bis 127 trägt, daher gilt CC 6. Wenn solche Regler springen oder nichts bewirken, importieren Sie erneut und stellen Sie „NRPN-Daten“ auf das untere Byte (--nrpn-low-byte).</translation>
    </message>
    <message>
        <source>The file gives it no values, so it gets 0 to %1.</source>
        <translation>Die Datei nennt für ihn keine Werte, daher erhält er 0 bis %1.</translation>
    </message>
    <message>
        <source>The file gives no channel for its device %1.</source>
        <translation>Die Datei nennt keinen Kanal für ihr Gerät %1.</translation>
    </message>
    <message>
        <source>The file has more than %1 elements, attributes and texts. Split it.</source>
        <translation>Die Datei hat mehr als %1 Elemente, Attribute und Texte. Teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>The file has more than %1 entry messages, comments and unknown parts. Split it.</source>
        <translation>Die Datei hat mehr als %1 Startnachrichten, Kommentare und unbekannte Teile. Teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>The file has more than %1 errors and warnings. Is it a set list?</source>
        <translation>Die Datei hat mehr als %1 Fehler und Warnungen. Ist sie eine Setliste?</translation>
    </message>
    <message>
        <source>The file has more than %1 events, which is more than Midihorst plays. Save a shorter part of it.</source>
        <translation>Die Datei hat mehr als %1 Ereignisse, und so viele spielt Midihorst nicht. Speichern Sie einen kürzeren Teil davon.</translation>
    </message>
    <message>
        <source>The file has more than %1 labels. Split it.</source>
        <translation>Die Datei hat mehr als %1 Beschriftungen. Teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>The file has more than %1 patches. Split it.</source>
        <translation>Die Datei hat mehr als %1 Patches. Teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>The file has more than %1 presets.</source>
        <translation>Die Datei hat mehr als %1 Presets.</translation>
    </message>
    <message>
        <source>The file has no version, like those of the 2006 editor. Its names were read, but its other settings were not understood.</source>
        <translation>Die Datei hat keine Version, wie die des Editors von 2006. Ihre Namen wurden gelesen, die übrigen Einstellungen aber nicht verstanden.</translation>
    </message>
    <message>
        <source>The file has version %1, from a newer Midihorst. Update to open it.</source>
        <translation>Die Datei hat Version %1 und stammt von einem neueren Midihorst. Aktualisieren Sie das Programm, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>The file holds no SysEx message.</source>
        <translation>Die Datei enthält keine SysEx-Nachricht.</translation>
    </message>
    <message>
        <source>The file holds no device.</source>
        <translation>Die Datei enthält kein Gerät.</translation>
    </message>
    <message>
        <source>The file holds no dump. Choose one with a single sound.</source>
        <translation>Die Datei enthält keinen Dump. Wählen Sie eine mit einem einzelnen Klang.</translation>
    </message>
    <message>
        <source>The file holds no preset.</source>
        <translation>Die Datei enthält kein Preset.</translation>
    </message>
    <message>
        <source>The file holds no transfer to a MIDIbox GLCD. It may be a synth&apos;s patch dump.</source>
        <translation>Die Datei enthält keine Übertragung an eine MIDIbox GLCD. Vielleicht ist sie der Patch-Dump eines Synthesizers.</translation>
    </message>
    <message>
        <source>The file holds no transfer to slot %1.</source>
        <translation>Die Datei enthält keine Übertragung auf Speicherplatz %1.</translation>
    </message>
    <message numerus="yes">
        <source>The file is BCL text. Sent by another program, it replaces what slots %1 hold, with no backup.</source>
        <translation>
            <numerusform>Die Datei ist BCL-Text. Sendet ein anderes Programm sie, ersetzt sie ohne Sicherung den Inhalt von Speicherplatz %1.</numerusform>
            <numerusform>Die Datei ist BCL-Text. Sendet ein anderes Programm sie, ersetzt sie ohne Sicherung den Inhalt der Speicherplätze %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The file is UTF-8, but this line has a character in another encoding. Type it again.</source>
        <translation>Die Datei ist in UTF-8 kodiert, diese Zeile enthält aber ein Zeichen in einer anderen Kodierung. Geben Sie es neu ein.</translation>
    </message>
    <message>
        <source>The file is cut short: it ends at byte %1, before the end of track %2 of %3.</source>
        <translation>Die Datei ist unvollständig: Sie endet bei Byte %1, vor dem Ende von Spur %2 von %3.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MiB.</source>
        <translation>Die Datei überschreitet die Grenze von %1 MiB.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of 64 MiB.</source>
        <translation>Die Datei ist größer als die erlaubten 64 MiB.</translation>
    </message>
    <message>
        <source>The file is nested more than %1 levels deep.</source>
        <translation>Die Datei ist tiefer als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>The file is one preset, for the Electra One&apos;s own editor.</source>
        <translation>Die Datei ist ein Preset für den Editor des Electra One.</translation>
    </message>
    <message>
        <source>The file names its values within %1 to %2. Where they lie within %3 to %4 is guessed.</source>
        <translation>Die Datei benennt seine Werte im Bereich %1 bis %2. Wo sie im Bereich %3 bis %4 liegen, ist geraten.</translation>
    </message>
    <message>
        <source>The file names no controllers: there is nothing to import.</source>
        <translation>Die Datei benennt keine Controller: Es gibt nichts zu importieren.</translation>
    </message>
    <message>
        <source>The file names only patches or notes, and no controllers: there is nothing to import.</source>
        <translation>Die Datei benennt nur Klänge oder Noten und keine Controller: Es gibt nichts zu importieren.</translation>
    </message>
    <message>
        <source>The file needs version 2, where the attribute &quot;%1&quot; has a meaning of its own. It is kept as &quot;%2&quot;.</source>
        <translation>Die Datei braucht Version 2, in der das Attribut „%1“ eine eigene Bedeutung hat. Es bleibt als „%2“ erhalten.</translation>
    </message>
    <message>
        <source>The file states a wrong length for a track. Midihorst plays each track up to its end mark, but other programs may not.</source>
        <translation>Die Datei gibt für eine Spur eine falsche Länge an. Midihorst spielt jede Spur bis zu ihrer Endmarke, andere Programme vielleicht nicht.</translation>
    </message>
    <message>
        <source>The file would exceed 64 MiB. Export the devices to several files.</source>
        <translation>Die Datei würde größer als 64 MiB. Exportieren Sie die Geräte in mehrere Dateien.</translation>
    </message>
    <message>
        <source>The file&apos;s devices are on different ports, and share one here.</source>
        <translation>Die Geräte der Datei liegen an verschiedenen Ports und teilen sich hier einen.</translation>
    </message>
    <message>
        <source>The file&apos;s patch requests are not taken.</source>
        <translation>Die Patch-Anfragen der Datei werden nicht übernommen.</translation>
    </message>
    <message>
        <source>The file&apos;s type is &quot;%1&quot;, and only &quot;export&quot; can be read.</source>
        <translation>Die Datei hat den Typ „%1“; lesbar ist nur „export“.</translation>
    </message>
    <message>
        <source>The first that works</source>
        <translation>Das erste, das funktioniert</translation>
    </message>
    <message>
        <source>The folder cannot be written to.</source>
        <translation>In den Ordner kann nicht geschrieben werden.</translation>
    </message>
    <message>
        <source>The folder does not exist.</source>
        <translation>Der Ordner existiert nicht.</translation>
    </message>
    <message>
        <source>The folder is missing or cannot be read.</source>
        <translation>Der Ordner fehlt oder ist nicht lesbar.</translation>
    </message>
    <message>
        <source>The folder is read-only, or you have no permission to write to it.</source>
        <translation>Der Ordner ist schreibgeschützt, oder Ihnen fehlt das Recht, darin zu schreiben.</translation>
    </message>
    <message>
        <source>The folder is too large to list in full. Add a smaller one.</source>
        <translation>Der Ordner ist zu groß, um ihn ganz aufzulisten. Fügen Sie einen kleineren hinzu.</translation>
    </message>
    <message>
        <source>The foot switch is not heard. %1</source>
        <translation>Der Fußschalter wird nicht empfangen. %1</translation>
    </message>
    <message>
        <source>The gap of %1 ms is written as the device&apos;s rate, which firmware 3 of the Electra One ignores. Turn slowly if the synth falls behind.</source>
        <translation>Die Pause von %1 ms wird als Rate des Geräts eingetragen, die Firmware 3 des Electra One nicht beachtet. Drehen Sie langsam, wenn der Synthesizer nicht nachkommt.</translation>
    </message>
    <message>
        <source>The knobs cannot be saved. %1</source>
        <translation>Die Regler lassen sich nicht speichern. %1</translation>
    </message>
    <message>
        <source>The knobs that were learnt cannot be read. Their file is kept. %1</source>
        <translation>Die angelernten Regler lassen sich nicht lesen. Ihre Datei bleibt erhalten. %1</translation>
    </message>
    <message>
        <source>The last request&apos;s</source>
        <translation>Der letzten Anfrage</translation>
    </message>
    <message>
        <source>The least time between two messages, for a synth that chokes on fast turns</source>
        <translation>Die Mindestzeit zwischen zwei Nachrichten, falls der Synthesizer bei schnellem Drehen nicht mitkommt</translation>
    </message>
    <message>
        <source>The line has only commas. Add a voice, or remove them.</source>
        <translation>Die Zeile enthält nur Kommas. Ergänzen Sie einen Klang oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>The lines above this header were left out.</source>
        <translation>Die Zeilen über dieser Kopfzeile wurden ausgelassen.</translation>
    </message>
    <message>
        <source>The list &quot;%1&quot; is for several channels, and gets channel %2.</source>
        <translation>Die Liste „%1“ gilt für mehrere Kanäle und erhält Kanal %2.</translation>
    </message>
    <message>
        <source>The list &quot;%1&quot; is not in the file.</source>
        <translation>Die Liste „%1“ fehlt in der Datei.</translation>
    </message>
    <message>
        <source>The log has the rest.</source>
        <translation>Der Rest steht im Protokoll.</translation>
    </message>
    <message>
        <source>The lower you click a key, the louder it plays. The letters show which keys of your computer play, unless you are typing in a field.</source>
        <translation>Je weiter unten Sie eine Taste anklicken, desto lauter spielt sie. Die Buchstaben zeigen, welche Tasten Ihres Computers spielen, solange Sie in kein Feld tippen.</translation>
    </message>
    <message>
        <source>The measures are assumed from the BCR2000&apos;s, and were not checked on a unit.</source>
        <translation>Die Maße sind nach denen des BCR2000 angenommen und wurden an keinem Gerät geprüft.</translation>
    </message>
    <message>
        <source>The measures are those of a published overlay, and were not checked on a unit.</source>
        <translation>Die Maße stammen von einer veröffentlichten Schablone und wurden an keinem Gerät geprüft.</translation>
    </message>
    <message>
        <source>The memory at address 0x%1 is missing or damaged.</source>
        <translation>Der Speicher an Adresse 0x%1 fehlt oder ist beschädigt.</translation>
    </message>
    <message>
        <source>The memory size must be whole 64-byte pages, and at most 0x200000.</source>
        <translation>Die Speichergröße muss aus ganzen 64-Byte-Seiten bestehen und darf höchstens 0x200000 betragen.</translation>
    </message>
    <message>
        <source>The message %1 has a data byte above 7F.</source>
        <translation>Die Nachricht %1 hat ein Datenbyte über 7F.</translation>
    </message>
    <message>
        <source>The message does not tell its value format or checksum. Choose that under All settings (Alt+Enter in its row).</source>
        <translation>Aus der Nachricht folgt ihr Wertformat oder ihre Prüfsumme nicht. Wählen Sie das unter Alle Einstellungen (Alt+Eingabe in ihrer Zeile).</translation>
    </message>
    <message>
        <source>The message has %1 bytes. Shorten it to %2, with F0 and F7.</source>
        <translation>Die Nachricht hat %1 Bytes. Kürzen Sie sie auf %2, einschließlich F0 und F7.</translation>
    </message>
    <message>
        <source>The message has no room for the value. Add a 00 for each of its bytes.</source>
        <translation>Die Nachricht hat keinen Platz für den Wert. Fügen Sie für jedes seiner Bytes 00 ein.</translation>
    </message>
    <message>
        <source>The message holds a byte above 7F. Between F0 and F7, use 00 to 7F only.</source>
        <translation>Die Nachricht enthält ein Byte über 7F. Verwenden Sie zwischen F0 und F7 nur 00 bis 7F.</translation>
    </message>
    <message>
        <source>The message is incomplete. Type it from F0 to F7, in hex.</source>
        <translation>Die Nachricht ist unvollständig. Geben Sie sie hexadezimal von F0 bis F7 ein.</translation>
    </message>
    <message>
        <source>The message is no line of BCL.</source>
        <translation>Die Nachricht ist keine BCL-Zeile.</translation>
    </message>
    <message>
        <source>The messages that set the instrument up are left out.</source>
        <translation>Die Nachrichten, die das Instrument einrichten, entfallen.</translation>
    </message>
    <message>
        <source>The minimum is above the maximum. They were swapped.</source>
        <translation>Das Minimum liegt über dem Maximum. Beide wurden vertauscht.</translation>
    </message>
    <message>
        <source>The mode &quot;%1&quot; does not allow &quot;%2&quot;. Choose &quot;%3&quot;.</source>
        <translation>Der Modus „%1“ erlaubt „%2“ nicht. Wählen Sie „%3“.</translation>
    </message>
    <message>
        <source>The module has no name, so it is invisible on the controller. Give it one.</source>
        <translation>Das Modul hat keinen Namen und ist daher auf dem Controller unsichtbar. Geben Sie ihm einen.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; begins with a digit. Put a letter first.</source>
        <translation>Der Name „%1“ beginnt mit einer Ziffer. Stellen Sie einen Buchstaben voran.</translation>
    </message>
    <message>
        <source>The names of its values are left out.</source>
        <translation>Die Namen der Werte entfallen.</translation>
    </message>
    <message>
        <source>The next control fills: %1</source>
        <translation>Der nächste Regler füllt: %1</translation>
    </message>
    <message>
        <source>The next step already has the bookmark &quot;%1&quot;. Keep one of the two.</source>
        <translation>Der nächste Schritt hat schon das Lesezeichen „%1“. Behalten Sie eines von beiden.</translation>
    </message>
    <message>
        <source>The other bits are at their start values.</source>
        <translation>Die übrigen Bits stehen auf ihren Startwerten.</translation>
    </message>
    <message>
        <source>The other bits are sent as 0 until they have parameters too.</source>
        <translation>Die übrigen Bits werden als 0 gesendet, bis auch sie Parameter haben.</translation>
    </message>
    <message>
        <source>The panel unpacks to more than %1 MiB.</source>
        <translation>Das Panel ist entpackt größer als %1 MiB.</translation>
    </message>
    <message>
        <source>The panel&apos;s variable k%1 is sent as %2, as it is when Ctrlr opens the panel.</source>
        <translation>Die Variable k%1 des Panels wird als %2 gesendet, wie beim Öffnen des Panels in Ctrlr.</translation>
    </message>
    <message>
        <source>The parameter takes: %1.</source>
        <translation>Der Parameter belegt: %1.</translation>
    </message>
    <message>
        <source>The parameter&apos;s values run from %1 to %2.</source>
        <translation>Die Werte des Parameters reichen von %1 bis %2.</translation>
    </message>
    <message>
        <source>The parameters after pasting:</source>
        <translation>Die Parameter nach dem Einfügen:</translation>
    </message>
    <message>
        <source>The port name &quot;%1&quot; has no input. Give it one.</source>
        <translation>Der Portname „%1“ hat keinen Eingang. Weisen Sie ihm einen zu.</translation>
    </message>
    <message>
        <source>The port name &quot;%1&quot; has no output. Give it one.</source>
        <translation>Der Portname „%1“ hat keinen Ausgang. Weisen Sie ihm einen zu.</translation>
    </message>
    <message>
        <source>The ports of a keyboard and a knob box</source>
        <translation>Die Ports eines Keyboards und einer Reglerbox</translation>
    </message>
    <message>
        <source>The preset has .tx lines, and the unit does not tell all of such a preset: it leaves out the steps of buttons, and .tx lines beside an .easypar.</source>
        <translation>Das Preset hat .tx-Zeilen, und der Controller gibt ein solches nicht ganz heraus: Es fehlen die Schritte von Tasten und .tx-Zeilen neben einem .easypar.</translation>
    </message>
    <message>
        <source>The preset has checksums, and the unit does not tell their kind. Restored, it sends wrong ones until you put cks-1, cks-2 or cks-3 back into its .tx lines.</source>
        <translation>Das Preset hat Prüfsummen, und der Controller nennt ihre Art nicht. Wiederhergestellt sendet es falsche, bis Sie cks-1, cks-2 oder cks-3 wieder in seine .tx-Zeilen einsetzen.</translation>
    </message>
    <message>
        <source>The preset or its script has characters that MIDI cannot carry.</source>
        <translation>Das Preset oder sein Skript enthält Zeichen, die MIDI nicht übertragen kann.</translation>
    </message>
    <message>
        <source>The preset&apos;s Lua script is not imported.</source>
        <translation>Das Lua-Skript des Presets wird nicht importiert.</translation>
    </message>
    <message>
        <source>The preview shows how much of it fits</source>
        <translation>Die Vorschau zeigt, wie viel davon passt</translation>
    </message>
    <message>
        <source>The profile is from a newer Midihorst. Update to use it.</source>
        <translation>Das Profil stammt von einem neueren Midihorst. Aktualisieren Sie das Programm, um es zu verwenden.</translation>
    </message>
    <message>
        <source>The program behind the MIDI port has stopped reading.</source>
        <translation>Das Programm hinter dem MIDI-Port liest nicht mehr.</translation>
    </message>
    <message>
        <source>The range has %1 values. Narrow it to %2 or fewer.</source>
        <translation>Der Bereich hat %1 Werte. Verkleinern Sie ihn auf höchstens %2.</translation>
    </message>
    <message>
        <source>The range needs 14 bits, so CC %1 carries the low half.</source>
        <translation>Der Bereich braucht 14 Bit, daher trägt CC %1 die untere Hälfte.</translation>
    </message>
    <message>
        <source>The range of &quot;%1&quot; is not readable, so it gets the full one.</source>
        <translation>Der Bereich von „%1“ ist nicht lesbar, daher gilt der volle.</translation>
    </message>
    <message>
        <source>The range would send %1 to %2, but MIDI carries 0 to %3. Narrow the range or lower the scale.</source>
        <translation>Der Bereich würde %1 bis %2 senden, MIDI überträgt aber nur 0 bis %3. Verkleinern Sie den Bereich oder die Skalierung.</translation>
    </message>
    <message>
        <source>The range would send %1 to %2, but there is room for %3 to %4. Narrow the range, or give the value more bits.</source>
        <translation>Der Bereich würde %1 bis %2 senden, Platz ist aber für %3 bis %4. Verkleinern Sie den Bereich oder geben Sie dem Wert mehr Bits.</translation>
    </message>
    <message>
        <source>The record names a message type or mode that does not exist.</source>
        <translation>Der Datensatz nennt einen Nachrichtentyp oder Modus, den es nicht gibt.</translation>
    </message>
    <message>
        <source>The record of what the controller holds can be neither updated nor removed. Delete the file.</source>
        <translation>Das Verzeichnis dessen, was der Controller enthält, lässt sich weder ändern noch entfernen. Löschen Sie die Datei.</translation>
    </message>
    <message>
        <source>The records of &quot;%1&quot; overlap: their stride must be at least %2.</source>
        <translation>Die Datensätze von „%1“ überlappen sich: Ihr Abstand muss mindestens %2 betragen.</translation>
    </message>
    <message>
        <source>The region &quot;%1&quot; of slot %2 lies outside the memory.</source>
        <translation>Der Bereich „%1“ von Speicherplatz %2 liegt außerhalb des Speichers.</translation>
    </message>
    <message>
        <source>The regions &quot;%1&quot; of slot %2 and &quot;%3&quot; of slot %4 overlap.</source>
        <translation>Die Bereiche „%1“ von Speicherplatz %2 und „%3“ von Speicherplatz %4 überlappen sich.</translation>
    </message>
    <message>
        <source>The request and its reply take %1 ms on a MIDI cable, but the timeout is %2 s. Raise it to %3 s or more.</source>
        <translation>Anfrage und Antwort brauchen auf einem MIDI-Kabel %1 ms, die Wartezeit beträgt aber %2 s. Erhöhen Sie sie auf mindestens %3 s.</translation>
    </message>
    <message>
        <source>The request has errors. Mend them, or apply the proposal.</source>
        <translation>Die Anfrage hat Fehler. Beheben Sie sie oder übernehmen Sie den Vorschlag.</translation>
    </message>
    <message>
        <source>The scale is %1. Choose 0, 1, 2, 4, 8, 16, 32 or 64.</source>
        <translation>Die Skalierung ist %1. Wählen Sie 0, 1, 2, 4, 8, 16, 32 oder 64.</translation>
    </message>
    <message>
        <source>The screen has no slots to transfer to. Choose a controller.</source>
        <translation>Der Bildschirm hat keine Speicherplätze, in die übertragen werden kann. Wählen Sie einen Controller.</translation>
    </message>
    <message>
        <source>The screen plays all that a template can say.</source>
        <translation>Der Bildschirm spielt alles, was eine Vorlage beschreiben kann.</translation>
    </message>
    <message>
        <source>The send header is faulty. Type F0, then 1 to 127 bytes from 00 to 7F, and no F7.</source>
        <translation>Der Sendekopf ist fehlerhaft. Geben Sie F0 ein, dann 1 bis 127 Bytes von 00 bis 7F und kein F7.</translation>
    </message>
    <message>
        <source>The set list has more than %1 steps. Split it.</source>
        <translation>Die Setliste hat mehr als %1 Schritte. Teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>The settings cannot be saved.</source>
        <translation>Die Einstellungen lassen sich nicht speichern.</translation>
    </message>
    <message>
        <source>The sign needs %1 bits, and there is room for %2. Lower the width.</source>
        <translation>Das Vorzeichen braucht %1 Bits, Platz ist für %2. Verringern Sie die Breite.</translation>
    </message>
    <message>
        <source>The slot has no effect: the file is no recorded transfer.</source>
        <translation>Der Speicherplatz hat keine Wirkung: Die Datei ist keine aufgezeichnete Übertragung.</translation>
    </message>
    <message>
        <source>The slot&apos;s dynamic memory is too small for all labels, so the MIDIbox shows its own numbers instead.</source>
        <translation>Der dynamische Speicher des Speicherplatzes reicht nicht für alle Beschriftungen. Die MIDIbox zeigt stattdessen ihre eigenen Zahlen.</translation>
    </message>
    <message>
        <source>The slots cannot be listed, so there is no backup.</source>
        <translation>Die Speicherplätze lassen sich nicht auflisten, daher gibt es keine Sicherung.</translation>
    </message>
    <message>
        <source>The sound also differs in bytes that have no control. They were not sent, because the template&apos;s request has no send header.</source>
        <translation>Der Klang unterscheidet sich auch in Bytes ohne Regler. Sie wurden nicht gesendet, weil die Anfrage der Vorlage keinen Sendekopf hat.</translation>
    </message>
    <message>
        <source>The sound as you left it. Click to send it to the synth.</source>
        <translation>Der Klang, wie Sie ihn verlassen haben. Ein Klick sendet ihn an den Synthesizer.</translation>
    </message>
    <message>
        <source>The sound was saved for &quot;%1&quot;.</source>
        <translation>Der Klang wurde für „%1“ gespeichert.</translation>
    </message>
    <message>
        <source>The start of the reply is faulty. Type F0, then its first bytes, with ?? for any byte, and no F7.</source>
        <translation>Der Anfang der Antwort ist fehlerhaft. Geben Sie F0 und dann ihre ersten Bytes ein, mit ?? für ein beliebiges Byte und ohne F7.</translation>
    </message>
    <message>
        <source>The start of the reply is longer than the reply. Shorten it.</source>
        <translation>Der Anfang der Antwort ist länger als die Antwort. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>The start value of &quot;%1&quot; is not readable, and is left out.</source>
        <translation>Der Startwert von „%1“ ist nicht lesbar und wird ausgelassen.</translation>
    </message>
    <message>
        <source>The statement ends too soon.</source>
        <translation>Die Anweisung endet zu früh.</translation>
    </message>
    <message>
        <source>The step has two voices for c%1, and only the later one is sent. Give each its own channel.</source>
        <translation>Der Schritt hat zwei Klänge für c%1, und nur der spätere wird gesendet. Geben Sie jedem einen eigenen Kanal.</translation>
    </message>
    <message>
        <source>The step is 0. Choose any other whole number.</source>
        <translation>Der Schritt ist 0. Wählen Sie eine andere ganze Zahl.</translation>
    </message>
    <message>
        <source>The steps are 1 to %1.</source>
        <translation>Es gibt die Schritte 1 bis %1.</translation>
    </message>
    <message>
        <source>The sum of values exists for edit buffers only. Choose another checksum.</source>
        <translation>Die Summe der Werte gibt es nur für Edit-Buffer. Wählen Sie eine andere Prüfsumme.</translation>
    </message>
    <message>
        <source>The switch has the values %1 and %2.</source>
        <translation>Der Taster hat die Werte %1 und %2.</translation>
    </message>
    <message>
        <source>The synth did not answer. Check both cables, the channel, and that it takes SysEx.</source>
        <translation>Der Synthesizer hat nicht geantwortet. Prüfen Sie beide Kabel, den Kanal und ob er SysEx annimmt.</translation>
    </message>
    <message>
        <source>The synth&apos;s (channel %1)</source>
        <translation>Wie der Synthesizer (Kanal %1)</translation>
    </message>
    <message>
        <source>The synth&apos;s (unknown, so as in the file)</source>
        <translation>Wie der Synthesizer (unbekannt, daher wie in der Datei)</translation>
    </message>
    <message>
        <source>The synth&apos;s MIDI channel. It is saved with the template.</source>
        <translation>Der MIDI-Kanal des Synthesizers. Er wird mit der Vorlage gespeichert.</translation>
    </message>
    <message>
        <source>The synth&apos;s dump came too late. Nothing was changed. Read again, or give the request a longer timeout.</source>
        <translation>Der Dump des Synthesizers kam zu spät. Nichts wurde geändert. Lesen Sie erneut, oder geben Sie der Anfrage mehr Wartezeit.</translation>
    </message>
    <message>
        <source>The synth&apos;s dump has a length of %1, and should have %2 bytes. Nothing was changed.</source>
        <translation>Der Dump des Synthesizers hat die Länge %1 und sollte %2 Bytes haben. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>The synth&apos;s dump is damaged: its checksum is wrong. Nothing was changed.</source>
        <translation>Der Dump des Synthesizers ist beschädigt: Seine Prüfsumme ist falsch. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>The synth&apos;s value is not known. This is the start value.</source>
        <translation>Der Wert im Synthesizer ist nicht bekannt. Dies ist der Startwert.</translation>
    </message>
    <message>
        <source>The table has more than %1 columns.</source>
        <translation>Die Tabelle hat mehr als %1 Spalten.</translation>
    </message>
    <message>
        <source>The table has more than %1 devices.</source>
        <translation>Die Tabelle hat mehr als %1 Geräte.</translation>
    </message>
    <message>
        <source>The table has too many rows. Split it into several files.</source>
        <translation>Die Tabelle hat zu viele Zeilen. Teilen Sie sie auf mehrere Dateien auf.</translation>
    </message>
    <message>
        <source>The table is larger than %1 MiB. Split it into several files.</source>
        <translation>Die Tabelle ist größer als %1 MiB. Teilen Sie sie auf mehrere Dateien auf.</translation>
    </message>
    <message>
        <source>The template does not describe the synth&apos;s dumps, so it cannot open patches.</source>
        <translation>Die Vorlage beschreibt die Dumps des Synthesizers nicht und kann darum keine Patches öffnen.</translation>
    </message>
    <message>
        <source>The text is damaged. Save the file again as UTF-8.</source>
        <translation>Der Text ist beschädigt. Speichern Sie die Datei erneut als UTF-8.</translation>
    </message>
    <message>
        <source>The transfer is incomplete: it has no device record.</source>
        <translation>Die Übertragung ist unvollständig: Der Gerätedatensatz fehlt.</translation>
    </message>
    <message>
        <source>The transfer to slot %1 is incomplete.</source>
        <translation>Die Übertragung auf Speicherplatz %1 ist unvollständig.</translation>
    </message>
    <message>
        <source>The two dumps differ in length. Send the same kind of dump twice.</source>
        <translation>Die beiden Dumps sind verschieden lang. Senden Sie zweimal dieselbe Art von Dump.</translation>
    </message>
    <message>
        <source>The two halves of its number are sent high half first.</source>
        <translation>Von seiner Nummer wird die obere Hälfte zuerst gesendet.</translation>
    </message>
    <message>
        <source>The type &quot;%1&quot; goes before what the number&apos;s cell or column says.</source>
        <translation>Der Typ „%1“ hat Vorrang vor dem, was Zelle oder Spalte der Nummer angeben.</translation>
    </message>
    <message>
        <source>The unit answers, but does not send the slot&apos;s preset.</source>
        <translation>Der Controller antwortet, sendet aber das Preset des Speicherplatzes nicht.</translation>
    </message>
    <message>
        <source>The unit cannot combine fields. Using this one puts the rest of its word back to the start values.</source>
        <translation>Der Controller kann keine Bitfelder vereinen. Dieses zu bedienen setzt den Rest seines Worts auf die Startwerte zurück.</translation>
    </message>
    <message>
        <source>The unit cannot read the synth&apos;s sound, so its knobs begin at the start values.</source>
        <translation>Der Controller kann den Klang des Synthesizers nicht lesen, daher beginnen seine Regler bei den Startwerten.</translation>
    </message>
    <message>
        <source>The unit counts in ones, so it also sends the numbers between the template&apos;s values.</source>
        <translation>Der Controller zählt in Einerschritten und sendet daher auch die Zahlen zwischen den Werten der Vorlage.</translation>
    </message>
    <message>
        <source>The unit does not keep the gap of %1 ms between messages. If the synth falls behind, raise the transmission interval in the unit&apos;s global setup.</source>
        <translation>Der Controller hält den Abstand von %1 ms zwischen Nachrichten nicht ein. Kommt der Synthesizer nicht nach, erhöhen Sie das Sendeintervall im Global Setup des Controllers.</translation>
    </message>
    <message>
        <source>The unit ends a note with a Note On of velocity 0, not with a Note Off.</source>
        <translation>Der Controller beendet eine Note mit einem Note On der Anschlagstärke 0, nicht mit einem Note Off.</translation>
    </message>
    <message>
        <source>The unit has no &quot;%1&quot;. It is left out with its settings.</source>
        <translation>Der Controller kennt kein „%1“. Es entfällt samt seinen Einstellungen.</translation>
    </message>
    <message>
        <source>The unit lists a Lua script for the slot, but does not send it.</source>
        <translation>Der Controller nennt für den Speicherplatz ein Lua-Skript, sendet es aber nicht.</translation>
    </message>
    <message>
        <source>The unit on these ports is the %1, not the %2. Choose that target, or other ports.</source>
        <translation>An diesen Ports antwortet ein %1, kein %2. Wählen Sie dieses Ziel oder andere Ports.</translation>
    </message>
    <message>
        <source>The unit refused line %1, &quot;%2&quot;, with error %3: %4. Select a preset on the unit before you play on.</source>
        <translation>Der Controller hat Zeile %1, „%2“, mit Fehler %3 abgelehnt: %4. Wählen Sie am Controller ein Preset, bevor Sie weiterspielen.</translation>
    </message>
    <message>
        <source>The unit refused the preset, and gives no reason. It may be too large for its memory, or have arrived damaged.</source>
        <translation>Der Controller hat das Preset ohne Begründung abgelehnt. Vielleicht ist es zu groß für seinen Speicher oder beschädigt angekommen.</translation>
    </message>
    <message>
        <source>The unit refused to go to the slot.</source>
        <translation>Der Controller hat den Wechsel zum Speicherplatz abgelehnt.</translation>
    </message>
    <message>
        <source>The unit sends a module&apos;s entry messages whenever its preset is selected, even in passing, and does not wait after them.</source>
        <translation>Der Controller sendet die Startnachrichten eines Moduls, sooft sein Preset gewählt wird, auch beim Durchblättern, und wartet danach nicht.</translation>
    </message>
    <message>
        <source>The unit sends all values when the preset is chosen. A template does not.</source>
        <translation>Der Controller sendet bei der Wahl des Presets alle Werte. Eine Vorlage tut das nicht.</translation>
    </message>
    <message>
        <source>The unit took the preset, but refused its Lua script.</source>
        <translation>Der Controller hat das Preset angenommen, aber dessen Lua-Skript abgelehnt.</translation>
    </message>
    <message>
        <source>The unit waits for new firmware. Switch it off and on.</source>
        <translation>Der Controller wartet auf neue Firmware. Schalten Sie ihn aus und wieder ein.</translation>
    </message>
    <message>
        <source>The unit&apos;s answer is damaged.</source>
        <translation>Die Antwort des Controllers ist beschädigt.</translation>
    </message>
    <message>
        <source>The unit&apos;s display shows the number that it counts, not the template&apos;s.</source>
        <translation>Das Display des Controllers zeigt die Zahl, die er zählt, nicht die der Vorlage.</translation>
    </message>
    <message>
        <source>The unit&apos;s own settings are left out.</source>
        <translation>Die eigenen Einstellungen des Controllers entfallen.</translation>
    </message>
    <message>
        <source>The value goes into the last byte before F7. Write vv for another byte.</source>
        <translation>Der Wert kommt in das letzte Byte vor F7. Schreiben Sie vv für ein anderes Byte.</translation>
    </message>
    <message>
        <source>The value goes into the last byte before cs. Write vv for another byte.</source>
        <translation>Der Wert kommt in das letzte Byte vor cs. Schreiben Sie vv für ein anderes Byte.</translation>
    </message>
    <message>
        <source>The vv bytes do not suit the value&apos;s format or position. Choose a format with as many bytes, and keep them together.</source>
        <translation>Die vv-Bytes passen nicht zu Format oder Position des Werts. Wählen Sie ein Format mit ebenso vielen Bytes und lassen Sie sie beisammen.</translation>
    </message>
    <message>
        <source>The width counts only with a sign. Choose one, or remove the width.</source>
        <translation>Die Breite zählt nur mit einem Vorzeichen. Wählen Sie eines oder entfernen Sie die Breite.</translation>
    </message>
    <message>
        <source>The window closes when the transfer has finished.</source>
        <translation>Das Fenster schließt sich, sobald die Übertragung beendet ist.</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Farbschema</translation>
    </message>
    <message>
        <source>There are %1 labels for %2 values. Remove the last ones or widen the range.</source>
        <translation>Es gibt %1 Beschriftungen für %2 Werte. Entfernen Sie die letzten oder vergrößern Sie den Bereich.</translation>
    </message>
    <message>
        <source>There are %1 labels for the values %2 to %3. They were given to the lowest ones.</source>
        <translation>Es gibt %1 Beschriftungen für die Werte %2 bis %3. Sie wurden den niedrigsten zugeordnet.</translation>
    </message>
    <message>
        <source>There are more remarks than can be listed.</source>
        <translation>Es gibt mehr Hinweise, als sich auflisten lassen.</translation>
    </message>
    <message>
        <source>There are no MIDI ports. Plug in an interface.</source>
        <translation>Es gibt keine MIDI-Ports. Schließen Sie ein Interface an.</translation>
    </message>
    <message>
        <source>There are too many labels for the Electra One, which shows numbers instead.</source>
        <translation>Es sind zu viele Beschriftungen für das Electra One; es zeigt stattdessen Zahlen.</translation>
    </message>
    <message>
        <source>There is more after the end of &lt;midihorst&gt;. Keep one per file.</source>
        <translation>Nach dem Ende von &lt;midihorst&gt; folgt weiterer Inhalt. Eine Datei darf nur ein solches Element enthalten.</translation>
    </message>
    <message>
        <source>There is more after the end of the sound. Keep one per file.</source>
        <translation>Nach dem Ende des Klangs folgt noch mehr. Eine Datei fasst nur einen.</translation>
    </message>
    <message>
        <source>There is no MIDI input &quot;%1&quot;. Is it plugged in?</source>
        <translation>Es gibt keinen MIDI-Eingang „%1“. Ist er angeschlossen?</translation>
    </message>
    <message>
        <source>There is no MIDI output &quot;%1&quot;. Is it plugged in?</source>
        <translation>Es gibt keinen MIDI-Ausgang „%1“. Ist er angeschlossen?</translation>
    </message>
    <message>
        <source>There is no MIDI system.</source>
        <translation>Es gibt kein MIDI-System.</translation>
    </message>
    <message>
        <source>There is no header with midi.guide&apos;s columns, such as parameter_name and cc_msb.</source>
        <translation>Es fehlt eine Kopfzeile mit den Spalten von midi.guide, etwa parameter_name und cc_msb.</translation>
    </message>
    <message>
        <source>There is no header. Put a row with titles such as name and cc above the parameters.</source>
        <translation>Die Kopfzeile fehlt. Setzen Sie eine Zeile mit Titeln wie name und cc über die Parameter.</translation>
    </message>
    <message>
        <source>There is no reply from the controller. Check its power, both MIDI cables and the chosen ports. With no return cable, use one-way mode.</source>
        <translation>Der Controller antwortet nicht. Prüfen Sie die Stromversorgung, beide MIDI-Kabel und die gewählten Ports. Verwenden Sie ohne Rückkabel den Einwegmodus.</translation>
    </message>
    <message>
        <source>There is no slot %1. Choose one from 1 to %2.</source>
        <translation>Es gibt keinen Speicherplatz %1. Wählen Sie einen von 1 bis %2.</translation>
    </message>
    <message>
        <source>There is no slot %1: the %2 has %3.</source>
        <translation>Es gibt keinen Speicherplatz %1: Der %2 hat %3.</translation>
    </message>
    <message>
        <source>There is nothing here to duplicate.</source>
        <translation>Hier gibt es nichts zu duplizieren.</translation>
    </message>
    <message>
        <source>There is nothing to import: no row names a CC, NRPN or note.</source>
        <translation>Es gibt nichts zu importieren: Keine Zeile nennt CC, NRPN oder Note.</translation>
    </message>
    <message>
        <source>There is nothing to import: the table has no rows below its header.</source>
        <translation>Es gibt nichts zu importieren: Unter der Kopfzeile hat die Tabelle keine Zeilen.</translation>
    </message>
    <message>
        <source>There is nothing to save yet. Move a control, or read from the synth.</source>
        <translation>Es gibt noch nichts zu speichern. Bewegen Sie einen Regler, oder lesen Sie vom Synthesizer.</translation>
    </message>
    <message>
        <source>These SysEx messages fit no known value format or checksum. Start again and move one control slowly, or type the message from the synth&apos;s manual.</source>
        <translation>Zu diesen SysEx-Nachrichten passt kein bekanntes Wertformat oder keine Prüfsumme. Beginnen Sie neu und bewegen Sie einen Regler langsam, oder übernehmen Sie die Nachricht aus dem Handbuch des Synthesizers.</translation>
    </message>
    <message>
        <source>These controllers can be read. Which one do you have?</source>
        <translation>Diese Controller lassen sich auslesen. Welchen haben Sie?</translation>
    </message>
    <message>
        <source>These parameters are on %1 different channels. Put them all on channel %2?</source>
        <translation>Diese Parameter liegen auf %1 verschiedenen Kanälen. Alle auf Kanal %2 legen?</translation>
    </message>
    <message>
        <source>These rows hold no complete SysEx message.</source>
        <translation>Diese Zeilen enthalten keine vollständige SysEx-Nachricht.</translation>
    </message>
    <message>
        <source>These values fit no parameter. Start again and move one control slowly.</source>
        <translation>Diese Werte passen zu keinem Parameter. Beginnen Sie neu und bewegen Sie einen Regler langsam.</translation>
    </message>
    <message>
        <source>They keep channel %1, which is set in byte %2 of the message.</source>
        <translation>Sie behalten Kanal %1, der in Byte %2 der Nachricht steht.</translation>
    </message>
    <message>
        <source>This MIDI system has no virtual ports.</source>
        <translation>Dieses MIDI-System hat keine virtuellen Ports.</translation>
    </message>
    <message>
        <source>This SysEx is longer than the %1 bytes that a parameter can send. If it is a whole sound, learn it as an edit buffer.</source>
        <translation>Diese SysEx-Nachricht ist länger als die %1 Bytes, die ein Parameter senden kann. Ist sie ein ganzer Klang, lernen Sie sie als Edit-Buffer.</translation>
    </message>
    <message>
        <source>This column is not imported.</source>
        <translation>Diese Spalte wird nicht importiert.</translation>
    </message>
    <message>
        <source>This column is not used.</source>
        <translation>Diese Spalte wird nicht verwendet.</translation>
    </message>
    <message>
        <source>This concerns every parameter.</source>
        <translation>Das betrifft jeden Parameter.</translation>
    </message>
    <message>
        <source>This concerns: %1.</source>
        <translation>Das betrifft: %1.</translation>
    </message>
    <message>
        <source>This control shares its byte with others</source>
        <translation>Dieser Regler teilt sein Byte mit anderen</translation>
    </message>
    <message>
        <source>This controller is not readable, and is left out.</source>
        <translation>Dieser Controller ist nicht lesbar und wird ausgelassen.</translation>
    </message>
    <message>
        <source>This device has no parameters yet. Add some in the editor.</source>
        <translation>Dieses Gerät hat noch keine Parameter. Legen Sie im Editor welche an.</translation>
    </message>
    <message>
        <source>This document</source>
        <translation>Dieses Dokument</translation>
    </message>
    <message>
        <source>This file is for another maker&apos;s synth.</source>
        <translation>Diese Datei ist für den Synthesizer eines anderen Herstellers.</translation>
    </message>
    <message>
        <source>This heading is not known.</source>
        <translation>Diese Überschrift ist unbekannt.</translation>
    </message>
    <message>
        <source>This is a MIDI file. Give it the extension .mid.</source>
        <translation>Dies ist eine MIDI-Datei. Geben Sie ihr die Endung .mid.</translation>
    </message>
    <message>
        <source>This is a document (%1). Copy its table of parameters into a spreadsheet, and save that as CSV.</source>
        <translation>Dies ist ein Dokument (%1). Kopieren Sie seine Parametertabelle in eine Tabellenkalkulation und speichern Sie sie als CSV.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Das ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>This is a guess. Compare it with the synth&apos;s manual.</source>
        <translation>Das ist eine Vermutung. Vergleichen Sie sie mit dem Handbuch des Synthesizers.</translation>
    </message>
    <message>
        <source>This is a picture. Type its parameters into a spreadsheet, and save that as CSV.</source>
        <translation>Dies ist ein Bild. Tippen Sie die Parameter in eine Tabellenkalkulation ab und speichern Sie sie als CSV.</translation>
    </message>
    <message>
        <source>This is a set list, not a template.</source>
        <translation>Dies ist eine Setliste, keine Vorlage.</translation>
    </message>
    <message>
        <source>This is a sound recording, which holds no MIDI data. Choose another file.</source>
        <translation>Dies ist eine Tonaufnahme ohne MIDI-Daten. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>This is a template, not a sound.</source>
        <translation>Das ist eine Vorlage, kein Klang.</translation>
    </message>
    <message>
        <source>This is a web page. If it shows a file, download that with the page&apos;s Raw or Download button. If it shows a table, copy that into a spreadsheet, and save it as CSV.</source>
        <translation>Dies ist eine Webseite. Zeigt sie eine Datei, laden Sie diese über „Raw“ oder „Download“ auf der Seite herunter. Zeigt sie eine Tabelle, kopieren Sie diese in eine Tabellenkalkulation und speichern Sie sie als CSV.</translation>
    </message>
    <message>
        <source>This is a workbook (%1). Save it as CSV in your spreadsheet program, or copy its cells and paste them into the editor.</source>
        <translation>Dies ist eine Arbeitsmappe (%1). Speichern Sie sie in Ihrer Tabellenkalkulation als CSV, oder kopieren Sie ihre Zellen und fügen Sie sie in den Editor ein.</translation>
    </message>
    <message>
        <source>This is a workbook. Save it as CSV in your spreadsheet program.</source>
        <translation>Dies ist eine Arbeitsmappe. Speichern Sie sie in Ihrer Tabellenkalkulation als CSV.</translation>
    </message>
    <message>
        <source>This is an archive (%1). Unpack it, and open the file inside.</source>
        <translation>Dies ist ein Archiv (%1). Entpacken Sie es und öffnen Sie die Datei darin.</translation>
    </message>
    <message>
        <source>This is from the same maker, but it is not a single patch as this template knows it.</source>
        <translation>Das stammt vom selben Hersteller, ist aber kein einzelnes Patch, wie diese Vorlage es kennt.</translation>
    </message>
    <message>
        <source>This is no list of knobs that this version can read.</source>
        <translation>Das ist keine Reglerliste, die diese Version lesen kann.</translation>
    </message>
    <message>
        <source>This is not a Cakewalk instrument file: it has no heading such as &quot;.Controller Names&quot;.</source>
        <translation>Dies ist keine Cakewalk-Instrumentendatei: Sie hat keine Überschrift wie „.Controller Names“.</translation>
    </message>
    <message>
        <source>This is not a Ctrlr panel, or it is cut short.</source>
        <translation>Dies ist kein Ctrlr-Panel, oder es ist abgeschnitten.</translation>
    </message>
    <message>
        <source>This is not a MIDNAM file: it begins with &lt;%1&gt;.</source>
        <translation>Dies ist keine MIDNAM-Datei: Sie beginnt mit &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>This is not a Midihorst file: it does not begin with &lt;midihorst&gt;.</source>
        <translation>Das ist keine Midihorst-Datei: Sie beginnt nicht mit &lt;midihorst&gt;.</translation>
    </message>
    <message>
        <source>This is not a Midihorst file: there is text outside &lt;midihorst&gt;.</source>
        <translation>Das ist keine Midihorst-Datei: Außerhalb von &lt;midihorst&gt; steht Text.</translation>
    </message>
    <message>
        <source>This is not a MusE instrument file: it begins with &lt;%1&gt;.</source>
        <translation>Dies ist keine MusE-Instrumentendatei: Sie beginnt mit &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>This is not a Standard MIDI File: it does not begin with &quot;MThd&quot;.</source>
        <translation>Dies ist keine Standard-MIDI-Datei: Sie beginnt nicht mit „MThd“.</translation>
    </message>
    <message>
        <source>This is not a controller memory of %1 bytes. Move the file away to start with a blank one.</source>
        <translation>Das ist kein Controller-Speicher mit %1 Bytes. Verschieben Sie die Datei, um mit einem leeren Speicher zu beginnen.</translation>
    </message>
    <message>
        <source>This is not a line of BCL. Choose a backup, or a text with one preset.</source>
        <translation>Das ist keine BCL-Zeile. Wählen Sie eine Sicherung oder einen Text mit einem Preset.</translation>
    </message>
    <message>
        <source>This is not a profile: it does not begin with &lt;midihorst-profile&gt;.</source>
        <translation>Das ist kein Profil: Die Datei beginnt nicht mit &lt;midihorst-profile&gt;.</translation>
    </message>
    <message>
        <source>This is not a sound: it does not begin with &lt;midihorst-sound&gt;.</source>
        <translation>Das ist kein Klang: Die Datei beginnt nicht mit &lt;midihorst-sound&gt;.</translation>
    </message>
    <message>
        <source>This is not a text file: it holds a zero byte.</source>
        <translation>Das ist keine Textdatei: Sie enthält ein Nullbyte.</translation>
    </message>
    <message>
        <source>This is not a whole Electra One preset.</source>
        <translation>Das ist kein vollständiges Preset für das Electra One.</translation>
    </message>
    <message>
        <source>This is not an Electra One preset or project: it has no list of controls.</source>
        <translation>Dies ist kein Preset oder Projekt für Electra One: Die Liste der Bedienelemente fehlt.</translation>
    </message>
    <message>
        <source>This is not hex, so it was not taken over. Type two digits for each byte, as in F0 10 06.</source>
        <translation>Das ist nicht hexadezimal und wurde nicht übernommen. Geben Sie zwei Ziffern je Byte ein, etwa F0 10 06.</translation>
    </message>
    <message>
        <source>This is not the memory of a simulated %1. Choose another file.</source>
        <translation>Das ist nicht der Speicher eines simulierten %1. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>Das ist kein gültiges JSON: %1.</translation>
    </message>
    <message>
        <source>This is only a Git LFS pointer to a file. Download the file itself.</source>
        <translation>Dies ist nur ein Git-LFS-Verweis auf eine Datei. Laden Sie die Datei selbst herunter.</translation>
    </message>
    <message>
        <source>This is only a part of a device. Choose a device to put it in.</source>
        <translation>Das ist nur ein Teil eines Geräts. Wählen Sie ein Gerät, das ihn aufnimmt.</translation>
    </message>
    <message>
        <source>This is the last step.</source>
        <translation>Dies ist der letzte Schritt.</translation>
    </message>
    <message>
        <source>This line is not understood, and is left out.</source>
        <translation>Diese Zeile ist unverständlich und wird ausgelassen.</translation>
    </message>
    <message>
        <source>This line is skipped. %1</source>
        <translation>Diese Zeile wird übersprungen. %1</translation>
    </message>
    <message>
        <source>This line was taken for the titles of the columns.</source>
        <translation>Diese Zeile wurde als Kopfzeile mit den Spaltentiteln gelesen.</translation>
    </message>
    <message>
        <source>This may be an endless knob. Turn it the other way too.</source>
        <translation>Das könnte ein Endlosregler sein. Drehen Sie ihn auch in die andere Richtung.</translation>
    </message>
    <message>
        <source>This message cannot be on a switch. Turn the knob to %1 to send it; its other position sends %2.</source>
        <translation>Diese Nachricht kann nicht auf einem Taster liegen. Drehen Sie den Regler auf %1, um sie zu senden; seine andere Stellung sendet %2.</translation>
    </message>
    <message>
        <source>This message cannot carry %1 to %2, so it gets its full range.</source>
        <translation>Diese Nachricht fasst %1 bis %2 nicht, daher erhält sie ihren vollen Bereich.</translation>
    </message>
    <message>
        <source>This module already has 16 parameters. Choose another.</source>
        <translation>Dieses Modul hat schon 16 Parameter. Wählen Sie ein anderes.</translation>
    </message>
    <message>
        <source>This parameter has no such setting. Check its type and control.</source>
        <translation>Dieser Parameter hat diese Einstellung nicht. Prüfen Sie Typ und Bedienelement.</translation>
    </message>
    <message>
        <source>This preset is not for a %1.</source>
        <translation>Dieses Preset ist nicht für einen %1.</translation>
    </message>
    <message>
        <source>This profile is chosen in the editor&apos;s preferences. Mend it, or choose another there.</source>
        <translation>Dieses Profil ist in den Einstellungen des Editors gewählt. Korrigieren Sie es, oder wählen Sie dort ein anderes.</translation>
    </message>
    <message numerus="yes">
        <source>This replaces what slots %1 hold.</source>
        <translation>
            <numerusform>Das ersetzt den Inhalt von Speicherplatz %1.</numerusform>
            <numerusform>Das ersetzt den Inhalt der Speicherplätze %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This replaces what slots %1 hold: %2.</source>
        <translation>
            <numerusform>Das ersetzt den Inhalt von Speicherplatz %1: %2.</numerusform>
            <numerusform>Das ersetzt den Inhalt der Speicherplätze %1: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>This row has no number or type, so it sends nothing.</source>
        <translation>Diese Zeile hat weder Nummer noch Typ und sendet daher nichts.</translation>
    </message>
    <message>
        <source>This row is no parameter and was left out.</source>
        <translation>Diese Zeile ist kein Parameter und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>This row replaces &quot;%1&quot;.</source>
        <translation>Diese Zeile ersetzt „%1“.</translation>
    </message>
    <message>
        <source>This ruler must measure 100 mm (3.94 in). If not, print at actual size.</source>
        <translation>Dieses Lineal muss 100 mm messen. Drucken Sie sonst in Originalgröße.</translation>
    </message>
    <message>
        <source>This seems to be a bank, and only single patches can be opened. Send the bank to the synth, choose a patch there, and read it from the synth.</source>
        <translation>Das scheint eine Bank zu sein, und nur einzelne Patches lassen sich öffnen. Senden Sie die Bank an den Synthesizer, wählen Sie dort ein Patch, und lesen Sie es vom Synthesizer.</translation>
    </message>
    <message>
        <source>This sound has version %1, and needs a newer Midihorst.</source>
        <translation>Dieser Klang hat die Version %1 und braucht ein neueres Midihorst.</translation>
    </message>
    <message>
        <source>This switch sends steps and has no value to set. Press it instead.</source>
        <translation>Dieser Taster sendet Schritte und hat keinen Wert zum Einstellen. Drücken Sie ihn stattdessen.</translation>
    </message>
    <message>
        <source>This template has no dump request, so it cannot ask the synth for its values. The controls still follow what the synth sends.</source>
        <translation>Diese Vorlage hat keine Dump-Anforderung und kann den Synthesizer daher nicht nach seinen Werten fragen. Die Regler folgen trotzdem dem, was er sendet.</translation>
    </message>
    <message>
        <source>Tick the devices that you want.</source>
        <translation>Haken Sie die gewünschten Geräte an.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Time %1</source>
        <translation>Zeit %1</translation>
    </message>
    <message>
        <source>Time code, part %1 = %2</source>
        <translation>Timecode, Teil %1 = %2</translation>
    </message>
    <message>
        <source>Timeout for a reply</source>
        <translation>Wartezeit auf eine Antwort</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>To find a parameter&apos;s place, change its value on the synth and get a second dump.</source>
        <translation>Um die Stelle eines Parameters zu finden, ändern Sie seinen Wert am Synthesizer und holen einen zweiten Dump.</translation>
    </message>
    <message>
        <source>To its LED rings</source>
        <translation>Zu LED-Ringen</translation>
    </message>
    <message>
        <source>To keep a control or a group as it is, right-click it and lock it.</source>
        <translation>Soll ein Regler oder eine Gruppe bleiben, sperren Sie sie mit einem Rechtsklick.</translation>
    </message>
    <message>
        <source>To the MIDIbox</source>
        <translation>Zur MIDIbox</translation>
    </message>
    <message>
        <source>To the synth</source>
        <translation>Zum Synthesizer</translation>
    </message>
    <message>
        <source>Toggle</source>
        <translation>Umschaltend</translation>
    </message>
    <message>
        <source>Too few values so far. Move the control from one end to the other, or press a switch several times.</source>
        <translation>Noch zu wenige Werte. Bewegen Sie den Regler von einem Ende zum anderen, oder drücken Sie einen Taster mehrmals.</translation>
    </message>
    <message numerus="yes">
        <source>Too full. Remove %n labels</source>
        <translation>
            <numerusform>Zu voll. %n Beschriftung entfernen</numerusform>
            <numerusform>Zu voll. %n Beschriftungen entfernen</numerusform>
        </translation>
    </message>
    <message>
        <source>Too many devices</source>
        <translation>Zu viele Geräte</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Tr&amp;y on the virtual MIDIbox</source>
        <translation>Auf der &amp;virtuellen MIDIbox ausprobieren</translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation>Spur %1</translation>
    </message>
    <message>
        <source>Track %1 is damaged near byte %2. %3</source>
        <translation>Spur %1 ist nahe Byte %2 beschädigt. %3</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>Übertragung</translation>
    </message>
    <message>
        <source>Tremolo</source>
        <translation>Tremolo</translation>
    </message>
    <message numerus="yes">
        <source>Try it. %n presses counted.</source>
        <translation>
            <numerusform>Probieren Sie es aus. %n Tritt gezählt.</numerusform>
            <numerusform>Probieren Sie es aus. %n Tritte gezählt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Tune request</source>
        <translation>Stimmanforderung</translation>
    </message>
    <message>
        <source>Tuning bank</source>
        <translation>Stimmungsbank</translation>
    </message>
    <message>
        <source>Tuning program</source>
        <translation>Stimmungsprogramm</translation>
    </message>
    <message>
        <source>Turn %1</source>
        <translation>Drehen %1</translation>
    </message>
    <message>
        <source>Turn knob %1 of the row a little, both ways. After the last, click Done.</source>
        <translation>Drehen Sie Regler %1 der Reihe ein wenig hin und her. Klicken Sie nach dem letzten auf „Fertig“.</translation>
    </message>
    <message>
        <source>Turn the knob for &quot;%1&quot; a little, both ways.</source>
        <translation>Drehen Sie den Regler für „%1“ ein wenig hin und her.</translation>
    </message>
    <message>
        <source>Turn the knob for encoder %1 a little in both directions.</source>
        <translation>Drehregler %1: Drehen Sie an der Reglerbox den gewünschten Regler ein wenig hin und her.</translation>
    </message>
    <message>
        <source>Two MIDI ports are called &quot;%1&quot;.</source>
        <translation>Zwei MIDI-Ports heißen „%1“.</translation>
    </message>
    <message>
        <source>Two bytes (Proteus)</source>
        <translation>Zwei Bytes (Proteus)</translation>
    </message>
    <message>
        <source>Two bytes, high first</source>
        <translation>Zwei Bytes, höheres zuerst</translation>
    </message>
    <message>
        <source>Two bytes, low first</source>
        <translation>Zwei Bytes, niederes zuerst</translation>
    </message>
    <message>
        <source>Two bytes, low first, signed</source>
        <translation>Zwei Bytes mit Vorzeichen, niederes zuerst</translation>
    </message>
    <message>
        <source>Two nibbles (Matrix-1000)</source>
        <translation>Zwei Nibbles (Matrix-1000)</translation>
    </message>
    <message>
        <source>Two nibbles, high first</source>
        <translation>Zwei Nibbles, höheres zuerst</translation>
    </message>
    <message>
        <source>Two nibbles, low first</source>
        <translation>Zwei Nibbles, niederes zuerst</translation>
    </message>
    <message>
        <source>Two vv were taken for 7 bits each, and four for 4 bits each, the highest first. A column &quot;convert&quot; can say otherwise.</source>
        <translation>Zwei vv wurden als je 7 Bit gelesen und vier als je 4 Bit, die höchsten zuerst. Eine Spalte „convert“ kann es anders festlegen.</translation>
    </message>
    <message>
        <source>Two&apos;s complement</source>
        <translation>Zweierkomplement</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Type MSB:LSB, each from 0 to 127.</source>
        <translation>Geben Sie MSB:LSB ein, jeweils von 0 bis 127.</translation>
    </message>
    <message>
        <source>Type a number from %1 to %2.</source>
        <translation>Geben Sie eine Zahl von %1 bis %2 ein.</translation>
    </message>
    <message>
        <source>Type a step&apos;s number and press Enter</source>
        <translation>Geben Sie die Nummer eines Schritts ein und drücken Sie die Eingabetaste</translation>
    </message>
    <message>
        <source>Type a value</source>
        <translation>Wert eintippen</translation>
    </message>
    <message>
        <source>Type one bit like 0, or several like 3-4. Bit 0 is the lowest.</source>
        <translation>Geben Sie ein Bit wie 0 oder mehrere wie 3-4 ein. Bit 0 ist das niedrigste.</translation>
    </message>
    <message>
        <source>Type the message in hex, from F0 to F7. It may hold n, dd, vv and cs.</source>
        <translation>Geben Sie die Nachricht hexadezimal ein, von F0 bis F7. Sie darf n, dd, vv und cs enthalten.</translation>
    </message>
    <message>
        <source>Undefined system message</source>
        <translation>Undefinierte Systemnachricht</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message numerus="yes">
        <source>Unlock %n controls</source>
        <translation>
            <numerusform>%n Regler entsperren</numerusform>
            <numerusform>%n Regler entsperren</numerusform>
        </translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Ungespeicherte Arbeit</translation>
    </message>
    <message>
        <source>Unsaved work from an earlier run cannot be read. Its file has been kept.</source>
        <translation>Ungespeicherte Arbeit aus einem früheren Programmlauf ist nicht lesbar. Die Datei wurde aufbewahrt.</translation>
    </message>
    <message>
        <source>Unsaved work would not survive a crash. %1</source>
        <translation>Ungespeicherte Arbeit ginge bei einem Absturz verloren. %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Unused. Type a name, or choose a type.</source>
        <translation>Unbenutzt. Geben Sie einen Namen ein oder wählen Sie einen Typ.</translation>
    </message>
    <message>
        <source>Used by %1</source>
        <translation>Belegt von %1</translation>
    </message>
    <message>
        <source>Value %1 has changed, but only the first %2 can be used. Send a single sound.</source>
        <translation>Wert %1 hat sich geändert, doch nur die ersten %2 sind nutzbar. Senden Sie einen einzelnen Klang.</translation>
    </message>
    <message>
        <source>Value %1 has changed.</source>
        <translation>Wert %1 hat sich geändert.</translation>
    </message>
    <message>
        <source>Value at byte</source>
        <translation>Position des Werts</translation>
    </message>
    <message>
        <source>Value at byte %1: %2</source>
        <translation>Wert in Byte %1: %2</translation>
    </message>
    <message>
        <source>Value format</source>
        <translation>Wertformat</translation>
    </message>
    <message>
        <source>Value: %1</source>
        <translation>Wert: %1</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Anschlagstärke</translation>
    </message>
    <message>
        <source>Version %1 of the syntax is unknown. The file is read as 1.0.</source>
        <translation>Version %1 der Syntax ist unbekannt. Die Datei wird als 1.0 gelesen.</translation>
    </message>
    <message>
        <source>Vibrato delay</source>
        <translation>Vibrato-Verzögerung</translation>
    </message>
    <message>
        <source>Vibrato depth</source>
        <translation>Vibrato-Tiefe</translation>
    </message>
    <message>
        <source>Vibrato rate</source>
        <translation>Vibrato-Tempo</translation>
    </message>
    <message>
        <source>Virtual MIDIbox</source>
        <translation>Virtuelle MIDIbox</translation>
    </message>
    <message>
        <source>Voices</source>
        <translation>Klänge</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Wait in seconds</source>
        <translation>Wartezeit in Sekunden</translation>
    </message>
    <message>
        <source>Waiting for the dump. If none comes, send it from the synth&apos;s panel.</source>
        <translation>Der Dump wird erwartet. Kommt keiner, senden Sie ihn am Synthesizer von Hand.</translation>
    </message>
    <message>
        <source>What dd stands for in all messages of this device</source>
        <translation>Wofür dd in allen Nachrichten dieses Geräts steht</translation>
    </message>
    <message>
        <source>What goes before the data when the buffer is sent back, from F0</source>
        <translation>Was beim Zurücksenden des Edit-Buffers vor den Daten steht, ab F0</translation>
    </message>
    <message>
        <source>What it held before has no backup.</source>
        <translation>Von seinem früheren Inhalt gibt es keine Sicherung.</translation>
    </message>
    <message>
        <source>What was not known before went back to its start value.</source>
        <translation>Was vorher unbekannt war, steht wieder auf seinem Startwert.</translation>
    </message>
    <message>
        <source>What was read back differs from what was sent.</source>
        <translation>Das Zurückgelesene weicht vom Gesendeten ab.</translation>
    </message>
    <message>
        <source>What was sent cannot be remembered, so the next transfer will send everything. %1</source>
        <translation>Das Gesendete kann nicht vermerkt werden, daher sendet die nächste Übertragung alles. %1</translation>
    </message>
    <message>
        <source>What was sent to slot %1 cannot be remembered. %2</source>
        <translation>Was an Speicherplatz %1 gesendet wurde, lässt sich nicht vermerken. %2</translation>
    </message>
    <message>
        <source>Where a row has both a CC and an NRPN, the CC was taken if it carries the range. The option &quot;CC or NRPN&quot; (--prefer-nrpn) changes that.</source>
        <translation>Wo eine Zeile einen CC und einen NRPN nennt, wurde der CC genommen, sofern er den Bereich fasst. Die Option „CC oder NRPN“ (--prefer-nrpn) ändert das.</translation>
    </message>
    <message>
        <source>Which controller do you have? You can change it in the toolbar.</source>
        <translation>Welchen Controller haben Sie? Sie können die Wahl in der Werkzeugleiste ändern.</translation>
    </message>
    <message>
        <source>Which devices go into the file?</source>
        <translation>Welche Geräte kommen in die Datei?</translation>
    </message>
    <message>
        <source>Which port leads to the synth?</source>
        <translation>Welcher Port führt zum Synthesizer?</translation>
    </message>
    <message>
        <source>Which value of the synth&apos;s edit buffer this is, counting from 1</source>
        <translation>Der wievielte Wert im Edit-Buffer des Synthesizers dies ist, ab 1 gezählt</translation>
    </message>
    <message>
        <source>Windows has no virtual ports. Use those of a loopback driver as the knob box&apos;s.</source>
        <translation>Windows hat keine virtuellen Ports. Wählen Sie die eines Loopback-Treibers als Ports der Reglerbox.</translation>
    </message>
    <message>
        <source>With .request off, the unit does not send it when the preset is chosen.</source>
        <translation>Mit .request off sendet der Controller sie bei der Wahl des Presets nicht.</translation>
    </message>
    <message>
        <source>Write #bank, a name without spaces and a number, as in: #bank user 2. With an LSB: #bank user 2:1</source>
        <translation>Schreiben Sie #bank, einen Namen ohne Leerzeichen und eine Zahl, etwa: #bank user 2. Mit LSB: #bank user 2:1</translation>
    </message>
    <message>
        <source>Write #defaultchannel and a number from 0 to 15.</source>
        <translation>Schreiben Sie #defaultchannel und eine Zahl von 0 bis 15.</translation>
    </message>
    <message>
        <source>Write #voice, a name without spaces, a bank, a program and perhaps a channel, as in: #voice organ 0 19 c1</source>
        <translation>Schreiben Sie #voice, einen Namen ohne Leerzeichen, Bank, Programm und bei Bedarf einen Kanal, etwa: #voice Orgel 0 19 c1</translation>
    </message>
    <message>
        <source>Write a bookmark as @(name), on a line of its own above its step.</source>
        <translation>Schreiben Sie ein Lesezeichen als @(Name) in eine eigene Zeile über seinem Schritt.</translation>
    </message>
    <message>
        <source>Write a step in the text.</source>
        <translation>Schreiben Sie einen Schritt in den Text.</translation>
    </message>
    <message>
        <source>You can also drop files on this window.</source>
        <translation>Sie können auch Dateien auf dieses Fenster ziehen.</translation>
    </message>
    <message>
        <source>You can change it while you play.</source>
        <translation>Sie können ihn beim Spielen noch ändern.</translation>
    </message>
    <message>
        <source>Your controller, if you have one.</source>
        <translation>Ihr Controller, falls Sie einen haben.</translation>
    </message>
    <message>
        <source>Your controller. The preview, the problems, the gauge and Transfer follow it.</source>
        <translation>Ihr Controller. Vorschau, Probleme, Füllanzeige und Übertragung richten sich nach ihm.</translation>
    </message>
    <message>
        <source>Your folders</source>
        <translation>Ihre Ordner</translation>
    </message>
    <message>
        <source>a line was lost or came twice, as happens in a MIDI loop</source>
        <translation>Eine Zeile ging verloren oder kam doppelt, wie es in einer MIDI-Schleife geschieht</translation>
    </message>
    <message>
        <source>a number is out of range</source>
        <translation>Eine Zahl liegt außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>a number was expected</source>
        <translation>Erwartet war eine Zahl</translation>
    </message>
    <message>
        <source>a word is wrong, or the name is too long</source>
        <translation>Ein Wort ist falsch, oder der Name ist zu lang</translation>
    </message>
    <message>
        <source>and LSB</source>
        <translation>und LSB</translation>
    </message>
    <message>
        <source>bank-lsb</source>
        <translation>Das Bank-LSB</translation>
    </message>
    <message>
        <source>bank-msb</source>
        <translation>Das Bank-MSB</translation>
    </message>
    <message>
        <source>bit %1</source>
        <translation>Bit %1</translation>
    </message>
    <message>
        <source>bits %1</source>
        <translation>Bits %1</translation>
    </message>
    <message>
        <source>buffer-at</source>
        <translation>Der Wert im Edit-Buffer</translation>
    </message>
    <message>
        <source>buffer-at is %1, but the edit buffer has %2 values. Lower it.</source>
        <translation>buffer-at ist %1, der Edit-Buffer hat aber nur %2 Werte. Wählen Sie eine kleinere Position.</translation>
    </message>
    <message>
        <source>buffer-convert is %1. Choose 2, 3, 6, 7 or 8.</source>
        <translation>buffer-convert ist %1. Wählen Sie 2, 3, 6, 7 oder 8.</translation>
    </message>
    <message>
        <source>channel</source>
        <translation>Der Kanal</translation>
    </message>
    <message>
        <source>checksum</source>
        <translation>Die Prüfsumme</translation>
    </message>
    <message>
        <source>checksum-at</source>
        <translation>Die Position der Prüfsumme</translation>
    </message>
    <message>
        <source>checksum-from</source>
        <translation>Der Beginn der Prüfsumme</translation>
    </message>
    <message>
        <source>codec</source>
        <translation>Die Kodierung</translation>
    </message>
    <message>
        <source>convert</source>
        <translation>Das Wertformat</translation>
    </message>
    <message>
        <source>dd is sent as the device ID, which is 0 until you set another.</source>
        <translation>dd wird als Geräte-ID gesendet. Sie ist 0, bis Sie eine andere einstellen.</translation>
    </message>
    <message>
        <source>device-id</source>
        <translation>Die Geräte-ID</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>endless</source>
        <translation>endlos</translation>
    </message>
    <message>
        <source>error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>field</source>
        <translation>Das Bitfeld</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>Der Mindestabstand</translation>
    </message>
    <message>
        <source>half written: send it again</source>
        <translation>halb beschrieben: erneut senden</translation>
    </message>
    <message>
        <source>in hex</source>
        <translation>hexadezimal</translation>
    </message>
    <message>
        <source>it does not know the statement</source>
        <translation>Er kennt die Anweisung nicht</translation>
    </message>
    <message>
        <source>it has no such element</source>
        <translation>Er hat kein solches Bedienelement</translation>
    </message>
    <message>
        <source>its meaning is not known</source>
        <translation>Seine Bedeutung ist nicht bekannt</translation>
    </message>
    <message>
        <source>length</source>
        <translation>Die Zahl der Datenbytes</translation>
    </message>
    <message>
        <source>manufacturer %1</source>
        <translation>Hersteller %1</translation>
    </message>
    <message>
        <source>max</source>
        <translation>Das Maximum</translation>
    </message>
    <message>
        <source>midi.guide describes hundreds of synths. Download its collection, unpack it, and add the folder.</source>
        <translation>midi.guide beschreibt Hunderte Synthesizer. Laden Sie die Sammlung herunter, entpacken Sie sie und fügen Sie den Ordner hinzu.</translation>
    </message>
    <message>
        <source>min</source>
        <translation>Das Minimum</translation>
    </message>
    <message>
        <source>min (%1) is above max (%2). Swap them.</source>
        <translation>Das Minimum (%1) liegt über dem Maximum (%2). Vertauschen Sie beide.</translation>
    </message>
    <message>
        <source>no manufacturer</source>
        <translation>kein Hersteller</translation>
    </message>
    <message>
        <source>no name</source>
        <translation>ohne Namen</translation>
    </message>
    <message>
        <source>non-commercial</source>
        <translation>nicht kommerziell</translation>
    </message>
    <message>
        <source>number</source>
        <translation>Die Nummer</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>on</source>
        <translation>ein</translation>
    </message>
    <message>
        <source>or as MSB</source>
        <translation>oder als MSB</translation>
    </message>
    <message>
        <source>range</source>
        <translation>Der Bereich</translation>
    </message>
    <message>
        <source>replaces %1</source>
        <translation>ersetzt %1</translation>
    </message>
    <message>
        <source>reply-header</source>
        <translation>Die Zahl der Kopfbytes</translation>
    </message>
    <message>
        <source>scale</source>
        <translation>Die Skalierung</translation>
    </message>
    <message>
        <source>send</source>
        <translation>Der gesendete Wert</translation>
    </message>
    <message>
        <source>sign</source>
        <translation>Das Vorzeichen</translation>
    </message>
    <message>
        <source>since %1</source>
        <translation>seit %1</translation>
    </message>
    <message>
        <source>start</source>
        <translation>Der Startwert</translation>
    </message>
    <message>
        <source>step</source>
        <translation>Der Schritt</translation>
    </message>
    <message>
        <source>the .tx lines are too long</source>
        <translation>Die .tx-Zeilen sind zu lang</translation>
    </message>
    <message>
        <source>the preset is for another model or firmware</source>
        <translation>Das Preset ist für ein anderes Modell oder eine andere Firmware</translation>
    </message>
    <message>
        <source>the preset is too large</source>
        <translation>Das Preset ist zu groß</translation>
    </message>
    <message>
        <source>the statement is not allowed at this place</source>
        <translation>Die Anweisung ist an dieser Stelle nicht erlaubt</translation>
    </message>
    <message numerus="yes">
        <source>there are only %n from here to its end</source>
        <translation>
            <numerusform>von hier bis zum Ende bleibt nur %n</numerusform>
            <numerusform>von hier bis zum Ende bleiben nur %n</numerusform>
        </translation>
    </message>
    <message>
        <source>there are too few or too many arguments</source>
        <translation>Es sind zu wenige oder zu viele Argumente</translation>
    </message>
    <message>
        <source>timeout</source>
        <translation>Die Wartezeit</translation>
    </message>
    <message>
        <source>unconfirmed</source>
        <translation>unbestätigt</translation>
    </message>
    <message>
        <source>universal non-real-time</source>
        <translation>universell, nicht Echtzeit</translation>
    </message>
    <message>
        <source>universal real-time</source>
        <translation>universell, Echtzeit</translation>
    </message>
    <message>
        <source>unknown, may be in use</source>
        <translation>unbekannt, vielleicht belegt</translation>
    </message>
    <message>
        <source>unknown, shown as %1</source>
        <translation>unbekannt, angezeigt als %1</translation>
    </message>
    <message>
        <source>unused</source>
        <translation>unbenutzt</translation>
    </message>
    <message>
        <source>value-at</source>
        <translation>Die Position des Werts</translation>
    </message>
    <message>
        <source>velocity</source>
        <translation>Die Anschlagstärke</translation>
    </message>
    <message>
        <source>vv is the value and cs the checksum, over the underlined bytes. Click a byte to put the value there.</source>
        <translation>vv ist der Wert, cs die Prüfsumme über die unterstrichenen Bytes. Ein Klick auf ein Byte legt den Wert dorthin.</translation>
    </message>
    <message>
        <source>width</source>
        <translation>Die Breite</translation>
    </message>
    <message>
        <source>written from elsewhere</source>
        <translation>von anderswo beschrieben</translation>
    </message>
    <message>
        <source>zero</source>
        <translation>Der Nullpunkt</translation>
    </message>
    <message>
        <source>Choose a controller in the toolbar to see it here.</source>
        <translation>Wählen Sie in der Werkzeugleiste einen Controller, um ihn hier zu sehen.</translation>
    </message>
    <message>
        <source>The virtual MIDIbox</source>
        <translation>Die virtuelle MIDIbox</translation>
    </message>
    <message>
        <source>The virtual MIDIbox on port &quot;%1&quot;</source>
        <translation>Die virtuelle MIDIbox am Port „%1“</translation>
    </message>
    <message>
        <source>Restoring…</source>
        <translation>Wird wiederhergestellt…</translation>
    </message>
    <message>
        <source>The unit may be playing half a preset. Select one on it.</source>
        <translation>Der Controller spielt womöglich ein halbes Preset. Wählen Sie an ihm eines aus.</translation>
    </message>
    <message>
        <source>Edits that you have not stored on the unit are lost, so store them first.</source>
        <translation>Änderungen, die Sie am Controller nicht gespeichert haben, gehen verloren. Speichern Sie sie zuerst.</translation>
    </message>
    <message>
        <source>Restore slots %1</source>
        <translation>Plätze %1 wiederherstellen</translation>
    </message>
    <message>
        <source>Slots %1: %2</source>
        <translation>Speicherplätze %1: %2</translation>
    </message>
    <message>
        <source>%1 (%2 times)</source>
        <translation>%1 (%2-mal)</translation>
    </message>
</context>
</TS>
