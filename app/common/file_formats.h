#pragma once

#include "import/description.h"
#include "import/readers/sheet/sheet_grid.h"
#include "xml/mhp.h"

#include <set>

namespace midihorst {

/// What reading a file yields: finished devices, a description of a synth that has yet to be laid out, or
/// somebody's table whose columns have yet to get a meaning.
using ParsedFile = std::variant<MhpFile, Description, SheetGrid>;

/// The formats that code asks for by name. One that is only imported needs no name.
enum class FormatId { Template, SysEx, MidiFile, Spreadsheet, SetList, Profile, Pdf, PlainText };

/// What a format can hold.
enum class FileContent { Templates, Transfer, Description, Phrase };

/// One row of the table behind the dialogs, the library, drag and drop, the command line and its help.
struct FileFormat {
    using Reader = Result<ParsedFile> (*)(QByteArray&& content, const QString& path);
    /// Returns warnings of what the file cannot hold.
    using Writer = Result<std::vector<Notice>> (*)(const Collection& collection, const QString& path);

    std::optional<FormatId> id;
    /// Not yet translated.
    const char* name = "";
    /// In lower case, without their dots.
    QStringList extensions;
    /// These are read too, but neither written nor named in the help.
    QStringList otherExtensions;
    std::set<FileContent> contents;
    /// For templates and descriptions.
    Reader read = nullptr;
    Writer write = nullptr;
};

const std::vector<FileFormat>& fileFormats();

/// What was read from a slot of an Electra One, a BCR2000 or a BCF2000. `name` stands for the file.
Result<ParsedFile> parseSlotContent(const QByteArray& content, const QString& name);

/// By the extension: the first row that has it, or null.
const FileFormat* formatOf(const QString& path);
bool hasFormat(const QString& path, FormatId id);
bool canHold(const QString& path, FileContent content);

/// The extension, without its dot, that such a file is saved with.
QString defaultExtension(FormatId id);
QStringList extensionsHolding(FileContent content);
/// Those of the files that the targets write.
QStringList targetExtensions();
/// ".mhp, .csv", for help and messages.
QString extensionList(const QStringList& extensions);

/// One entry in a file dialog's list of types.
struct FileType {
    QString name;
    /// Without their dots. The first is added to a name that is saved without one.
    QStringList extensions;
};

/// With every extension that is read. `name` replaces the format's own.
FileType fileType(FormatId id, const QString& name = {});
/// What Open and Import offer, after one entry for them all. A MIDI file opens in the player instead.
std::vector<FileType> readableFileTypes();
/// What Export offers.
std::vector<FileType> writableFileTypes();
/// The extensions that the library lists.
QStringList libraryExtensions();

} // namespace midihorst
