#include "import/readers/electra/electra_value.h"

#include "base/text.h"
#include "import/readers/electra/electra_sysex.h"
#include "model/rules.h"

#include <algorithm>
#include <cmath>

namespace midihorst {
namespace {

/// A fader spreads what it shows evenly over what it sends, and rounds.
int sentFor(int value, Range shown, Range sent)
{
    if (shown.min == shown.max)
        return value;
    const double offset =
        static_cast<double>(value - shown.min) * (sent.max - sent.min) / (shown.max - shown.min);
    return static_cast<int>(std::lround(std::clamp(sent.min + offset, -1e6, 1e6)));
}

/// One value of a control, read as the Electra's firmware reads it.
class ElectraValue {
public:
    ElectraValue(const QJsonObject& control, const QJsonObject& value, DescribedParameter parameter,
                 ElectraContext context)
        : m_context(context), m_control(control), m_value(value), m_message(value["message"].toObject()),
          m_type(m_message["type"].toString()), m_parameter(std::move(parameter))
    {
    }

    Result<DescribedParameter> describe()
    {
        const QString kind = m_control["type"].toString();
        const bool isPad = kind == "pad";
        const bool isList = kind == "list" && !m_parameter.choices.empty();
        // A pad sends its own two values unless the flag is set, whatever its type.
        const bool isRelative =
            m_message["relative"].toBool() || m_type == "relative" || (m_type == "relcc" && !isPad);
        if (!isPad && !isList && !isRelative)
            m_address.sign = signCoding();
        if (const auto read = readMessage(); !read)
            return fail(read.error());
        if (isPad)
            m_parameter.button =
                m_control["mode"].toString() == "toggle" ? Action::Toggle : Action::Momentary;

        const std::vector<NamedValue> items = m_parameter.choices;
        if (m_type == "note")
            describeNote();
        else if (isRelative)
            describeSteps();
        else if (isPad)
            describePad();
        else if (isList)
            describeList();
        else
            describeFader();
        placeHalves();
        cutToTemplate();
        const bool becomesSwitch =
            isPad && rulesFor(Parameter{.message = m_address.message}.type()).pushSwitch;
        if (!isRelative && m_type != "note" && m_templateWidth != 0 &&
            (m_field || (m_context.isOwnPreset && !becomesSwitch)))
            describePositions(items, isPad, isList);
        if (m_address.mode != Mode::Absolute &&
            (m_address.bits != Bits::Seven ||
             !rulesFor(Parameter{.message = m_address.message}.type()).relativeModes))
            return fail(Text::tr("The controller cannot send relative steps in this message."));
        if (!m_value["function"].toString().isEmpty())
            m_remarks << Text::tr("It sends its message, but does not run its Lua function.");
        m_parameter.addresses = {m_address};
        return m_parameter;
    }

    [[nodiscard]] const QStringList& remarks() const { return m_remarks; }

private:
    [[nodiscard]] std::optional<int> number(const char* key) const { return electraNumber(m_message[key]); }

    [[nodiscard]] bool hasSignMode() const
    {
        const QString mode = m_message["signMode"].toString();
        return mode == "twosComplement" || mode == "signBit";
    }

    [[nodiscard]] std::optional<SignCoding> signCoding() const
    {
        const int lowest = electraNumber(m_value["min"]).value_or(number("min").value_or(0));
        if (!hasSignMode() || lowest >= 0)
            return std::nullopt;
        return SignCoding{m_message["signMode"].toString() == "signBit" ? SignCoding::Kind::Magnitude
                                                                        : SignCoding::Kind::TwosComplement,
                          number("bitWidth").value_or(m_type == "cc14" || m_type == "nrpn" ? 14 : 7)};
    }

    [[nodiscard]] int highestValue() const
    {
        return m_address.values ? std::max(m_address.values->min, m_address.values->max) : 0;
    }

