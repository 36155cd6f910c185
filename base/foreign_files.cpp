#include "base/foreign_files.h"

#include "base/text.h"

#include <QRegularExpression>

#include <algorithm>
#include <optional>
#include <string_view>

namespace midihorst {
namespace {

using namespace std::string_view_literals;

bool beginsWithAny(std::string_view content, std::initializer_list<std::string_view> marks)
{
    return std::ranges::any_of(marks, [&](std::string_view mark) { return content.starts_with(mark); });
}

QString aWorkbook(const QString& kind)
{
    return Text::tr(
               "This is a workbook (%1). Save it as CSV in your spreadsheet program, or copy its cells and "
               "paste them into the editor.")
        .arg(kind);
}

QString aDocument(const QString& kind)
{
    return Text::tr(
               "This is a document (%1). Copy its table of parameters into a spreadsheet, and save that as "
               "CSV.")
        .arg(kind);
}

QString anArchive(const QString& kind)
{
    return Text::tr("This is an archive (%1). Unpack it, and open the file inside.").arg(kind);
}

QString aWebPage()
{
    return Text::tr("This is a web page. If it shows a file, download that with the page's Raw or Download "
                    "button. If it shows a table, copy that into a spreadsheet, and save it as CSV.");
}

/// A ZIP file has the names of its members in plain text.
QString kindOfZip(std::string_view content)
{
    const auto has = [&](std::string_view name) { return content.find(name) != std::string_view::npos; };
    if (has("xl/workbook."))
        return aWorkbook("Excel, .xlsx");
    if (has("opendocument.spreadsheet"))
        return aWorkbook("OpenDocument, .ods");
    if (has("Index/Tables/") && has(".iwa"))
        return aWorkbook("Apple Numbers");
    if (has("word/document.xml"))
        return aDocument("Word, .docx");
    if (has("opendocument.text"))
        return aDocument("OpenDocument, .odt");
    return anArchive("ZIP");
}

std::optional<QString> kindByMark(std::string_view content)
{
    if (beginsWithAny(content, {"PK\x03\x04", "PK\x05\x06", "PK\x07\x08"}))
        return kindOfZip(content);
    if (content.starts_with("\xD0\xCF\x11\xE0")) {
        const bool isWord = content.find("W\0o\0r\0d\0D\0o\0c\0"sv) != std::string_view::npos;
        return isWord ? aDocument("Word, .doc") : aWorkbook("Excel, .xls");
    }
    if (content.starts_with("%PDF-"))
        return aDocument("PDF");
    if (content.starts_with("{\\rtf"))
        return aDocument("RTF");
    for (const auto& [mark, kind] : {std::pair{"\x1F\x8B"sv, "gzip"},
                                     {"7z\xBC\xAF"sv, "7-Zip"},
                                     {"Rar!\x1A"sv, "RAR"},
                                     {"\xFD\x37zXZ"sv, "xz"},
                                     {"BZh91AY"sv, "bzip2"},
                                     {"\x28\xB5\x2F\xFD"sv, "Zstandard"}}) {
        if (content.starts_with(mark))
            return anArchive(kind);
    }
    const auto from = [&](std::size_t offset) { return content.substr(std::min(offset, content.size())); };
    if (beginsWithAny(from(257), {"ustar\0"sv, "ustar  \0"sv}))
        return anArchive("tar");
    if (content.starts_with("bplist00") && content.find("WebMainResource") != std::string_view::npos)
        return aWebPage();
    const bool isContainer = beginsWithAny(content, {"RIFF", "FORM"});
    if (beginsWithAny(content, {"\x89PNG", "\xFF\xD8\xFF", "GIF87a", "GIF89a"}) ||
        (isContainer && from(8).starts_with("WEBP")))
        return Text::tr("This is a picture. Type its parameters into a spreadsheet, and save that as CSV.");
    if (beginsWithAny(content, {"ID3\x03", "ID3\x04", "fLaC\0"sv, "OggS\0"sv}) ||
        (isContainer && beginsWithAny(from(8), {"WAVE", "AIFF"})))
        return Text::tr("This is a sound recording, which holds no MIDI data. Choose another file.");
    return std::nullopt;
}

std::optional<QString> kindByText(QByteArrayView content)
{
    constexpr qsizetype searched = 8192;
    constexpr auto options =
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::DotMatchesEverythingOption;
    static const QRegularExpression firstTag(R"(^(?:\s|<\?.*?\?>|<!--.*?-->)*+<(?:!doctype\s+)?([\w:-]+))",
                                             options);
    static const QRegularExpression mailedPage(R"(^(From: <Saved by|MIME-Version:).*multipart/related)",
                                               options);
    const QString text = QString::fromUtf8(content.first(std::min(content.size(), searched)));
    const QString tag = firstTag.match(text).captured(1).toLower();
    if (QStringList{"html", "head", "body", "meta", "table"}.contains(tag) ||
        mailedPage.match(text).hasMatch())
        return aWebPage();
    if (tag == "workbook")
        return aWorkbook("Excel, .xml");
    if (tag == "office:document")
        return aWorkbook("OpenDocument, .fods");
    if (text.startsWith("version https://git-lfs"))
        return Text::tr("This is only a Git LFS pointer to a file. Download the file itself.");
    return std::nullopt;
}

} // namespace

Result<void> refuseForeignFile(QByteArrayView content, const QString& file)
{
    auto kind = kindByMark({content.data(), static_cast<std::size_t>(content.size())});
    if (!kind)
        kind = kindByText(content);
    if (kind)
        return fail(*kind, file);
    return {};
}

} // namespace midihorst
