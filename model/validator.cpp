#include "model/validator.h"

#include "model/buffers.h"
#include "model/format_version.h"
#include "model/module_checks.h"
#include "model/parameter_checks.h"
#include "model/rules.h"

#include <QVarLengthArray>

namespace midihorst {
namespace {

void checkBufferUse(ProblemCollector& found, const Parameter& parameter, const Dump* request)
{
    const bool sendsBuffer = parameter.type() == Type::EditBuffer;
    if (!request && !parameter.buffer.isEmpty()) {
        found.error(Field::Buffer, Text::tr("No request of the device or this module is named \"%1\". Name "
                                            "one so, or choose another buffer.")
                                       .arg(parameter.buffer));
        return;
    }
    if (!request) {
        found.warning(Field::BufferAt, Text::tr("No edit buffer is requested. Add a request to the entry "
                                                "messages of the device or module."));
        return;
    }
    const BufferStorage storage(parameter, request->codec);
    if (request->length > 0 && parameter.bufferAt + storage.span() - 1 > request->valueCount()) {
        found.error(Field::BufferAt, Text::tr("buffer-at is %1, but the edit buffer has %2 values. Lower it.")
                                         .arg(parameter.bufferAt)
                                         .arg(request->valueCount()));
    }
    if (sendsBuffer && request->sendHeader.empty())
        found.error(Field::BufferAt,
                    Text::tr("The edit buffer cannot be sent back. Give its request a send header."));

    if (!storage.holdsWholeRange()) {
        found.error(Field::BufferAt,
                    Text::tr("A value of this edit buffer cannot hold the whole range. Narrow the range."));
    }
}

void checkTimeout(ProblemCollector& found, const Dump& request)
{
    constexpr int cableBytesPerSecond = 3125;
    const int bytes = request.message.size() + request.replyLength();
    if (bytes <= request.timeout * cableBytesPerSecond)
        return;
    const int milliseconds = (bytes * 1000 + cableBytesPerSecond - 1) / cableBytesPerSecond;
    found.warning(Field::Timeout, Text::tr("The request and its reply take %1 ms on a MIDI cable, but the "
                                           "timeout is %2 s. Raise it to %3 s or more.")
                                      .arg(milliseconds)
                                      .arg(request.timeout)
                                      .arg(milliseconds / 1000 + 1));
}

void checkMatch(ProblemCollector& found, const Dump& request)
{
    const ByteView match = request.match.fixedBytes();
    if (match.size() < 2 || match.front() != sysExStart || !allSevenBit(match.subspan(1)) ||
        request.match.has(Placeholder::Value) || request.match.has(Placeholder::Checksum)) {
        found.error(Field::Match, Text::tr("The start of the reply is faulty. Type F0, then its first bytes, "
                                           "with ?? for any byte, and no F7."));
    } else if (found.hasNoError() && request.match.size() > request.headerLength() + request.length) {
        found.error(Field::Match, Text::tr("The start of the reply is longer than the reply. Shorten it."));
    }
}

void checkDump(ProblemCollector& found, const Dump& dump)
{
    const bool onlyListens = dump.isRequest() && !dump.match.empty() && dump.message.empty();
    if (!onlyListens && checkMessageBytes(found, dump.message.fixedBytes(), maxStoredLength + 2)) {
        if (dump.message.has(Placeholder::Checksum))
            found.error(Field::Message,
                        Text::tr("Here cs is computed only for Roland and Yamaha, over bytes without n or "
                                 "dd. Type those bytes in hex, or the checksum itself."));
        else
            checkAddressOnly(found, Field::Message, dump.message);
    }
    found.checkWithin(Field::Timeout, dump.timeout, {0, maxDumpTimeout});
    found.checkWithin(Field::Channel, dump.channel, {1, channelCount});
    if (!dump.isRequest())
        return;
    const bool isVersion1 = versionOf(dump) == FormatVersion::One;
    found.checkWithin(Field::Codec, static_cast<int>(dump.codec),
                      {1, isVersion1 ? countOf(midiBoxCodecs) : countOf(allCodecs)});
    found.checkWithin(Field::Checksum, static_cast<int>(dump.checksum),
                      {0, (isVersion1 ? countOf(midiBoxChecksums) : countOf(allChecksums)) - 1});
    found.checkWithin(Field::ReplyHeader, dump.headerLength(), {1, maxStoredLength});
    const bool packed = !isVersion1 && dump.codec == Codec::SevenInEight;
    if (found.checkWithin(Field::Length, dump.length, {packed ? 2 : 1, 16383}) &&
        dump.codec != Codec::Plain && !packed && dump.length % 2 != 0)
        found.error(Field::Length,
                    Text::tr("Each value takes two bytes. Make the length even, or choose another codec."));
    if (!dump.match.empty())
        checkMatch(found, dump);
    checkAddressOnly(found, Field::SendHeader, dump.sendHeader);
    const ByteView header(dump.sendHeader.fixedBytes());
    if (!header.empty() && (header.size() < 2 || countOf(header) > maxStoredLength + 1 ||
                            header.front() != sysExStart || !allSevenBit(header.subspan(1)))) {
        found.error(
            Field::SendHeader,
            Text::tr("The send header is faulty. Type F0, then 1 to 127 bytes from 00 to 7F, and no F7."));
    }
    if (found.hasNoError() && dump.checksum != Checksum::None) {
        const int lastData = (header.empty() ? dump.headerLength() : countOf(header)) + dump.length;
        found.checkWithin(Field::ChecksumFrom, dump.checksumFrom, {0, std::min(lastData, maxStoredLength)});
    }
    if (found.hasNoError() && !onlyListens)
        checkTimeout(found, dump);
}

void checkEntry(Problems& problems, Place place, const MenuEntry& entry, const Firmware* firmware)
{
    ProblemCollector names(problems, firmware, place);
    names.checkDisplayText(Field::Name, entry.name1, nameLength);
    names.checkDisplayText(Field::Name2, entry.name2, nameLength);
    for (int index = 0; index < countOf(entry.dumps); ++index) {
        const Dump& dump = entry.dumps[index];
        ProblemCollector found(problems, firmware, place, index);
        checkDump(found, dump);
        if (found.hasNoError() && dump.isRequest()) {
            found.checkFirmwareHas(Field::Codec, dump.codec, &Firmware::codecs);
            found.checkFirmwareHas(Field::Checksum, dump.checksum, &Firmware::checksums);
        }
    }
}

void checkModule(Problems& problems, Place place, const Device& device, const Firmware* firmware)
{
    const Module& module = device.module(place);
    checkEntry(problems, place, module.entry, firmware);
    if (firmware)
        checkModuleName(problems, place, module);
    QVarLengthArray<int, parametersPerModule> valid;
    for (int index = 0; index < parametersPerModule; ++index) {
        const Parameter& parameter = module.parameters[index];
        ProblemCollector found(problems, firmware, place.with(index));
        checkParameter(found, parameter);
        if (parameter.isOff() || !found.hasNoError())
            continue;
        if (parameter.bufferAt > 0) {
            const auto request = requestFor(device, place, parameter.buffer);
            checkBufferUse(found, parameter, request ? &dumpAt(device, *request) : nullptr);
        }
        if (const auto* sysEx = std::get_if<SysEx>(&parameter.message)) {
            found.checkFirmwareHas(Field::Convert, sysEx->convert, &Firmware::converts);
            found.checkFirmwareHas(Field::Checksum, sysEx->checksum, &Firmware::checksums);
        }
        const auto* const twin = std::ranges::find_if(
            valid, [&](int earlier) { return sendTheSame(module.parameters[earlier], parameter); });
        if (twin != valid.end())
            problems.push_back(sameMessageWarning(place.with(index), module, *twin));
        valid.push_back(index);
    }
}

Problems checkDevice(const Device& device, const Firmware* firmware)
{
    Problems problems;
    ProblemCollector found(problems, firmware, {});
    found.checkWithin(Field::DeviceId, device.deviceId, {0, 127});
    found.checkWithin(Field::Gap, device.gap, {0, maxGap});
    checkEntry(problems, {}, device.entry, firmware);
    for (int index = 0; index < modulesPerDevice; ++index)
        checkModule(problems, Place::ofModule(index), device, firmware);
    return problems;
}

} // namespace

Problems validate(const Device& device)
{
    return checkDevice(device, nullptr);
}

Problems validate(const Device& device, const Firmware& firmware)
{
    return checkDevice(device, &firmware);
}

Problems validate(const Parameter& parameter)
{
    Problems problems;
    ProblemCollector found(problems, nullptr, {});
    checkParameter(found, parameter);
    return problems;
}

Problems validate(const Dump& dump)
{
    Problems problems;
    ProblemCollector found(problems, nullptr, {});
    checkDump(found, dump);
    return problems;
}

QString placeOf(const Device& device, const Problem& problem)
{
    QString node = describe(device, problem.place);
    if (problem.dump < 0)
        return node;
    const QString dump = Text::tr("Entry message %1").arg(problem.dump + 1);
    return node.isEmpty() ? dump : node + " > " + dump;
}

} // namespace midihorst
