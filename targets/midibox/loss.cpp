#include "targets/midibox/loss.h"

#include "base/text.h"
#include "targets/losses.h"

#include <map>

namespace midihorst::midibox {
namespace {

QString sentenceFor(LossKind kind, const Device& device)
{
    using enum LossKind;
    switch (kind) {
    case UnevenValues:
        return Text::tr("Left out: the MIDIbox cannot send just these values. It counts from 0 or from the "
                        "centre, in steps of 1, 2, 4, 8, 16, 32 or 64.");
    case UnevenStep:
        return Text::tr("Left out: a relative encoder of the MIDIbox steps up by 1, 2, 4, 8, 16, 32 or 64.");
    case LongMessage:
        return Text::tr("Left out: the MIDIbox holds messages of at most %1 bytes.").arg(midiBoxSysExLength);
    case DecimalText:
        return Text::tr("Left out: the MIDIbox cannot write a value as decimal text.");
    case UnknownChecksum:
        return Text::tr("Left out: the MIDIbox cannot compute this checksum.");
    case SharedWord:
        return Text::tr("Left out: the MIDIbox cannot put several parameters into one value.");
    case BufferNotSent:
        return Text::tr("Left out: the MIDIbox cannot change this part of the edit buffer and send it back.");
    case NoRoom:
        return Text::tr("Left out: the slot's dynamic memory is full.");
    case OtherOrder:
        return Text::tr(
            "On the MIDIbox the values come in another order: turning right always sends a higher number.");
    case BecomesSwitch:
        return Text::tr(
            "On the MIDIbox the two values are a switch: press the encoder instead of turning it.");
    case OtherBitsCleared:
        return Text::tr("The MIDIbox sends the bits beside the field as 0, whatever the edit buffer holds.");
    case OtherStart:
        return Text::tr("The MIDIbox keeps no start values, so a first turn or press may begin elsewhere.");
    case OtherNumbers:
        return Text::tr("The MIDIbox's display shows other numbers than the template.");
    case NotRead:
        return Text::tr("Some values are sent, but the MIDIbox neither reads them from the edit buffer nor "
                        "writes them into it.");
    case NoLabels:
        return Text::tr("The slot's dynamic memory is too small for all labels, so the MIDIbox shows its own "
                        "numbers instead.");
    case NotRequested:
        return Text::tr("Left out: the MIDIbox takes only a dump that it has asked for.");
    case SecondBuffer:
        return Text::tr("Left out: the MIDIbox holds one edit buffer at a time.");
    case RequestMoved:
        return Text::tr("The MIDIbox holds one edit buffer at a time, so it asks for this one on entering a "
                        "module that needs it.");
    case UncheckedReply:
        return Text::tr("The MIDIbox cannot compute this checksum. It takes the reply unchecked, and never "
                        "sends it back.");
    case NoRoomForEntry:
        return Text::tr("The entry messages are left out: the slot's dynamic memory is full.");
    case NoGap:
        return Text::tr("The MIDIbox does not keep the gap of %1 ms between messages. Turn slowly if the "
                        "synth falls behind.")
            .arg(device.gap);
    case ShortNames:
        break;
    }
    return Text::tr("Long names and labels are shortened for the MIDIbox's displays.");
}

/// Where the editor goes for such a loss.
Field settingBehind(LossKind kind, const Device& device, Place place)
{
    using enum LossKind;
    switch (kind) {
    case UnevenValues:
    case UnevenStep:
    case OtherOrder:
    case BecomesSwitch:
    case OtherNumbers:
        return mappingSettingOf(device.parameter(place));
    case LongMessage:
    case NotRequested:
        return Field::Message;
    case DecimalText:
        return Field::Convert;
    case UnknownChecksum:
    case UncheckedReply:
        return Field::Checksum;
    case SharedWord:
    case OtherBitsCleared:
        return Field::BitField;
    case BufferNotSent:
    case NotRead:
        return Field::BufferAt;
    case OtherStart:
        return Field::Start;
    case NoGap:
        return Field::Gap;
    default:
        return Field::None;
    }
}

bool isMinor(LossKind kind)
{
    using enum LossKind;
    return kind == OtherStart || kind == OtherNumbers || kind == NotRead || kind == NoLabels;
}

} // namespace

Problems warningsOf(const std::vector<Loss>& losses, const Device& device)
{
    std::map<LossKind, std::vector<Loss>> byKind;
    for (const Loss& loss : losses)
        byKind[loss.kind].push_back(loss);
    std::vector<Shortfall> shortfalls;
    for (const auto& [kind, alike] : byKind) {
        const QString sentence = sentenceFor(kind, device);
        const auto weight = isMinor(kind) ? Shortfall::Weight::Minor : Shortfall::Weight::Major;
        for (const Loss& loss : alike)
            shortfalls.push_back(
                {sentence, loss.place, settingBehind(kind, device, loss.place), weight, loss.dump});
    }
    return midihorst::warningsOf(shortfalls, device);
}

} // namespace midihorst::midibox
