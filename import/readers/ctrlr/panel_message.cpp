#include "import/readers/ctrlr/panel_message.h"

#include "base/text.h"
#include "import/readers/description_builder.h"
#include "midi/message.h"
#include "model/rules.h"

#include <QRegularExpression>

namespace midihorst {
namespace {

using SlotPart = ValueSlot::Part;

/// In the order of Ctrlr's numbers.
// clang-format off
enum class PanelType { CC, Aftertouch, ChannelPressure, NoteOn, NoteOff, SysEx, Multi, ProgramChange, PitchWheel, None, Other };
// clang-format on

const QStringList& panelTypeNames()
{
    static const QStringList names{"CC",    "Aftertouch", "ChannelPressure", "NoteOn",     "NoteOff",
                                   "SysEx", "Multi",      "ProgramChange",   "PitchWheel", "None"};
    return names;
}

PanelType panelTypeOf(qsizetype number)
{
    return number >= 0 && number < panelTypeNames().size() ? static_cast<PanelType>(number)
                                                           : PanelType::Other;
}

Failure severalMessages()
{
    return fail(Text::tr("It sends several messages that make no NRPN, controller pair or bank select."));
}

/// Ctrlr skips whatever is no hex digit.
int hexDigitsIn(QStringView token)
{
    int number = 0;
    for (const QChar character : token) {
        if (const auto digit = QStringView(u"0123456789abcdef").indexOf(character.toLower()); digit >= 0)
            number = std::min(number * 16 + static_cast<int>(digit), 0xFF);
    }
    return number;
}

/// A SysEx formula, such as F0 41 yy 14 12 00 00 16 xx z4 F7.
class FormulaReader {
public:
    Result<PanelMessage> read(const QString& formula)
    {
        static const QRegularExpression separator(R"([\s;:]+)");
        static const QRegularExpression doubled("[ ;:]{2}");
        // Enough to tell that it is too long.
        const QString text = formula.left(20'000).trimmed();
        const QStringList tokens = text.split(separator, Qt::SkipEmptyParts);
        if (tokens.isEmpty())
            return PanelMessage{};
        if (std::ranges::any_of(tokens, [](const QString& token) { return token.startsWith('u'); }))
            return PanelMessage{.needsLua = true};
        if (tokens.size() > maxMessageLength) {
            return fail(Text::tr("Its SysEx message has %1 bytes, and a template holds %2.")
                            .arg(tokens.size())
                            .arg(maxMessageLength));
        }
        if (text.contains(doubled))
            m_result.remarks << Text::tr(
                "Ctrlr sends 00 for a doubled space in its message. That is left out.");
        for (const QString& token : tokens) {
            if (const auto appended = append(token); !appended)
                return fail(appended.error());
        }
        return finish();
    }

private:
    Result<void> append(const QString& token)
    {
        static const QHash<QString, SlotPart> valueTokens{
            {"xx", SlotPart::Whole},   {"LS", SlotPart::Low7},    {"MS", SlotPart::High7},
            {"ls", SlotPart::Nibble0}, {"ms", SlotPart::Nibble1}, {"r4", SlotPart::Nibble0},
            {"r3", SlotPart::Nibble1}, {"r2", SlotPart::Nibble2}, {"r1", SlotPart::Nibble3}};
        BytePattern& bytes = m_sysEx.bytes;
        const int argument = hexDigitsIn(QStringView(token).mid(1, 1));
        if (valueTokens.contains(token)) {
            m_result.valueSlots.push_back({valueTokens[token], bytes.size()});
        } else if (token == "yy" || (token.endsWith('y') && !token.startsWith('y'))) {
            bytes.append(static_cast<Byte>(hexDigitsIn(QStringView(token).left(1)) % 8 * 16),
                         Placeholder::Channel);
            return {};
        } else if (QStringView(u"knop").contains(token.front())) {
            m_result.valueSlots.push_back({SlotPart::Global, bytes.size(), argument});
        } else if ((token.startsWith('z') || token.startsWith('w')) && argument > 0) {
            if (m_sysEx.checksum != Checksum::None || argument > bytes.size())
                return fail(Text::tr("Its SysEx message has a checksum that Midihorst cannot compute."));
            m_sysEx.checksum = token.startsWith('z') ? Checksum::NegatedSum : Checksum::Sum;
            m_sysEx.checksumAt = bytes.size() + 1;
            m_sysEx.checksumFrom = m_sysEx.checksumAt - argument;
        } else if (token == "tp" || token == "tb") {
            return fail(Text::tr("Its SysEx message holds the number of the current program or bank."));
        } else {
            appendLiteral(token);
            return {};
        }
        bytes.append(0);
        return {};
    }

    void appendLiteral(const QString& token)
    {
        const int byte = hexDigitsIn(token);
        bool isHex = false;
        if (token.toInt(&isHex, 16) != byte || (!isHex && token != "ii")) {
            m_result.remarks << Text::tr("\"%1\" in its message is sent as %2, as Ctrlr does.")
                                    .arg(tidyName(token), toHex(Bytes{static_cast<Byte>(byte)}));
        }
        m_sysEx.bytes.append(static_cast<Byte>(byte));
    }

    Result<PanelMessage> finish()
    {
        const Bytes& bytes = m_sysEx.bytes.fixedBytes();
        if (std::ranges::count(bytes, sysExEnd) == 0) {
            m_sysEx.bytes.append(sysExEnd);
            m_result.remarks << Text::tr("Its message lacks the F7 at its end, which is added.");
        }
        if (std::ranges::count(bytes, sysExStart) > 1)
            return severalMessages();
        const auto statusBytes = std::ranges::count_if(bytes, [](Byte byte) { return byte > 0x7F; });
        if (bytes.front() != sysExStart || bytes.back() != sysExEnd || statusBytes != 2 || bytes.size() < 3)
            return fail(Text::tr("Its formula is no SysEx message: that has F0, bytes up to 7F, and F7."));
        m_result.message = m_sysEx;
        return m_result;
    }

    SysEx m_sysEx{.convert = Convert::None};
    PanelMessage m_result;
};

/// One channel message, alone or in a list.
struct ChannelPart {
    PanelType type = PanelType::CC;
    int number = 0;
    /// Empty where it carries the control's value.
    std::optional<int> fixed;
    ValueSlot slot{.ceiling = 127};

