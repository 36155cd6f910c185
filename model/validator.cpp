#include "model/validator.h"

#include "model/display_text.h"
#include "model/module_checks.h"
#include "model/parameter_checks.h"
#include "model/rules.h"

#include <QVarLengthArray>

namespace midihorst {
namespace {

void checkBufferUse(ProblemCollector& found, const Parameter& parameter, const Dump* request)
{
    const bool sendsBuffer = parameter.type() == Type::EditBuffer;
    if (!request) {
        found.warning(Field::BufferAt, Text::tr("No edit buffer is requested. Add a request to the entry "
                                                "messages of the device or module."));
        return;
    }
    if (request->length > 0 && parameter.bufferAt > request->valueCount()) {
        found.error(Field::BufferAt, Text::tr("buffer-at is %1, but the edit buffer has %2 values. Lower it.")
                                         .arg(parameter.bufferAt)
                                         .arg(request->valueCount()));
    }
    if (sendsBuffer && request->sendHeader.empty())
        found.error(Field::BufferAt,
                    Text::tr("The edit buffer cannot be sent back. Give its request a send header."));

    const Scaling scaling(parameter);
    const int room = request->codec == Codec::Nibbles ? 256 : request->codec == Codec::Plain ? 128 : 16384;
    const int lowest = request->codec != Codec::Plain && scaling.zero() != 0 ? scaling.zero() - room / 2 : 0;
    if (scaling.midiRange().min < lowest || scaling.midiRange().max >= lowest + room) {
        found.error(Field::BufferAt,
                    Text::tr("A value of this edit buffer cannot hold the whole range. Narrow the range."));
    }
}

void checkTimeout(ProblemCollector& found, const Dump& request)
{
    constexpr int cableBytesPerSecond = 3125;
    const int bytes = countOf(request.message) + request.replyHeader + request.length +
                      (request.checksum == Checksum::None ? 1 : 2);
    if (bytes <= request.timeout * cableBytesPerSecond)
        return;
    const int milliseconds = (bytes * 1000 + cableBytesPerSecond - 1) / cableBytesPerSecond;
    found.warning(Field::Timeout, Text::tr("The request and its reply take %1 ms on a MIDI cable, but the "
                                           "timeout is %2 s. Raise it to %3 s or more.")
                                      .arg(milliseconds)
                                      .arg(request.timeout)
                                      .arg(milliseconds / 1000 + 1));
}

void checkDump(ProblemCollector& found, const Dump& dump)
{
    checkMessageBytes(found, dump.message, maxStoredLength + 2);
    found.checkWithin(Field::Timeout, dump.timeout, {0, maxDumpTimeout});
    if (!dump.isRequest())
        return;
    found.checkWithin(Field::Codec, static_cast<int>(dump.codec), {1, countOf(allCodecs)});
    found.checkWithin(Field::Checksum, static_cast<int>(dump.checksum), {0, countOf(allChecksums) - 1});
    found.checkWithin(Field::ReplyHeader, dump.replyHeader, {1, maxStoredLength});
    if (found.checkWithin(Field::Length, dump.length, {1, 16383}) && dump.codec != Codec::Plain &&
        dump.length % 2 != 0)
        found.error(Field::Length,
                    Text::tr("Each value takes two bytes. Make the length even, or choose another codec."));
    const ByteView header(dump.sendHeader);
    if (!header.empty() && (header.size() < 2 || countOf(header) > maxStoredLength + 1 ||
                            header.front() != sysExStart || !allSevenBit(header.subspan(1)))) {
        found.error(
            Field::SendHeader,
            Text::tr("The send header is faulty. Type F0, then 1 to 127 bytes from 00 to 7F, and no F7."));
    }
    if (found.hasNoError() && dump.checksum != Checksum::None) {
        const int lastData = (header.empty() ? dump.replyHeader : countOf(header)) + dump.length;
        found.checkWithin(Field::ChecksumFrom, dump.checksumFrom, {0, std::min(lastData, maxStoredLength)});
    }
    if (found.hasNoError())
        checkTimeout(found, dump);
}

void checkEntry(Problems& problems, Place place, const MenuEntry& entry, const Firmware& firmware)
{
    ProblemCollector names(problems, place);
    names.checkDisplayText(Field::Name, entry.name1, nameLength);
    names.checkDisplayText(Field::Name2, entry.name2, nameLength);
    for (int index = 0; index < countOf(entry.dumps); ++index) {
        const Dump& dump = entry.dumps[index];
        ProblemCollector found(problems, place, index);
        checkDump(found, dump);
        if (found.hasNoError() && dump.isRequest()) {
            found.checkFirmwareHas(Field::Codec, dump.codec, firmware.codecs);
            found.checkFirmwareHas(Field::Checksum, dump.checksum, firmware.checksums);
        }
    }
}

void checkModule(Problems& problems, Place place, const Device& device, const Firmware& firmware)
{
    const Module& module = device.module(place);
    checkEntry(problems, place, module.entry, firmware);
    checkModuleName(problems, place, module);
    QVarLengthArray<int, parametersPerModule> valid;
    const Dump* request =
        module.entry.lastRequest() ? module.entry.lastRequest() : device.entry.lastRequest();
    for (int index = 0; index < parametersPerModule; ++index) {
        const Parameter& parameter = module.parameters[index];
        ProblemCollector found(problems, place.with(index));
        checkParameter(found, parameter);
        if (parameter.isOff() || !found.hasNoError())
            continue;
        if (parameter.bufferAt > 0)
            checkBufferUse(found, parameter, request);
        if (const auto* sysEx = std::get_if<SysEx>(&parameter.message)) {
            found.checkFirmwareHas(Field::Convert, sysEx->convert, firmware.converts);
            found.checkFirmwareHas(Field::Checksum, sysEx->checksum, firmware.checksums);
        }
        const auto* const twin = std::ranges::find_if(
            valid, [&](int earlier) { return sendTheSame(module.parameters[earlier], parameter); });
        if (twin != valid.end())
            problems.push_back(sameMessageWarning(place.with(index), module, *twin));
        valid.push_back(index);
    }
}

} // namespace

Problems validate(const Device& device, const Firmware& firmware)
{
    Problems problems;
    checkEntry(problems, {}, device.entry, firmware);
    for (int index = 0; index < modulesPerDevice; ++index)
        checkModule(problems, Place::ofModule(index), device, firmware);
    return problems;
}

Problems validate(const Parameter& parameter)
{
    Problems problems;
    ProblemCollector found(problems, {});
    checkParameter(found, parameter);
    return problems;
}

Problems validate(const Dump& dump)
{
    Problems problems;
    ProblemCollector found(problems, {});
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
