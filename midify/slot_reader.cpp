#include "midify/slot_reader.h"

#include "base/text.h"
#include "midify/layout.h"
#include "model/format_version.h"
#include "model/rules.h"
#include "model/scaling.h"

namespace midihorst {
namespace {

QString textOf(ByteView field)
{
    QString text;
    for (const Byte byte : field)
        text += byte < 0x20 || byte == 0x7F ? QChar(' ') : QChar(byte);
    while (text.endsWith(' '))
        text.chop(1);
    return text;
}

Bytes startedWithF0(ByteView stored)
{
    Bytes bytes{sysExStart};
    append(bytes, stored);
    return bytes;
}

Bytes framedAsSysEx(ByteView stored)
{
    Bytes bytes = startedWithF0(stored);
    bytes.push_back(sysExEnd);
    return bytes;
}

Dump dumpOf(ByteView record)
{
    const ByteView message = record.subspan(layout::dumpHead, record[4]);
    const ByteView header = record.subspan(layout::dumpHead + message.size(), record[5]);
    const ByteView tail = record.last(layout::dumpTail);
    Dump dump{.message = framedAsSysEx(message),
              .timeout = (record[0] >> layout::timeoutShift) & maxDumpTimeout};
    if ((record[0] & layout::plainMessage) != 0) {
        dump.kind = DumpKind::Message;
        return dump;
    }
    dump.codec = static_cast<Codec>(record[1]);
    dump.replyHeader = record[2];
    dump.length = record[3] + tail[0] * 128;
    if (!header.empty())
        dump.sendHeader = startedWithF0(header);
    dump.checksum = static_cast<Checksum>(tail[1]);
    dump.checksumFrom = tail[2];
    holdToVersion1(dump);
    return dump;
}

Failure unknownKind()
{
    return fail(Text::tr("The record names a message type or mode that does not exist."));
}

void setRange(Parameter& parameter, Range range)
{
    parameter.max = valueCountOf(parameter.bits) - 1;
    if (auto* note = std::get_if<Note>(&parameter.message)) {
        note->velocity = range.max;
    } else if (auto* bend = std::get_if<PitchBend>(&parameter.message)) {
        bend->range = range.max - range.min;
    } else {
        parameter.min = range.min;
        parameter.max = range.max;
    }
}

} // namespace

bool SlotReader::isBlank() const
{
    const int address = m_profile.device.address(m_slot);
    return address >= countOf(m_memory) || m_memory[address] == blankByte;
}

Result<ByteView> SlotReader::stored(int address, int size) const
{
    if (address + size > countOf(m_memory) || !allSevenBit(m_memory.subspan(address, size)))
        return fail(Text::tr("The memory at address 0x%1 is missing or damaged.").arg(address, 0, 16));
    return m_memory.subspan(address, size);
}

Result<ByteView> SlotReader::dynamic(int offset, int size) const
{
    if (offset == 0 || offset + size > m_profile.dynamicSize)
        return fail(Text::tr("A pointer leads out of the dynamic memory."));
    return stored(m_profile.dynamic.address(m_slot) + offset, size);
}

int SlotReader::pairAt(ByteView record, int at) const
{
    return m_profile.pairOrder == ByteOrder::LowFirst ? record[at] + record[at + 1] * 128
                                                      : record[at] * 128 + record[at + 1];
}

Result<std::vector<Dump>> SlotReader::dumps(int offset) const
{
    std::vector<Dump> chain;
    for (bool another = offset != 0; another;) {
        const auto record = dynamic(offset, layout::dumpHead).and_then([&](ByteView head) {
            return dynamic(offset, layout::dumpHead + head[4] + head[5] + layout::dumpTail);
        });
        if (!record)
            return fail(record.error());
        chain.push_back(dumpOf(*record));
        another = (record->front() & layout::anotherFollows) != 0;
        offset += countOf(*record);
    }
    return chain;
}

Result<MenuEntry> SlotReader::entry(Place place) const
{
    const int address = place.module < 0 ? m_profile.device.address(m_slot)
                                         : m_profile.modules.address(m_slot, place.moduleIndex());
    const auto record = stored(address, entryRecordSize);
    if (!record)
        return fail(record.error());
    return dumps(pairAt(*record, layout::entryPointer)).map([&](const std::vector<Dump>& chain) {
        return MenuEntry{.name1 = textOf(record->first(nameLength)),
                         .name2 = textOf(record->subspan(nameLength, nameLength)),
                         .dumps = chain};
    });
}

Result<ParameterMessage> SlotReader::sysEx(int offset) const
{
    return dynamic(offset, layout::sysExHead)
        .and_then(
            [&](ByteView head) { return dynamic(offset, layout::sysExHead + head[2] + layout::sysExTail); })
        .map([](ByteView record) -> ParameterMessage {
            const ByteView tail = record.last(layout::sysExTail);
            return SysEx{framedAsSysEx(record.subspan(layout::sysExHead, record[2])),
                         static_cast<Convert>(record[0]),
                         record[1],
                         static_cast<Checksum>(tail[0]),
                         tail[1],
                         tail[2]};
        });
}

Result<ParameterMessage> SlotReader::message(ByteView record) const
{
    using layout::Family;
    using layout::Voice;
    const int variant = record[layout::modeSelect] >> 4;
    const int number = pairAt(record, layout::number);
    const auto bankIf = [&](int flag, int bank) {
        return (variant & flag) != 0 ? std::optional(bank) : std::nullopt;
    };
    switch (static_cast<Family>(record[layout::messageChannel] >> 4)) {
    case Family::Off:
        return Off{};
    case Family::ControlChange:
        return ControlChange{number};
    case Family::Nrpn:
        return Nrpn{number};
    case Family::Rpn:
        return Rpn{number};
    case Family::Program:
        return Program{bankIf(layout::sendsBankMsb, high7(number)),
                       bankIf(layout::sendsBankLsb, low7(number))};
    case Family::SysEx:
        return (pairAt(record, layout::edit) & layout::sendsBuffer) != 0 ? EditBuffer{} : sysEx(number);
    case Family::Voice:
        switch (static_cast<Voice>(variant)) {
        case Voice::Note:
            return Note{number};
        case Voice::ChannelPressure:
            return Aftertouch{std::nullopt};
        case Voice::KeyPressure:
            return Aftertouch{number};
        case Voice::PitchBend:
            return PitchBend{};
        }
    }
    return unknownKind();
}

Result<QStringList> SlotReader::labels(int offset, int count) const
{
    return dynamic(offset, count * labelLength).map([count](ByteView table) {
        QStringList texts;
        for (int index = 0; index < count; ++index)
            texts << textOf(table.subspan(index * labelLength, labelLength));
        // One blank label stays: a table of blanks hides the numbers, and no table shows them.
        while (texts.size() > 1 && texts.last().isEmpty())
            texts.removeLast();
        return texts;
    });
}

Result<Parameter> SlotReader::parameter(Place place) const
{
    const auto record =
        stored(m_profile.parameters.address(m_slot, place.parameterIndex()), parameterRecordSize);
    const auto sends = record.and_then([this](ByteView bytes) { return message(bytes); });
    if (!sends)
        return fail(sends.error());

    const Byte modeSelect = (*record)[layout::modeSelect];
    const auto flag = [modeSelect](int bit) { return (modeSelect & bit) != 0; };
    Parameter parameter{.name = textOf(record->first(nameLength)),
                        .message = *sends,
                        .control = flag(layout::isSwitch) ? Control::Switch : Control::Encoder};
    if (parameter.isOff())
        return parameter;

    parameter.channel = ((*record)[layout::messageChannel] & 0xF) + 1;
    if (rulesFor(parameter.type()).relativeModes)
        parameter.mode = static_cast<Mode>(modeSelect >> 4);
    if (parameter.mode > Mode::IncDec)
        return unknownKind();
    parameter.bits = flag(layout::fourteenBits) ? Bits::Fourteen : Bits::Seven;
    parameter.action = defaultAction(parameter.mode);
    if (!parameter.isSwitch())
        parameter.accelerate = flag(layout::alternative);
    else if (flag(layout::alternative))
        parameter.action = parameter.isRelative() ? Action::Down : Action::Toggle;

    const bool maxFirst = m_profile.rangeOrder == RangeOrder::MaxFirst;
    const int magnitude = pairAt(*record, maxFirst ? layout::secondLimit : layout::firstLimit);
    setRange(parameter, {flag(layout::negativeMin) ? -magnitude : magnitude,
                         pairAt(*record, maxFirst ? layout::firstLimit : layout::secondLimit)});
    parameter.scale = (*record)[layout::scale];
    holdToVersion1(parameter);
    const int edit = pairAt(*record, layout::edit);
    parameter.bufferAt = edit >> layout::bufferAtShift;
    if ((edit & layout::hasLabels) != 0) {
        auto table = labels(pairAt(*record, layout::labelPointer), labelCountOf(parameter));
        if (!table)
            return fail(table.error());
        parameter.labels = std::move(*table);
    }
    return parameter;
}

Result<Device> SlotReader::device() const
{
    Result<Device> device;
    if (const auto read = readInto(*device); !read)
        device = fail(read.error());
    return device;
}

Result<void> SlotReader::readInto(Device& device) const
{
    std::optional<Notice> fault;
    const auto take = [&](auto& target, auto read, Place place) {
        if (read)
            target = std::move(*read);
        else if (!fault)
            fault = Notice{Notice{read.error().cause, describe(device, place)}.text()};
    };
    take(device.entry, entry(), {});
    for (int index = 0; index < modulesPerDevice && !fault; ++index) {
        const Place module = Place::ofModule(index);
        take(device.module(module).entry, entry(module), module);
        for (int number = 0; number < parametersPerModule; ++number)
            take(device.parameter(module.with(number)), parameter(module.with(number)), module.with(number));
    }
    return fault ? fail(*fault) : Result<void>();
}

} // namespace midihorst
