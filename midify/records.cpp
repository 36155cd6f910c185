#include "midify/records.h"

#include "base/overloaded.h"
#include "midify/layout.h"
#include "model/display_text.h"
#include "model/scaling.h"

#include <algorithm>

namespace midihorst {
namespace {

void putText(std::span<Byte> field, const QString& text)
{
    const QString folded = foldToAscii(text);
    for (int at = 0; at < countOf(field); ++at)
        field[at] = at < folded.size() ? low7(folded[at].unicode()) : Byte{' '};
}

void putPair(std::span<Byte> record, int at, int value, const Profile& profile)
{
    const bool lowFirst = profile.pairOrder == ByteOrder::LowFirst;
    record[at] = lowFirst ? low7(value) : high7(value);
    record[at + 1] = lowFirst ? high7(value) : low7(value);
}

void appendFields(Bytes& record, std::initializer_list<int> fields)
{
    std::ranges::transform(fields, std::back_inserter(record), low7);
}

/// F0 and F7 are not stored.
ByteView storedPart(ByteView message)
{
    if (!message.empty() && message.front() == sysExStart)
        message = message.subspan(1);
    return !message.empty() && message.back() == sysExEnd ? message.first(message.size() - 1) : message;
}

/// The fields that depend on the type.
struct TypeFields {
    layout::Family family = layout::Family::Off;
    int variant = 0;
    int number = 0;
};

TypeFields typeFieldsOf(const Parameter& parameter, int sysExPointer)
{
    using layout::Family;
    using layout::Voice;
    const int mode = static_cast<int>(parameter.mode);
    const auto voice = [](Voice kind, int key) {
        return TypeFields{Family::Voice, static_cast<int>(kind), key};
    };
    return std::visit(Overloaded{
                          [](const Off&) { return TypeFields{}; },
                          [&](const ControlChange& cc) {
                              return TypeFields{Family::ControlChange, mode, cc.number};
                          },
                          [&](const Nrpn& nrpn) {
                              return TypeFields{Family::Nrpn, mode, nrpn.number};
                          },
                          [&](const Rpn& rpn) {
                              return TypeFields{Family::Rpn, mode, rpn.number};
                          },
                          [](const Program& program) {
                              return TypeFields{Family::Program,
                                                (program.bankMsb ? layout::sendsBankMsb : 0) |
                                                    (program.bankLsb ? layout::sendsBankLsb : 0),
                                                low7(program.bankMsb.value_or(0)) * 128 +
                                                    low7(program.bankLsb.value_or(0))};
                          },
                          [&](const Note& note) { return voice(Voice::Note, note.key); },
                          [&](const Aftertouch& touch) {
                              return touch.key ? voice(Voice::KeyPressure, *touch.key)
                                               : voice(Voice::ChannelPressure, 0);
                          },
                          [&](const PitchBend&) { return voice(Voice::PitchBend, 0); },
                          [&](const SysEx&) {
                              return TypeFields{Family::SysEx, 0, sysExPointer};
                          },
                          [](const EditBuffer&) {
                              return TypeFields{Family::SysEx, 0, 0};
                          },
                      },
                      parameter.message);
}

int flagsOf(const Parameter& parameter)
{
    const bool alternative = parameter.isSwitch()
                                 ? parameter.action == Action::Toggle || parameter.action == Action::Down
                                 : parameter.accelerate;
    return (parameter.isSwitch() ? layout::isSwitch : 0) | (alternative ? layout::alternative : 0) |
           (parameter.bits == Bits::Fourteen ? layout::fourteenBits : 0) |
           (rangeOf(parameter).min < 0 ? layout::negativeMin : 0);
}

void appendDump(Bytes& chain, const Dump& dump, bool anotherFollows)
{
    const auto ifRequest = [&](auto value) { return dump.isRequest() ? static_cast<int>(value) : 0; };
    const ByteView message = storedPart(dump.message.fixedBytes());
    const ByteView header = dump.isRequest() ? storedPart(dump.sendHeader.fixedBytes()) : ByteView();
    const int type = (dump.isRequest() ? 0 : layout::plainMessage) |
                     (dump.timeout & maxDumpTimeout) << layout::timeoutShift |
                     (anotherFollows ? layout::anotherFollows : 0);
    appendFields(chain, {type, ifRequest(dump.codec), ifRequest(dump.replyHeader), ifRequest(dump.length),
                         countOf(message), countOf(header)});
    append(chain, message);
    append(chain, header);
    appendFields(chain, {ifRequest(high7(dump.length)), ifRequest(dump.checksum),
                         dump.checksum == Checksum::None ? 0 : ifRequest(dump.checksumFrom)});
}

} // namespace

EntryRecord entryRecord(const MenuEntry& entry, int dumpPointer, const Profile& profile)
{
    EntryRecord record{};
    putText(std::span(record).first(nameLength), entry.name1);
    putText(std::span(record).subspan(nameLength, nameLength), entry.name2);
    putPair(record, layout::entryPointer, dumpPointer, profile);
    return record;
}

ParameterRecord parameterRecord(const Parameter& parameter, ParameterPointers pointers,
                                const Profile& profile)
{
    ParameterRecord record{};
    putText(std::span(record).first(nameLength), parameter.name);
    if (parameter.isOff()) {
        record[layout::modeSelect] = low7(parameter.isSwitch() ? layout::isSwitch : 0);
        return record;
    }
    const TypeFields fields = typeFieldsOf(parameter, pointers.sysEx);
    const Range range = rangeOf(parameter);
    const bool maxFirst = profile.rangeOrder == RangeOrder::MaxFirst;
    const int edit = parameter.bufferAt << layout::bufferAtShift |
                     (parameter.type() == Type::EditBuffer ? layout::sendsBuffer : 0) |
                     (pointers.labels != 0 ? layout::hasLabels : 0);
    record[layout::messageChannel] =
        low7(static_cast<int>(fields.family) << 4 | ((parameter.channel - 1) & 0xF));
    record[layout::modeSelect] = low7(fields.variant << 4 | flagsOf(parameter));
    putPair(record, layout::number, fields.number, profile);
    putPair(record, maxFirst ? layout::firstLimit : layout::secondLimit, range.max, profile);
    putPair(record, maxFirst ? layout::secondLimit : layout::firstLimit, std::abs(range.min), profile);
    record[layout::scale] = low7(parameter.scale);
    putPair(record, layout::edit, edit, profile);
    putPair(record, layout::labelPointer, pointers.labels, profile);
    return record;
}

Bytes dumpChainRecord(const MenuEntry& entry)
{
    Bytes chain;
    for (const Dump& dump : entry.dumps)
        appendDump(chain, dump, &dump != &entry.dumps.back());
    return chain;
}

Bytes sysExRecord(const Parameter& parameter)
{
    const auto* sysEx = std::get_if<SysEx>(&parameter.message);
    if (!sysEx)
        return {};
    const ByteView message = storedPart(sysEx->bytes.fixedBytes());
    const bool summed = sysEx->checksum != Checksum::None;
    Bytes record;
    record.reserve(layout::sysExHead + message.size() + layout::sysExTail);
    appendFields(record, {static_cast<int>(sysEx->convert),
                          sysEx->convert == Convert::None ? 0 : sysEx->valueAt, countOf(message)});
    append(record, message);
    appendFields(record, {static_cast<int>(sysEx->checksum), summed ? sysEx->checksumFrom : 0,
                          summed ? sysEx->checksumAt : 0});
    return record;
}

Bytes labelRecord(const Parameter& parameter)
{
    if (parameter.isOff() || parameter.labels.isEmpty())
        return {};
    const int count = labelCountOf(parameter);
    Bytes record(count * labelLength, ' ');
    for (int index = 0; index < std::min(count, countOf(parameter.labels)); ++index)
        putText(std::span(record).subspan(index * labelLength, labelLength), parameter.labels[index]);
    return record;
}

} // namespace midihorst
