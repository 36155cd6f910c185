#include "app/common/template_files.h"

#include "base/encoding.h"
#include "base/files.h"
#include "base/text.h"
#include "exports/spreadsheet_writer.h"
#include "import/readers/readers.h"
#include "import/readers/sheet/sheet_titles.h"
#include "import/readers/sheet/spreadsheet.h"
#include "perform/midi_file.h"
#include "perform/set_list.h"
#include "transfer/syx_file.h"

namespace midihorst {
namespace {

bool namesTransfer(const QString& path)
{
    return extensionOf(path) == "syx" || namesMidiFile(path);
}

/// The messages of a .syx or a MIDI file, back to back.
Result<Bytes> recordedBytes(const QString& path)
{
    if (!namesMidiFile(path))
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

using Reader = Result<Description> (*)(const QByteArray& content, const QString& file);

const std::map<QString, Reader> descriptionReaders{{"csv", readMidiGuide}, {"midnam", readMidnam},
                                                   {"idf", readIdf},       {"ins", readIns},
                                                   {"epr", readElectra},   {"eproj", readElectra}};

Result<MhpFile> templatesOfSheet(const SheetGrid& grid, const ImportOptions& options = {})
{
    return importSheet(grid, guessColumns(grid), options).map([](Spreadsheet&& sheet) {
        return MhpFile{std::move(sheet.collection), std::move(sheet.warnings)};
    });
}

Result<TemplateSource> parseSheetSource(const QByteArray& content, const QString& path)
{
    if (isMidiGuide(content) && suitsMidiGuide(knownHeaderOf(content)))
        return readMidiGuide(content, path);
    auto grid = readGrid(content, path);
    if (!grid)
        return fail(grid.error());
    // Our own columns leave nothing to choose, and neither does a text without any.
    if (isOwnSheet(*grid) || grid->rows.empty() || grid->width < 2)
        return templatesOfSheet(*grid);
    return std::move(*grid);
}

bool holdsMarkup(const QByteArray& content)
{
    return toUtf8(content, {}).value_or(content).trimmed().startsWith('<');
}

Result<TemplateSource> parseSource(QByteArray content, const QString& path)
{
    const QString extension = extensionOf(path);
    if (extension == "csv" || ((extension == "tsv" || extension == "txt") && !holdsMarkup(content)))
        return parseSheetSource(content, path);
    if (const auto reader = descriptionReaders.find(extension); reader != descriptionReaders.end())
        return reader->second(content, path);
    return parseMhp(std::move(content), path);
}

} // namespace

QStringList readableExtensions()
{
    QStringList extensions{"mhp", "syx", "tsv", "txt"};
    for (const auto& [extension, reader] : descriptionReaders)
        extensions << extension;
    return extensions;
}

Result<TemplateSource> readSource(const QString& path, const Profile& profile, std::optional<Slot> slot)
{
    if (isSetListFile(path))
        return fail(Text::tr("This is a set list, not a template."), path);
    if (namesTransfer(path))
        return loadTransfer(path, profile, slot);
    return readFile(path).and_then(
        [&](QByteArray&& content) { return parseSource(std::move(content), path); });
}

Result<MhpFile> templatesOf(TemplateSource source, const Profile& profile, ImportOptions options)
{
    if (auto* finished = std::get_if<MhpFile>(&source))
        return std::move(*finished);
    if (const auto* grid = std::get_if<SheetGrid>(&source))
        return templatesOfSheet(*grid, options);
    options.dynamicSize = profile.dynamicSize;
    Imported imported = layOut(std::get<Description>(source), options);
    return MhpFile{{std::move(imported.devices)}, std::move(imported.report)};
}

Result<MhpFile> loadTemplates(const QString& path, const Profile& profile, std::optional<Slot> slot,
                              const ImportOptions& options)
{
    return readSource(path, profile, slot).and_then([&](TemplateSource&& source) -> Result<MhpFile> {
        const bool described = !std::holds_alternative<MhpFile>(source);
        auto read = templatesOf(std::move(source), profile, options);
        if (!read)
            return read;
        MhpFile file = std::move(*read);
        if (slot && !namesTransfer(path))
            file.warnings.push_back(
                {Text::tr("The slot has no effect: the file is no recorded transfer."), path});
        if (!described && options != ImportOptions{})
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
    const bool asTable = extensionOf(path) == "csv";
    std::vector<Notice> warnings;
    if (const auto loss = asTable ? spreadsheetLoss(collection) : std::nullopt)
        warnings.push_back({*loss, path});
    return (asTable ? writeFile(path, toSpreadsheet(collection)) : saveMhp(collection, path)).map([&] {
        return warnings;
    });
}

} // namespace midihorst
