#include "targets/electra/loss.h"

#include "base/text.h"
#include "targets/losses.h"

#include <map>

namespace midihorst::electra {
namespace {

QString sentenceFor(LossKind kind, const Device& device)
{
    using enum LossKind;
    switch (kind) {
    case WholeBuffer:
        return Text::tr("Left out: the Electra One cannot send a whole edit buffer back without a script.");
    case Unsendable:
        return Text::tr("Left out: the Electra One cannot send these values in this message.");
    case DecimalText:
        return Text::tr("Left out: the Electra One cannot write these values as decimal text.");
    case UnknownChecksum:
        return Text::tr("Left out: the Electra One cannot compute this checksum.");
    case UnknownSteps:
        return Text::tr("Left out: the Electra One sends steps only as a 7-bit Control Change or NRPN, and "
                        "not as increment and decrement.");
    case SharedWord:
        return Text::tr("Left out: the Electra One cannot put these parameters into one value.");
    case WordInTwoPresets:
        return Text::tr("Left out: the parameters that share this value do not fit into one preset. Move "
                        "them closer together.");
    case NrpnLowByte:
        return Text::tr("The Electra One also sends CC 38 as 0, before the value in CC 6.");
    case RpnNull:
        return Text::tr("The Electra One follows each value with the null RPN.");
    case RpnLowByteAndNull:
        return Text::tr("The Electra One follows each value with CC 38 as 0, and the null RPN.");
    case NoBank:
        return Text::tr("The Electra One sends the program change without its bank select.");
    case FixedVelocity:
        return Text::tr("The Electra One plays and releases every note with velocity 127.");
    case BendInDoubt:
        return Text::tr("The Electra One may send a pitch bend 1 of 16,384 steps too high.");
    case OnlyOnPress:
        return Text::tr("The Electra One sends the value on pressing, and not again on release.");
    case SingleSteps:
        return Text::tr(
            "The Electra One sends a step of 1 for each detent, and not the template's larger one.");
    case Reversed:
        return Text::tr("On the Electra One the knob turns the other way round.");
    case ValuesBetween:
        return Text::tr("The Electra One shows the number that it sends, and also sends those between the "
                        "template's steps.");
    case OtherBitsCleared:
        return Text::tr("The Electra One sends the bits that no parameter claims as 0, whatever the edit "
                        "buffer holds.");
    case EachChoiceOnce:
        return Text::tr(
            "The Electra One's list has one entry for neighbouring values with the same label, and "
            "for choices that send the same.");
    case OtherStart:
        return Text::tr("On the Electra One it may start at another value.");
    case OtherNumbers:
        return Text::tr("The Electra One shows other numbers than the template.");
    case NoLabels:
        return Text::tr("There are too many labels for the Electra One, which shows numbers instead.");
    case NotRead:
        return Text::tr("The Electra One sends the value, but cannot read it from the synth's dump.");
    case EntryOnButton:
        return Text::tr("The Electra One sends nothing on entry. This message is on a button at the start of "
                        "its group: press that first.");
    case EntryLeftOut:
        return Text::tr(
            "Left out: this entry message is too long for a button of the Electra One, or one too "
            "many.");
    case RequestOnButton:
        return Text::tr("The Electra One asks for the synth's dump when you press PATCH REQUEST, and not on "
                        "entry.");
    case LooseHeader:
        return Text::tr("The Electra One knows this dump by its first bytes only, and misreads any other "
                        "message that begins with them.");
    case UnknownReply:
        return Text::tr(
            "Left out: the Electra One cannot tell this dump from other messages. It needs a match "
            "of its own with no ?? before a fixed byte, and no entry message that selects it.");
    case UncheckedReply:
        return Text::tr("The Electra One does not check the dump's checksum.");
    case GapAsRate:
        return Text::tr(
                   "The gap of %1 ms is written as the device's rate, which firmware 3 of the Electra One "
                   "ignores. Turn slowly if the synth falls behind.")
            .arg(device.gap);
    case ShortNames:
        break;
    }
    return Text::tr("Some names and labels are shortened or respelled for the Electra One's display.");
}

/// Where the editor goes for such a loss.
Field settingBehind(const Loss& loss, const Device& device)
{
    using enum LossKind;
    switch (loss.kind) {
    case Unsendable:
    case SingleSteps:
    case Reversed:
    case ValuesBetween:
    case OtherNumbers:
        return mappingSettingOf(device.parameter(loss.place));
    case WholeBuffer:
        return Field::Type;
    case DecimalText:
        return Field::Convert;
    case UnknownChecksum:
    case UncheckedReply:
        return Field::Checksum;
    case UnknownSteps:
        return Field::Mode;
    case SharedWord:
    case WordInTwoPresets:
    case OtherBitsCleared:
        return Field::BitField;
    case NoBank:
        return Field::BankMsb;
    case FixedVelocity:
        return Field::Velocity;
    case OtherStart:
        return Field::Start;
    case EachChoiceOnce:
    case NoLabels:
        return Field::Labels;
    case NotRead:
        return Field::BufferAt;
    case LooseHeader:
    case UnknownReply:
        return Field::Match;
    case GapAsRate:
        return Field::Gap;
    default:
        return Field::None;
    }
}

} // namespace

Problems warningsOf(const std::vector<Loss>& losses, const Device& device)
{
    std::map<LossKind, QString> sentences;
    std::vector<Shortfall> shortfalls;
    shortfalls.reserve(losses.size());
    for (const Loss& loss : losses) {
        QString& sentence = sentences[loss.kind];
        if (sentence.isEmpty())
            sentence = sentenceFor(loss.kind, device);
        shortfalls.push_back({sentence, loss.place, settingBehind(loss, device),
                              loss.changesMessages() ? Shortfall::Weight::Major : Shortfall::Weight::Minor,
                              loss.dump});
    }
    return midihorst::warningsOf(shortfalls, device);
}

} // namespace midihorst::electra
