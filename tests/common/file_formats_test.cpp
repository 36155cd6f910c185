#include "app/common/file_formats.h"
#include "app/common/template_files.h"
#include "base/files.h"
#include "tests/support/fixtures.h"
#include "xml/profile_file.h"

#include <QRegularExpression>
#include <QTemporaryDir>

namespace midihorst::test {
namespace {

QStringList capturesIn(const QString& file, const QString& pattern)
{
    const QString text = QString::fromUtf8(readFile(sourcePath(file)).value());
    QStringList captures;
    for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(text))
        captures << match.captured(1);
    return captures;
}

TEST(FileFormats, PackagesRegisterTheTemplatesExtensions)
{
    const QStringList expected = fileType(FormatId::Template).extensions;
    EXPECT_EQ(capturesIn("packaging/linux/midihorst.xml", R"(glob pattern="\*\.(\w+))"), expected);
    EXPECT_EQ(capturesIn("packaging/macos/Info.plist.in",
                         R"(filename-extension</key><array><string>(\w+)</string></array>)"),
              expected);
    EXPECT_EQ(
        capturesIn("packaging/CMakeLists.txt", R"(templates_folder\}[^)]*FILES_MATCHING PATTERN \*\.(\w+))"),
        expected);
}

TEST(FileFormats, EachRowIsFoundByItsExtensionsAndCanBeRead)
{
    for (const FileFormat& format : fileFormats()) {
        SCOPED_TRACE(format.name);
        EXPECT_EQ(format.read != nullptr, format.contents.contains(FileContent::Templates) ||
                                              format.contents.contains(FileContent::Description));
        // Text is only ever saved. One that is opened is a table.
        if (format.id == FormatId::PlainText)
            continue;
        for (const QString& extension : format.extensions + format.otherExtensions)
            EXPECT_EQ(formatOf("a.b/Synth." + extension.toUpper()), &format);
    }
    EXPECT_EQ(formatOf("synth.wav"), nullptr);
}

TEST(FileFormats, BclIsKnownByItsContent)
{
    const QTemporaryDir folder;
    const auto parsed = [&](const QString& name, const QByteArray& content) {
        EXPECT_TRUE(writeFile(folder.filePath(name), content));
        return must(parseFile(folder.filePath(name), defaultProfile()));
    };
    const QByteArray text = "; mine\r\n$rev R1\r\n$button 1\r\n.tx $B0 1 2\r\n";
    const QByteArray head = QByteArray::fromHex("F0 00 20 32 7F 15 20 00");
    EXPECT_TRUE(std::holds_alternative<Description>(parsed("a.txt", text)));
    EXPECT_TRUE(std::holds_alternative<Description>(
        parsed("a.syx", head + "\1$button 1\xF7" + head + "\2.tx $B0 1 2\xF7")));
    EXPECT_FALSE(std::holds_alternative<Description>(parsed("b.txt", "name,cc\nCutoff,74\n")));
    for (const QByteArray& content : {text, must(readFile(sourcePath("tests/data/import/preset.epr")))})
        EXPECT_TRUE(std::holds_alternative<Description>(must(parseSlotContent(content, "Slot 1"))));
}

TEST(FileFormats, TheLibraryListsNeitherReadMesNorSongs)
{
    EXPECT_THAT(libraryExtensions(), testing::IsSupersetOf({"mhp", "syx", "csv", "tsv", "midnam", "eproj"}));
    for (const char* extension : {"txt", "mid", "shogun", "xml", "pdf"})
        EXPECT_FALSE(libraryExtensions().contains(extension)) << extension;
}

TEST(FileFormats, ExportOffersOnlyWhatIsWritten)
{
    QStringList extensions;
    for (const FileType& type : writableFileTypes())
        extensions << type.extensions;
    EXPECT_EQ(extensionList(extensions), ".mhp, .csv");
}

} // namespace
} // namespace midihorst::test