    Result<void> readMessage()
    {
        const auto given =
            number(m_type == "note" && m_message.contains("noteNumber") ? "noteNumber" : "parameterNumber");
        const int id = given.value_or(0);
        m_address.bits = Bits::Seven;
        if (m_type == "cc7" || m_type == "relcc" || m_type == "relative") {
            m_address.message = ControlChange{id};
        } else if (m_type == "cc14") {
            m_address.message = ControlChange{id};
            m_address.lowController = id + lowHalfOffset;
            m_address.bits = Bits::Fourteen;
        } else if (m_type == "nrpn" || m_type == "rpn") {
            m_address.message = m_type == "rpn" ? ParameterMessage(Rpn{id}) : ParameterMessage(Nrpn{id});
            m_address.bits = Bits::Fourteen;
        } else if (m_type == "program") {
            m_address.message = Program{};
        } else if (m_type == "note") {
            m_address.message = Note{id};
        } else if (m_type == "atpoly" || m_type == "atchannel") {
            m_address.message = Aftertouch{m_type == "atpoly" ? std::optional(id) : std::nullopt};
        } else if (m_type == "pitchbend") {
            m_address.message = PitchBend{valueCountOf(Bits::Fourteen) - 1};
            m_address.bits = Bits::Fourteen;
        } else if (m_type == "sysex") {
            return readSysEx();
        } else if (m_type.isEmpty() || m_type == "virtual" || m_type == "none") {
            return fail(Text::tr("It sends no MIDI message of its own, and only a Lua script can use it."));
        } else {
            return fail(unknownMessageType(m_type));
        }
        static const QStringList unnumbered{"program", "atchannel", "pitchbend"};
        if (!given && !unnumbered.contains(m_type))
            return fail(Text::tr("Its message has no number."));
        return {};
    }

    Result<void> readSysEx()
    {
        const auto sysEx = electraSysEx(m_message, m_address.sign, m_context.othersSendTemplate);
        if (!sysEx)
            return fail(sysEx.error());
        m_address.message = sysEx->message;
        m_templateWidth = sysEx->valueWidth;
        m_field = sysEx->field;
        m_parameter.channel.reset();
        if (sysEx->checksumMoved)
            m_remarks << Text::tr(
                "Its checksum ends one byte early in the file. Here it covers the bytes just before it.");
        return {};
    }

    void describeNote()
    {
        if (!m_parameter.button)
            m_remarks << Text::tr(
                "It is a knob in the file, and a switch here: a note can only be on a switch.");
        if (const int velocity = number("onValue").value_or(127); velocity != 127) {
            m_remarks << Text::tr("It plays with velocity 127, as on an Electra with firmware 3, and not "
                                  "with the file's %1.")
                             .arg(velocity);
        }
    }

    void describeSteps()
    {
        QString mode = m_message["relativeMode"].toString();
        if (const QString old = m_message["signMode"].toString();
            mode.isEmpty() && m_type != "cc7" && !old.isEmpty()) {
            mode = old;
            m_remarks << Text::tr("It has no relativeMode, so its signMode is taken for that.");
        }
        m_address.mode = mode == "twosComplement" ? Mode::TwosComplement
                         : mode == "binOffset"    ? Mode::BinaryOffset
                                                  : Mode::SignBit;
        // Our sign bit is signBit2. The Electra's default sets the bit for a step up.
        m_address.reversed = m_address.mode == Mode::SignBit && mode != "signBit2";
    }

    void describePad()
    {
        const auto on = number("onValue");
        const auto off = number("offValue");
        if (m_templateWidth == 0) {
            m_address.values = Range{0, 1};
            m_parameter.button = Action::Toggle;
        } else if (m_type == "program") {
            sendAtEachPress(number("parameterNumber").value_or(0));
        } else if (on.has_value() != off.has_value()) {
            sendAtEachPress(on.value_or(off.value_or(0)));
        } else {
            m_address.values = Range{off.value_or(0), on.value_or(127)};
            if (m_value["defaultValue"].toString() == "on")
                m_address.start = m_address.values->max;
            if (!on)
                m_remarks << Text::tr("The file gives it no values, so it gets 0 to %1.").arg(127);
        }
    }

    /// A toggle between equals sends one value at each press, and nothing at release.
    void sendAtEachPress(int value)
    {
        m_address.values = Range{value, value};
        m_parameter.button = Action::Toggle;
    }

