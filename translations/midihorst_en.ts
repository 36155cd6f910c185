<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>Text</name>
    <message numerus="yes">
        <source>%1 labels are too many: there are %n values from here to the maximum.</source>
        <translation>
            <numerusform>%1 labels are too many: there is %n value from here to the maximum.</numerusform>
            <numerusform>%1 labels are too many: there are %n values from here to the maximum.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %2 pages, in %n slots</source>
        <translation>
            <numerusform>%1 of %2 pages, in %n slot</numerusform>
            <numerusform>%1 of %2 pages, in %n slots</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, %n messages</source>
        <translation>
            <numerusform>%1, %n message</numerusform>
            <numerusform>%1, %n messages</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n are free</source>
        <translation>
            <numerusform>%n is free</numerusform>
            <numerusform>%n are free</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bad lines</source>
        <translation>
            <numerusform>%n bad line</numerusform>
            <numerusform>%n bad lines</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n blocks</source>
        <translation>
            <numerusform>%n block</numerusform>
            <numerusform>%n blocks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n blocks to send, about %1.</source>
        <translation>
            <numerusform>%n block to send, about %1.</numerusform>
            <numerusform>%n blocks to send, about %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n blocks to send.</source>
        <translation>
            <numerusform>%n block to send.</numerusform>
            <numerusform>%n blocks to send.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n controls got a CC.</source>
        <translation>
            <numerusform>%n control got a CC.</numerusform>
            <numerusform>%n controls got a CC.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n controls. A preset has %1 pages of %2 controls, and room for 50 headings and 50 lists of labels.</source>
        <translation>
            <numerusform>%n control. A preset has %1 pages of %2 controls, and room for 50 headings and 50 lists of labels.</numerusform>
            <numerusform>%n controls. A preset has %1 pages of %2 controls, and room for 50 headings and 50 lists of labels.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n data bytes</source>
        <translation>
            <numerusform>%n data byte</numerusform>
            <numerusform>%n data bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n devices are left without a slot.</source>
        <translation>
            <numerusform>%n device is left without a slot.</numerusform>
            <numerusform>%n devices are left without a slot.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n dotted values are not known yet</source>
        <translation>
            <numerusform>%n dotted value is not known yet</numerusform>
            <numerusform>%n dotted values are not known yet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n entry messages are switched off by errors.</source>
        <translation>
            <numerusform>%n entry message is switched off by errors.</numerusform>
            <numerusform>%n entry messages are switched off by errors.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n errors</source>
        <translation>
            <numerusform>%n error</numerusform>
            <numerusform>%n errors</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n files in your folders</source>
        <translation>
            <numerusform>%n file in your folders</numerusform>
            <numerusform>%n files in your folders</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n header bytes</source>
        <translation>
            <numerusform>%n header byte</numerusform>
            <numerusform>%n header bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n labels</source>
        <translation>
            <numerusform>%n label</numerusform>
            <numerusform>%n labels</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lines skipped</source>
        <translation>
            <numerusform>%n line skipped</numerusform>
            <numerusform>%n lines skipped</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n matches</source>
        <translation>
            <numerusform>%n match</numerusform>
            <numerusform>%n matches</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n matches. The best %1 are listed.</source>
        <translation>
            <numerusform>%n match. The best %1 are listed.</numerusform>
            <numerusform>%n matches. The best %1 are listed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n parameters</source>
        <translation>
            <numerusform>%n parameter</numerusform>
            <numerusform>%n parameters</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n parameters are switched off by errors.</source>
        <translation>
            <numerusform>%n parameter is switched off by errors.</numerusform>
            <numerusform>%n parameters are switched off by errors.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n parameters have no labels, for lack of memory.</source>
        <translation>
            <numerusform>%n parameter has no labels, for lack of memory.</numerusform>
            <numerusform>%n parameters have no labels, for lack of memory.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n parameters set</source>
        <translation>
            <numerusform>%n parameter set</numerusform>
            <numerusform>%n parameters set</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n rows pasted</source>
        <translation>
            <numerusform>%n row pasted</numerusform>
            <numerusform>%n rows pasted</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warnings</source>
        <translation>
            <numerusform>%n warning</numerusform>
            <numerusform>%n warnings</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No CC was left for %n controls.</source>
        <translation>
            <numerusform>No CC was left for %n control.</numerusform>
            <numerusform>No CC was left for %n controls.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Not enough room in %1. It takes %n places, but %2.</source>
        <translation>
            <numerusform>Not enough room in %1. It takes %n place, but %2.</numerusform>
            <numerusform>Not enough room in %1. It takes %n places, but %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Opened %n sounds. Click one to send it to the synth.</source>
        <translation>
            <numerusform>Opened %n sound. Click it to send it to the synth.</numerusform>
            <numerusform>Opened %n sounds. Click one to send it to the synth.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Room for %n knobs</source>
        <translation>
            <numerusform>Room for %n knob</numerusform>
            <numerusform>Room for %n knobs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Saved the sound, with %n known values.</source>
        <translation>
            <numerusform>Saved the sound, with %n known value.</numerusform>
            <numerusform>Saved the sound, with %n known values.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Slots %1 are empty.</source>
        <translation>
            <numerusform>Slot %1 is empty.</numerusform>
            <numerusform>Slots %1 are empty.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>SysEx (%1), %n bytes</source>
        <translation>
            <numerusform>SysEx (%1), %n byte</numerusform>
            <numerusform>SysEx (%1), %n bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>SysEx (%1), cut off after %n bytes</source>
        <translation>
            <numerusform>SysEx (%1), cut off after %n byte</numerusform>
            <numerusform>SysEx (%1), cut off after %n bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file is BCL text. Sent by another program, it replaces what slots %1 hold, with no backup.</source>
        <translation>
            <numerusform>The file is BCL text. Sent by another program, it replaces what slot %1 holds, with no backup.</numerusform>
            <numerusform>The file is BCL text. Sent by another program, it replaces what slots %1 hold, with no backup.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This replaces what slots %1 hold.</source>
        <translation>
            <numerusform>This replaces what slot %1 holds.</numerusform>
            <numerusform>This replaces what slots %1 hold.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Too full. Remove %n labels</source>
        <translation>
            <numerusform>Too full. Remove %n label</numerusform>
            <numerusform>Too full. Remove %n labels</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Try it. %n presses counted.</source>
        <translation>
            <numerusform>Try it. %n press counted.</numerusform>
            <numerusform>Try it. %n presses counted.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unlock %n controls</source>
        <translation>
            <numerusform>Unlock %n control</numerusform>
            <numerusform>Unlock %n controls</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>there are only %n from here to its end</source>
        <translation>
            <numerusform>there is only %n from here to its end</numerusform>
            <numerusform>there are only %n from here to its end</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This replaces what slots %1 hold: %2.</source>
        <translation>
            <numerusform>This replaces what slot %1 holds: %2.</numerusform>
            <numerusform>This replaces what slots %1 hold: %2.</numerusform>
        </translation>
    </message>
</context>
</TS>
