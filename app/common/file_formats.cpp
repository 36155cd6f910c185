#include "app/common/file_formats.h"

#include "base/encoding.h"
#include "base/files.h"
#include "base/text.h"
#include "exports/spreadsheet_writer.h"
#include "import/readers/readers.h"
#include "import/readers/sheet/sheet_limits.h"
#include "import/readers/sheet/sheet_titles.h"
#include "import/readers/sheet/spreadsheet.h"
#include "targets/target_list.h"

#include <algorithm>

namespace midihorst {
namespace {

template <auto Reader>
Result<ParsedFile> readWith(QByteArray&& content, const QString& path)
{
    return Reader(std::move(content), path);
}

Result<ParsedFile> readTableFile(QByteArray&& content, const QString& path)
{
    // A template that was passed on as text is still a template.
    if (extensionOf(path) != defaultExtension(FormatId::Spreadsheet) &&
        toUtf8(content, {}).value_or(content).trimmed().startsWith('<'))
        return parseMhp(std::move(content), path);
    if (extensionOf(path) == defaultExtension(FormatId::PlainText) && isBclText(content))
        return readBcl(content, path);
    if (isMidiGuide(content) && suitsMidiGuide(knownHeaderOf(content)))
        return readMidiGuide(content, path);
    auto grid = readGrid(content, path);
    if (!grid)
        return fail(grid.error());
    // Our own columns leave nothing to choose, and neither does a text without any.
    if (!isOwnSheet(*grid) && !grid->rows.empty() && grid->width >= 2)
        return std::move(*grid);
    return importSheet(*grid, guessColumns(*grid)).map([](Spreadsheet&& sheet) {
        return ParsedFile(MhpFile{std::move(sheet.collection), std::move(sheet.warnings)});
    });
}

Result<std::vector<Notice>> writeTemplateFile(const Collection& collection, const QString& path)
{
    return saveMhp(collection, path).map([&] { return renamedAttributes(collection, path); });
}

Result<std::vector<Notice>> writeTableFile(const Collection& collection, const QString& path)
{
    std::vector<Notice> warnings;
    if (const auto loss = spreadsheetLoss(collection))
        warnings.push_back({*loss, path});
    const QByteArray content = toSpreadsheet(collection);
    return withinSheetLimits(content, path).and_then([&] { return writeFile(path, content); }).map([&] {
        return warnings;
    });
}

template <auto Reader>
FileFormat descriptionFormat(const char* name, const QStringList& extensions)
{
    return {.name = name,
            .extensions = extensions,
            .contents = {FileContent::Description},
            .read = readWith<Reader>};
}

const FileFormat& formatWithId(FormatId id)
{
    return *std::ranges::find(fileFormats(), std::optional(id), &FileFormat::id);
}

FileType fileTypeOf(const FileFormat& format)
{
    return {Text::tr(format.name), format.extensions + format.otherExtensions};
}

} // namespace

const std::vector<FileFormat>& fileFormats()
{
    static const std::vector<FileFormat> formats{
        {.id = FormatId::Template,
         .name = QT_TRANSLATE_NOOP("Text", "Midihorst templates"),
         .extensions = {"mhp"},
         .contents = {FileContent::Templates},
         .read = readWith<parseMhp>,
         .write = writeTemplateFile},
        {.id = FormatId::SysEx,
         .name = QT_TRANSLATE_NOOP("Text", "Saved transfers"),
         .extensions = {"syx"},
         .contents = {FileContent::Transfer}},
        {.id = FormatId::MidiFile,
         .name = QT_TRANSLATE_NOOP("Text", "MIDI files"),
         .extensions = {"mid"},
         .otherExtensions = {"midi", "smf", "kar", "rmi"},
         .contents = {FileContent::Transfer, FileContent::Phrase}},
        {.id = FormatId::Spreadsheet,
         .name = QT_TRANSLATE_NOOP("Text", "Spreadsheets"),
         .extensions = {"csv"},
         .otherExtensions = {"tsv", "txt"},
         .contents = {FileContent::Templates, FileContent::Description},
         .read = readTableFile,
         .write = writeTableFile},
        descriptionFormat<readMidnam>("MIDNAM", {"midnam"}),
        descriptionFormat<readIdf>("MusE", {"idf"}),
        descriptionFormat<readIns>("Cakewalk", {"ins"}),
        descriptionFormat<readElectra>("Electra One", {"epr", "eproj"}),
        descriptionFormat<readBcl>("BCR2000, BCF2000", {"bcl", "bcr", "bcf"}),
        descriptionFormat<readCtrlr>("Ctrlr", {"panel", "panelz", "bpanel", "bpanelz"}),
        {.id = FormatId::SetList, .name = QT_TRANSLATE_NOOP("Text", "Set lists"), .extensions = {"shogun"}},
        {.id = FormatId::Profile, .name = QT_TRANSLATE_NOOP("Text", "Profiles"), .extensions = {"xml"}},
        {.id = FormatId::Pdf, .name = QT_TRANSLATE_NOOP("Text", "PDF documents"), .extensions = {"pdf"}},
        {.id = FormatId::PlainText, .name = QT_TRANSLATE_NOOP("Text", "Text files"), .extensions = {"txt"}},
    };
    return formats;
}

Result<ParsedFile> parseSlotContent(const QByteArray& content, const QString& name)
{
    return isBclText(content) || isBclSysEx(content) ? readBcl(content, name) : readElectra(content, name);
}

const FileFormat* formatOf(const QString& path)
{
    const QString extension = extensionOf(path);
    const auto found = std::ranges::find_if(fileFormats(), [&](const FileFormat& format) {
        return format.extensions.contains(extension) || format.otherExtensions.contains(extension);
    });
    return found == fileFormats().end() ? nullptr : &*found;
}

bool hasFormat(const QString& path, FormatId id)
{
    return fileTypeOf(formatWithId(id)).extensions.contains(extensionOf(path));
}

bool canHold(const QString& path, FileContent content)
{
    const FileFormat* format = formatOf(path);
    return format != nullptr && format->contents.contains(content);
}

QString defaultExtension(FormatId id)
{
    return formatWithId(id).extensions.front();
}

QStringList extensionsHolding(FileContent content)
{
    QStringList extensions;
    for (const FileFormat& format : fileFormats()) {
        if (format.contents.contains(content))
            extensions << format.extensions;
    }
    return extensions;
}

QStringList targetExtensions()
{
    QStringList extensions;
    for (const TargetEntry& target : allTargets())
        extensions << target.extensions;
    extensions.removeDuplicates();
    return extensions;
}

QString extensionList(const QStringList& extensions)
{
    return '.' + extensions.join(", .");
}

FileType fileType(FormatId id, const QString& name)
{
    FileType type = fileTypeOf(formatWithId(id));
    if (!name.isEmpty())
        type.name = name;
    return type;
}

std::vector<FileType> readableFileTypes()
{
    std::vector<FileType> types{{Text::tr("All readable files"), {}}};
    for (const FileFormat& format : fileFormats()) {
        if (format.contents.empty() || format.contents.contains(FileContent::Phrase))
            continue;
        types.push_back(fileTypeOf(format));
        if (format.id == FormatId::Spreadsheet)
            types.back().name = Text::tr("Spreadsheets and midi.guide");
        types.front().extensions << types.back().extensions;
    }
    return types;
}

std::vector<FileType> writableFileTypes()
{
    std::vector<FileType> types;
    for (const FileFormat& format : fileFormats()) {
        if (format.write != nullptr)
            types.push_back({Text::tr(format.name), format.extensions});
    }
    return types;
}

QStringList libraryExtensions()
{
    QStringList extensions = readableFileTypes().front().extensions;
    // In a collection, these are its read-me and its licence.
    extensions.removeAll(defaultExtension(FormatId::PlainText));
    return extensions;
}

} // namespace midihorst
