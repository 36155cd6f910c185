#include "targets/bcr/loss.h"

#include "base/text.h"
#include "targets/losses.h"

namespace midihorst::bcr {
namespace {

QString sentenceFor(const Loss& loss, const Device& device)
{
    using enum LossKind;
    switch (loss.kind) {
    case WholeBuffer:
        return Text::tr("Left out: the unit cannot keep an edit buffer and send it back.");
    case DecimalText:
        return Text::tr("Left out: the unit cannot write a value as decimal text.");
    case UnknownChecksum:
        return Text::tr("Left out: the unit cannot compute this checksum.");
    case OutOfReach:
        return Text::tr("Left out: the unit cannot count through these values.");
    case SendsNothing:
        return Text::tr("Left out: its step is 0, so it sends nothing.");
    case LongMessage:
        return Text::tr("Left out: what one step sends is too long for an element of the unit.");
    case NoSelection:
        return Text::tr("Left out: the module's entry messages are too long for a preset, and without them "
                        "the wrong part of the synth might change.");
    case NoRoom:
        return Text::tr("Left out: all 32 presets are full.");
    case ValuesBetween:
        return Text::tr(
            "The unit counts in ones, so it also sends the numbers between the template's values.");
    case OtherOrder:
        return Text::tr("The choices come in the order of the numbers that they send.");
    case PartOfRange:
        return Text::tr("Only the values from %1 to %2 are within reach: the unit counts from 0 to 16383, "
                        "and cannot jump to the others.")
            .arg(loss.kept.min)
            .arg(loss.kept.max);
    case SharedWord:
        return Text::tr(
            "The unit cannot combine fields. Using this one puts the rest of its word back to the "
            "start values.");
    case NoteOff:
        return Text::tr("The unit ends a note with a Note On of velocity 0, not with a Note Off.");
    case Stepped:
        return Text::tr("A button steps through the values, because a knob would disturb the bits below the "
                        "field.");
    case RawNumbers:
        return Text::tr("The unit's display shows the number that it counts, not the template's.");
    case Unconfirmed:
        return Text::tr("It is written as a .tx line of a form that no capture or owner's report confirms. "
                        "Check it on the synth.");
    case NotRead:
        return Text::tr("The unit cannot read the synth's sound, so its knobs begin at the start values.");
    case SentOnSelecting:
        return Text::tr("The unit sends a module's entry messages whenever its preset is selected, even in "
                        "passing, and does not wait after them.");
    case SentByHand:
        return Text::tr("Selecting a preset must not change the sound, so the device's entry messages go out "
                        "only when you hold EDIT and press LEARN, and with no wait. A preset that has a "
                        "module's entry messages lacks them.");
    case NoRoomForEntry:
        return Text::tr("Left out: no preset has room for the device's entry messages.");
    case NoGap:
        break;
    }
    return Text::tr("The unit does not keep the gap of %1 ms between messages. If the synth falls behind, "
                    "raise the transmission interval in the unit's global setup.")
        .arg(device.gap);
}

/// Where the editor goes for such a loss.
Field settingBehind(const Loss& loss, const Device& device)
{
    using enum LossKind;
    switch (loss.kind) {
    case OutOfReach:
    case LongMessage:
    case ValuesBetween:
    case OtherOrder:
    case PartOfRange:
    case RawNumbers:
        return mappingSettingOf(device.parameter(loss.place));
    case WholeBuffer:
    case NoteOff:
    case Unconfirmed:
        return Field::Type;
    case DecimalText:
        return Field::Convert;
    case UnknownChecksum:
        return Field::Checksum;
    case SharedWord:
    case Stepped:
        return Field::BitField;
    case NoGap:
        return Field::Gap;
    default:
        return Field::None;
    }
}

} // namespace

Problems warningsOf(const std::vector<Loss>& losses, const Device& device)
{
    std::vector<Shortfall> shortfalls;
    shortfalls.reserve(losses.size());
    for (const Loss& loss : losses) {
        shortfalls.push_back({sentenceFor(loss, device), loss.place, settingBehind(loss, device),
                              loss.changesBytes() ? Shortfall::Weight::Major : Shortfall::Weight::Minor,
                              loss.dump});
    }
    return midihorst::warningsOf(shortfalls, device);
}

} // namespace midihorst::bcr