    void describeList()
    {
        const auto [low, high] = std::ranges::minmax(
            m_parameter.choices, {}, [](const NamedValue& choice) { return choice.values.min; });
        m_address.values = Range{low.values.min, high.values.max};
        // The editor writes 0 where nothing was chosen.
        if (const auto start = electraNumber(m_value["defaultValue"]); start != 0)
            m_address.start = start;
    }

    void describeFader()
    {
        // A fader's overlay names some of its values, and the others can still be sent.
        m_parameter.continuous = !m_parameter.choices.empty();
        const bool isBend = m_type == "pitchbend";
        const int top = isBend || m_type == "cc14" ? 16383 : 127;
        Range sent{number("min").value_or(0), number("max").value_or(top)};
        if (sent.min < 0 && !hasSignMode()) {
            sent.min = 0;
            m_remarks << Text::tr(
                "Its MIDI range begins below 0 without a sign mode, so it begins at 0, as on the Electra.");
        }
        const Range shown{electraNumber(m_value["min"]).value_or(sent.min),
                          electraNumber(m_value["max"]).value_or(sent.max)};
        if (!number("max") && !(hasSignMode() && m_value.contains("max")))
            m_remarks << Text::tr("The file gives it no values, so it gets 0 to %1.").arg(top);
        m_parameter.centred = isBend || (shown.min < 0 && std::abs(shown.min + shown.max) <= 1);
        // With a sign, the Electra sends what it shows.
        if (hasSignMode())
            sent = shown;
        sendChoicesAsShown(shown, sent);
        if (const auto start = electraNumber(m_value["defaultValue"]);
            start && (start != 0 || shown.contains(0)))
            m_address.start = sentFor(*start, shown, sent);
        m_address.reversed = (sent.min > sent.max) != (shown.min > shown.max && shown != sent);
        m_address.values = Range{std::min(sent.min, sent.max), std::max(sent.min, sent.max)};
        // A formatter turns the number into what is shown, such as 1000 into "100.0 %".
        if (!m_value["formatter"].toString().isEmpty())
            m_remarks << Text::tr("It shows plain numbers, as its Lua formatter is not run.");
        else if (shown != sent)
            m_parameter.shown = Range{std::min(shown.min, shown.max), std::max(shown.min, shown.max)};
    }

    /// Says what each position sends, so that nothing is guessed from names or ranges.
    void describePositions(const std::vector<NamedValue>& items, bool isPad, bool isList)
    {
        constexpr int highest = 16383;
        const auto within = [&](std::optional<int> value, int fallback) {
            return std::clamp(value.value_or(fallback), -highest, highest);
        };
        Positions positions{.field = m_field};
        std::vector<int> sent;
        Range shown;
        if (isPad) {
            sent = {m_address.values->min, m_address.values->max};
            positions.start = m_address.start ? 1 : 0;
        } else if (isList) {
            for (const NamedValue& item : items) {
                if (item.values.min == electraNumber(m_value["defaultValue"]))
                    positions.start = countOf(sent);
                sent.push_back(item.values.min);
                positions.names << item.name;
            }
        } else {
            const Range range{within(number("min"), 0), within(number("max"), 127)};
            shown.min = within(electraNumber(m_value["min"]), range.min);
            shown.max = std::max(within(electraNumber(m_value["max"]), range.max), shown.min);
            auto sign = signCoding();
            if (sign)
                sign->width = std::clamp(sign->width, 2, maxWordBits);
            const ValueMapping asShown{.shown = shown, .sign = sign};
            for (int value = shown.min; value <= shown.max; ++value) {
                sent.push_back(hasSignMode() ? asShown.sentAt(value) : sentFor(value, shown, range));
                if (!items.empty())
                    positions.names << QString::number(value);
            }
            for (const NamedValue& item : items) {
                if (shown.contains(item.values.min))
                    positions.names[item.values.min - shown.min] = item.name;
            }
            positions.start =
                std::clamp(electraNumber(m_value["defaultValue"]).value_or(0), shown.min, shown.max) -
                shown.min;
        }
        const BitField carried{0, m_templateWidth.value_or(14) - 1};
        std::ranges::transform(sent, sent.begin(), [&](int value) { return carried.read(value); });
        positions.mapping = mappingOf(shown.min, sent);
        if (std::ranges::max(sent) > 127 && m_templateWidth)
            m_address.bits = Bits::Fourteen;
        m_address.positions = std::move(positions);
    }

