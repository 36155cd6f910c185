#include "import/readers/bcl/output.h"

#include "base/text.h"
#include "import/readers/description_builder.h"
#include "midi/message.h"
#include "model/rules.h"

#include <algorithm>

namespace midihorst::bcl {
namespace {

using midi::Status;

/// A status, which may have been left to run on, and its data within a line. A SysEx's data lack the F7.
struct TxMessage {
    const TxLine* tx = nullptr;
    int status = 0;
    int begin = 0;
    int size = 0;
    bool whole = false;

    [[nodiscard]] Status kind() const { return static_cast<Status>(status & 0xF0); }
    [[nodiscard]] const TxByte& data(int index) const { return tx->bytes[begin + index]; }
    [[nodiscard]] std::pair<const TxLine*, int> placeOf(int index) const { return {tx, begin + index}; }
    /// -1 for a byte that is not fixed.
    [[nodiscard]] int fixed(int index) const { return data(index).isFixed() ? data(index).number : -1; }
};

std::vector<TxMessage> txMessagesOf(const std::vector<TxLine>& lines)
{
    const auto isStatus = [](const TxByte& byte) { return byte.isFixed() && byte.number >= 0x80; };
    std::vector<TxMessage> messages;
    int running = 0;
    for (const TxLine& tx : lines) {
        for (int at = 0, end = countOf(tx.bytes); at < end;) {
            TxMessage message{&tx, isStatus(tx.bytes[at]) ? tx.bytes[at++].number : running};
            const bool isChannel = message.status >= 0x80 && message.status < sysExStart;
            const int wanted =
                !isChannel                                                                       ? end
                : message.kind() == Status::Program || message.kind() == Status::ChannelPressure ? 1
                                                                                                 : 2;
            for (message.begin = at; at < end && message.size < wanted && !isStatus(tx.bytes[at]); ++at)
                ++message.size;
            if (message.status == sysExStart) {
                message.whole = at < end && tx.bytes[at].number == sysExEnd;
                at += message.whole ? 1 : 0;
            } else {
                message.whole = isChannel ? message.size == wanted : message.status > sysExStart;
            }
            running = isChannel ? message.status : 0;
            messages.push_back(message);
        }
    }
    return messages;
}

/// BCL has no arithmetic, so owners add numbers with the checksums of a message that no synth takes.
bool isScratchMessage(const TxMessage& message)
{
    constexpr int nonCommercial = 0x7D;
    const int end = message.begin + message.size;
    return message.status == sysExStart && message.size > 0 && message.fixed(0) == nonCommercial &&
           std::any_of(message.tx->bytes.begin() + end, message.tx->bytes.end(), [&](const TxByte& byte) {
               return byte.kind == TxByte::Kind::Checksum && byte.number < end;
           });
}

/// Chooses the format that has these bytes, and puts the highest first.
std::optional<Convert> convertOfCarrier(Output& output)
{
    auto& carrier = output.carrier;
    const int count = countOf(carrier);
    if (count < 2)
        return count == 0 ? Convert::None : Convert::OneByte;
    const bool nibbles = std::ranges::all_of(carrier, [](const auto& place) {
        const TxByte& byte = place.first->bytes[place.second];
        return byte.kind == TxByte::Kind::Value ? byte.bits.count() <= 4 : byte.isFixed() && byte.number < 16;
    });
    output.bitsEach = nibbles ? 4 : 7;
    if (count > 2)
        return count == 4 && nibbles ? std::optional(Convert::FourNibblesHighFirst) : std::nullopt;
    if (output.carrierByte(0).bits.low >= output.carrierByte(1).bits.low)
        return nibbles ? Convert::TwoNibblesHighFirst : Convert::TwoBytesHighFirst;
    std::ranges::reverse(carrier);
    return nibbles ? Convert::TwoNibblesLowFirst : Convert::TwoBytesLowFirst;
}

void restoreLostChecksum(Output& output, SysEx& sysEx, const TxMessage& message)
{
    constexpr int roland = 0x41;
    const int from = message.fixed(message.size - 1) + 1;
    if (message.fixed(0) != roland) {
        output.remarks << Text::tr(
                              "Its last byte looks like what a unit's dump leaves of a checksum. If so, the "
                              "synth will refuse the message: choose the checksum, from byte %1.")
                              .arg(from);
        return;
    }
    sysEx.checksum = Checksum::NegatedSum;
    sysEx.checksumFrom = from;
    sysEx.checksumAt = message.size + 1;
    sysEx.bytes.set(message.size, 0);
    output.remarks << Text::tr(
        "Its last byte looks like what a unit's dump leaves of a checksum. Roland's is put "
        "in its place.");
}

Result<Output> sysExOutputOf(const TxMessage& message)
{
    Output output{.line = message.tx->line};
    SysEx sysEx{.bytes = {sysExStart}};
    const int statusAt = message.begin - 1;
    for (int index = 0; index < message.size; ++index) {
        const TxByte& byte = message.data(index);
        sysEx.bytes.append(low7(std::max(message.fixed(index), 0)));
        if (byte.kind == TxByte::Kind::Checksum && byte.number >= statusAt) {
            if (sysEx.checksum != Checksum::None)
                return fail(Text::tr("Its message has more than one checksum."), {}, output.line);
            sysEx.checksum = byte.checksum;
            sysEx.checksumFrom = byte.number - statusAt + 1;
            sysEx.checksumAt = index + 2;
        } else if (!byte.isFixed()) {
            output.carrier.push_back(message.placeOf(index));
        }
    }
    sysEx.bytes.append(sysExEnd);
    auto& carrier = output.carrier;
    // Three nibbles are four, of which the first does not change.
    if (carrier.size() == 3 && carrier.front().second > message.begin)
        carrier.insert(carrier.begin(), {message.tx, carrier.front().second - 1});
    const bool together =
        carrier.empty() || carrier.back().second - carrier.front().second < countOf(carrier);
    sysEx.valueAt = carrier.empty() ? 0 : carrier.front().second - statusAt + 1;
    const auto convert = convertOfCarrier(output);
    if (!together || !convert)
        return fail(Text::tr("No value format spreads a value over the message in this way."), {},
                    output.line);
    sysEx.convert = *convert;
    if (message.tx->lostChecksumAt == message.begin + message.size - 1 && statusAt == 0)
        restoreLostChecksum(output, sysEx, message);
    output.address = {.message = sysEx, .bits = carrier.size() > 1 ? Bits::Fourteen : Bits::Seven};
    return output;
}

/// Takes from the front of a list the messages that belong together.
class OutputReader {
public:
    explicit OutputReader(std::span<const TxMessage> messages) : m_rest(messages) {}

