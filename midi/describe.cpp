#include "midi/describe.h"

#include "base/text.h"

#include <algorithm>

namespace midihorst::midi {
namespace {

struct NamedNumber {
    int number;
    const char* name;
};

constexpr NamedNumber controllerNames[]{
    {0, QT_TRANSLATE_NOOP("Text", "Bank select")},
    {1, QT_TRANSLATE_NOOP("Text", "Modulation")},
    {2, QT_TRANSLATE_NOOP("Text", "Breath controller")},
    {4, QT_TRANSLATE_NOOP("Text", "Foot controller")},
    {5, QT_TRANSLATE_NOOP("Text", "Portamento time")},
    {6, QT_TRANSLATE_NOOP("Text", "Data entry")},
    {7, QT_TRANSLATE_NOOP("Text", "Volume")},
    {8, QT_TRANSLATE_NOOP("Text", "Balance")},
    {10, QT_TRANSLATE_NOOP("Text", "Pan")},
    {11, QT_TRANSLATE_NOOP("Text", "Expression")},
    {12, QT_TRANSLATE_NOOP("Text", "Effect control 1")},
    {13, QT_TRANSLATE_NOOP("Text", "Effect control 2")},
    {64, QT_TRANSLATE_NOOP("Text", "Sustain pedal")},
    {65, QT_TRANSLATE_NOOP("Text", "Portamento")},
    {66, QT_TRANSLATE_NOOP("Text", "Sostenuto")},
    {67, QT_TRANSLATE_NOOP("Text", "Soft pedal")},
    {68, QT_TRANSLATE_NOOP("Text", "Legato")},
    {69, QT_TRANSLATE_NOOP("Text", "Hold 2")},
    {70, QT_TRANSLATE_NOOP("Text", "Sound variation")},
    {71, QT_TRANSLATE_NOOP("Text", "Resonance")},
    {72, QT_TRANSLATE_NOOP("Text", "Release time")},
    {73, QT_TRANSLATE_NOOP("Text", "Attack time")},
    {74, QT_TRANSLATE_NOOP("Text", "Brightness")},
    {75, QT_TRANSLATE_NOOP("Text", "Decay time")},
    {76, QT_TRANSLATE_NOOP("Text", "Vibrato rate")},
    {77, QT_TRANSLATE_NOOP("Text", "Vibrato depth")},
    {78, QT_TRANSLATE_NOOP("Text", "Vibrato delay")},
    {84, QT_TRANSLATE_NOOP("Text", "Portamento control")},
    {91, QT_TRANSLATE_NOOP("Text", "Reverb")},
    {92, QT_TRANSLATE_NOOP("Text", "Tremolo")},
    {93, QT_TRANSLATE_NOOP("Text", "Chorus")},
    {94, QT_TRANSLATE_NOOP("Text", "Detune")},
    {95, QT_TRANSLATE_NOOP("Text", "Phaser")},
    {96, QT_TRANSLATE_NOOP("Text", "Data increment")},
    {97, QT_TRANSLATE_NOOP("Text", "Data decrement")},
    {120, QT_TRANSLATE_NOOP("Text", "All sound off")},
    {121, QT_TRANSLATE_NOOP("Text", "Reset all controllers")},
    {122, QT_TRANSLATE_NOOP("Text", "Local control")},
    {123, QT_TRANSLATE_NOOP("Text", "All notes off")},
    {124, QT_TRANSLATE_NOOP("Text", "Omni off")},
    {125, QT_TRANSLATE_NOOP("Text", "Omni on")},
    {126, QT_TRANSLATE_NOOP("Text", "Mono mode")},
    {127, QT_TRANSLATE_NOOP("Text", "Poly mode")},
};

constexpr NamedNumber rpnNames[]{
    {0, QT_TRANSLATE_NOOP("Text", "Pitch bend range")}, {1, QT_TRANSLATE_NOOP("Text", "Fine tuning")},
    {2, QT_TRANSLATE_NOOP("Text", "Coarse tuning")},    {3, QT_TRANSLATE_NOOP("Text", "Tuning program")},
    {4, QT_TRANSLATE_NOOP("Text", "Tuning bank")},      {5, QT_TRANSLATE_NOOP("Text", "Modulation range")},
};

constexpr NamedNumber systemNames[]{
    {0xF6, QT_TRANSLATE_NOOP("Text", "Tune request")}, {0xF8, QT_TRANSLATE_NOOP("Text", "Clock")},
    {0xFA, QT_TRANSLATE_NOOP("Text", "Start")},        {0xFB, QT_TRANSLATE_NOOP("Text", "Continue")},
    {0xFC, QT_TRANSLATE_NOOP("Text", "Stop")},         {0xFE, QT_TRANSLATE_NOOP("Text", "Active sensing")},
    {0xFF, QT_TRANSLATE_NOOP("Text", "System reset")},
};

constexpr NamedNumber reservedIds[]{
    {0x7D, QT_TRANSLATE_NOOP("Text", "non-commercial")},
    {0x7E, QT_TRANSLATE_NOOP("Text", "universal non-real-time")},
    {0x7F, QT_TRANSLATE_NOOP("Text", "universal real-time")},
};

struct Manufacturer {
    std::string_view id;
    const char* name;
};

constexpr Manufacturer manufacturers[]{{"01", "Sequential"},
                                       {"04", "Moog"},
                                       {"06", "Lexicon"},
                                       {"07", "Kurzweil"},
                                       {"0F", "Ensoniq"},
                                       {"10", "Oberheim"},
                                       {"18", "E-mu"},
                                       {"33", "Clavia"},
                                       {"3E", "Waldorf"},
                                       {"40", "Kawai"},
                                       {"41", "Roland"},
                                       {"42", "Korg"},
                                       {"43", "Yamaha"},
                                       {"44", "Casio"},
                                       {"47", "Akai"},
                                       {"00 00 0E", "Alesis"},
                                       {"00 00 7E", "MIDIbox"},
                                       {"00 20 29", "Novation"},
                                       {"00 20 32", "Behringer"},
                                       {"00 20 33", "Access"},
                                       {"00 20 3C", "Elektron"},
                                       {"00 20 6B", "Arturia"}};

QString nameIn(std::span<const NamedNumber> names, int number)
{
    const auto found = std::ranges::find(names, number, &NamedNumber::number);
    return found == names.end() ? QString() : Text::tr(found->name);
}

QString numbered(const char* kind, int number, const QString& name)
{
    const QString text = QString("%1 %2").arg(kind).arg(number);
    return name.isEmpty() ? text : text + " (" + name + ')';
}

/// `body` is what lies between F0 and F7.
QString makerOf(ByteView body)
{
    const std::size_t idSize = !body.empty() && body[0] == 0 ? 3 : 1;
    if (body.size() < idSize)
        return Text::tr("no manufacturer");
    const QString id = toHex(body.first(idSize));
    for (const Manufacturer& maker : manufacturers) {
        if (id == fromUtf8(maker.id))
            return maker.name;
    }
    const QString reserved = nameIn(reservedIds, body[0]);
    return reserved.isEmpty() ? Text::tr("manufacturer %1").arg(id) : reserved;
}

QString describeSysEx(ByteView message)
{
    const bool whole = message.back() == sysExEnd;
    const QString maker = makerOf(message.subspan(1, message.size() - (whole ? 2 : 1)));
    return (whole ? Text::tr("SysEx (%1), %n bytes", nullptr, countOf(message))
                  : Text::tr("SysEx (%1), cut off after %n bytes", nullptr, countOf(message)))
        .arg(maker);
}

QString describeSystem(ByteView message)
{
    constexpr Byte timeCode = 0xF1;
    constexpr Byte songPosition = 0xF2;
    constexpr Byte songSelect = 0xF3;
    if (message[0] == timeCode)
        return Text::tr("Time code, part %1 = %2").arg(message[1] >> 4).arg(message[1] & 0x0F);
    if (message[0] == songPosition)
        return Text::tr("Song position %1").arg(message[2] * 128 + message[1]);
    if (message[0] == songSelect)
        return Text::tr("Song select %1").arg(message[1]);
    const QString name = nameIn(systemNames, message[0]);
    return name.isEmpty() ? Text::tr("Undefined system message") : name;
}

bool isWellFormed(ByteView message)
{
    return !message.empty() && message[0] >= 0x80 && message[0] != sysExStart &&
           countOf(message) == 1 + dataLengthOf(message[0]) && allSevenBit(message.subspan(1));
}

QString parameterName(ControlId control)
{
    return control.kind == ControlId::Kind::Rpn
               ? numbered("RPN", control.number, nameIn(rpnNames, control.number))
               : numbered("NRPN", control.number, {});
}

QString describeSelection(const ControlEvent& event, const ParameterSelection& selection)
{
    const bool registered = selection.kind == ControlId::Kind::Rpn;
    if (registered && selection.isNull())
        return Text::tr("RPN null: nothing selected");
    const bool high = event.controller == cc::nrpnMsb || event.controller == cc::rpnMsb;
    const QString half =
        QString("%1 %2 = %3").arg(registered ? "RPN" : "NRPN", high ? "MSB" : "LSB").arg(event.data);
    return selection.hasBothHalves() ? Text::tr("%1, selects %2").arg(half, parameterName(event.control))
                                     : half;
}

QString describeDataEntry(const ControlEvent& event)
{
    const QString name = parameterName(event.control);
    if (const auto value = event.wideValue())
        return QString("%1 = %2").arg(name).arg(*value);
    if (event.kind == ControlEvent::Kind::Increment || event.kind == ControlEvent::Kind::Decrement)
        return name + ": " + controllerName(event.controller);
    return QString("%1: %2 = %3")
        .arg(name, event.kind == ControlEvent::Kind::Value ? "MSB" : "LSB")
        .arg(event.data);
}

} // namespace

QString noteName(int note)
{
    constexpr std::array names{"C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"};
    return names.at(low7(note) % names.size()) + QString::number(low7(note) / 12 - 1);
}

QString controllerName(int controller)
{
    if (controller < cc::bankLsb || controller >= cc::sustain)
        return nameIn(controllerNames, controller);
    const QString coarse = nameIn(controllerNames, controller - cc::bankLsb);
    return coarse.isEmpty() ? coarse : coarse + " LSB";
}

QString describe(ByteView message)
{
    if (!message.empty() && message[0] == sysExStart)
        return describeSysEx(message);
    if (!isWellFormed(message))
        return Text::tr("Not a MIDI message");
    const auto note = [&] { return QString("%1 (%2)").arg(noteName(message[1])).arg(message[1]); };
    switch (statusOf(message)) {
    case Status::NoteOn:
        if (message[2] > 0)
            return Text::tr("Note on %1, velocity %2").arg(note()).arg(message[2]);
        [[fallthrough]];
    case Status::NoteOff:
        return Text::tr("Note off %1, velocity %2").arg(note()).arg(message[2]);
    case Status::KeyPressure:
        return Text::tr("Key pressure %1 = %2").arg(note()).arg(message[2]);
    case Status::ControlChange:
        return numbered("CC", message[1], controllerName(message[1])) + " = " + QString::number(message[2]);
    case Status::Program:
        return Text::tr("Program change %1").arg(message[1]);
    case Status::ChannelPressure:
        return Text::tr("Aftertouch %1").arg(message[1]);
    case Status::PitchBend:
        return Text::tr("Pitch bend %1").arg((message[2] - 64) * 128 + message[1]);
    case Status::System:
        break;
    }
    return describeSystem(message);
}

QString Describer::describe(ByteView message)
{
    const auto event = m_tracker.take(message);
    const auto selection = event ? m_tracker.selection(event->channel) : std::nullopt;
    if (!event || !selection || event->control.kind == ControlId::Kind::Controller)
        return midi::describe(message);
    if (event->kind == ControlEvent::Kind::Selection)
        return describeSelection(*event, *selection);
    return selection->hasBothHalves() ? describeDataEntry(*event) : midi::describe(message);
}

} // namespace midihorst::midi
