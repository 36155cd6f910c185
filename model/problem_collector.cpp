#include "model/problem_collector.h"

#include "model/display_text.h"

#include <map>

namespace midihorst {

QString settingName(Field field)
{
    const std::map<Field, QString> names{{Field::Channel, Text::tr("channel")},
                                         {Field::BufferAt, Text::tr("buffer-at")},
                                         {Field::Number, Text::tr("number")},
                                         {Field::BankMsb, Text::tr("bank-msb")},
                                         {Field::BankLsb, Text::tr("bank-lsb")},
                                         {Field::Min, Text::tr("min")},
                                         {Field::Max, Text::tr("max")},
                                         {Field::Velocity, Text::tr("velocity")},
                                         {Field::BendRange, Text::tr("range")},
                                         {Field::Convert, Text::tr("convert")},
                                         {Field::Checksum, Text::tr("checksum")},
                                         {Field::ValueAt, Text::tr("value-at")},
                                         {Field::ChecksumAt, Text::tr("checksum-at")},
                                         {Field::ChecksumFrom, Text::tr("checksum-from")},
                                         {Field::Timeout, Text::tr("timeout")},
                                         {Field::Codec, Text::tr("codec")},
                                         {Field::ReplyHeader, Text::tr("reply-header")},
                                         {Field::Length, Text::tr("length")},
                                         {Field::Scale, Text::tr("scale")},
                                         {Field::Start, Text::tr("start")},
                                         {Field::Zero, Text::tr("zero")},
                                         {Field::Step, Text::tr("step")},
                                         {Field::Sign, Text::tr("sign")},
                                         {Field::Width, Text::tr("width")},
                                         {Field::Choices, Text::tr("send")},
                                         {Field::BitField, Text::tr("field")},
                                         {Field::DeviceId, Text::tr("device-id")},
                                         {Field::Gap, Text::tr("gap")}};
    return names.at(field);
}

bool ProblemCollector::checkWithin(Field field, int value, Range allowed)
{
    if (!allowed.contains(value)) {
        error(field, Text::tr("%1 is %2. Choose a value from %3 to %4.")
                         .arg(settingName(field))
                         .arg(value)
                         .arg(allowed.min)
                         .arg(allowed.max));
    }
    return allowed.contains(value);
}

void ProblemCollector::checkDisplayText(Field field, const QString& text, int width)
{
    if (m_firmware && !fitsDisplay(text, width)) {
        warning(field, Text::tr("The display will read \"%1\" for \"%2\". Use at most %3 ASCII characters.")
                           .arg(displayText(text, width), text.simplified(), QString::number(width)));
    }
}

bool checkAddressOnly(ProblemCollector& found, Field field, const BytePattern& pattern)
{
    const bool sendable = !pattern.has(Placeholder::Any) && !pattern.has(Placeholder::Value) &&
                          !pattern.has(Placeholder::Checksum);
    if (!sendable)
        found.error(field, Text::tr("Here only n and dd can stand for a byte. Type the others in hex."));
    return sendable;
}

bool checkMessageBytes(ProblemCollector& found, const Bytes& bytes, int maxLength)
{
    if (bytes.size() < 3 || bytes.front() != sysExStart || bytes.back() != sysExEnd) {
        found.error(Field::Message, Text::tr("The message is incomplete. Type it from F0 to F7, in hex."));
    } else if (!allSevenBit(ByteView(bytes).subspan(1, bytes.size() - 2))) {
        found.error(Field::Message,
                    Text::tr("The message holds a byte above 7F. Between F0 and F7, use 00 to 7F only."));
    } else if (countOf(bytes) > maxLength) {
        found.error(Field::Message, Text::tr("The message has %1 bytes. Shorten it to %2, with F0 and F7.")
                                        .arg(bytes.size())
                                        .arg(maxLength));
    } else {
        return true;
    }
    return false;
}

} // namespace midihorst