    [[nodiscard]] bool isController(int wanted) const { return type == PanelType::CC && number == wanted; }
};

using ChannelParts = std::vector<ChannelPart>;

ValueSlot slotNamed(QStringView name)
{
    static const QHash<QString, SlotPart> parts{{"LSB7bitValue", SlotPart::Low7},
                                                {"MSB7bitValue", SlotPart::High7},
                                                {"LSB4bitValue", SlotPart::Nibble0},
                                                {"MSB4bitValue", SlotPart::Nibble1}};
    return {.part = parts.value(name.toString(), SlotPart::Whole), .ceiling = 127};
}

/// "CC,ByteValue,MSB7bitValue,99,-2": the type, the part of the number and of the value, the number, and the
/// value. A negative number is the control's own. As the value, -2 is the control's number and -1 its value.
ChannelPart channelPartOf(const std::vector<QStringView>& fields, int ownNumber)
{
    constexpr int standsForNumber = -2;
    const int number = leadingInteger(fields[3]);
    const int value = leadingInteger(fields[4]);
    ChannelPart part{panelTypeOf(panelTypeNames().indexOf(fields[0].trimmed())),
                     slotNamed(fields[1]).byteFor(number < 0 ? ownNumber : number, {}),
                     {},
                     slotNamed(fields[2])};
    if (value >= 0 || value == standsForNumber)
        part.fixed = part.slot.byteFor(value >= 0 ? value : ownNumber, {});
    return part;
}

/// A fixed byte in a value's place is a slot that cannot move.
ValueSlot slotOf(const ChannelPart& part)
{
    return part.fixed ? ValueSlot{.part = SlotPart::Fixed, .number = *part.fixed} : part.slot;
}

/// Takes a controller with a fixed value out of the list.
std::optional<int> takeFixed(ChannelParts& parts, int number)
{
    const auto found = std::ranges::find_if(
        parts, [&](const ChannelPart& part) { return part.isController(number) && part.fixed; });
    if (found == parts.end())
        return std::nullopt;
    const auto value = found->fixed;
    parts.erase(found);
    return value;
}

Result<PanelMessage> singleMessage(const ChannelPart& part)
{
    PanelMessage result{.valueSlots = {slotOf(part)}};
    if (part.type == PanelType::CC) {
        result.message = ControlChange{part.number};
    } else if (part.type == PanelType::Aftertouch || part.type == PanelType::ChannelPressure) {
        result.message =
            Aftertouch{part.type == PanelType::Aftertouch ? std::optional(part.number) : std::nullopt};
    } else if (part.type == PanelType::ProgramChange) {
        result.message = Program{};
    } else if (part.type == PanelType::PitchWheel) {
        result.message = PitchBend{valueCountOf(Bits::Fourteen) - 1};
        result.valueSlots.front().ceiling = valueCountOf(Bits::Fourteen) - 1;
    } else if (part.type == PanelType::NoteOn || part.type == PanelType::NoteOff) {
        return fail(Text::tr("It sends its value as the velocity of a note."));
    } else {
        return fail(Text::tr("It sends a kind of message that templates do not have."));
    }
    return result;
}

Result<PanelMessage> selectedMessage(ChannelParts parts, bool registered)
{
    namespace cc = midi::cc;
    PanelMessage result;
    const auto isNullSelection = [](const ChannelPart& part) {
        return part.type == PanelType::CC && part.number >= cc::nrpnLsb && part.number <= cc::rpnMsb &&
               part.fixed == 127;
    };
    if (parts.size() > 4 && std::ranges::all_of(std::span(parts).last(2), isNullSelection)) {
        parts.resize(parts.size() - 2);
        result.remarks << Text::tr("Ctrlr follows it with the null RPN. That is not sent.");
    }
    const bool lowFirst = parts[0].number < parts[1].number;
    ChannelParts selection(parts.begin(), parts.begin() + 2);
    const auto high = takeFixed(selection, registered ? cc::rpnMsb : cc::nrpnMsb);
    const auto low = takeFixed(selection, registered ? cc::rpnLsb : cc::nrpnLsb);
    ChannelParts data(parts.begin() + 2, parts.end());
    if (!high || !low || data.size() > 2)
        return severalMessages();
    if (lowFirst || (data.size() == 2 && data[0].number > data[1].number))
        result.remarks << Text::tr("Ctrlr sends a low half first. Here the high half comes first.");
    std::ranges::sort(data, {}, &ChannelPart::number);
    if (data.size() == 1 && data[0].isController(cc::dataMsb + lowHalfOffset)) {
        data.insert(data.begin(), {.number = cc::dataMsb, .fixed = 0});
        result.remarks << Text::tr(
            "Ctrlr sends only the low data byte, CC 38. Here CC 6 goes before it, with 0.");
    }
    if (!data[0].isController(cc::dataMsb) ||
        (data.size() == 2 && !data[1].isController(cc::dataMsb + lowHalfOffset)))
        return severalMessages();
    const int number = *high * 128 + *low;
    result.message = registered ? ParameterMessage(Rpn{number}) : ParameterMessage(Nrpn{number});
    std::ranges::transform(data, std::back_inserter(result.valueSlots), slotOf);
    return result;
}

Result<PanelMessage> joinedMessage(ChannelParts parts)
{
    namespace cc = midi::cc;
    if (parts.size() == 1)
        return singleMessage(parts.front());
    if (parts.back().type == PanelType::ProgramChange) {
        const bool lowFirst = parts.size() == 3 && parts[0].isController(cc::bankLsb);
        const Program program{takeFixed(parts, cc::bankMsb), takeFixed(parts, cc::bankLsb)};
        if (parts.size() > 1)
            return severalMessages();
        PanelMessage result{program, {slotOf(parts.front())}};
        if (lowFirst)
            result.remarks << Text::tr("Ctrlr sends a low half first. Here the high half comes first.");
        return result;
    }
    if (parts.size() > 2)
        return selectedMessage(parts, parts[0].number >= cc::rpnLsb);
    const bool lowFirst = parts[0].number > parts[1].number;
    const ChannelPart& high = parts[lowFirst ? 1 : 0];
    const ChannelPart& low = parts[lowFirst ? 0 : 1];
    if (high.type != PanelType::CC || high.number >= lowHalfOffset ||
        !low.isController(high.number + lowHalfOffset))
        return severalMessages();
    PanelMessage result{ControlChange{high.number}, {slotOf(high), slotOf(low)}};
    if (lowFirst)
        result.remarks << Text::tr("Ctrlr sends a low half first. Here the high half comes first.");
    return result;
}

Result<PanelMessage> readMultiList(const QString& list, int ownNumber)
{
    constexpr std::size_t fieldsOfPart = 5;
    std::vector<QStringView> entries = splitOutsideQuotes(QStringView(list).trimmed(), u':');
    std::erase_if(entries, [](QStringView entry) { return entry.trimmed().isEmpty(); });
    ChannelParts parts;
    for (const QStringView entry : entries) {
        const auto fields = splitOutsideQuotes(entry, u',');
        if (fields.size() < fieldsOfPart)
            return fail(Text::tr("Its list of messages is not readable."));
        if (fields[1] == u"LUA" || fields[2] == u"LUA")
            return PanelMessage{.needsLua = true};
        parts.push_back(channelPartOf(fields, ownNumber));
        if (parts.back().type == PanelType::SysEx && entries.size() == 1 && fields.size() > fieldsOfPart)
            return FormulaReader().read(fields[fieldsOfPart].toString());
    }
    return parts.empty() ? PanelMessage{} : joinedMessage(parts);
}

} // namespace

int ValueSlot::byteFor(int value, const PanelGlobals& globals) const
{
    const int held = ceiling ? std::max(value, 0) : value;
    int byte = held;
    switch (part) {
    case Part::Fixed:
        return number;
    case Part::Global:
        byte = globals.at(static_cast<std::size_t>(number));
        // One that is not set leaves the digit of its token.
        byte = byte < 0 ? number : byte;
        break;
    case Part::Whole:
        break;
    case Part::Low7:
        byte = held & 0x7F;
        break;
    case Part::High7:
        byte = held >> 7;
        break;
    case Part::Nibble0:
    case Part::Nibble1:
    case Part::Nibble2:
    case Part::Nibble3:
        byte = (held >> (4 * (static_cast<int>(part) - static_cast<int>(Part::Nibble0)))) & 0x0F;
        break;
    }
    return ceiling ? std::min(byte, *ceiling) : byte & 0xFF;
}

Result<PanelMessage> readPanelMessage(const PanelNode& midi)
{
    const qsizetype named = panelTypeNames().indexOf(midi.text(PanelKey::MessageType));
    const PanelType type = panelTypeOf(
        named >= 0 ? named : midi.integer(PanelKey::MessageType, static_cast<int>(PanelType::None)));
    const int number = midi.integer(PanelKey::Number, 1);
    if (type == PanelType::None)
        return PanelMessage{};
    if (type == PanelType::SysEx)
        return FormulaReader().read(midi.text(PanelKey::Formula));
    if (type == PanelType::Multi)
        return readMultiList(midi.text(PanelKey::MultiList), number);
    return singleMessage({type, number});
}

} // namespace midihorst