    [[nodiscard]] bool atEnd() const { return m_rest.empty(); }

    Result<Output> next()
    {
        const TxMessage& first = m_rest.front();
        m_status = first.status;
        m_output = {
            .address = {.bits = Bits::Seven}, .channel = (m_status & 0x0F) + 1, .line = first.tx->line};
        if (first.whole && first.kind() == Status::ControlChange &&
            (program() || parameterNumber() || controller()))
            return m_output;
        m_rest = m_rest.subspan(1);
        if (!first.whole)
            return fail(Text::tr("Its bytes make no whole MIDI message."), {}, m_output.line);
        if (m_status == sysExStart)
            return sysExOutputOf(first);
        if (first.kind() == Status::System || first.kind() == Status::NoteOff)
            return fail(unknownMessageType(toHex(Bytes{static_cast<Byte>(m_status)})), {}, m_output.line);
        return single(first);
    }

private:
    Result<Output> single(const TxMessage& message)
    {
        Address& address = m_output.address;
        m_output.carrier = {message.placeOf(message.size - 1)};
        if (message.kind() == Status::Program) {
            address.message = Program{};
        } else if (message.kind() == Status::ChannelPressure) {
            address.message = Aftertouch{std::nullopt};
        } else if (message.kind() == Status::PitchBend) {
            if (message.fixed(0) != 0) {
                m_output.carrier.push_back(message.placeOf(0));
                address.bits = Bits::Fourteen;
            }
            address.message = PitchBend{address.bits == Bits::Fourteen ? 16383 : 127};
        } else if (message.fixed(0) < 0) {
            return fail(Text::tr("Its value chooses the key or the controller, which a template cannot do."),
                        {}, m_output.line);
        } else if (message.kind() == Status::KeyPressure) {
            address.message = Aftertouch{message.fixed(0)};
        } else {
            address.message = Note{message.fixed(0)};
        }
        return m_output;
    }