    /// A fader's overlay names what is displayed, and not what is sent.
    void sendChoicesAsShown(Range shown, Range sent)
    {
        for (NamedValue& choice : m_parameter.choices) {
            const int value = sentFor(choice.values.min, shown, sent);
            choice.values = {value, value};
        }
    }

    /// lsbFirst puts the low half where the high one belongs, so a small value travels as one of 7 bits.
    /// An RPN ignores it.
    void placeHalves()
    {
        if (!m_message["lsbFirst"].toBool() || (m_type != "nrpn" && m_type != "cc14"))
            return;
        if (highestValue() <= 127 && m_address.sign.value_or(SignCoding{}).width <= 7) {
            m_address.bits = Bits::Seven;
            return;
        }
        const int first = m_type == "nrpn" ? 6 : number("parameterNumber").value_or(0);
        m_remarks << Text::tr("The Electra sends its low 7 bits in CC %1 and its high ones in CC %2. The "
                              "controller sends them the other way round, so the synth gets other values.")
                         .arg(first)
                         .arg(first + lowHalfOffset);
    }

    void cutToTemplate()
    {
        if (m_templateWidth.value_or(0) == 0 || !m_address.values)
            return;
        if (auto& sign = m_address.sign; sign && sign->width > *m_templateWidth) {
            // The low bits of a two's complement are one too, while a sign bit above them is lost.
            sign->width = sign->kind == SignCoding::Kind::TwosComplement ? *m_templateWidth : 0;
        }
        if (const int highest = (1 << *m_templateWidth) - 1; highestValue() > highest) {
            m_remarks << Text::tr("Its SysEx message carries values up to %1 only, so its range ends there.")
                             .arg(highest);
            m_address.values =
                Range{std::min(m_address.values->min, highest), std::min(m_address.values->max, highest)};
            m_parameter.shown.reset();
        }
        const Convert convert = std::get<SysEx>(m_address.message).convert;
        const bool twoNibbles =
            convert == Convert::TwoNibblesHighFirst || convert == Convert::TwoNibblesLowFirst;
        if (widthOf(convert) > 1 && (highestValue() > 127 || !twoNibbles))
            m_address.bits = Bits::Fourteen;
    }

    ElectraContext m_context;
    const QJsonObject m_control;
    const QJsonObject m_value;
    const QJsonObject m_message;
    QString m_type;
    DescribedParameter m_parameter;
    Address m_address;
    /// The bits of the value that a SysEx message carries. Empty for other messages.
    std::optional<int> m_templateWidth;
    std::optional<BitField> m_field;
    QStringList m_remarks;
};

} // namespace

void addElectraValue(const QJsonObject& control, const QJsonObject& value, DescribedParameter parameter,
                     const QString& title, ElectraContext context, DescriptionBuilder& builder)
{
    const int line = parameter.line;
    ElectraValue reader(control, value, std::move(parameter), context);
    auto described = reader.describe();
    if (!described) {
        builder.leaveOut(title, described.error().cause, line);
        return;
    }
    if (const auto& positions = described->addresses.front().positions;
        positions &&
        !builder.countWork(
            positions->names.size() + positions->mapping.list.size() + positions->mapping.count() / 64, line))
        return;
    for (const QString& remark : reader.remarks())
        builder.remark(Text::tr("\"%1\": %2").arg(title, remark), line);
    const QJsonObject message = value["message"].toObject();
    if (const QString type = message["type"].toString();
        type == "rpn" || (type == "nrpn" && message["resetRpn"].toBool()))
        builder.remarkOnce(
            Text::tr("The Electra follows an (N)RPN with the null RPN. The controller does not."), line);
    builder.add(std::move(*described));
}

} // namespace midihorst
