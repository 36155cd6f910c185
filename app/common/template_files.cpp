#include "app/common/template_files.h"

#include "base/files.h"
#include "base/text.h"
#include "import/readers/electra/electra_frame.h"
#include "import/readers/readers.h"
#include "import/readers/sheet/spreadsheet.h"
#include "perform/midi_file.h"
#include "transfer/syx_file.h"

namespace midihorst {
namespace {

/// The messages of a .syx or a MIDI file, back to back.
Result<Bytes> recordedBytes(const QString& path)
{
    if (!hasFormat(path, FormatId::MidiFile))
        return readFile(path).map(
            [](const QByteArray& content) { return Bytes(content.begin(), content.end()); });
    return loadMidiFile(path).map([](const MidiFile& file) {
        Bytes bytes;
        for (const TimedBurst& event : phraseOf(file).events) {
            for (const midi::Message& message : event.burst)
                append(bytes, message);
        }
        return bytes;
    });
}

Result<MhpFile> loadTransfer(const QString& path, const Profile& profile, std::optional<Slot> wanted)
{
    const auto stored =
        recordedBytes(path).and_then([&](const Bytes& bytes) { return parseSyx(bytes, profile, path); });
    if (!stored)
        return fail(stored.error());
    MhpFile file;
    for (const auto& [slot, device] : *stored) {
        if (wanted.value_or(slot) == slot)
            file.collection.devices.push_back(device);
    }
    if (file.collection.devices.empty())
        return fail(Text::tr("The file holds no transfer to slot %1.").arg(wanted->number()), path);
    return file;
}

} // namespace

Result<ParsedFile> parseFile(const QString& path, const Profile& profile, std::optional<Slot> slot)
{
    if (hasFormat(path, FormatId::SetList))
        return fail(Text::tr("This is a set list, not a template."), path);
    if (hasFormat(path, FormatId::SysEx)) {
        if (const auto content = readFile(path);
            content && (isBclSysEx(*content) || electra::presetFrameIn(*content)))
            return parseSlotContent(*content, path);
    }
    if (canHold(path, FileContent::Transfer))
        return loadTransfer(path, profile, slot);
    const FileFormat* format = formatOf(path);
    return readFile(path).and_then([&](QByteArray&& content) -> Result<ParsedFile> {
        if (format != nullptr && format->read != nullptr)
            return format->read(std::move(content), path);
        return parseMhp(std::move(content), path);
    });
}

Result<MhpFile> templatesOf(ParsedFile source, const Profile& profile, ImportOptions options)
{
    if (auto* finished = std::get_if<MhpFile>(&source))
        return std::move(*finished);
    if (const auto* grid = std::get_if<SheetGrid>(&source)) {
        return importSheet(*grid, guessColumns(*grid), options).map([](Spreadsheet&& sheet) {
            return MhpFile{std::move(sheet.collection), std::move(sheet.warnings)};
        });
    }
    options.dynamicSize = profile.dynamicSize;
    Imported imported = layOut(std::get<Description>(source), options);
    return MhpFile{{std::move(imported.devices)}, std::move(imported.report)};
}

Result<MhpFile> loadTemplates(const QString& path, const Profile& profile, std::optional<Slot> slot,
                              const ImportOptions& options)
{
    return parseFile(path, profile, slot).and_then([&](ParsedFile&& source) -> Result<MhpFile> {
        const bool described = !std::holds_alternative<MhpFile>(source);
        auto read = templatesOf(std::move(source), profile, options);
        if (!read)
            return read;
        MhpFile file = std::move(*read);
        if (slot && (described || !canHold(path, FileContent::Transfer)))
            file.warnings.push_back(
                {Text::tr("The slot has no effect: the file is no recorded transfer."), path});
        if (!described && options != ImportOptions{.forScreen = options.forScreen})
            file.warnings.push_back(
                {Text::tr(
                     "The channel and NRPN options have no effect: the file is no description of a synth."),
                 path});
        if (!described || !file.collection.devices.empty())
            return file;
        const Notice first = file.warnings.empty() ? Notice{} : file.warnings.front();
        return fail(Text::tr("The controller can send none of the file's parameters. %1").arg(first.cause),
                    path, first.line);
    });
}

Result<std::vector<Notice>> saveTemplates(const Collection& collection, const QString& path)
{
    const FileFormat* format = formatOf(path);
    if (format != nullptr && format->write != nullptr && format->extensions.contains(extensionOf(path)))
        return format->write(collection, path);
    return saveMhp(collection, path).map([&] { return renamedAttributes(collection, path); });
}

} // namespace midihorst