    /// The number of the Control Change that far ahead, if it is on the same channel; otherwise -1.
    [[nodiscard]] int controllerAt(int index) const
    {
        const bool there = index < countOf(m_rest) && m_rest[index].whole && m_rest[index].status == m_status;
        return there ? m_rest[index].fixed(0) : -1;
    }

    [[nodiscard]] bool isFixedAt(int index, int number) const
    {
        return controllerAt(index) == number && m_rest[index].fixed(1) >= 0;
    }

    bool program()
    {
        Program found;
        int at = 0;
        if (isFixedAt(at, midi::cc::bankMsb))
            found.bankMsb = m_rest[at++].fixed(1);
        if (isFixedAt(at, midi::cc::bankLsb))
            found.bankLsb = m_rest[at++].fixed(1);
        if (at == countOf(m_rest) || !m_rest[at].whole || m_rest[at].status != m_status + 0x10)
            return false;
        m_output.address.message = found;
        m_output.carrier = {m_rest[at].placeOf(0)};
        m_rest = m_rest.subspan(at + 1);
        return true;
    }

    bool parameterNumber()
    {
        namespace cc = midi::cc;
        const int high = controllerAt(0) | 1;
        const bool swapped = controllerAt(0) != high;
        const int data = controllerAt(2);
        const bool steps = (data == cc::increment || data == cc::decrement) && isFixedAt(2, data);
        if ((high != cc::nrpnMsb && high != cc::rpnMsb) || !isFixedAt(swapped ? 1 : 0, high) ||
            !isFixedAt(swapped ? 0 : 1, high - 1) || (data != cc::dataMsb && data != cc::dataLsb && !steps))
            return false;
        const int number = m_rest[swapped ? 1 : 0].fixed(1) << 7 | m_rest[swapped ? 0 : 1].fixed(1);
        m_output.address.message = high == cc::nrpnMsb ? ParameterMessage(Nrpn{number}) : Rpn{number};
        if (swapped)
            m_output.remarks << Text::tr("The two halves of its number are sent high half first.");
        m_rest = m_rest.subspan(2);
        if (steps) {
            m_output.address.mode = Mode::IncDec;
            m_output.address.reversed = data == cc::decrement;
            if (m_rest.front().fixed(1) != 1)
                m_output.remarks << Text::tr("Its steps are sent with the data byte 1.");
        } else if (data == cc::dataLsb) {
            m_output.address.bits = Bits::Fourteen;
            m_output.remarks << Text::tr("CC 6 is sent too, with the value 0.");
        }
        takeValue(data == cc::dataMsb && controllerAt(1) == cc::dataLsb);
        return true;
    }

    bool controller()
    {
        const int number = controllerAt(0);
        if (number < 0)
            return false;
        m_output.address.message = ControlChange{number};
        takeValue(number < lowHalfOffset && controllerAt(1) == number + lowHalfOffset);
        return true;
    }

    void takeValue(bool inTwoHalves)
    {
        const std::size_t count = inTwoHalves ? 2 : 1;
        for (const TxMessage& message : m_rest.first(count))
            m_output.carrier.push_back(message.placeOf(1));
        if (inTwoHalves)
            m_output.address.bits = Bits::Fourteen;
        m_rest = m_rest.subspan(count);
    }

    std::span<const TxMessage> m_rest;
    int m_status = 0;
    Output m_output;
};

} // namespace

const TxByte& Output::carrierByte(int index) const
{
    return carrier[index].first->bytes[carrier[index].second];
}

bool Output::varies() const
{
    return std::ranges::any_of(carrier,
                               [](const auto& place) { return !place.first->bytes[place.second].isFixed(); });
}

int Output::sentAt(int value) const
{
    int word = 0;
    for (const auto& [tx, index] : carrier)
        word = word << bitsEach | tx->byteAt(index, value);
    return word;
}

std::vector<Result<Output>> outputsOf(const std::vector<TxLine>& lines)
{
    std::vector<TxMessage> messages = txMessagesOf(lines);
    const bool hadScratch = std::erase_if(messages, isScratchMessage) > 0;
    std::vector<Result<Output>> outputs;
    for (OutputReader reader(messages); !reader.atEnd();)
        outputs.push_back(reader.next());
    if (hadScratch && !outputs.empty() && outputs.front())
        outputs.front()->remarks << Text::tr(
            "Its message F0 7D only serves to compute the value, and is not sent.");
    return outputs;
}

} // namespace midihorst::bcl
